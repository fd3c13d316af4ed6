"""The `castigliano` command."""

import argparse
import gc
import io
import math
import os
import sys
from collections.abc import Sequence
from importlib.metadata import PackageNotFoundError, version
from pathlib import Path

from castigliano.cli import commands
from castigliano.cli.outcomes import UNUSABLE
from castigliano.cli.terminal import complain
from castigliano.cli.worker import SECONDS, our_fault
from castigliano.errors import CastiglianoError

__all__ = ["main"]

_INTERRUPTED = 130


def main(arguments: Sequence[str] | None = None) -> int:
    """Run the command and return its exit status.

    It is 0 when all holds, 1 when an expectation fails, and 2 when the input is unusable.

    Examples:
        >>> main(["check", "no-such.feature"])
        0 passed, 1 unusable.
        2
    """
    if arguments is None:  # the process is ours
        gc.freeze()  # so that no collection, nor the one at exit, searches what was imported
    _print_any_letter()
    options = vars(_parser().parse_args(arguments))
    try:
        status = options.pop("command")(**options)
        sys.stdout.flush()
    except CastiglianoError as error:
        complain(str(error))
        return UNUSABLE
    except KeyboardInterrupt:
        return _INTERRUPTED
    except BrokenPipeError:  # the reader, such as `head`, has left
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return UNUSABLE
    except OSError as error:
        complain(f"{error.filename or 'castigliano'}: {error.strerror}.")
        return UNUSABLE
    except Exception as error:
        complain(str(our_fault("castigliano", error)))
        return UNUSABLE
    return status


def _print_any_letter() -> None:
    """Formulas hold θ and ³, which the code page of a Windows pipe may lack."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            encoding = stream.encoding if stream.isatty() else "utf-8"
            stream.reconfigure(encoding=encoding, errors="backslashreplace")


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="castigliano",
        description="Solve structures by strain energy, from problems written as feature files.",
        epilog="Exit status: 0 when all holds, 1 when an expectation fails, 2 when the input is "
        "unusable. To begin, run: castigliano new",
    )
    parser.add_argument("--version", action="version", version=f"castigliano {_version()}")
    choices = parser.add_subparsers(required=True, metavar="COMMAND")
    parsers = {}
    runs_a_file = (commands.check, commands.solve, commands.explain, commands.report)
    for command in (*runs_a_file, commands.new, commands.steps):
        summary = (command.__doc__ or "").partition("\n")[0]
        parsers[command.__name__] = choices.add_parser(
            command.__name__, help=summary, description=summary
        )
        parsers[command.__name__].set_defaults(command=command)
    check, solve, explain, report, new, _ = parsers.values()
    check.add_argument("paths", metavar="PATH", type=Path, nargs="+", help="a file or a folder")
    check.add_argument("--json", action="store_true", dest="as_json", help="print JSON")
    for reads_one in (solve, explain, report):
        reads_one.add_argument("file", metavar="FILE", type=Path, help="a feature file")
    solve.add_argument("--working", action="store_true", help="show every step of the method")
    for works in (solve, report):
        works.add_argument(
            "--unit-load",
            action="store_const",
            dest="method",
            const="unit load",
            default="derivative",
            help="show the working in the unit-load form",
        )
    report.add_argument(
        "-o", "--output", metavar="OUT", type=Path, required=True, help="a .html, .md or .tex file"
    )
    for runs in (check, solve, explain, report):
        runs.add_argument(
            "--timeout",
            metavar="SECONDS",
            type=_seconds,
            default=SECONDS,
            help=f"the time allowed for each scenario (default {SECONDS})",
        )
    new.add_argument("example", metavar="EXAMPLE", nargs="?", default="cantilever")
    new.add_argument("-o", "--output", metavar="FILE", type=Path, help="default EXAMPLE.feature")
    new.epilog = f"Examples: {', '.join(commands.starters())}."
    return parser


def _seconds(text: str) -> float:
    try:
        seconds = float(text)
    except ValueError:
        seconds = math.nan
    if not 0 < seconds <= 1e6:
        raise argparse.ArgumentTypeError("give a number of seconds, above 0 and up to 1000000")
    return seconds


def _version() -> str:
    try:
        return version("castigliano")
    except PackageNotFoundError:
        return "(not installed)"
