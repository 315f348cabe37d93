"""The user's own functions: methods, bet rules and generators."""

import functools
import re
import traceback
import unittest
from pathlib import Path

import csbench
import numpy as np
from numpy.testing import assert_allclose, assert_array_equal

X = np.random.default_rng(0).beta(1, 3, 1500)
EXAMPLES = re.findall(r"(?ms)^```python\n(.*?)^```", (Path(__file__).parents[3] / "docs/python.md").read_text("utf-8"))
SMALL = {"distributions": ["beta:1,3"], "horizon": 100, "seeds": range(3)}


@functools.cache
def manual() -> dict:
    """What the manual's examples define, when they are run in order."""
    names = {"print": lambda *values: None}
    for example in EXAMPLES:
        exec(example, names)
    return names


def hoeffding(x: np.ndarray, delta: float) -> tuple:
    t = np.arange(1, len(x) + 1)
    radius = np.sqrt(np.log(2 * t * (t + 1) / delta) / (2 * t))
    return np.cumsum(x) / t - radius, np.cumsum(x) / t + radius


class Manual(unittest.TestCase):
    def test_a_bet_rule_is_checked_and_ranked_in_under_twenty_lines(self) -> None:
        self.assertLess(len(EXAMPLES[0].splitlines()), 20)
        self.assertTrue(manual()["verdict"])
        self.assertIn({"check": "nesting", "outcome": "PASS", "detail": "8 runs of 400 steps"}, manual()["verdict"])
        ranking = manual()["ranking"]
        scores = {row["method"]: row["ratio"] for row in ranking if row["t"] == "all"}
        self.assertAlmostEqual(scores["mine"], scores["agrapa"], places=9)
        self.assertIn(r"\begin{tabularx}", ranking.latex)
        self.assertRegex(ranking._repr_html_(), "(?s)<table.*mine.*</table>.*<img")
        self.assertEqual(ranking.figure[:4], b"\x89PNG")


class BetRules(unittest.TestCase):
    def test_agrapa_is_the_built_in_one(self) -> None:
        rule = manual()["mine"]
        for side in "both", "lower", "upper":
            assert_allclose(csbench.interval(X, rule, side=side), csbench.interval(X, "agrapa", side=side), atol=1e-12)
        rare = np.arange(700) % 50 == 0
        assert_allclose(csbench.interval(rare, csbench.bet_rule(rule, 0.9)), csbench.interval(rare, "agrapa:0.9"))

    def test_any_bet_is_clipped(self) -> None:
        # On ones, the clipped bet multiplies the wealth by 1 + (1 - m) / 2m at each step.
        lower, upper = csbench.interval(np.ones(10), csbench.bet_rule(lambda x, delta, m: x * 0 + np.inf))
        exact = 1 / (2 * 20**0.1 - 1)
        self.assertTrue(exact - 0.01 < lower[-1] <= exact and upper[-1] == 1)

    def test_a_bet_that_sees_too_much_is_caught(self) -> None:
        for rule in [
            lambda x, delta, m: x[:, None] - m,
            lambda x, delta, m: np.cumsum(x) / np.arange(1, len(x) + 1) / 1000,
            lambda x, delta, m: x * 0 + x.var(),
            lambda x, delta, m: x * 0 + len(x) ** -0.5,
        ]:
            self.assertRaisesRegex(RuntimeError, "looks ahead", csbench.interval, X, csbench.bet_rule(rule))
        verdict = csbench.check(csbench.bet_rule(lambda x, delta, m: x[:, None] - m))
        self.assertFalse(verdict)
        self.assertIn("the bet on x[t] may use only x[:t]", verdict[0]["detail"])

    def test_bad_bets_are_refused(self) -> None:
        for rule, clip, message in [
            (lambda x, delta, m: x * np.nan, 0.5, r"NaN as its bet on x\[0\]"),
            (lambda x, delta, m: m, 0.5, "a row for each value"),
            (lambda x, delta, m: np.ma.masked_all(len(x)), 0.5, "masked at step 1"),
            (lambda x, delta, m: x * 0, 1, "clip must be above 0 and below 1"),
        ]:
            with self.assertRaisesRegex((ValueError, RuntimeError), message):
                csbench.interval(X, csbench.bet_rule(rule, clip))


