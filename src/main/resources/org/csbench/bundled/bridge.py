"""Serves NumPy functions through version 2 of the program protocol.

As a script, its arguments are FILE and FUNCTION. The Python package imports it, to serve the functions of a session.
NumPy is imported late, so that its absence can be explained.
"""

from __future__ import annotations

import contextlib
import importlib.machinery
import importlib.util
import inspect
import io
import os
import random
import sys
import time
import traceback
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

    Doubles = NDArray[np.float64]

LONGEST_MESSAGE = 900
DECLARED = ("cost", "features", "problem", "bet_clip", "true_mean")


class Refusal(ValueError):
    """A fault that is explained in full, and needs no traceback."""


def private_streams() -> tuple[io.BufferedReader, io.BufferedWriter]:
    """Takes standard input and output for the protocol, so that no print, even from C, can reach it."""
    questions, answers = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    sys.stdout = sys.stderr
    return questions, answers


def load(file: Path, name: str) -> Any:
    """Imports the file as Python would: beside its neighbours, or as a part of its package."""
    if importlib.util.find_spec("numpy") is None:
        raise Refusal(f"{sys.executable} has no NumPy; install it, or set CSBENCH_PYTHON to a Python that has it")
    root, parts = file.parent, [file.stem]
    while (root / "__init__.py").is_file():
        root, parts = root.parent, [root.name, *parts]
    sys.path[:0] = [str(root)]
    # A file named like a module of Python's own must not replace it.
    taken = file.stem in sys.modules or file.stem in getattr(sys, "stdlib_module_names", ())
    title = "csbench_method" if taken and len(parts) == 1 else ".".join(parts)
    loader = importlib.machinery.SourceFileLoader(title, str(file))
    module = importlib.util.module_from_spec(importlib.machinery.ModuleSpec(title, loader))
    module.__file__ = str(file)
    sys.modules[title] = module
    # From the source, since cached byte code misses an edit that keeps the size within the same second.
    exec(compile(file.read_bytes(), str(file), "exec", dont_inherit=True), vars(module))
    if not callable(getattr(module, name, None)):
        own = [key for key, value in vars(module).items() if inspect.isfunction(value) and value.__module__ == title]
        raise Refusal(f"{file.name} has no function '{name}'; it has {', '.join(own) or 'none'}")
    return getattr(module, name)


def listed(value: Any) -> list[str]:
    """The words of a collection, or of one value or text."""
    parts = value if isinstance(value, (list, tuple, set)) else [value]
    return " ".join(map(str, parts)).replace(",", " ").split()


def number(word: str) -> float:
    """Whole where it is written so, since it may be a count."""
    try:
        return int(word) if word.lstrip("+-").isdigit() else float(word)
    except ValueError:
        raise Refusal(f"the argument '{word}' is not a number") from None


def declaration(function: Any, label: str | None = None) -> str:
    """The answer to "start". The function's own label comes before the one given here."""
    declared = {key: ",".join(listed(getattr(function, key))) for key in DECLARED if hasattr(function, key)}
    words = [f"{key.replace('_', '-')}={value}" for key, value in declared.items()]
    label = getattr(function, "label", label)
    return " ".join(["version 2", *words, *([] if label is None else [f"label={label}"])])


def form(function: Any) -> str:
    return "bets" if hasattr(function, "bet_clip") else str(getattr(function, "problem", "mean")).lower()


def doubles_after(function: Any, question: list[str]) -> int:
    """How many follow the question's line."""
    if question[0] != "stream":
        return 0
    steps = int(question[1])
    if form(function) == "bets":
        return steps + int(question[6])
    return steps * (int(question[6]) if form(function) == "vector" else 2 if form(function) == "policy" else 1)


def answer(function: Any, start: list[str], question: list[str], values: Doubles) -> tuple[int, Doubles]:
    """The number that follows "ok", and the doubles to send after it."""
    if question[0] == "directions":
        found = directions(function, *question[1:])
        return len(found), found
    steps = int(question[1])
    if question[0] == "draw":
        with seeded(question[2]):
            return 0, checked(function(int(question[2]), steps), "the generator's stream", (steps,))
    side, population, plan, seed, *more = question[2:]
    given: dict[str, Any] = {} if side == "both" else {"side": side}
    given |= {key: int(word) for key, word in (("population", population), ("plan", plan)) if word != "none"}
    if seed != "none" and "seed" in inspect.signature(function).parameters:
        given["seed"] = int(seed)
    leading: list[Any] = [values, float(start[2])]
    shape: tuple[int, ...] = (steps,)
    if form(function) == "bets":
        leading = [values[:steps], float(start[2]), values[steps:]]
    elif form(function) == "quantile":
        given["p"] = float(more[0])
    elif form(function) == "policy":
        leading[:1] = values.reshape(steps, 2).T.copy()
        given["max_weight"] = float(more[0])
    elif form(function) == "vector":
        leading[0] = values.reshape(steps, -1)
        given["shares"] = more[1] == "shares"
        shape = steps, len(directions(function, *more))
    with seeded(seed):
        began = time.perf_counter_ns()
        result = function(*leading, *map(number, start[3:]), **given)
        nanos = time.perf_counter_ns() - began
    return nanos, bets(result, steps, int(more[0])) if form(function) == "bets" else endpoints(result, shape)


