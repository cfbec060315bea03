"""Our JavaScript modules as one text for the browser, with no build step."""

import json
import re
from pathlib import Path

FOLDER = Path(__file__).parent
LINKER = (FOLDER / "js/link.js").read_text("utf-8")
IMPORT = re.compile(r'^((?:import|export|\}) [^"\n]*from )"(\.[^"]+)";$', re.MULTILINE)


def widget_script(entry: Path) -> str:
    """An anywidget's `_esm`, from a module that exports `render`."""
    adapter = (FOLDER / "js/anywidget.js").read_text("utf-8")
    return f"{LINKER}{adapter}export default widget(() => link({json.dumps(_modules(entry))}));"


def page_script(entry: Path) -> str:
    """A classic script that runs a module. Browsers refuse to import modules from a file."""
    module = json.dumps(f"{LINKER}await link({json.dumps(_modules(entry))});")
    return f'import(URL.createObjectURL(new Blob([{module}], {{ type: "text/javascript" }})));'


def _modules(entry: Path) -> list[str]:
    """The text of `entry` and of all that it imports, each after its own imports."""
    texts: dict[Path, str] = {}

    def place_of(path: Path) -> int:
        def by_place(found: re.Match[str]) -> str:
            return f'{found[1]}"module:{place_of((path.parent / found[2]).resolve())}";'

        if path not in texts:
            texts[path] = IMPORT.sub(by_place, path.read_text("utf-8"))
        return list(texts).index(path)

    place_of(entry.resolve())
    return list(texts.values())
