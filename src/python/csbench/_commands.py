"""Runs a command of csbench inside the Java process."""

from __future__ import annotations

import re
import sys
from collections.abc import Iterable
from typing import NamedTuple

from csbench._functions import Functions
from csbench._java import refusal

BAD_INPUT = 2
PROGRESS = re.compile(r".*: \d+ (of \d+ runs$|runs, \d+ reused)")
# The user sees none of the scratch files, so their names would only puzzle. So would notes before an error.
DISTRACTIONS = re.compile(r"(?m)^error: (.*experiment\.yaml, line \d+: )?|; the tables hold the rest.*|^note: .*\n")


class Output(NamedTuple):
    succeeded: bool
    text: str
    notes: str


def run(functions: Functions, *words: object, long: bool = True, **options: object) -> Output:
    """An option is left out if it is None or False, and repeated if it is a list. A long command shows its progress."""
    flags = [
        f"--{key.replace('_', '-')}" + ("" if each is True else f"={each}")
        for key, value in options.items()
        for each in (value if isinstance(value, list) else [value])
        if each is not None and each is not False
    ]
    notes: list[str] = []

    def note(text: str) -> None:
        for line in text.splitlines(keepends=True):
            if PROGRESS.match(line):
                sys.stderr.write(line)
            elif not line.startswith(("wrote ", "See 'csbench")):
                notes.append(line)

    status, text = functions.call("command", word=[words[0], *flags, "--", *words[1:]], note=note, long=long).words
    said = "".join(notes)
    if status != "0" and re.search("(?m)^error: ", said):
        message = DISTRACTIONS.sub("", said).strip()
        raise refusal(message) if int(status) == BAD_INPUT else RuntimeError(message)
    return Output(status == "0", text, said)


def joined(values: Iterable[object] | None) -> str | None:
    return None if values is None else ",".join(map(str, values))
