"""A confidence sequence for live data."""

from __future__ import annotations

import itertools
import math
import secrets
import sys
import weakref
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from csbench._arguments import checked, doubles
from csbench._java import Doubles, Message, Process, request, shared
from csbench._library import Side, Trust

# Format 1 always named its method, and so opens as it is.
PICKLE_FORMAT = 2
NOTHING = np.empty(0)

# A state is saved once the values since the last take more room than it and this, so saving costs little on average.
UNSAVED_BYTES = 1 << 17

_ids = itertools.count()


class _Readings(NamedTuple):
    steps: float
    mean: float
    lower: float
    upper: float
    log_e_value: float
    log_p_value: float


class _Home(NamedTuple):
    process: Process
    id: int
    leave: weakref.finalize[Any, Any]


class Sequence:
    """An interval for the mean that takes its data as they come. It can be pickled, copied and shared by threads.

    Args:
        method: a name that methods() lists, with any arguments. The default is that of interval().
        null: a mean to follow the e-value and p-value against. With side="lower" the null hypothesis is that the mean
            is at most this, and with "upper" that it is at least this.

    The other arguments are as for interval().
    """

    # Java's sequence is only a cache. This keeps a saved state and the values since, from which any process can make
    # it again. So it outlives a crash, an interrupt or a fork, and an observe() that fails changes nothing.

    @checked
    def __init__(
        self,
        method: str | None = None,
        delta: float = 0.05,
        range: tuple[float, float] = (0, 1),
        *,
        null: float | None = None,
        side: Side = "both",
        population: int | None = None,
        plan: int | None = None,
        seed: int | None = None,
        trust: Trust = (),
    ) -> None:
        low, high = range
        seed = secrets.randbits(63) if seed is None else seed
        settings = {"method": method, "delta": delta, "low": low, "high": high, "null": null, "side": side}
        self._begin(settings | {"population": population, "plan": plan, "seed": seed, "trust": list(trust)}, None)

    def _begin(self, settings: dict[str, Any], saved: str | None) -> None:
        self._settings = settings
        self._saved = saved
        self._unsaved = bytearray()
        self._home: _Home | None = None
        # The default is recorded, so that a later release carries on with this one.
        self._settings["usual"] = self._call().words[0]

    def _call(self, values: Doubles = NOTHING, means: Doubles = NOTHING, save: bool = False) -> Message:
        with shared() as process:
            home, self._home = self._home, None
            saved, fed = None, values
            if home is None or home.process is not process:
                if home is not None:
                    home.leave()
                number = next(_ids)
                home = _Home(process, number, weakref.finalize(self, process.dropped.append, number))
                saved, fed = self._saved, np.append(np.frombuffer(bytes(self._unsaved)), values)
            save = save or len(self._unsaved) + values.nbytes > UNSAVED_BYTES + len(self._saved or "")
            drop = [process.dropped.popleft() for _ in range(len(process.dropped))]
            own = {"id": home.id, "saved": saved, "save": save or None, "drop": drop}
            try:
                answer = process.call(request("observe", fed, means, **own, **self._settings))
            except BaseException:
                home.leave()
                raise
            readings = _Readings(*answer.arrays[0].tolist())
            if save:
                self._saved, self._unsaved = answer.words[1], bytearray()
            else:
                self._unsaved += values.tobytes()
            self._readings, self._home = readings, home
            return answer

    def observe(self, y: ArrayLike) -> None:
        """Takes the next value, or an array of them. If one is refused, none is taken."""
        self._call(doubles(y, "y", (self._settings["low"], self._settings["high"]), (0, 1)))

    @property
    def count(self) -> int:
        """The number of values so far."""
        return int(self._readings.steps)

    @property
    def mean(self) -> float:
        """The sample mean, or NaN before the first value."""
        return self._readings.mean

    @property
    def lower(self) -> float:
        """The lower endpoint, or NaN if the interval is empty."""
        return self._readings.lower

    @property
    def upper(self) -> float:
        """The upper endpoint, or NaN if the interval is empty."""
        return self._readings.upper

    @property
    def log_e_value(self) -> float:
        """The natural logarithm of the present e-value against the null mean."""
        return self._tested().log_e_value

    @property
    def e_value(self) -> float:
        """The present e-value against the null mean. Past the range of a float it is infinite."""
        return math.exp(self.log_e_value) if self.log_e_value < math.log(sys.float_info.max) else math.inf

    @property
    def p_value(self) -> float:
        """The anytime-valid p-value against the null mean: 1 over the e-value, or its greatest if intersected."""
        return math.exp(self._tested().log_p_value)

    def _tested(self) -> _Readings:
        if self._settings["null"] is None:
            raise ValueError("there is no null mean; give one as in Sequence(null=0.5), or ask for log_wealth(m)")
        return self._readings

    def log_wealth(self, mean: float) -> float:
        """The natural logarithm of the present e-value against any mean strictly inside the range."""
        return float(self._call(means=doubles(mean, "mean", dimensions=(0,))).arrays[1][0])

    def __getstate__(self) -> tuple[int, dict[str, Any], str]:
        return PICKLE_FORMAT, self._settings, self._call(save=True).words[1]

    def __setstate__(self, state: tuple[int, dict[str, Any], str]) -> None:
        if state[0] > PICKLE_FORMAT:
            raise ValueError(f"this csbench reads sequences up to format {PICKLE_FORMAT}, but this one has {state[0]}")
        self._begin(*state[1:])

    def __repr__(self) -> str:
        return f"<Sequence {self._settings['usual']}: [{self.lower}, {self.upper}] after {self.count} values>"
