import pytest

from mmf_teach import InputError
from mmf_teach.formats import read_class_list
from tests.support.files import workbook

BOTH = ["Student One", "Pupil Two"]


@pytest.fixture
def read(tmp_path):
    def read(content, **options):
        (path := tmp_path / "class").write_bytes(
            content.encode() if isinstance(content, str) else content
        )
        return read_class_list(path, **options).names

    return read


@pytest.mark.parametrize(
    "content",
    [
        "Student One\n\n Pupil Two \n",
        "Student One <one@example.org>\nPupil Two <two@example.org>\n",
        "Student One,B\nPupil Two,A-\n",
        "101\tone@example.org\tStudent One\t71.5\n102\ttwo@example.org\tPupil Two\t80\n",
        "Networks 2026\nSurname;First name;Email address\nOne;Student;a@example.org\nTwo;Pupil;\n",
        "Name,Vorname,Note\nOne,Student,1\nTwo,Pupil,2\n",
        "Student,ID,Score\n  Points Possible,,10\nStudent One,1,9\nPupil Two,2,8\nAverage,,8.5\n",
        "Name          Grade\nStudent One   A\nPupil Two     B+\n",
        "Nr,Teilnehmer\n1,Student One\n2,Pupil Two\n",
        "OrgId,Last Name,First Name\n#1,One,Student\n#2,Two,Pupil\nOverall average,,\n",
        "Name,ID\nStudent One,1\n\nName,ID\nPupil Two,2\n2 students,\n",
        workbook(notes=[["Hello"]], list=[["No.", "Full name"], [1, BOTH[0]], [2, BOTH[1]]]),
    ],
    ids=range(12),
)
def test_only_the_names_are_read(read, content):
    assert read(content) == BOTH


@pytest.mark.parametrize(
    "names",
    [
        ["One, Student", "Two, Pupil"],
        ["One, Jr.", "Two"],
        ["7", "8"],
        ["One", "Nome", "Two, A", "Two, Pupil"],
    ],
)
def test_a_line_of_a_plain_list_stays_one_name(read, names):
    assert read("\n".join(names)) == names


@pytest.mark.parametrize(
    ("content", "column"),
    [
        ("ID,Jméno,Obor\n1,Student One,Maths\n2,Pupil Two,Law\n", "jméno"),
        ("Student One,Red\nPupil Two,Red\n", "1"),
        ("One,Student,1\nTwo,Pupil,2\n", "2,1"),
    ],
)
def test_a_doubt_names_the_option(read, content, column):
    with pytest.raises(InputError, match="--name-column"):
        read(content)
    assert read(content, column=column) == BOTH


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("Student One one@example.org B\n", "Line 1 has an e-mail address"),
        ("Name,Grade\nStudent One,A\n,B\nPupil Two,C\n", "Line 3: the name is missing"),
        ("Student One 85\nPupil Two 72\n", "may be grades"),
        ("Name,Seat,,Name,Seat\nOne,1,,Two,2\n", "Two columns are headed 'Name'"),
        ("Name,Grade\nOne, Student,A\n", "more cells than the header"),
        ("Name\n", "no names"),
    ],
)
def test_bad_lists(read, content, message):
    with pytest.raises(InputError, match=message):
        read(content)
