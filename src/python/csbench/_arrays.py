"""Turns what a user has into doubles, or says which entry is at fault."""

from __future__ import annotations

import sys
from typing import Any

import numpy as np

from csbench._java import Doubles

FINITE = (-sys.float_info.max, sys.float_info.max)


def doubles(x: Any, name: str, bounds: tuple[float, float] = FINITE, dimensions: tuple[int, ...] = (1,)) -> Doubles:
    """Takes an array, a list, or a pandas or Polars column."""
    # np.asarray would read what lies under a mask, and np.ma.asarray is slow on a list.
    parts = x if isinstance(x, (list, tuple)) else [x]
    masks = any(issubclass(kind, np.ma.MaskedArray) for kind in set(map(type, parts)))
    given = np.ma.asarray(x) if masks else np.asarray(x)
    if given.ndim not in dimensions:
        allowed = " or ".join(map(str, dimensions))
        raise ValueError(f"the number of dimensions of {name} must be {allowed}, but its shape is {given.shape}")
    if given.dtype.kind not in "biufOUS":
        raise ValueError(f"{name} must hold real numbers, but its type is {given.dtype}")
    if np.ma.is_masked(given):
        raise ValueError(f"{place(name, first(np.ma.getmaskarray(given)))} is masked")
    if given.dtype.kind in "OUS":
        given = np.array([number(each) for each in given.flat]).reshape(given.shape)
    values = np.asarray(given, dtype="<f8")
    low, high = bounds
    # Bounds that make no range are for Java to refuse.
    if low < high and values.size and not (values.min() >= low and values.max() <= min(high, FINITE[1])):
        index = first(~((values >= low) & (values <= high) & np.isfinite(values)))
        value = values[index]
        if np.isnan(value):
            raise ValueError(f"{place(name, index)} is missing, or not a number")
        fault = "is not finite" if np.isinf(value) else f"is outside the range {float(low)} to {float(high)}"
        raise ValueError(f"{place(name, index)}: {value} {fault}")
    return values


def number(value: Any) -> float:
    try:
        return float(value)
    except (TypeError, ValueError):
        return np.nan


def first(faults: Any) -> tuple[int, ...]:
    return tuple(np.argwhere(faults)[0].tolist())


def place(name: str, index: tuple[int, ...]) -> str:
    return f"{name}{list(index)}" if index else name
