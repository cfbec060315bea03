"""The `mmf-teach` command. Each part imports what it needs, so that `--help` is instant."""

import argparse
import io
import os
import sys
import time
from collections.abc import Sequence
from pathlib import Path

from ..errors import InputError
from ..text import printable


def main(arguments: Sequence[str] | None = None) -> int:
    started = time.monotonic()
    words = list(sys.argv[1:] if arguments is None else arguments)
    if not words or (words[0].startswith("-") and words[0] not in ("-h", "--help", "--version")):
        words.insert(0, "open")
    args, extra = (parser := _parser()).parse_known_args(words)
    if extra and args.command not in ("open", "lecture"):
        parser.error(f"unrecognized arguments: {' '.join(extra)}")
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")  # a terminal may lack → or ε
    try:
        return _run(args, extra, started)
    except InputError as error:
        print(f"mmf-teach: {printable(str(error))}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        print("mmf-teach: interrupted.", file=sys.stderr)
        return 130
    except BrokenPipeError:  # as in `| head`; Python would complain again on its way out
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141


def _run(args: argparse.Namespace, for_jupyter: list[str], started: float) -> int:
    match args.command:
        case "open":
            from ..course.launcher import open_course

            return open_course(args.folder, for_jupyter)
        case "lecture":
            from ..classroom.lecture import present

            return present(args.lesson, for_jupyter)
        case "solve":
            from .solve import run

            run(args, started)
        case "site":
            from ..classroom.site import build_site

            print(f"Open {build_site(args.out)}")
        case "homework":
            from ..classroom.homework import write_homework

            key = write_homework(args.out, _students(args), args.seed)
            print(f"Hand out {args.out / 'worksheets'}, and keep {key}")
    return 0


def _students(args: argparse.Namespace) -> list[str]:
    if args.names is None:
        return [f"Student {i + 1}" for i in range(min(args.students, 10**5))]
    from ..formats import read_class_list

    names, note = read_class_list(args.names, args.name_column, args.encoding, args.sheet)
    if note:
        print(f"mmf-teach: {printable(note)}", file=sys.stderr)
    return names


class _Version(argparse.Action):
    def __call__(self, parser: argparse.ArgumentParser, *_: object) -> None:
        from importlib.metadata import version

        print(f"mmf-teach {version('mmf-teach')}")
        parser.exit()


def _parser() -> argparse.ArgumentParser:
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
        "--time-limit", type=float, metavar="SECONDS", help="end by then, with the best so far"
    )
    method.add_argument(
        "--epsilon", type=float, metavar="E", help="print the paper's trace instead"
    )
    add("--json", action="store_true", help="print JSON")
    add("--html", type=Path, metavar="OUT", help="also write a page with the drawing")
    add("--both-ways", action="store_true", help="take each edge as two opposite arcs")
    add("--layout", help="how a table begins, if in doubt: arcs, counted, headed or matrix")
    add("--decimal", choices=[".", ","], metavar="MARK", help="the decimal mark: . or ,")
    _add_file_options(command)

    command = commands.add_parser("lecture", help="present a lesson", epilog=passed_on)
    command.add_argument("lesson", nargs="?", default="0", help="its number, or a notebook's path")

    command = commands.add_parser("site", help="build the course as static HTML")
    command.add_argument("out", type=Path, metavar="OUT", help="a new or empty folder")

    command = commands.add_parser("homework", help="write worksheets and an answer key")
    command.add_argument("out", type=Path, metavar="OUT", help="a new or empty folder")
    who = command.add_mutually_exclusive_group(required=True)
    who.add_argument("--students", type=int, metavar="N", help="how many numbered sheets")
    who.add_argument("--names", type=Path, metavar="FILE", help="a class list, as text or xlsx")
    command.add_argument("--name-column", metavar="NAME", help="the column that holds the names")
    _add_file_options(command)
    command.add_argument("--seed", type=int, default=0, help="another seed gives other networks")

    for each in (parser, *commands.choices.values()):
        each.add_argument("--version", action=_Version, nargs=0, help="print the version")
    return parser


def _add_file_options(command: argparse.ArgumentParser) -> None:
    command.add_argument("--encoding", help="the file's code page, such as cp932")
    command.add_argument("--sheet", help="the sheet of a workbook")
