"""Small files as people save them, each with its right reading, through the command."""

import json
import re

import pytest

from mmf_teach.cli import main
from tests.support.files import DATA

CASES = json.loads((DATA / "files/expected.json").read_text("utf-8"))
NETWORKS = [case for case in CASES if "students" not in case]
CLASS_LISTS = [case for case in CASES if "students" in case]
# These fit two readings, so each is refused until the option says which.
SETTLED_BY = {
    "count_line_n_s_t.txt": ["--layout", "counted"],
    "pandas_default_header.csv": ["--layout", "headed"],
}
NAMED_AS_FOREIGN = ["graphviz.dot", "pajek.net", "gephi.gexf"]


@pytest.mark.parametrize("case", NETWORKS, ids=lambda case: case["file"])
def test_each_network(case, capsys):
    name = case["file"]
    command = ["solve", str(DATA / "files" / name), "--json", *case["options"].split()]
    if "max_flow" not in case or name in (*SETTLED_BY, *NAMED_AS_FOREIGN):
        assert main(command) == 1
        cause = capsys.readouterr().err.partition(name)[2].lower()
        assert any(word.lower() in cause for word in case["refusal"])
        if name not in SETTLED_BY:
            return
        assert " ".join(SETTLED_BY[name]) in cause
    assert main([*command, *SETTLED_BY.get(name, [])]) == 0
    answer = json.loads(capsys.readouterr().out)
    assert (answer["max_flow"], len(answer["arcs"])) == (case["max_flow"], case["arcs"])


@pytest.mark.parametrize("case", CLASS_LISTS, ids=lambda case: case["file"])
def test_each_class_list(case, tmp_path):
    names = ["--names", str(DATA / "files" / case["file"]), *case["options"].split()]
    assert main(["homework", str(tmp_path), *names]) == 0
    key = (tmp_path / "answer-key.html").read_text("utf-8")
    assert re.findall("<h2>(.*?)</h2>", key) == case["students"]
    assert not any("example.org" in page.read_text("utf-8") for page in tmp_path.rglob("*.html"))
