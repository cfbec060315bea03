"""The commands and their options."""

import argparse
import math
from pathlib import Path

from ..version import full_version

NO_SOLUTIONS = "leave out the exercises' solutions, now and at every upgrade"


class _Version(argparse.Action):
    def __call__(self, parser: argparse.ArgumentParser, *_: object) -> None:
        print("mmf-teach", full_version())
        parser.exit()


def number(text: str) -> float:
    """As people type it, such as 0,5 or 1/2. argparse names this function if it fails."""
    from ..typed_numbers import read_number  # it loads numpy, which --help should not wait for

    return math.inf if text.lower() in ("inf", "infinity") else read_number(text, "It")


def parser_of_commands() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="mmf-teach",
        description="A course on the minimum maximal flow problem. With no command, it opens.",
    )
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    passed_on = "Other options, such as --no-browser or --port=N, go to the Jupyter server."

    command = commands.add_parser("open", help="open the course in JupyterLab", epilog=passed_on)
    command.add_argument(
        "--folder",
        type=Path,
        help="where your copy lives (default: mmf-course, or here if this is one)",
    )
    command.add_argument("--no-solutions", action="store_true", help=NO_SOLUTIONS)

    command = commands.add_parser("copy", help="copy the course, without opening it")
    command.add_argument("out", type=Path, metavar="OUT", help="a folder")
    command.add_argument("--no-solutions", action="store_true", help=NO_SOLUTIONS)

    command = commands.add_parser("new", help="write a lesson to make your own")
    command.add_argument("file", type=Path, metavar="FILE.ipynb", help="a new notebook")

    command = commands.add_parser("solve", help="solve the network in a file")
    add = command.add_argument
    add("file", type=Path, help="arcs or a matrix (text, xlsx), DIMACS, TNTP, GraphML, GML, JSON")
    add("--source", metavar="S")
    add("--sink", metavar="T")
    add("--tail", metavar="NAME", help="the column that holds the node that each arc leaves")
    add("--head", metavar="NAME", help="the column that holds the node that each arc enters")
    add("--capacity", metavar="NAME", help="the column or attribute that holds capacities")
    method = command.add_mutually_exclusive_group()
    method.add_argument(
        "--time-limit", type=number, metavar="SECONDS", help="end by then, with the best so far"
    )
    method.add_argument(
        "--epsilon", type=number, metavar="E", help="print the paper's trace instead"
    )
    add("--json", action="store_true", help="print JSON")
    add("--html", type=Path, metavar="OUT", help="also write a page with the drawing")
    add("--both-ways", action="store_true", help="take each edge as two opposite arcs")
    add("--layout", help="how a table begins, if in doubt: arcs, counted, headed or matrix")
    add("--decimal", choices=[".", ","], metavar="MARK", help="the decimal mark: . or ,")
    _add_file_options(command)

    command = commands.add_parser("lecture", help="present the course as slides", epilog=passed_on)
    what = command.add_mutually_exclusive_group()
    what.add_argument("lesson", nargs="?", help="a lesson's number, a notebook or a folder")
    what.add_argument("--folder", help="your own copy (default: here, if this is one)")
    command.add_argument("--port", type=int, metavar="N")

    command = commands.add_parser("site", help="build the course as static HTML")
    command.add_argument("--folder", type=Path, help="your own copy, in place of the course")
    command.add_argument("out", type=Path, metavar="OUT", help="a new or empty folder")

    command = commands.add_parser("homework", help="write worksheets and an answer key")
    command.add_argument("out", type=Path, metavar="OUT", help="a new or empty folder")
    who = command.add_mutually_exclusive_group(required=True)
    who.add_argument("--students", type=int, metavar="N", help="how many numbered sheets")
    who.add_argument("--names", type=Path, metavar="FILE", help="a class list, as text or xlsx")
    command.add_argument("--name-column", metavar="NAME", help="the column that holds the names")
    _add_file_options(command)
    command.add_argument("--seed", type=int, default=0, help="another seed gives other networks")

    command = commands.add_parser("mark", help="mark homework, and print a gradebook as CSV")
    add = command.add_argument
    add("folder", type=Path, metavar="FOLDER", help="the folder that homework wrote")
    add("answers", type=Path, metavar="ANSWERS", help="its answers.csv filled in, as text or xlsx")
    add("--feedback", type=Path, metavar="OUT", help="a new folder, for a page for each student")
    add("--name-column", metavar="NAME", help="the column that holds the names")
    _add_file_options(command)

    for each in (parser, *commands.choices.values()):
        each.add_argument("--version", action=_Version, nargs=0, help="print the version")
    return parser


def _add_file_options(command: argparse.ArgumentParser) -> None:
    command.add_argument("--encoding", help="the file's code page, such as cp932")
    command.add_argument("--sheet", help="the sheet of a workbook")
