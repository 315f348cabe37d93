"""From arrays to arrays. WheelIT runs these tests on the installed wheel."""

import copy
import math
import pickle
import unittest
import warnings
from importlib.metadata import metadata
from importlib.util import find_spec
from pathlib import Path
from tempfile import TemporaryDirectory
from unittest import mock

import csbench
import numpy as np
from csbench import _sequence
from numpy.testing import assert_allclose, assert_array_equal

X = np.random.RandomState(0).beta(1, 3, 300)


class Arrays(unittest.TestCase):
    def test_each_row_is_a_stream(self) -> None:
        rows = X.reshape(100, 3).T
        assert_array_equal(np.stack(csbench.interval(rows), axis=1), [csbench.interval(list(row)) for row in rows])
        self.assertEqual(csbench.interval(np.empty((0, 4)))[0].shape, (0, 4))

    def test_a_mistake_names_its_place(self) -> None:
        masked = np.ma.array([0.5, 0.5], mask=[False, True])
        for x, message in [
            ([0.5, 1.5], "x[1]: 1.5 is outside the range 0.0 to 1.0"),
            ([[0.5, 0], [math.inf, 0]], "x[1, 0]: inf is not finite"),
            (masked, "x[1] is masked"),
            ([masked.data, masked], "x[1, 1] is masked"),
            ([0.5, 0.5, None], "x[2] is missing, or not a number"),
            ([math.nan], "x[0] is missing, or not a number"),
            ([0.5, object()], "x[1] is missing, or not a number"),
            ([1j], "x must hold real numbers, but its type is complex128"),
            ([[[0.5]]], "the number of dimensions of x must be 1 or 2, but its shape is (1, 1, 1)"),
        ]:
            with self.subTest(message), self.assertRaises(ValueError) as raised:
                csbench.interval(x)
            self.assertEqual(str(raised.exception), message)

    def test_a_wrong_setting_is_refused(self) -> None:
        for settings, message in [
            ({"method": "fastup"}, "did you mean 'fast-up'"),
            ({"delta": math.nan}, "delta must be above 0"),
            ({"range": (1, 0)}, "the lower first"),
            ({"side": "left"}, "side must be 'both', 'lower' or 'upper'"),
            ({"plan": 2.5}, "plan must be a whole number"),
            ({"delta": [0.1, 0.05]}, "delta must be one number"),
            ({"population": np.array([5, 9])}, "population must be a whole number"),
            ({"range": (0, 1, 2)}, "range must be two numbers"),
            ({"seed": True}, "seed must be a whole number"),
            ({"trust": "all"}, "trust takes"),
            ({"population": 1}, "more observations than the population"),
        ]:
            with self.subTest(message), self.assertRaisesRegex(ValueError, message):
                csbench.interval([0.5, 0.5], **settings)

    def test_the_wealth_of_the_horse_race_is_its_formula(self) -> None:
        # The KT probabilities of 1, 1 and 0 are 1/2, 3/4 and 1/6.
        means = np.array([0.2, 0.5])
        expected = np.log([1 / 2 / means, 3 / 8 / means**2, 1 / 16 / means**2 / (1 - means)])
        assert_allclose(csbench.wealth([1, 1, 0], means, "hr"), expected, atol=1e-9)
        assert_allclose(csbench.wealth([5, 5, 1], 3, "hr", range=(1, 5), at=[1, 3]), expected[::2, 1], atol=1e-9)
        with self.assertRaisesRegex(ValueError, "from 1 to 3"):
            csbench.wealth([1, 1, 0], 0.5, at=[4])

    def test_a_quantiles_endpoints_are_values_or_infinite(self) -> None:
        lower, upper = csbench.quantile(1000 * X, 0.5)
        self.assertEqual((lower[0], upper[0]), (-math.inf, math.inf))
        self.assertLessEqual({lower[-1], upper[-1]}, set(1000 * X))
        self.assertTrue(120 < lower[-1] < 1000 * (1 - 0.5 ** (1 / 3)) < upper[-1] < 300)

    def test_a_policy_bounds_the_mean_of_the_weighted_rewards(self) -> None:
        weights = np.tile([0, 2], 150)
        expected = csbench.interval(weights * X, "fast-up", delta=0.025, range=(0, math.inf), side="lower")[0]
        assert_allclose(csbench.policy(X, weights, "up")[0], expected, atol=1e-6)
        self.assertRaisesRegex(ValueError, r"weights\[1\]: the weight 2 is", csbench.policy, X, weights, max_weight=1.5)

    def test_a_policy_makes_the_commands_checks(self) -> None:
        clipped = np.tile([2, 0.25, 0.25, 0.25, 0.25], 60)
        self.assertRaisesRegex(ValueError, 'mean 1.*trust="weights"', csbench.policy, X, clipped, max_weight=2)
        csbench.policy(X, clipped, max_weight=2, trust="weights")
        self.assertEqual(csbench.policy([1], [0.9 / 0.03], max_weight=30), csbench.policy([1], [30], max_weight=30))

    def test_the_default_holds_in_any_order_unless_a_population_says_that_it_is_random(self) -> None:
        assert_allclose(np.array(csbench.interval(np.sort(X)))[:, -1], np.array(csbench.interval(X))[:, -1])
        self.assertRaisesRegex(ValueError, 'trust="order"', csbench.interval, np.sort(X), population=300)
        self.assertRaisesRegex(ValueError, 'trust="order"', csbench.Sequence(population=300).observe, np.sort(X))
        self.assertTrue(np.isnan(csbench.interval(np.sort(X), "fast-up", population=300)[0][-1]))

    def test_several_levels_share_delta_and_a_column_is_one_stream(self) -> None:
        lower, upper = csbench.quantile(X[:, None], [0.5, 0.9])
        assert_array_equal([lower[1], upper[1]], csbench.quantile(X, 0.9, delta=0.025))
        self.assertEqual(csbench.quantile(X.reshape(3, 100), [0.5, 0.9])[0].shape, (2, 3, 100))

    def test_durations_are_seconds_and_a_timeout_may_be_endless(self) -> None:
        waits = np.arange(300) * 7 % 300
        with self.assertWarnsRegex(UserWarning, "seconds"):
            in_seconds = csbench.quantile(np.sort(waits).astype("timedelta64[ms]"), 0.5)
        assert_array_equal(in_seconds, csbench.quantile(np.sort(waits) / 1000, 0.5))
        self.assertEqual(csbench.quantile([math.inf] * 50, 0.5)[0][-1], math.inf)

    def test_rows_that_come_in_bursts_are_remarked_on(self) -> None:
        with self.assertWarnsRegex(UserWarning, "worth about"):
            csbench.quantile(np.repeat(X, 10), 0.5)

    def test_numbers_of_any_type_are_taken_as_they_are_meant(self) -> None:
        with warnings.catch_warnings():
            warnings.simplefilter("error")
            assert_array_equal(*(csbench.interval(kind([0.1, 0]), range=(0, 0.1)) for kind in (np.float32, np.float64)))
            self.assertEqual(csbench.region(np.full((5, 2), 0.5), range=np.array([0, 1]))[0]["mean"], 0.5)
            self.assertEqual(csbench.compare([0.1, 0.2], group=["None", "Drug"])[0]["name"], "None")
            self.assertEqual(csbench.compare([1.234], [2.125], range=(0, 5000))[0]["mean"], 1.234)
            self.assertEqual(csbench.region(["a, b"], categories=["a, b", 'c"'])[0]["mean"], 1)

    @unittest.skipUnless(find_spec("pandas"), "needs pandas")
    def test_series_are_paired_by_their_labels(self) -> None:
        import pandas as pd

        log = pd.DataFrame({"r": X, "w": np.tile([0, 2], 150)})
        shuffled = log.w.sample(frac=1, random_state=0)
        assert_array_equal(csbench.policy(log.r, shuffled), csbench.policy(log.r, log.w))
        self.assertEqual(csbench.compare(log.r, group=shuffled), csbench.compare(log.r, group=log.w))
        self.assertEqual(
            csbench.compare(log.r, log.r[::-1], paired=True)[-1]["lower"],
            csbench.compare(X, X, paired=True)[-1]["lower"],
        )
        self.assertRaisesRegex(ValueError, "other labels", csbench.policy, log.r[1:], log.w[:-1])

    def test_a_box_has_a_sequence_for_each_column(self) -> None:
        rows = csbench.region({"x": X, "root": X**0.5}, "box")
        self.assertEqual([row["name"] for row in rows], ["x", "root", "x - root"])
        self.assertAlmostEqual(rows[1]["lower"], csbench.interval(X**0.5, "ladder", 0.025)[0][-1], places=7)
        self.assertEqual(csbench.region(list("abab"), categories="abc")[0]["mean"], 0.5)

    def test_a_category_is_matched_by_value_and_a_wrong_row_by_position(self) -> None:
        self.assertEqual(csbench.region([1.0, 2.0, 2.0, 2.0], categories=[1, 2])[0]["mean"], 0.25)
        self.assertEqual(csbench.region(["None", "a"], categories=["None", "a"])[0]["mean"], 0.5)
        self.assertRaisesRegex(ValueError, "^position 2: 'z'", csbench.region, list("abz"), categories="ab")
        self.assertRaisesRegex(ValueError, "^position 1: the shares", csbench.region, [[1, 0], [1, 1]], shares=True)

    def test_a_sample_is_numpys_own_stream(self) -> None:
        assert_allclose(csbench.sample("beta:1,3", 300), X, atol=1e-12)

    def test_a_file_is_found_from_pythons_directory(self) -> None:
        with TemporaryDirectory() as directory, mock.patch("os.getcwd", return_value=directory):
            Path(directory, "one.csv").write_text("y\n0.25\n")
            self.assertEqual(list(csbench.sample("resample:one.csv", 2)), [0.25, 0.25])

    def test_the_package_describes_itself(self) -> None:
        self.assertIn("fast-up", csbench.methods())
        self.assertRegex(csbench.__version__, r"^\d+\.\d+")
        self.assertGreaterEqual(float(metadata("csbench")["Metadata-Version"]), 2.2)


