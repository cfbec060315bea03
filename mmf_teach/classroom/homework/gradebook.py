"""Marking. Nothing that could not be judged is ever scored: it is left blank, and reported."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from ...analysis.tasks import Task
from ...errors import InputError
from ...formats.saved_csv import csv_text
from ...formats.words import quoted
from ...progress_line import ProgressLine
from ...text import count, listing, number
from ..report import page
from . import sheets
from .folder import file_name, read_tasks, refuse_used, write_all
from .questions import FULL_MARKS, PARTS
from .spreadsheet import as_text
from .submissions import Roster, Submission, read_submissions


@dataclass
class GradebookRow:
    """One student's marks, and the remarks on them."""

    name: str
    marks: dict[str, float] = field(default_factory=dict)
    lines: dict[str, str] = field(default_factory=dict)  # for the student, on each part
    problems: list[str] = field(default_factory=list)  # for the lecturer

    @property
    def total(self) -> str:
        return number(sum(self.marks.values())) if self.marks else ""

    def row(self) -> list[str]:
        marks = (number(self.marks[p.column]) if p.column in self.marks else "" for p in PARTS)
        return [as_text(self.name), *marks, self.total, as_text("; ".join(self.problems))]


def mark_answers(
    folder: Path,
    answers: Path,
    feedback: Path | None = None,
    name_column: str | None = None,
    encoding: str | None = None,
    sheet: str | None = None,
) -> tuple[str, list[str]]:
    """The gradebook as CSV, and a line on each thing that the lecturer should look at."""
    tasks = read_tasks(folder)
    submissions, absent = read_submissions(answers, name_column, encoding, sheet)
    if feedback:
        refuse_used(feedback)
    roster = Roster(task.student for task in tasks)
    rows_of: dict[str | None, list[Submission]] = defaultdict(list)
    for submission in submissions:
        rows_of[roster.find(submission.name)].append(submission)

    results, pages = [], {}
    with ProgressLine() as line:
        for place, task in enumerate(tasks, 1):
            line.update(f"marking {place} of {len(tasks)}")
            results.append(result := _marked(task, rows_of[task.student], absent))
            if feedback and result.marks:
                pages[file_name(place, task.student)] = _feedback(task, result)
    for stranger in rows_of[None]:
        problem = f"line {stranger.line} has a name that is not in the class, and is not marked"
        results.append(GradebookRow(stranger.name or "(no name)", problems=[problem]))
    if feedback:
        write_all(feedback, pages)
    header = ["name", *(part.column for part in PARTS), "total", "to check"]
    return csv_text([header, *(result.row() for result in results)]), [*_reports(results, absent)]


def _marked(task: Task, rows: Sequence[Submission], absent: list[str]) -> GradebookRow:
    result = GradebookRow(task.student)
    # answers.csv has an empty row for each student, to which a form's rows may have been added.
    rows = [row for row in rows if row.answers] or rows[:1]
    lines = listing(row.line for row in rows)
    if not rows:
        result.problems.append("no row has this name")
    elif len(rows) > 1:
        result.problems.append(f"repeated on lines {lines}, and not marked until one is left")
    elif rows[0].is_shifted:
        result.problems.append(f"line {lines} is wider than the header: quote each vector")
    else:
        _judge(task, rows[0], absent, result)
    return result


def _judge(task: Task, row: Submission, absent: list[str], result: GradebookRow) -> None:
    for part in PARTS:
        text = row.answers.get(part.column, "")
        answer = f"One right answer is {part.key(task)}."
        if part.column in absent:
            result.lines[part.column] = "This was not marked."
        elif not text:
            result.marks[part.column] = 0
            result.lines[part.column] = f"No answer: 0 of {part.marks}. {answer}"
        else:
            try:
                share, remark = part.judge(task, text, row.answers)
            except InputError as error:
                problem = f"{quoted(text)} cannot be read, since {error}"
                result.problems.append(f"{part.column} on line {row.line}: {problem}")
                result.lines[part.column] = f"{problem}. It is not marked yet."
                continue
            result.marks[part.column] = marks = share * part.marks
            verdict = f"{text} earns {number(marks)} of {part.marks}."
            result.lines[part.column] = verdict if share == 1 else f"{verdict} {remark} {answer}"


def _feedback(task: Task, result: GradebookRow) -> str:
    unmarked = len(PARTS) - len(result.marks)
    pending = f", with {count(unmarked, 'answer')} not marked" if unmarked else ""
    total = f"{result.total} of {FULL_MARKS} marks{pending}."
    return page(f"Feedback: {task.student}", sheets.feedback(task, result.lines, total))


def _reports(results: Sequence[GradebookRow], absent: list[str]) -> Iterator[str]:
    if absent:
        yield f"The table has no column {listing(absent, len(PARTS))}, so no total includes it."
    for result in results:
        for problem in result.problems:
            yield f"{result.name}: {problem}."
