"""The `mmf-teach` command. Each part imports what it needs, so that `--help` is instant."""

import argparse
import io
import os
import sys
import time
from collections.abc import Sequence

from ..errors import InputError
from ..text import printable, warn
from .arguments import parser_of_commands


def main(arguments: Sequence[str] | None = None) -> int:
    started = time.monotonic()
    words = list(sys.argv[1:] if arguments is None else arguments)
    if not words or (words[0].startswith("-") and words[0] not in ("-h", "--help", "--version")):
        words.insert(0, "open")
    args, extra = (parser := parser_of_commands()).parse_known_args(words)
    if extra and args.command not in ("open", "lecture"):
        parser.error(f"unrecognized arguments: {' '.join(extra)}")
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")  # a terminal may lack → or ε
    try:
        return _run(args, extra, started)
    except InputError as error:
        warn(str(error))
        return 1
    except KeyboardInterrupt:
        warn("interrupted.")
        return 130
    except BrokenPipeError:  # as in `| head`; Python would complain again on its way out
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141


def _run(args: argparse.Namespace, for_jupyter: list[str], started: float) -> int:
    match args.command:
        case "open":
            from ..course.launcher import open_course

            return open_course(args.folder, for_jupyter, args.no_solutions)
        case "lecture":
            from ..classroom.lecture import present

            port = [] if args.port is None else [f"--port={args.port}"]
            return present(args.lesson or args.folder, [*port, *for_jupyter])
        case "solve":
            from .solve import solve_file

            solve_file(args, started)
        case "site":
            from ..classroom.site import build_site

            print(f"Open {build_site(args.out, args.folder)}")
        case "homework":
            from ..classroom.homework import write_homework

            key = write_homework(args.out, _students(args), args.seed)
            print(f"Hand out {args.out / 'worksheets'}, and keep {key}")
            print(f"Collect the answers in {args.out / 'answers.csv'}, for mmf-teach mark")
        case "mark":
            _mark(args)
        case "new":
            from ..course.new_lesson import write_lesson

            write_lesson(args.file)
            print(f"Wrote {args.file}. Open it in JupyterLab, and run all its cells.")
        case "copy":
            from ..course.copies import copy_course

            changes = copy_course(args.out, args.no_solutions)
            print(f"The course is in {args.out}", *changes.lines(), sep="\n")
    return 0


def _mark(args: argparse.Namespace) -> None:
    from ..classroom.homework import mark_answers

    options = args.feedback, args.name_column, args.encoding, args.sheet
    gradebook, reports = mark_answers(args.folder, args.answers, *options)
    if isinstance(sys.stdout, io.TextIOWrapper) and not sys.stdout.isatty():
        # A file must hold every name, and Excel knows UTF-8 only by its mark.
        sys.stdout.reconfigure(encoding="utf-8" if gradebook.isascii() else "utf-8-sig")
    else:
        gradebook = "".join(f"{printable(line)}\n" for line in gradebook.splitlines())
    print(gradebook, end="", flush=True)
    for report in reports:
        warn(report)


def _students(args: argparse.Namespace) -> list[str]:
    if args.names is None:
        return [f"Student {i + 1}" for i in range(min(args.students, 10**5))]
    from ..formats import read_class_list

    names, note = read_class_list(args.names, args.name_column, args.encoding, args.sheet)
    warn(note)
    return names