class Comparisons(unittest.TestCase):
    def test_a_paired_difference_is_the_mean_of_the_differences(self) -> None:
        *_, difference = csbench.compare({"2024": X, "2025": X**0.5}, paired=True)
        lower, upper = csbench.interval(X**0.5 - X, range=(-1, 1))
        self.assertEqual(difference["name"], "2025 - 2024")
        assert_allclose([difference["lower"], difference["upper"]], [lower[-1], upper[-1]], atol=1e-7)

    def test_arms_come_apart_or_with_their_labels(self) -> None:
        apart = csbench.compare(X[::2], X[1::2] ** 0.25)
        together = csbench.compare(X ** np.tile([1, 0.25], 150), group=["A", "B"] * 150)
        self.assertEqual(apart, together)
        self.assertEqual([row["n"] for row in apart], [150, 150, 300])
        self.assertIn("'B' is higher than 'A'", apart.notes)

    def test_a_label_stays_text_and_cannot_be_missing(self) -> None:
        page = csbench.compare([0, 1], group=["<b>", 'x,"y"'])._repr_html_()
        self.assertIn("x,&quot;y&quot; - &lt;b&gt;", page)
        with self.assertRaisesRegex(ValueError, r"group\[1\] is missing"):
            csbench.compare([0, 1], group=["a", None])


