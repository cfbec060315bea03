"""Data moves one way: a package imports only those before it, and no module imports in a circle."""

import ast
import subprocess
import sys
from graphlib import TopologicalSorter
from importlib.util import resolve_name
from pathlib import Path

import pytest

import mmf_teach

ORDER = [
    *(
        "version",
        "clock",
        "errors",
        "text",
        "typed_numbers",
        "atomic",
        "progress_line",
        "progress",
        "background",
        "model",
        "formats",
        "examples",
        "solver",
        "programs",
    ),
    *(
        "methods",
        "analysis",
        "figures",
        "stage",
        "explorers",
        "authoring",
        "course",
        "explore",
        "lab",
        "classroom",
    ),
    *("cli", "__main__"),
]
ROOT = Path(mmf_teach.__file__).parent
MODULES = {
    ".".join(path.relative_to(ROOT.parent).with_suffix("").parts).removesuffix(".__init__"): path
    for path in ROOT.rglob("*.py")
    if path != ROOT / "__init__.py"
}


def imports(module):
    path = MODULES[module]
    package = module if path.name == "__init__.py" else module.rpartition(".")[0]
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.ImportFrom) and node.level:
            base = resolve_name("." * node.level + (node.module or ""), package)
            yield from (n if (n := f"{base}.{a.name}") in MODULES else base for a in node.names)


def test_imports_go_one_way():
    graph = {module: set(imports(module)) - {"mmf_teach"} for module in MODULES}
    for module, needed in graph.items():
        for other in needed:
            here, there = (ORDER.index(name.split(".")[1]) for name in (module, other))
            assert there <= here, f"{module} imports {other}"
    assert len(list(TopologicalSorter(graph).static_order())) == len(MODULES)


def test_the_stage_knows_nothing_of_flows_and_the_solver_nothing_of_cvxpy():
    for module in MODULES:
        packages = {other.split(".")[1] for other in imports(module) if "." in other}
        if module.startswith("mmf_teach.stage"):
            assert packages <= {"stage", "figures", "errors", "text", "progress"}, module
        if module.startswith("mmf_teach.solver"):
            assert "programs" not in packages, module


@pytest.mark.slow
def test_solving_loads_neither_plotly_nor_widgets():
    code = "import sys, mmf_teach as m; m.descend(m.examples.example_4_1()); print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert "cvxpy" in loaded and not {"plotly", "ipywidgets", "anywidget"} & set(loaded)


def test_the_folders_of_tests_mirror_the_packages():
    tests = Path(__file__).parent
    folders = {path.parent.relative_to(tests) for path in tests.rglob("test_*.py")}
    packages = {path.parent.relative_to(ROOT) for path in ROOT.rglob("__init__.py")}
    assert folders <= packages
    for package in packages:
        assert len(package.parts) > 1 or (tests / package / "__init__.py").exists(), package
    for folder in folders:
        assert (tests / folder / "__init__.py").exists(), folder
