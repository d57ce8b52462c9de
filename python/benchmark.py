"""Warm calls from Python, beside scipy. Run it with a Python that has scipy, such as `python/target/env/bin/python`."""

import statistics
import time
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
import scipy.optimize

import haversack

RNG = np.random.default_rng(1)
ROUNDS = 7


def one_row() -> tuple[Any, Any, Any]:
    profits, weights = RNG.integers(1, 1001, (2, 20)).tolist()
    return profits, weights, sum(weights) // 2


def five_rows() -> dict[str, Any]:
    """Chu and Beasley's kind, as the arguments of `milp`."""
    weights = RNG.integers(1, 1001, (5, 50))
    profits = weights.sum(axis=0) // 5 + RNG.integers(0, 501, 50)
    limits = scipy.optimize.LinearConstraint(weights, ub=weights.sum(axis=1) // 2)
    return {"c": -profits, "integrality": 1, "bounds": (0, 1), "constraints": limits}


def seconds_each(solve_all: Callable[[Sequence[Any]], object], problems: Sequence[Any], rounds: int = ROUNDS) -> float:
    """The median of the rounds, of which the first ones warm the JVM."""
    times = []
    for _ in range(rounds):
        start = time.perf_counter()
        solve_all(problems)
        times.append((time.perf_counter() - start) / len(problems))
    return statistics.median(times)


def main() -> None:
    small = [one_row() for _ in range(20_000)]
    call = seconds_each(lambda problems: [haversack.knapsack(*problem) for problem in problems], small[:5000])
    bulk = seconds_each(lambda problems: list(haversack.knapsack_many(problems)), small)
    print(f"20 x 1: {1000 * call:.3f} ms a call, and {1 / bulk:,.0f} a second in bulk")

    models = [five_rows() for _ in range(30)]
    ours = seconds_each(lambda problems: [haversack.milp(**problem) for problem in problems], models, 100)
    found: list[float] = []
    theirs = seconds_each(lambda problems: found.extend(scipy.optimize.milp(**p).fun for p in problems), models, 1)
    assert all(haversack.milp(**model).fun <= value + 1e-6 for model, value in zip(models, found, strict=True))
    print(f"50 x 5: {1 / ours:,.0f} a second by milp, and {1 / theirs:.1f} by scipy {scipy.__version__}")


if __name__ == "__main__":
    main()
