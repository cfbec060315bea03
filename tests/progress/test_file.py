"""The progress file: merging it, and refusing what is not one."""

import json
import random

import pytest

from mmf_teach import InputError
from mmf_teach.progress import file


def entry(time, value=None):
    return {"time": time, "lesson": "01-flows", "value": value}


def text_of(entries, **changes):
    return json.dumps({"format": file.FORMAT, "version": 1, "entries": entries} | changes)


def test_the_first_version_opens_whole_and_survives_a_merge(first_version):
    original = json.loads((first_version / file.NAME).read_bytes())["entries"]
    kinds = {"prediction", "exercise", "check", "solved", "explorer", "picture", "code"}
    assert {key.partition("/")[0] for key in original} == kinds
    file.merge(first_version, {"unknown/kind": entry(1, {"a": "\ud800 ε"})})
    assert file.read(first_version) == original | {"unknown/kind": entry(1, {"a": "\ud800 ε"})}


def test_the_newest_entry_of_each_key_holds_in_whatever_order_they_arrive(tmp_path):
    chance = random.Random(1)
    writes = [(f"solved/{chance.randrange(6)}", time) for time in range(40)]
    newest = {key: entry(time, {"message": str(time)}) for key, time in writes}
    chance.shuffle(writes)
    for key, time in writes:
        file.merge(tmp_path, {key: entry(time, {"message": str(time)})})
    assert file.read(tmp_path) == newest
    assert [path.name for path in tmp_path.iterdir()] == [file.NAME]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "damaged"),
        (text_of({"a": entry(1)})[:-4], "damaged"),
        (text_of({"a": entry(float("nan"))}), "damaged"),
        (text_of({"a": entry("now")}), "damaged"),
        (text_of({"a": entry(1, [])}), "damaged"),
        (text_of([]), "damaged"),
        ("[" * 100_000, "damaged"),
        ('{"cells": []}', "not a progress file"),
        ("[]", "not a progress file"),
        (text_of({}, version=2), "version"),
        (text_of({}) + " " * file.MOST_BYTES, "too large"),
    ],
    ids=lambda value: str(value)[-20:].strip(),
)
def test_a_file_that_cannot_be_read_is_named_and_left_as_it_is(tmp_path, content, cause):
    (tmp_path / file.NAME).write_text(content)
    with pytest.raises(InputError, match=f"{file.NAME}.*{cause}"):
        file.merge(tmp_path, {"solved/0.1": entry(2)})
    assert (tmp_path / file.NAME).read_text() == content


def test_a_merge_never_writes_a_file_that_is_too_large_to_read(first_version):
    before = file.read(first_version)
    with pytest.raises(InputError, match="too large"):
        file.merge(first_version, {"picture/a": entry(1, {"svg": "x" * file.MOST_BYTES})})
    assert file.read(first_version) == before
