from mmf_teach.course import launcher


def test_the_whole_course_is_copied(tmp_path):
    assert launcher.copy_course(tmp_path) == []
    assert len(list(tmp_path.glob("*.ipynb"))) == 18


def test_an_upgrade_refreshes_only_what_is_untouched(tmp_path, monkeypatch):
    (shipped := tmp_path / "shipped").mkdir()
    monkeypatch.setattr(launcher, "notebooks_folder", lambda: shipped)
    work = tmp_path / "work"
    for version in ("old", "new"):
        for name in "abc":
            (shipped / f"{name}.ipynb").write_text(version)
        kept = launcher.copy_course(work)
        if version == "old":
            (work / "a.ipynb").write_text("my work")
            (work / "c.ipynb").unlink()
    assert kept == ["a.ipynb"]
    assert [(work / f"{name}.ipynb").read_text() for name in "abc"] == ["my work", "new", "new"]
    (work / launcher.RECORD).write_text("damaged")
    assert launcher.copy_course(work) == ["a.ipynb"]


def test_jupyter_keeps_its_token_and_address(tmp_path, monkeypatch):
    calls = []
    monkeypatch.setattr(launcher, "serve", lambda *arguments: calls.append(arguments))
    launcher.open_course(tmp_path, [])
    start = "--LabApp.default_url=/lab/tree/00-start-here.ipynb"
    assert calls == [(["-m", "jupyterlab", start], tmp_path)]
