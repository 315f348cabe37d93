"""A method to start from: the plug-in empirical Bernstein sequence of Waudby-Smith and Ramdas."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray


def my_cs(x: NDArray[np.float64], delta: float, cap: float = 0.5) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
    """The endpoints after each value of x, which lies in [0,1]. Entry t may use x[0] to x[t], and no later value."""
    t = np.arange(1, len(x) + 1)
    variance = (0.25 + np.cumsum((x - (0.5 + np.cumsum(x)) / (t + 1)) ** 2)) / (t + 1)
    # A bet is placed before its value is seen, so it takes the variance of the step before.
    bet = np.minimum(cap, np.sqrt(2 * np.log(2 / delta) / (np.append(0.25, variance[:-1]) * t * np.log(1 + t))))

    def lower(y: NDArray[np.float64]) -> NDArray[np.float64]:
        guess = np.append(0, (np.cumsum(y) / t)[:-1])
        penalty = np.cumsum((y - guess) ** 2 * (-np.log1p(-bet) - bet))
        return np.maximum.accumulate((np.cumsum(bet * y) - np.log(2 / delta) - penalty) / np.cumsum(bet))

    return lower(x), 1 - lower(1 - x)
