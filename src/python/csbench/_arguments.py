"""The one place where arguments are checked. It turns what a user has into doubles, or says what is at fault."""

from __future__ import annotations

import datetime
import functools
import inspect
import math
import sys
import warnings
from collections.abc import Iterable
from typing import Any, Callable, TypeVar, cast

import numpy as np

from csbench._java import Doubles

FINITE = (-sys.float_info.max, sys.float_info.max)
ENDLESS = (-math.inf, math.inf)

F = TypeVar("F", bound=Callable[..., Any])


def _real(value: Any) -> float:
    if np.ndim(value) != 0 or isinstance(value, (str, bytes, bool, np.bool_)):
        raise TypeError
    return float(value)


def _whole(value: Any) -> int:
    if _real(value) % 1:
        raise TypeError
    return int(value)


def _instance(*kinds: type) -> Callable[[Any], Any]:
    def read(value: Any) -> Any:
        if not isinstance(value, kinds):
            raise TypeError
        return kinds[0](value)

    return read


def _pair(value: Any) -> tuple[float, float]:
    low, high = map(_real, value)
    return low, high


# What a parameter must be, by its annotation. Arrays are left to doubles().
KINDS: dict[str, tuple[str, Callable[[Any], Any]]] = {
    "float": ("one number", _real),
    "int": ("a whole number", _whole),
    "bool": ("True or False", _instance(bool, np.bool_)),
    "str": ("a text", _instance(str)),
    "Side": ("'both', 'lower' or 'upper'", _instance(str)),
    "Trust": ("a check's name, or several", lambda names: [names] if isinstance(names, str) else [*map(str, names)]),
    "tuple[float, float]": ("two numbers", _pair),
    "Iterable[int]": ("whole numbers", lambda each: each if isinstance(each, range) else [*map(_whole, each)]),
}


def checked(function: F) -> F:
    """Refuses an argument that is not what its parameter's annotation says, so that none is reinterpreted."""
    signature = inspect.signature(function)

    @functools.wraps(function)
    def call(*arguments: Any, **keywords: Any) -> Any:
        bound = signature.bind(*arguments, **keywords)
        for name, value in bound.arguments.items():
            kind, _, optional = str(signature.parameters[name].annotation).partition(" | ")
            if kind in KINDS and optional in ("", "None") and not (optional and value is None):
                try:
                    bound.arguments[name] = KINDS[kind][1](value)
                except (TypeError, ValueError, OverflowError):
                    raise ValueError(f"{name} must be {KINDS[kind][0]}, but is {value!r}") from None
        return function(*bound.args, **bound.kwargs)

    return cast(F, call)


def aligned(columns: dict[str, Any]) -> dict[str, Any]:
    """Columns whose entries go together. Those of pandas are paired by their labels, in the order of the first."""
    labelled = {name: column for name, column in columns.items() if hasattr(column, "reindex")}
    first, *others = list(labelled) or [""]
    for name in others:
        labels, own = labelled[first].index, labelled[name].index
        if not own.equals(labels):
            if not (labels.is_unique and own.is_unique and len(own) == len(labels) and own.isin(labels).all()):
                raise ValueError(f"{first} and {name} have other labels; to pair them by position, give .to_numpy()")
            columns = columns | {name: labelled[name].reindex(labels)}
    return columns


def doubles(x: Any, name: str, bounds: tuple[float, float] = FINITE, dimensions: tuple[int, ...] = (1,)) -> Doubles:
    """Takes an array, a list, or a pandas or Polars column. A column vector is one stream; durations are seconds."""
    # np.asarray would read what lies under a mask, and np.ma.asarray is slow on a list.
    parts = x if isinstance(x, (list, tuple)) else [x]
    masks = any(issubclass(kind, np.ma.MaskedArray) for kind in set(map(type, parts)))
    given = np.ma.asarray(x) if masks else np.asarray(x)
    if given.shape[1:] == (1,) and 1 in dimensions:
        given = given[:, 0]
    if given.ndim not in dimensions:
        allowed = " or ".join(map(str, dimensions))
        raise ValueError(f"the number of dimensions of {name} must be {allowed}, but its shape is {given.shape}")
    if np.ma.is_masked(given):
        raise ValueError(f"{_place(name, _first(np.ma.getmaskarray(given)))} is masked")
    values = _converted(given, name)
    low, high = bounds
    if given.dtype in (np.float16, np.float32):
        # The float32 nearest to 0.1 is above it, and still means that bound.
        for bound in (end for end in bounds if abs(end) < float(np.finfo(given.dtype).max)):
            values = np.where(given == given.dtype.type(bound), bound, values)
    top = high if bounds == ENDLESS else min(high, FINITE[1])
    # Bounds that make no range are for Java to refuse.
    if low < high and values.size and not (values.min() >= low and values.max() <= top):
        index = _first(~((values >= low) & (values <= top)))
        value = values[index]
        if np.isnan(value):
            raise ValueError(f"{_place(name, index)} is missing, or not a number")
        fault = "is not finite" if np.isinf(value) else f"is outside the range {float(low)} to {float(high)}"
        raise ValueError(f"{_place(name, index)}: {value} {fault}")
    return values


def _converted(given: Any, name: str) -> Doubles:
    if given.dtype.kind == "O" and given.size and all(isinstance(each, datetime.timedelta) for each in given.flat):
        given = given.astype("timedelta64[us]")
    if given.dtype.kind == "m":
        warn([f"{name} holds durations, which are read as seconds"])
        given = given / np.timedelta64(1, "s")
    if given.dtype.kind not in "biufOUS":
        raise ValueError(f"{name} must hold real numbers, but its type is {given.dtype}")
    if given.dtype.kind in "OUS":
        given = np.array([_number(each) for each in given.flat]).reshape(given.shape)
    return np.asarray(given, dtype="<f8")


def warn(remarks: Iterable[str]) -> None:
    """At the user's own line."""
    depth = 1
    while sys._getframe(depth).f_globals.get("__name__", "").startswith("csbench."):
        depth += 1
    for remark in remarks:
        warnings.warn(remark, stacklevel=depth + 1)


def _number(value: Any) -> float:
    try:
        return float(value)
    except (TypeError, ValueError):
        return np.nan


def _first(faults: Any) -> tuple[int, ...]:
    return tuple(np.argwhere(faults)[0].tolist())


def _place(name: str, index: tuple[int, ...]) -> str:
    return f"{name}{list(index)}" if index else name
