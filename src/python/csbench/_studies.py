"""Checks and ranks methods, the user's own functions among them."""

from __future__ import annotations

import contextlib
import json
import os
import re
import tempfile
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import Union

from csbench._arguments import checked
from csbench._commands import Output, run
from csbench._functions import Functions, NameOrFunction, title
from csbench._library import Side, anchored
from csbench._table import Table, read

Several = Union[NameOrFunction, Iterable[NameOrFunction], Mapping[str, NameOrFunction]]

FINDING = re.compile(r"(?m)^(PASS|FAIL|WARN|SKIP)  (.+?)  +(.*(?:\n {6}.*)*)")
# The report's caption, and its first table with any warnings under it.
STANDINGS = re.compile(r"(?s)<p>.*?</table></div>.*?</div>")


class Verdict(Table):
    """The findings of check(). It is true if no fault was found, even where too little was run to tell."""

    passed: bool = False
    inconclusive: bool = False

    def __bool__(self) -> bool:
        return self.passed


@checked
def check(method: NameOrFunction, *, problem: str | None = None, seconds: int = 60) -> Verdict:
    """Tests whether a method is sound, as `csbench check` does. The result is true if no fault was found.

    Its rows have a check, an outcome and a detail, with the smallest stream that shows any fault. An exception in your
    function is raised here as itself.

    Args:
        method: a function f(x, delta) that returns the lower and upper endpoints, a bet_rule(), or a name.
        problem: such as "policy" or "quantile:0.9". By default, the one that the function declares.
        seconds: the time that the last check, the leaderboard's gate, may take.
    """
    functions = Functions()
    output = run(functions, "check", functions.name(method), problem=problem, seconds=seconds)
    verdict = Verdict(
        {"check": name, "outcome": outcome, "detail": detail.replace("\n      ", "\n")}
        for outcome, name, detail in FINDING.findall(output.text)
    )
    verdict.passed, verdict.text, verdict.notes = output.succeeded, output.text, output.notes
    verdict.inconclusive = ": inconclusive; " in output.text
    return verdict


@checked
def rank(
    methods: Several,
    distributions: Several = ("bernoulli:0.5", "beta:1,3", "bernoulli:0.01", "beta:10,30"),
    horizon: int = 10_000,
    seeds: Iterable[int] = range(20),
    *,
    delta: float = 0.05,
    problem: str = "mean",
    baseline: str | None = None,
    at: Iterable[int] | None = None,
    side: Side = "both",
    population: int | None = None,
    plan: int | None = None,
    out: str | os.PathLike[str] | None = None,
) -> Table:
    """Ranks methods by their widths on the same streams, and returns the rows of ranking.csv.

    The keys of a row are t, method, ratio, ratio_se, rank and warning. Those whose t is "all" hold the overall score.

    Args:
        methods: names and functions, in a list or under your own names in a dictionary.
        distributions: names such as "beta:1,3" and your own generator()s, given in the same way.
        horizon: the length of each stream.
        seeds: one for each stream of a distribution.
        problem: "mean", "quantile:P", "policy" or "vector".
        baseline: the method that the others are set against. By default, the first.
        at: the steps to score. By default, the powers of ten and the horizon.
        out: a directory in which to keep every table, report and figure, under ranking/.

    The other arguments are as for interval().
    """
    functions = Functions()
    titles = _named(methods, functions)
    names = {given: name for name, given in titles.items()}
    experiment = {
        "name": "ranking",
        "problem": problem,
        "methods": list(titles),
        "distributions": list(map(anchored, _named(distributions, functions))),
        "horizon": horizon,
        "seeds": _spans(seeds),
        "delta": delta,
        "baseline": baseline and names.get(baseline, baseline),
        "at": None if at is None else list(at),
        "side": side,
        "population": population,
        "plan": plan,
    }
    given = {key: value for key, value in experiment.items() if value is not None}
    with _directory(out) as results:
        # A result belongs to the file that made it, so each call has the same one.
        file = results / "ranking" / ".experiment.yaml"
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_text(json.dumps(given, ensure_ascii=False, default=str), encoding="utf-8")
        output = run(functions, "run", file, out=results)
        directory = results / "ranking"
        if not (directory / "ranking.csv").is_file():
            raise ValueError("a ranking needs two methods or more")
        table = _result(directory, "ranking.csv", "ranking.png", output, titles)
        table._html = "".join(STANDINGS.findall((directory / "report.html").read_text(encoding="utf-8"))[:1])
        return table


@checked
def leaderboard(
    methods: Several = (),
    *,
    track: str | Iterable[str] = (),
    division: int | None = None,
    against: Iterable[str] = (),
    distributions: Several = (),
    horizon: int | None = None,
    seeds: range | None = None,
    out: str | os.PathLike[str] | None = None,
) -> Table:
    """Places methods among the published standings, behind the same gate, and returns the rows of standings.csv.

    The keys of a row are track, division, method, score, score_se, rank, status and case. An entrant can take minutes.

    Args:
        methods: your functions, or settings of built-in methods, given as for rank().
        track: the tracks wanted. By default, all that have standings.
        division: the one division wanted, by its last step.
        against: the only rivals to enter beside the baseline. By default, the whole field.
        distributions: replaces the suite. With this, horizon or seeds, the rivals must run too.
        out: a directory in which to keep the pages and runs, under leaderboard/.
    """
    functions = Functions()
    titles = _named(methods, functions)
    rivals = [against] if isinstance(against, str) else list(against)
    with _directory(out) as results:
        output = run(
            functions,
            "leaderboard",
            enter=[name for name in titles if not name.endswith(".py")],
            method=rivals and [*rivals, *titles],
            track=[track] if isinstance(track, str) else list(track),
            division=division,
            distribution=list(map(anchored, _named(distributions, functions))),
            horizon=horizon,
            seeds=None if seeds is None else ",".join(_spans(seeds)),
            out=results,
        )
        return _result(results / "leaderboard", "standings.csv", "widths.png", output, titles)


def _named(several: Several, functions: Functions) -> dict[str, str]:
    """What the user calls each, under Java's name for it."""
    items = [several] if isinstance(several, str) or callable(several) else several
    pairs = list(items.items() if isinstance(items, Mapping) else ((title(item), item) for item in items))
    titles = {functions.name(item, str(given)): given for given, item in pairs}
    if len(set(titles.values())) < len(pairs):
        given = [given for given, _ in pairs]
        raise ValueError(f"{given} has one name or one entry twice; give each its own name in a dictionary")
    return titles


def _spans(seeds: Iterable[int]) -> list[str]:
    if isinstance(seeds, range) and seeds.step == 1 and seeds:
        return [f"{seeds[0]}..{seeds[-1]}"]
    return list(map(str, seeds))


@contextlib.contextmanager
def _directory(out: str | os.PathLike[str] | None) -> Iterator[Path]:
    with tempfile.TemporaryDirectory() as scratch:
        yield Path(scratch if out is None else out).absolute()


def _result(directory: Path, rows: str, figure: str, output: Output, titles: dict[str, str]) -> Table:
    table = read(directory / rows)
    recorded = {"".join(name.lower().split()): given for name, given in titles.items()}
    for row in table:
        row["method"] = recorded.get(row["method"], row["method"])
    table.text, table.notes = output.text, output.notes
    table.latex = (directory / "table.tex").read_text(encoding="utf-8")
    table.figure = (directory / figure).read_bytes() if (directory / figure).is_file() else b""
    return table
