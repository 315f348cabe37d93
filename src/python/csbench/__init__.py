"""Confidence sequences: intervals that hold at all steps at once, and a benchmark of the methods that make them.

The mathematics runs in one Java process, from the jar in this package. It lasts from the first call to the end.
A wrong value or setting raises ValueError, and a missing or failed Java raises RuntimeError.
"""

from importlib.metadata import version

from csbench._comparisons import compare, region
from csbench._functions import bet_rule, generator
from csbench._library import interval, methods, policy, quantile, sample, wealth
from csbench._sequence import Sequence
from csbench._studies import check, leaderboard, rank
from csbench._table import Table

__version__: str = version("csbench")
__all__ = [
    "Sequence",
    "Table",
    "bet_rule",
    "check",
    "compare",
    "generator",
    "interval",
    "leaderboard",
    "methods",
    "policy",
    "quantile",
    "rank",
    "region",
    "sample",
    "wealth",
]
