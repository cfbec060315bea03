"""Which row of a class list is its header, and which columns hold the names."""

import re
from collections.abc import Sequence

from ...errors import InputError
from ...text import listing
from ..headings import named
from ..numerals import is_number
from ..tables.rows import MOST_TITLE_ROWS, Row
from ..words import folded, quoted, vocabulary, words

FULL_NAME = vocabulary("fullname studentname nameofstudent displayname 氏名 学生氏名 姓名")
NAME = vocabulary("name names yourname whatisyourname nombre nome naam nom 名前 お名前 이름")
STUDENT = vocabulary("student students pupil pupils participant participants 学生 生徒 受講者")
GIVEN_NAME = vocabulary("firstname first givenname givennames forename vorname prénom voornaam 名")
FAMILY_NAME = vocabulary(
    "lastname last surname familyname nachname familienname apellido apellidos cognome "
    "achternaam 姓"
)
ANY_NAME = FULL_NAME | NAME | STUDENT | GIVEN_NAME | FAMILY_NAME
OTHER_HEADING = vocabulary(
    "id email emailaddress studentid grade grades score marks points number group section login "
    "username timestamp 学籍番号 成績 メール"
)
LIST_TITLE = re.compile(r"(?i)\b(class ?list|roster|list of)\b|名簿")
ADDRESS = re.compile(r"\S@\S")
GRADE = re.compile(
    r"(?i)[a-f][-+−*]{0,2}|\d{1,3}([.,/]\d+)? ?%?|pass(ed)?|fail(ed)?|merit|distinction|absent|n/a"
    r"|first|(upper |lower )?second|third|excellent|(very )?good|poor|(sehr )?gut|befriedigend"
    r"|ausreichend|(nicht )?bestanden|[秀優良可]"
)


def is_name(text: str) -> bool:
    return not (ADDRESS.search(text) or GRADE.fullmatch(text) or is_number(text))


def header_place(rows: Sequence[Row], column: str | None = None) -> int | None:
    """The header's index, if any. Only titles are above it: lower down, "Last" is a person."""
    found = None
    widest = 0
    for i, row in enumerate(rows[:MOST_TITLE_ROWS]):
        is_first = len(row.cells) > widest or all(LIST_TITLE.search(r.raw) for r in rows[:i])
        if is_first and _is_header(row, rows[i + 1 : i + MOST_TITLE_ROWS], column):
            found = i
        widest = max(widest, len(row.cells))
    return found


def name_columns(header: Row | None, body: Sequence[Row], asked: str | None) -> list[int]:
    if asked is not None:
        headings = header.texts() if header else {}
        parts = [asked] if named(asked, headings.values()) else asked.split(",")
        return [_asked_column(headings, part.strip()) for part in parts]
    if header and (columns := _headed_columns(header, body)):
        return columns
    used = sorted({column for row in body for column in row.cells})
    likely = [column for column in used if _holds_names(body, column)]
    if len(likely) == 1 and not (header and folded(header.text(likely[0])) in OTHER_HEADING):
        return likely
    if header:
        raise unclear(f"It has {listing(map(quoted, header.texts().values()), 12)}.")
    raise unclear(f"It has {len(used)} columns, and no header that is understood.")


def unclear(detail: str) -> InputError:
    return InputError(
        f"Cannot tell where the names are. {detail} With --name-column, give a heading or a "
        "number, two such as 2,1 to join them, or “line” to keep whole lines."
    )


def _is_header(row: Row, below: Sequence[Row], column: str | None) -> bool:
    texts = row.texts()
    if any(map(ADDRESS.search, texts.values())):
        return False
    if column is not None and named(column.partition(",")[0], texts.values()):
        return not column[0].isdecimal()
    headings = [folded(text) for text in texts.values()]
    if ", " in row.raw and headings[0] not in ANY_NAME | OTHER_HEADING:
        return False  # a family name, and then a given name such as Pupil
    if row.has_number() and (ANY_NAME - STUDENT).isdisjoint(headings):
        return False  # somebody whose role is "Student"
    if not ANY_NAME.isdisjoint(headings):
        return True
    if len(texts) < 2 or not all(map(is_name, texts.values())):
        return False
    # Words over a column of numbers or addresses.
    is_unlike = any(_holds_others(below, i) for i in texts)
    return is_unlike or not OTHER_HEADING.isdisjoint(headings)


def _asked_column(headings: dict[int, str], column: str) -> int:
    matches = named(column, headings.values())
    if len(matches) == 1:
        return next(i for i, text in headings.items() if text == matches[0])
    if column.isdecimal() and 1 <= float(column) < 1e6:
        return int(column) - 1
    raise InputError(f"There is no column {column!r}. Give its heading, or its number from 1.")


def _headed_columns(header: Row, body: Sequence[Row]) -> list[int]:
    headings = {i: folded(text) for i, text in header.texts().items()}

    def under(known: frozenset[str]) -> list[int]:
        columns = [i for i, heading in headings.items() if heading in known]
        if len({headings[i] for i in columns}) < len(columns):
            twice = quoted(header.text(columns[0]))
            raise InputError(f"Two columns are headed {twice}. Put all the names in one.")
        return columns[:1]

    full, name, student, given, family = map(
        under, (FULL_NAME, NAME, STUDENT, GIVEN_NAME, FAMILY_NAME)
    )
    if full:
        return full
    if given and family:
        return [*family, *given] if "姓" in headings.values() else [*given, *family]
    if name and (half := given or family):  # then "Name" may be only the other half
        is_whole = all(row.text(half[0]) in row.text(name[0]) for row in body)
        return name if is_whole else [*given, *name, *family]
    mentions = [i for i, text in header.texts().items() if "name" in words(text)]
    for columns in (name, student, family, given, mentions if len(mentions) == 1 else []):
        if columns and not _holds_others(body, columns[0]):
            return columns
    return []


def _holds_names(body: Sequence[Row], column: int) -> bool:
    texts = [row.text(column) for row in body if column in row.cells]
    return 2 * sum(map(is_name, texts)) > max(len(texts), len(body) / 2)


def _holds_others(body: Sequence[Row], column: int) -> bool:
    texts = [row.text(column) for row in body if column in row.cells]
    return bool(texts) and all(ADDRESS.search(text) or is_number(text) for text in texts)
