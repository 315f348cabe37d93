"""A tight bound, and two slips of the pen that short streams do not show."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
STAKE = 0.15


def lower(y: Array, stakes: Array | float, threshold: float) -> Array:
    """Where the product of (1 + stake * y) / (1 + STAKE * m) reaches exp(threshold)."""
    growth = (np.cumsum(np.log1p(stakes * y)) - threshold) / np.arange(1, len(y) + 1)
    return np.maximum.accumulate(np.expm1(growth) / STAKE)


def honest(x: Array, delta: float) -> tuple[Array, Array]:
    return lower(x, STAKE, np.log(2 / delta)), 1 - lower(1 - x, STAKE, np.log(2 / delta))


def one_sided_level(x: Array, delta: float) -> tuple[Array, Array]:
    return honest(x, 2 * delta)


def current_value(x: Array, delta: float) -> tuple[Array, Array]:
    """Each stake leans a little on the value that it is placed on."""

    def bound(y: Array) -> Array:
        return lower(y, STAKE + 0.002 * (y - np.cumsum(y) / np.arange(1, len(y) + 1)), np.log(2 / delta))

    return bound(x), 1 - bound(1 - x)
