"""Seeded problems that the tests share."""

import itertools
import random


def correlated(seed, items, rows):
    """Profits follow the weights, so with 250 items and 30 rows no test will see a proof."""
    rng = random.Random(seed)
    weights = [[rng.randint(1, 1000) for _ in range(items)] for _ in range(rows)]
    profits = [sum(column) // rows + rng.randint(1, 500) for column in zip(*weights, strict=True)]
    return profits, weights, [sum(row) // 2 for row in weights]


HARD = correlated(1, 250, 30)
SMALL = [10, 13, 7, 8], [[3, 4, 2, 3], [2, 5, 3, 1]], [7, 6]


def brute_force(profits, weights, capacities):
    def total(row, taken):
        return sum(itertools.compress(row, taken))

    selections = itertools.product((0, 1), repeat=len(profits))
    fitting = (t for t in selections if all(total(row, t) <= c for row, c in zip(weights, capacities, strict=True)))
    return max(total(profits, taken) for taken in fitting)