def directions(function: Any, columns: str, rows: str) -> Doubles:
    """The coordinates, unless the function has its own."""
    import numpy as np

    if not hasattr(function, "directions"):
        return np.eye(int(columns))
    own = function.directions(int(columns), rows == "shares")
    return checked(own, "the array of directions", (len(own), int(columns)))


@contextlib.contextmanager
def seeded(seed: str) -> Iterator[None]:
    """Seeds the global generators, and then leaves them as they were."""
    import numpy as np

    with contextlib.ExitStack() as restore:
        if seed != "none":
            restore.callback(random.setstate, random.getstate())
            restore.callback(np.random.set_state, np.random.get_state())
            random.seed(int(seed))
            np.random.seed(int(seed))
        yield


def checked(result: Any, what: str, shape: tuple[int, ...]) -> Doubles:
    import numpy as np

    values = np.asarray(result, dtype="<f8")
    if values.shape != shape:
        raise Refusal(f"{what} must have the shape {shape}, but has {values.shape}")
    if np.ma.is_masked(result):
        raise Refusal(f"{what} is masked at step {np.argwhere(result.mask)[0][0] + 1}")
    return np.ascontiguousarray(values)


def bets(result: Any, steps: int, means: int) -> Doubles:
    """One column serves for every mean."""
    import numpy as np

    if np.shape(result) in ((steps,), (steps, 1)):
        return np.repeat(checked(result, "the array of bets", np.shape(result)), means)
    return checked(result, "the array of bets, with a row for each value and a column for each mean,", (steps, means))


def endpoints(result: Any, shape: tuple[int, ...]) -> Doubles:
    import numpy as np

    try:
        lower, upper = result
    except (TypeError, ValueError):
        raise Refusal(
            f"the function must return two arrays, lower and upper, but gave {type(result).__name__}"
        ) from None
    ends = [np.asarray(end, dtype="<f8") for end in (lower, upper)]
    if any(end.shape != shape for end in ends):
        shapes = f"{ends[0].shape} and {ends[1].shape}"
        size = " by ".join(map(str, shape))
        raise Refusal(f"the function must return two arrays of length {size}, but their shapes are {shapes}")
    if np.ma.is_masked(lower) or np.ma.is_masked(upper):
        step = np.argwhere(np.ma.getmaskarray(lower) | np.ma.getmaskarray(upper))[0][0] + 1
        raise Refusal(f"an endpoint at step {step} is masked; where nothing is known yet, give the widest interval")
    return np.concatenate(ends)


def explain(failure: BaseException, file: Path) -> str:
    """The exception, then the innermost frame, and the innermost in the user's own file."""
    if isinstance(failure, Refusal):
        return str(failure)
    frames = [frame for frame in traceback.extract_tb(failure.__traceback__) if not frame.filename.startswith("<")]
    shown = [frame for frame in frames if frame.filename == str(file)][-1:]
    shown += [frame for frame in frames[-1:] if frame.filename != str(file)]
    places = [f"{Path(frame.filename).name}, line {frame.lineno}, in {frame.name}: " for frame in shown]
    return "".join(places) + f"{type(failure).__name__}: {failure}"


def serve(file: Path, name: str) -> None:
    questions, answers = private_streams()
    function: Any = None
    start: list[str] = []
    for line in questions:
        question = line.decode().split()
        data = memoryview(b"")
        try:
            if question[0] == "start":
                function = load(file, name) if function is None else function
                start = question
                for word in start[3:]:
                    number(word)
                reply = declaration(function)
            else:
                import numpy as np

                values = np.empty(doubles_after(function, question), dtype="<f8")
                if questions.readinto(values.data) < values.nbytes:
                    return
                count, result = answer(function, start, question, values)
                reply, data = f"ok {count}", result.data
        except (Exception, SystemExit) as failure:
            reply = "error " + explain(failure, file)
        answers.write(" ".join(reply.split()).encode(errors="replace")[:LONGEST_MESSAGE] + b"\n")
        answers.write(data)
        answers.flush()


if __name__ == "__main__":
    sys.dont_write_bytecode = True
    path, function_name = sys.argv[1:]
    sys.argv[:] = [path]
    serve(Path(path), function_name)
