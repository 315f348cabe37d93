"""Confidence sequences for the mean of bounded data. The mathematics runs in Java, from the jar in this package."""

from __future__ import annotations

import subprocess
import tempfile
from pathlib import Path
from typing import TYPE_CHECKING, Literal

from csbench._java import JAR, NEEDS_JAVA, java

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import ArrayLike, NDArray

__all__ = ["interval"]

_BAD_INPUT = 2


def interval(
    x: ArrayLike,
    method: str = "fast-up",
    delta: float = 0.05,
    range: tuple[float, float] = (0, 1),
    *,
    side: Literal["both", "lower", "upper"] = "both",
    population: int | None = None,
    plan: int | None = None,
    seed: int | None = None,
) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
    """The lower and upper endpoints after each value of x, in the data's own units. Both are NaN where it is empty.

    With probability 1 - delta, every one of these intervals holds the mean.

    Args:
        x: the observations, in order.
        method: a name that `csbench methods` lists, with any arguments.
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
    # Imported here, so that the command starts without it.
    import numpy as np

    values: NDArray[np.float64] = np.ma.filled(np.ma.asarray(x, dtype="<f8"), np.nan)
    if values.ndim != 1:
        raise ValueError(f"x must have one dimension, but its shape is {values.shape}")
    low, high = range
    numbers = [repr(float(number)).replace("inf", "Infinity").replace("nan", "NaN") for number in (delta, low, high)]
    settings = {"population": population, "plan": plan, "seed": seed}
    # The endpoints come back in a file, since Java may write warnings of its own on standard output.
    with tempfile.TemporaryDirectory() as directory:
        answer = Path(directory) / "endpoints"
        done = subprocess.run(
            [
                *java(),
                *("-cp", JAR, "org.csbench.internal.cli.ArrayCall", f"--out={answer}", f"--size={len(values)}"),
                *(f"--{key}={word}" for key, word in zip(("delta", "low", "high"), numbers)),
                *(f"--{key}={value}" for key, value in settings.items() if value is not None),
                *(f"--method={method}", f"--side={side}"),
            ],
            input=values.tobytes(),
            capture_output=True,
        )
        if done.returncode != 0:
            raise _failure(done)
        lower, upper = np.fromfile(answer, dtype="<f8").reshape(2, len(values))
    return lower, upper


def _failure(done: subprocess.CompletedProcess[bytes]) -> Exception:
    said = (done.stderr or done.stdout).decode(errors="replace").strip()
    if "UnsupportedClassVersionError" in said:
        return RuntimeError(f"{NEEDS_JAVA}, but {done.args[0]} is older; point JAVA_HOME at a newer one")
    _, ours, message = said.partition("error: ")
    if ours and done.returncode == _BAD_INPUT:
        return ValueError(message)
    return RuntimeError(message or f"{NEEDS_JAVA}, but {done.args[0]} ended with status {done.returncode}: {said}")
