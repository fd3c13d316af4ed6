"""Printing to a terminal: results, complaints and progress."""

import re
import shutil
import sys
import time
from typing import TextIO

QUIET_SECONDS = 2


def say(text: str, stream: TextIO | None = None) -> None:
    """Print text in which nothing, not even a file's name, can drive the terminal."""
    print(re.sub(r"[\x00-\x09\x0b-\x1f\x7f-\x9f]", "\ufffd", text), file=stream, flush=True)


def complain(text: str) -> None:
    say(text, sys.stderr)


class Progress:
    """Says on standard error what is running, once a run has lasted a while."""

    def __init__(self) -> None:
        self.doing = ""
        self._due = time.monotonic() + QUIET_SECONDS
        self._shown = 0

    def show(self) -> None:
        if time.monotonic() < self._due:
            return
        if sys.stderr.isatty():
            self.clear()
            line = "".join(filter(str.isprintable, self.doing))
            line = line[: shutil.get_terminal_size().columns - 1]
            self._shown = len(line)
            print(line, end="\r", file=sys.stderr, flush=True)
        else:
            self._due = time.monotonic() + 5 * QUIET_SECONDS  # a log keeps every line
            complain(self.doing)

    def clear(self) -> None:
        if self._shown:
            print(" " * self._shown, end="\r", file=sys.stderr, flush=True)
            self._shown = 0
