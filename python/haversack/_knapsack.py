"""Knapsacks from arrays."""

import math
from collections import deque
from collections.abc import Iterable, Iterator, Sized
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, Literal, TypedDict, Unpack

from haversack import _records

Number = int | float | Decimal


class Options(TypedDict, total=False):
    """How to search, and when to stop. None stands for the default."""

    time_limit: float | None
    """In seconds: 10 by default, and `math.inf` to run to a proof."""
    work_limit: int | None
    """In units of about a millisecond. The result then repeats, and the default time limit is lifted."""
    gap: float | None
    """Stop within this fraction of the bound."""
    target: Number | None
    """Stop at a selection this good."""
    threads: int | None
    seed: int | None
    tolerance: float | None
    """Widen the capacities of rows that hold fractions by this share, such as 1e-9. By default they are exact."""
    start: Iterable[int] | None
    """Item numbers to start from. A selection that does not fit is repaired."""


@dataclass(frozen=True, slots=True)
class Solution:
    """A result, which has been checked exactly. Its profit and bound are of type `int` where they are whole."""

    selected: list[int]
    """Item numbers, ascending."""
    profit: Number | None
    """None with no selection, which takes a negative capacity."""
    bound: Number | None
    """No selection is worth more."""
    status: Literal["optimal", "feasible", "infeasible", "unknown"]
    """Optimal and infeasible are proven."""
    stop_reason: str
    gap: float | None
    seconds: float


def knapsack(profits: Any, weights: Any, capacities: Any, **options: Unpack[Options]) -> Solution:
    """Picks the most profitable items that fit every capacity. Any thread may call this.

    The arguments are lists or numpy arrays. `weights` has a row for each capacity; a single row and its capacity may
    each stand alone. A float counts as the decimal that it prints as, and a `Decimal` is exact too.

    Raises `ValueError` for bad input, and `HaversackError` if the Java process fails.
    """
    return _solution(_records.solve(_record(profits, weights, capacities, _checked(options))), _has_decimals(profits))


def knapsack_many(problems: Iterable[tuple[Any, Any, Any]], **options: Unpack[Options]) -> Iterator[Solution]:
    """Solves each `(profits, weights, capacities)` on a core of its own, and yields the solutions in the same order.

    It reads a few hundred problems ahead, so there may be any number. The options apply to each.
    """
    checked = _checked(options)
    in_decimals: deque[bool] = deque()

    def records() -> Iterator[_records.Record]:
        for index, problem in enumerate(problems):
            if not isinstance(problem, tuple | list) or len(problem) != 3:
                raise ValueError(f"problem {index} must be a tuple of profits, weights and capacities")
            in_decimals.append(_has_decimals(problem[0]))
            yield _record(*problem, checked)

    return (_solution(result, in_decimals.popleft()) for result in _records.solve_each(records()))


def _checked(options: Options) -> dict[str, Any]:
    given: dict[str, Any] = {name: value for name, value in options.items() if value is not None}
    if unknown := options.keys() - Options.__optional_keys__:
        raise TypeError(f"there is no option {min(unknown)!r}; there are {', '.join(Options.__annotations__)}")
    if given.get("time_limit") == math.inf:
        given["time_limit"] = "none"
    if "start" in given:
        given["start"] = list(given["start"])
    return given


def _record(profits: Any, weights: Any, capacities: Any, options: dict[str, Any]) -> _records.Record:
    alone = not hasattr(capacities, "__len__") or getattr(capacities, "ndim", 1) == 0
    record = {"profits": profits, "weights": weights, "capacities": [capacities] if alone else capacities}
    if isinstance(weights, Sized) and len(weights) == 0 and isinstance(profits, Sized) and len(profits) == 0:
        record["weights"] = [[] for _ in record["capacities"]]
    if options:
        record["options"] = options
    return record


def _has_decimals(profits: Any) -> bool:
    return isinstance(profits, list | tuple) and Decimal in map(type, profits)


def _solution(result: _records.Record, in_decimals: bool) -> Solution:
    def number(value: Number | None) -> Number | None:
        return float(value) if isinstance(value, Decimal) and not in_decimals else value

    return Solution(
        result["selected"],
        number(result["profit"]),
        number(result["bound"]),
        result["status"],
        result["stop_reason"],
        None if result["gap"] is None else float(result["gap"]),
        float(result["seconds"]),
    )