class Generators(unittest.TestCase):
    def test_one_gets_the_seed_and_length_and_ranks_as_the_same_built_in_one(self) -> None:
        own = csbench.generator(lambda seed, n: np.random.RandomState(seed).uniform(size=n) <= 0.25, 0.25)
        assert_array_equal(csbench.sample(own, 50, seed=3), csbench.sample("bernoulli:0.25", 50, seed=3))
        self.assertEqual(*(csbench.rank(["hr", "hedged"], [each], 100, [1, 2]) for each in (own, "bernoulli:0.25")))
        ramp = csbench.generator(lambda seed, n: np.arange(n) / n, 0.5)
        self.assertEqual(list(csbench.sample(ramp, 4)), [0, 0.25, 0.5, 0.75])

    def test_a_bad_one_is_refused(self) -> None:
        for function, message in [
            (csbench.generator(lambda seed, n: [0, 2], 0.5), "gave 2.0 at step 2 of seed 0"),
            (csbench.generator(lambda seed, n: [0], 0.5), r"must have the shape \(2,\)"),
            (csbench.generator(lambda seed, n: [0, 1], 1.5), "true mean must be from 0 to 1"),
            (lambda seed, n: [0, 1], "f.true_mean = M"),
        ]:
            self.assertRaisesRegex((ValueError, RuntimeError), message, csbench.sample, function, 2)


class Methods(unittest.TestCase):
    def test_an_exception_arrives_as_itself(self) -> None:
        mistake = KeyError("mine")

        def broken(x: np.ndarray, delta: float) -> None:
            raise mistake

        for call in csbench.check, lambda f: csbench.rank([f, "hr"], **SMALL):
            try:
                call(broken)
                self.fail("nothing was raised")
            except KeyError as raised:
                self.assertIs(raised, mistake)
                self.assertEqual(traceback.extract_tb(raised.__traceback__)[-1].name, "broken")

    def test_a_masked_endpoint_is_an_error(self) -> None:
        with self.assertRaisesRegex(ValueError, "an endpoint at step 1 is masked"):
            csbench.rank([lambda x, delta: (x * 0, np.ma.masked_all(len(x))), "hr"], **SMALL)

    def test_a_function_may_call_the_library_and_take_any_name(self) -> None:
        rows = csbench.rank({"Theirs": "HR", "hr": lambda x, delta: csbench.interval(x, "hr", delta)}, **SMALL)
        self.assertEqual(rows[-1], {"t": "all", "method": "hr", "ratio": 1, "ratio_se": 0, "rank": 1, "warning": ""})
        self.assertEqual([(row["t"], row["method"]) for row in rows[:2]], [(10, "Theirs"), (10, "hr")])

    def test_a_function_takes_its_place_on_a_leaderboard(self) -> None:
        # Having no guarantee spares it the gate, which takes seconds.
        union = functools.partial(hoeffding)
        union.features = "invalid"
        rows = csbench.leaderboard({"Union": union}, against="hr", **SMALL)
        places = [(row["method"], row["rank"], row["status"]) for row in rows]
        self.assertEqual(places, [("fast-up", 1, "ranked"), ("hr", 2, "ranked"), ("Union", None, "no guarantee")])
        self.assertEqual([row["guarantee"] for row in rows], ["proved", "proved", "tested"])

    def test_a_randomised_function_leaves_the_global_generator_alone(self) -> None:
        def random(x: np.ndarray, delta: float) -> tuple:
            return np.random.uniform(size=len(x)), x * 0 + 1

        random.features = "randomised"
        np.random.seed(5)
        assert_array_equal(csbench.interval(X, random, seed=1), csbench.interval(X, random, seed=1))
        self.assertEqual(np.random.uniform(), np.random.RandomState(5).uniform())

    def test_each_problem_has_its_form_and_refuses_the_others(self) -> None:
        def quantile(x: np.ndarray, delta: float, p: float) -> tuple:
            return x - np.inf, x + p

        def policy(rewards: np.ndarray, weights: np.ndarray, delta: float, max_weight: float) -> tuple:
            return rewards, weights / max_weight

        quantile.problem, policy.problem = "quantile", "policy"
        assert_array_equal(csbench.quantile([5, -7], 0.25, quantile), [[-np.inf, -np.inf], [5.25, -6.75]])
        assert_array_equal(csbench.policy([0.25, 0], [2, 3], policy, max_weight=4), [[0.25, 0], [0.5, 0.75]])
        self.assertRaisesRegex(ValueError, 'declare f.problem = "quantile"', csbench.quantile, X, 0.5, hoeffding)
        self.assertRaisesRegex(ValueError, 'declare f.problem = "mean"', csbench.interval, X, policy)

    def test_a_region_is_bounded_in_the_functions_own_directions(self) -> None:
        def vector(x: np.ndarray, delta: float, shares: bool) -> tuple:
            return x @ vector.directions(2, shares).T - 0.125, x @ vector.directions(2, shares).T + 0.125

        vector.problem, vector.directions = "vector", lambda d, shares: np.array([[1, 1], [1, -1], [0, 0]])
        rows = csbench.region([[0, 0], [0.5, 0.25]], vector)
        expected = [[0.375, 0.625], [0.125, 0.375], [0.125, 0.375]]
        assert_allclose([[row["lower"], row["upper"]] for row in rows], expected, atol=1e-6)
