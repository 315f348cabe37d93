"""The functions from arrays to arrays."""

from __future__ import annotations

import math
import os
import re
from collections.abc import Iterable
from typing import Any, Literal, Union

import numpy as np
from numpy.typing import ArrayLike

from csbench._arguments import ENDLESS, aligned, checked, doubles, warn
from csbench._functions import Functions, NameOrFunction
from csbench._java import Doubles

Side = Literal["both", "lower", "upper"]
Trust = Union[str, Iterable[str]]


@checked
def interval(
    x: ArrayLike,
    method: NameOrFunction | None = None,
    delta: float = 0.05,
    range: tuple[float, float] = (0, 1),
    *,
    side: Side = "both",
    population: int | None = None,
    plan: int | None = None,
    seed: int | None = None,
    trust: Trust = (),
) -> tuple[Doubles, Doubles]:
    """The lower and upper endpoints after each value of x, in the data's own units. Both are NaN where it is empty.

    With probability 1 - delta, every one of these intervals holds the mean.

    Args:
        x: the observations, in order. In two dimensions each row is a stream, and the endpoints have that shape too.
        method: a name that methods() lists, with any arguments, or your own function. By default "stakes", which
            holds in any order of the values; with a population "fast-up", and with no top "fast-up-now".
        delta: the probability that the mean may ever be excluded.
        range: the bounds of every value, known before the data.
        side: the endpoints wanted. One alone is tighter.
        population: the number of items, if x is drawn from them without replacement.
        plan: the step at which you expect to finish, stated before the data.
        seed: makes a randomised method repeatable.
        trust: the checks of the data to overrule, by the names that their refusals give.

    Raises:
        ValueError: if a value or a setting is wrong, or the data show that an assumption fails.
        RuntimeError: if Java is missing or fails.
    """
    low, high = range
    settings = {"delta": delta, "side": side, "population": population, "plan": plan, "seed": seed}
    return _streams("mean", x, range, method, (), low=low, high=high, trust=trust, **settings)


@checked
def quantile(
    x: ArrayLike,
    p: ArrayLike,
    method: NameOrFunction | None = None,
    delta: float = 0.05,
    *,
    side: Side = "both",
    seed: int | None = None,
    trust: Trust = (),
) -> tuple[Doubles, Doubles]:
    """The endpoints for the p-quantile after each value of x, which needs no bounds. An end not yet known is infinite.

    A list of levels shares delta, and gives endpoints with a first dimension for the level. A value may be infinite, as
    a timeout is. The other arguments are as for interval(), and methods("quantile") lists the methods.
    """
    levels = doubles(p, "p", dimensions=(0, 1))
    if not levels.size:
        raise ValueError("p must hold a level")
    settings = {"delta": delta, "side": side, "seed": seed, "trust": trust}
    return _streams("quantile", x, ENDLESS, method, levels.shape, p=levels.ravel().tolist(), **settings)


def _streams(
    problem: str,
    x: ArrayLike,
    bounds: tuple[float, float],
    method: NameOrFunction | None,
    targets: tuple[int, ...],
    **settings: Any,
) -> tuple[Doubles, Doubles]:
    """Java is sent one stream at a time, so that a batch needs no more of its memory than one."""
    if hasattr(x, "columns"):
        raise ValueError("x is a data frame; give one of its columns, or x.to_numpy().T for a stream from each")
    values = doubles(x, "x", bounds, (1, 2))
    streams = np.atleast_2d(values)
    ends = np.empty((math.prod(targets), 2, *streams.shape))
    for index, stream in enumerate(streams):
        for place, found in enumerate(_ends(problem, [stream], method, **settings)):
            ends[place // 2, place % 2, index] = found
    return ends[:, 0].reshape(*targets, *values.shape), ends[:, 1].reshape(*targets, *values.shape)


def _ends(problem: str, columns: list[Doubles], method: NameOrFunction | None, **settings: Any) -> list[Doubles]:
    functions = Functions()
    remarks, ends = functions.call("intervals", *columns, problem=problem, method=functions.chosen(method), **settings)
    warn(remarks)
    return list(ends)


@checked
def policy(
    rewards: ArrayLike,
    weights: ArrayLike,
    method: NameOrFunction | None = None,
    delta: float = 0.05,
    range: tuple[float, float] = (0, 1),
    *,
    max_weight: float = math.inf,
    side: Side = "both",
    seed: int | None = None,
    trust: Trust = (),
) -> tuple[Doubles, Doubles]:
    """The endpoints for what a new policy would earn, after each row of another policy's log.

    Args:
        rewards: what each logged action earned, within the range.
        weights: each action's probability under the new policy, over that under the logging one.
        max_weight: the greatest weight that the two policies allow. Never read it from the data.

    The other arguments are as for interval(), and methods("policy") lists the methods.
    """
    low, high = range
    given = aligned({"rewards": rewards, "weights": weights})
    log = [doubles(given["rewards"], "rewards", range), doubles(given["weights"], "weights")]
    settings = {"delta": delta, "max_weight": max_weight, "side": side, "seed": seed, "trust": trust}
    lower, upper = _ends("policy", log, method, low=low, high=high, **settings)
    return lower, upper


@checked
def wealth(
    x: ArrayLike,
    means: ArrayLike,
    method: str | None = None,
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
    wealths = Functions().call("wealth", values, candidates, steps, method=method, low=low, high=high, **settings)
    return wealths.arrays[0].reshape(len(steps), *candidates.shape)


@checked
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
