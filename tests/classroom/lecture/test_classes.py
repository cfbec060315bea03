from types import SimpleNamespace

from mmf_teach.classroom.lecture import classes


def test_a_new_server_or_a_long_pause_begins_a_new_class(monkeypatch):
    now = 0
    monkeypatch.setattr(classes, "time", SimpleNamespace(time=lambda: now))
    present = classes.PresentClass()
    first = present.id_for_a_page()
    assert classes.PresentClass().id_for_a_page() != first
    for _ in range(3):
        now += classes.LONGEST_PAUSE
        assert present.id_for_a_page() == first
    now += classes.LONGEST_PAUSE + 1
    assert present.id_for_a_page() != first
