"""Networks with known answers, from tests/data."""

import json
from pathlib import Path

import pytest

DATA = Path(__file__).parents[1] / "data"
SMALL = json.loads((DATA / "small.json").read_text())
EXAMPLES = json.loads((DATA / "examples.json").read_text())


def each(cases):
    return pytest.mark.parametrize("case", cases, ids=[case["name"] for case in cases])