class Sequences(unittest.TestCase):
    def test_it_gives_the_intervals_and_wealths_of_the_whole_stream(self) -> None:
        sequence = csbench.Sequence("hedged", delta=0.1, null=0.3)
        sequence.observe(X[0])
        sequence.observe(X[1:])
        lower, upper = csbench.interval(X, "hedged", 0.1)
        wealth = csbench.wealth(X, 0.3, "hedged", 0.1)
        self.assertEqual((sequence.count, sequence.lower, sequence.upper), (300, lower[-1], upper[-1]))
        assert_allclose([sequence.log_e_value, sequence.log_wealth(0.3)], wealth[-1])
        assert_allclose([sequence.e_value, sequence.p_value], np.exp([wealth[-1], -wealth.max()]))

    def test_a_copy_carries_on_alone(self) -> None:
        first = csbench.Sequence("ladder")
        first.observe(X[:100])
        for other in pickle.loads(pickle.dumps(first)), copy.copy(first), first:
            self.assertEqual(other.count, 100)
            other.observe(X[100:])
            self.assertEqual(other.lower, csbench.interval(X, "ladder")[0][-1])

    def test_a_released_pickle_carries_on_with_its_method(self) -> None:
        sequence = pickle.loads((Path(__file__).parent / "../resources/state/version-3/sequence.pickle").read_bytes())
        sequence.observe(X[100:])
        released = [0.22418932243869832, 0.29692652376797446, 0.026926991813243976]
        assert_allclose([sequence.lower, sequence.upper, sequence.p_value], released, atol=1e-9)
        self.assertIn("fast-up", repr(sequence))

    def test_a_refused_array_changes_nothing(self) -> None:
        sequence = csbench.Sequence(population=300)
        with mock.patch.object(_sequence, "UNSAVED_BYTES", 100):
            sequence.observe(X[:100])
            sequence.observe(X[100:105])
        with self.assertRaisesRegex(ValueError, "more observations than the population"):
            sequence.observe(X)
        sequence.observe(X[105:200])
        self.assertEqual((sequence.count, sequence.upper), (200, csbench.interval(X[:200], population=300)[1][-1]))

    def test_an_e_value_needs_a_null_and_may_be_infinite(self) -> None:
        self.assertRaisesRegex(ValueError, "no null mean", lambda: csbench.Sequence().e_value)
        sequence = csbench.Sequence(null=1e-9)
        sequence.observe(np.ones(100))
        self.assertEqual((sequence.e_value, sequence.p_value), (math.inf, 0))
