"""The functions from arrays to arrays."""

from __future__ import annotations

import math
import os
import re
from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike

from csbench._arrays import FINITE, doubles
from csbench._functions import Functions, NameOrFunction
from csbench._java import Doubles

Side = Literal["both", "lower", "upper"]


def interval(
    x: ArrayLike,
    method: NameOrFunction = "fast-up",
    delta: float = 0.05,
    range: tuple[float, float] = (0, 1),
    *,
    side: Side = "both",
    population: int | None = None,
    plan: int | None = None,
    seed: int | None = None,
) -> tuple[Doubles, Doubles]:
    """The lower and upper endpoints after each value of x, in the data's own units. Both are NaN where it is empty.

    With probability 1 - delta, every one of these intervals holds the mean.

    Args:
        x: the observations, in order. In two dimensions each row is a stream, and the endpoints have that shape too.
        method: a name that methods() lists, with any arguments, or your own function.
        delta: the probability that the mean may ever be excluded.
        range: the bounds of every value, known before the data.
        side: the endpoints wanted. One alone is tighter.
        population: the number of items, if x is drawn from them without replacement.
        plan: the step at which you expect to finish, stated before the data.
        seed: makes a randomised method repeatable.

    Raises:
        ValueError: if a value or a setting is wrong.
        RuntimeError: if Java is missing or fails.
    """
    low, high = range
    settings = {"delta": delta, "side": side, "population": population, "plan": plan, "seed": seed}
    return _streams("mean", x, (low, high), method, low=low, high=high, **settings)


def quantile(
    x: ArrayLike,
    p: float,
    method: NameOrFunction = "beta-binomial",
    delta: float = 0.05,
    *,
    side: Side = "both",
    seed: int | None = None,
) -> tuple[Doubles, Doubles]:
    """The endpoints for the p-quantile after each value of x, which needs no bounds. An end not yet known is infinite.

    The other arguments are as for interval(), and methods("quantile") lists the methods.
    """
    return _streams("quantile", x, FINITE, method, p=p, delta=delta, side=side, seed=seed)


def _streams(
    problem: str, x: ArrayLike, bounds: tuple[float, float], method: NameOrFunction, **settings: Any
) -> tuple[Doubles, Doubles]:
    if hasattr(x, "columns"):
        raise ValueError("x is a data frame; give one of its columns, or x.to_numpy().T for a stream from each")
    values = doubles(x, "x", bounds, (1, 2))
    functions = Functions()
    ends = functions.call(problem, *np.atleast_2d(values), method=functions.name(method), **settings).arrays
    if values.ndim == 1:
        return ends[0], ends[1]
    return np.reshape(ends[::2], values.shape), np.reshape(ends[1::2], values.shape)


def policy(
    rewards: ArrayLike,
    weights: ArrayLike,
    method: NameOrFunction = "policy-ladder",
    delta: float = 0.05,
    range: tuple[float, float] = (0, 1),
    *,
    max_weight: float = math.inf,
    side: Side = "both",
    seed: int | None = None,
) -> tuple[Doubles, Doubles]:
    """The endpoints for what a new policy would earn, after each row of another policy's log.

    Args:
        rewards: what each logged action earned, within the range.
        weights: each action's probability under the new policy, over that under the logging one.
        max_weight: the greatest weight that the two policies allow. Never read it from the data.

    The other arguments are as for interval(), and methods("policy") lists the methods.
    """
    low, high = range
    log = doubles(rewards, "rewards", range), doubles(weights, "weights", (0, max_weight))
    settings: dict[str, Any] = {"delta": delta, "max_weight": max_weight, "side": side, "seed": seed}
    functions = Functions()
    lower, upper = functions.call("policy", *log, method=functions.name(method), low=low, high=high, **settings).arrays
    return lower, upper


def wealth(
    x: ArrayLike,
    means: ArrayLike,
    method: str = "fast-up",
    delta: float = 0.05,
    range: tuple[float, float] = (0, 1),
    *,
    at: ArrayLike | None = None,
    side: Side = "both",
    population: int | None = None,
    plan: int | None = None,
    seed: int | None = None,
) -> Doubles:
    """The natural logarithm of the wealth won against each mean: a row for each step, and a column for each mean.

    Args:
        means: the candidates, strictly inside the range. A single number gives a result of one dimension.
        at: the steps wanted, counted from 1 and rising. By default, all.

    The other arguments are as for interval().
    """
    low, high = range
    values = doubles(x, "x", range)
    candidates = doubles(means, "means", dimensions=(0, 1))
    steps = np.arange(1.0, len(values) + 1) if at is None else doubles(at, "at", dimensions=(0, 1)).ravel()
    if np.any(steps % 1) or np.any(np.diff(steps, prepend=0, append=len(values) + 1) <= 0):
        raise ValueError(f"at must hold whole steps that rise, from 1 to {len(values)}")
    settings: dict[str, Any] = {"delta": delta, "side": side, "population": population, "plan": plan, "seed": seed}
    functions = Functions()
    name = functions.name(method)
    wealths = functions.call("wealth", values, candidates, steps, method=name, low=low, high=high, **settings)
    return wealths.arrays[0].reshape(len(steps), *candidates.shape)


def sample(distribution: NameOrFunction, size: int, seed: int = 0) -> Doubles:
    """A seeded stream in [0, 1], from a name such as "beta:1,3" or from your own generator().

    A policy's log or a vector's distribution gives a row for each step.
    """
    functions = Functions()
    name = anchored(functions.name(distribution))
    (width,), (values,) = functions.call("sample", distribution=name, size=size, seed=seed)
    return values if width == "1" else values.reshape(-1, int(width))


def anchored(distribution: str) -> str:
    """With any file's path from Python's working directory, which Java does not follow."""
    return re.sub(r"(?i)\b(resample|shuffle):\s*([^,]+)", lambda m: f"{m[1]}:{os.path.abspath(m[2])}", distribution)


def methods(problem: Literal["mean", "quantile", "policy", "vector"] = "mean") -> dict[str, str]:
    """The name of each built-in method for a problem, with one line on what it is."""
    words = Functions().call("methods", problem=problem).words
    return dict(zip(words[::2], words[1::2]))
