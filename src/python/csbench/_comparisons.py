"""The analyses that have several rows for each step. Their commands do the work, on files that are written here."""

from __future__ import annotations

import csv
import json
import re
import tempfile
from collections.abc import Iterable, Mapping
from pathlib import Path
from string import ascii_uppercase
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from csbench._arguments import aligned, checked, doubles, warn
from csbench._commands import joined, run
from csbench._functions import Functions, NameOrFunction
from csbench._library import Side, Trust
from csbench._table import Table

Columns = dict[str, list[Any]]


@checked
def compare(
    *arms: ArrayLike | Mapping[str, ArrayLike],
    group: ArrayLike | None = None,
    paired: bool = False,
    method: str | None = None,
    delta: float = 0.05,
    range: tuple[float, float] = (0, 1),
    side: Side = "both",
    control: object = None,
    allocation: str | None = None,
    relative: bool = False,
    null: float | None = None,
    plan: int | None = None,
    seed: int | None = None,
    at: Iterable[int] | None = None,
    every: int | None = None,
    trust: Trust = (),
) -> Table:
    """The rows of `csbench compare`: an interval for each arm and each difference from the control.

    Args:
        arms: an array for each arm, named A, B and so on; or a dictionary or data frame of them; or, with group, one
            array of all the values.
        group: the arm of each value, in the order in which they came.
        paired: whether the arms score the same items, in the same order.
        control: the arm that the others are set against. By default, one named "control", or else the first.
        allocation: with group, the chances with which the arms were drawn: "equal", or "a=0.9,b=0.1".
        relative: whether to add each lift, B / A - 1.
        null: the margin that the verdict in the notes sets each difference against.
        at: the steps wanted. By default, the last alone.
        every: gives the steps every, 2 * every and so on, and the last.

    The other arguments are as for interval().
    """
    given: Any = arms[0] if len(arms) == 1 else _lettered(arms)
    shape: dict[str, object]
    if group is not None:
        if len(arms) != 1 or paired:
            raise ValueError("with group, give one array of all the values, and leave paired out")
        given = aligned({"x": given, "group": group})
        files = [{"value": doubles(given["x"], "x", range).tolist(), "group": _labels(given["group"], "group")}]
        shape = {"column": "value", "group": "group"}
    else:
        columns = _columns(given, range, paired)
        files = [columns] if paired else [{"value": values} for values in columns.values()]
        names = joined(columns)
        shape = {"paired": names} if paired else {"column": "value", "arm_per_file": True, "arms": names}
    options = {"method": method, "delta": delta, "range": joined(range), "side": side, "plan": plan, "seed": seed}
    verdict = {"control": None if control is None else str(control), "relative": relative, "null": null}
    return _rows(
        "compare",
        files,
        **shape,
        **options,
        **verdict,
        allocation=allocation,
        at=joined(at),
        every=every,
        trust=list(trust),
    )


@checked
def region(
    x: ArrayLike | Mapping[str, ArrayLike],
    method: NameOrFunction | None = None,
    delta: float = 0.05,
    range: tuple[float, float] | None = None,
    *,
    shares: bool = False,
    categories: Iterable[object] | None = None,
    size: bool = False,
    population: int | None = None,
    plan: int | None = None,
    seed: int | None = None,
    at: Iterable[int] | None = None,
    every: int | None = None,
    trust: Trust = (),
) -> Table:
    """The rows of `csbench region`: the extent of a region for a vector's mean, in each coordinate and difference.

    Args:
        x: an array with a row for each observation, whose columns are named A, B and so on; or a dictionary or data
            frame of columns; or, with categories, one label for each observation.
        method: a name that methods("vector") lists, or your own function.
        range: the bounds of every coordinate; (0, 1) by default.
        shares: whether each row adds up to 1.
        categories: every label that may come, listed before the data.
        size: whether to add the side of a cube with the region's volume.

    The other arguments are as for compare().
    """
    given: Any = x
    listed = None
    if categories is not None:
        categories = list(categories)
        listed = joined('"' + str(each).replace('"', '""') + '"' for each in categories)
        columns: Columns = {"the category of each row": _labels(given, "x", categories)}
    elif isinstance(x, Mapping) or hasattr(x, "columns"):
        columns = _columns(x, range or (0, 1))
    else:
        columns = _columns(_lettered(doubles(x, "x", range or (0, 1), (2,)).T), range or (0, 1))
    shape = {"column": joined(columns), "shares": shares, "categories": listed, "range": joined(range)}
    options = {"method": method, "delta": delta, "population": population, "plan": plan, "seed": seed, "size": size}
    return _rows("region", [columns], **shape, **options, at=joined(at), every=every, trust=list(trust))


