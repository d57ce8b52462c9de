import itertools
import math
import re
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

import numpy as np
import pytest
from problems import HARD, SMALL, brute_force, correlated

from haversack import HaversackWarning, knapsack, knapsack_many


def test_one_at_a_time_and_in_bulk_agree_with_brute_force():
    problems = [correlated(seed, 1 + seed % 9, 1 + seed % 3) for seed in range(700)]
    expected = [brute_force(*problem) for problem in problems]

    assert [solution.profit for solution in knapsack_many(problems)] == expected
    assert [knapsack(*problem).profit for problem in problems[:50]] == expected[:50]


@pytest.mark.parametrize(
    "kind", [list, tuple, np.array, lambda x: np.array(x, np.float32), lambda x: list(np.array(x))]
)
def test_lists_and_arrays_read_alike(kind):
    best = knapsack(*map(kind, SMALL))

    assert (best.selected, best.profit, best.bound, best.status) == ([1, 3], 21, 21, "optimal")


def test_one_row_and_its_capacity_may_stand_alone():
    assert knapsack(range(1, 4), np.array([True, True, True]), np.int64(2)).selected == [1, 2]
    assert knapsack([], [], 5).profit == 0


def test_numbers_are_exact_unless_a_tolerance_is_given():
    assert knapsack([1.5, 1], [0.1, 0.2], 0.3).profit == 2.5
    assert knapsack([1], [0.1 + 0.2], 0.3, tolerance=1e-9).selected == [0]
    with pytest.warns(HaversackWarning, match="rounding") as caught:
        assert knapsack([1], [0.1 + 0.2], 0.3).selected == []
    assert caught[0].filename == __file__
    assert knapsack([2**62 + 1, 2**62], [1, 1], 1).profit == 2**62 + 1
    fine = Decimal("0.1000000000000000000001")
    assert knapsack([fine, Decimal("0.1")], [Fraction(1, 4), 0.25], 0.25).profit == fine


def test_options_are_obeyed():
    first = knapsack(*HARD, work_limit=30, threads=2, seed=3)

    assert (first.status, first.stop_reason) == ("feasible", "work_limit")
    assert first.profit < first.bound
    assert knapsack(*HARD, work_limit=30, threads=2, seed=3).selected == first.selected
    assert knapsack(*HARD, time_limit=0, start=np.array(first.selected)).profit >= first.profit
    assert knapsack(*HARD, time_limit=math.inf, gap=0.2).stop_reason == "gap"
    with pytest.raises(TypeError, match="timelimit"):
        knapsack(*SMALL, timelimit=1)


@pytest.mark.parametrize(
    ("arguments", "options", "message"),
    [
        (([1, math.nan], [1, 1], 1), {}, "profits[1] must be a number"),
        (([1, 2], [[1, 1], [1, None]], [1, 1]), {}, "weights[1][1] must be a number"),
        (([1, object()], [1, 1], 1), {}, "profits[1] must be a number or a list, but is of type object"),
        (([1, Fraction(1, 3)], [1, 1], 1), {}, "profits[1] is 1/3"),
        (([1, 2], [1, 1, 1], 1), {}, "3"),
        (SMALL, {"time_limit": -1}, "time_limit"),
        (SMALL, {"start": [9]}, "item 9"),
    ],
)
def test_bad_input_names_its_place(arguments, options, message):
    with pytest.raises(ValueError, match=re.escape(message)):
        knapsack(*arguments, **options)


@pytest.mark.parametrize("bad", [([1], [1, 2], 1), ([object()], [1], 1), "no problem"])
def test_a_bad_problem_in_bulk_loses_none_before_it(bad):
    solutions = knapsack_many([SMALL] * 100 + [bad])

    assert [solution.profit for solution in itertools.islice(solutions, 100)] == [21] * 100
    with pytest.raises(ValueError, match="problem 100"):
        next(solutions)


def test_bulk_takes_an_endless_stream():
    solutions = knapsack_many(itertools.repeat(SMALL))

    assert sum(solution.profit for solution in itertools.islice(solutions, 2000)) == 42_000
    assert list(knapsack_many([])) == []


@pytest.mark.parametrize("page", ["README.md", "docs/python.md"])
def test_the_documented_examples_run(page):
    text = (Path(__file__).parents[2] / page).read_text(encoding="utf-8")
    examples = re.findall(r"```python\n(.*?)```", text, re.DOTALL)

    assert examples
    for example in examples:
        exec(example, {})
