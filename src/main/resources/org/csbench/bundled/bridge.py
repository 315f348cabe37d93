"""Serves one NumPy function through version 2 of the program protocol. Its arguments are FILE and FUNCTION."""

from __future__ import annotations

import importlib.machinery
import importlib.util
import inspect
import io
import os
import random
import sys
import time
import traceback
from pathlib import Path
from typing import Any, Callable

LONGEST_MESSAGE = 900


class Refusal(Exception):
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


def declaration(function: Any) -> str:
    words = [
        f"{key}={','.join(listed(getattr(function, key)))}" for key in ("cost", "features") if hasattr(function, key)
    ]
    label = [f"label={function.label}"] if hasattr(function, "label") else []
    return " ".join(["version 2", *words, *label])


def keywords(function: Callable[..., Any], side: str, population: str, plan: str, seed: str) -> dict[str, Any]:
    """The settings that the function declared a use for. A randomised one finds the global generators seeded."""
    import numpy as np

    given: dict[str, Any] = {
        key: int(word) for key, word in (("population", population), ("plan", plan)) if word != "none"
    }
    if side != "both":
        given["side"] = side
    if seed != "none":
        random.seed(int(seed))
        np.random.seed(int(seed))
        if "seed" in inspect.signature(function).parameters:
            given["seed"] = int(seed)
    return given


def endpoints(result: Any, length: int) -> list[memoryview]:
    import numpy as np

    try:
        lower, upper = result
    except (TypeError, ValueError):
        raise Refusal(
            f"the function must return two arrays, lower and upper, but gave {type(result).__name__}"
        ) from None
    ends = [np.asarray(end, dtype="<f8") for end in (lower, upper)]
    if any(end.shape != (length,) for end in ends):
        shapes = f"{ends[0].shape} and {ends[1].shape}"
        raise Refusal(f"the function must return two arrays of length {length}, but their shapes are {shapes}")
    masked = np.flatnonzero(np.ma.getmaskarray(lower) | np.ma.getmaskarray(upper))
    if masked.size:
        raise Refusal(f"an endpoint at step {masked[0] + 1} is masked; where nothing is known yet, give 0 and 1")
    return [np.ascontiguousarray(end).data for end in ends]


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
    arguments: list[float] = []
    for line in questions:
        request, *words = line.decode().split()
        data: list[memoryview] = []
        try:
            if request == "start":
                function = load(file, name) if function is None else function
                arguments = [float(words[1]), *map(number, words[2:])]
                answer = declaration(function)
            else:
                import numpy as np

                x = np.empty(int(words[0]), dtype="<f8")
                if questions.readinto(x.data) < x.nbytes:
                    return
                settings = keywords(function, *words[1:5])
                began = time.perf_counter_ns()
                result = function(x, *arguments, **settings)
                answer = f"ok {time.perf_counter_ns() - began}"
                data = endpoints(result, int(words[0]))
        except (Exception, SystemExit) as failure:
            answer = "error " + explain(failure, file)
        answers.write(" ".join(answer.split()).encode(errors="replace")[:LONGEST_MESSAGE] + b"\n")
        answers.writelines(data)
        answers.flush()


if __name__ == "__main__":
    sys.dont_write_bytecode = True
    path, function_name = sys.argv[1:]
    sys.argv[:] = [path]
    serve(Path(path), function_name)