def _lettered(arrays: Iterable[object]) -> dict[str, object]:
    """Past Z come A1, B1 and so on."""
    return {f"{ascii_uppercase[index % 26]}{index // 26 or ''}": each for index, each in enumerate(arrays)}


def _columns(frame: Any, bounds: tuple[float, float], paired: bool = True) -> Columns:
    """Of a dictionary or a data frame."""
    names = list(frame if isinstance(frame, Mapping) else getattr(frame, "columns", ()))
    if len(names) < 2:
        raise ValueError("two columns or more are needed")
    if any("," in str(name) for name in names) or len(set(map(str, names))) < len(names):
        raise ValueError(f"each name must be its own, and hold no comma, but the names are {names}")
    given = {str(name): frame[name] for name in names}
    return {name: doubles(each, name, bounds).tolist() for name, each in (aligned(given) if paired else given).items()}


def _labels(x: ArrayLike, name: str, listed: Iterable[object] = ()) -> list[str]:
    """A value that equals a listed one, as 1.0 does 1, is spelt as that is."""
    spellings = {each: str(each) for each in listed}
    given: Any = np.ma.asarray(x, dtype=object)
    if given.shape[1:] not in ((), (1,)) or not given.ndim:
        raise ValueError(f"{name} must hold one label for each row, but its shape is {given.shape}")
    values = given.ravel().tolist()
    for index, each in enumerate(values):
        missing = each == "" if isinstance(each, str) else str(each) in ("None", "nan", "<NA>", "NaT")
        if missing and each not in spellings:
            raise ValueError(f"{name}[{index}] is missing")
    return [spellings.get(each, str(each)) for each in values]


def _rows(command: str, files: list[Columns], **options: Any) -> Table:
    functions = Functions()
    options["method"] = functions.chosen(options["method"])
    with tempfile.TemporaryDirectory() as directory:
        paths = [Path(directory, f"data-{index + 1}.csv") for index, _ in enumerate(files)]
        for path, columns in zip(paths, files):
            lengths = {name: len(values) for name, values in columns.items()}
            if len(set(lengths.values())) > 1 or 0 in lengths.values():
                raise ValueError(f"the lengths must be equal and above 0, but are {lengths}")
            with path.open("w", encoding="utf-8", newline="") as file:
                csv.writer(file).writerows([list(columns), *zip(*columns.values())])
        try:
            # These are numbers already, so nothing is to be guessed from how they are written.
            plain = {"header": 1, "decimal": "point", "keep_totals": True, "format": "json"}
            output = run(functions, command, *paths, long=False, **plain, **options)
        except ValueError as refusal:
            # The user has no file, and counts from 0 with no header.
            message = re.sub(r"^.*data-\d+\.csv, line (\d+)", lambda at: f"position {int(at[1]) - 2}", str(refusal))
            raise ValueError(message) from None
    # JSON has no infinity, so the command quotes it.
    lines = output.text.replace('"Infinity"', "Infinity").replace('"-Infinity"', "-Infinity").split("\n")
    table = Table(json.loads(line) for line in lines if line)
    table.notes = re.sub(r"(?m)^note: .*line 1 is taken as the header.*\n", "", output.notes)
    warn(re.findall("(?m)^warning: (.*)", output.notes))
    return table
