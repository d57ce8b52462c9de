"""A linear model as the three adapters hand it over, and its answer."""

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import repeat
from typing import Any, Literal

from haversack import _records

# The hosts' users expect no time limit, and that 0.1 + 0.2 fits 0.3.
_TOLERANCE = 1e-9
_DEFAULTS = {"time_limit": "none", "tolerance": _TOLERANCE}

OPTIONS = ("time_limit", "work_limit", "gap", "target", "threads", "seed", "tolerance")


@dataclass(frozen=True, slots=True)
class Variable:
    """A bound that is None or infinite is none."""

    name: str
    cost: float
    lower: float | None
    upper: float | None
    is_integer: bool
    start: float | None = None

    def limits(self) -> tuple[float, float]:
        lower = -math.inf if self.lower is None else self.lower
        upper = math.inf if self.upper is None else self.upper
        if math.isnan(lower) or math.isnan(upper) or lower == math.inf or upper == -math.inf:
            raise ValueError(f"variable '{self.name}' has the bounds {lower} and {upper}, which nothing can meet")
        return (_whole(lower, 1), _whole(upper, -1)) if self.is_integer else (lower, upper)


def _whole(bound: float, inwards: int) -> float:
    if math.isinf(bound) or bound == int(bound):
        return bound if math.isinf(bound) else int(bound)
    return inwards * math.ceil(inwards * bound - _TOLERANCE)


@dataclass(frozen=True, slots=True)
class Answer:
    """`values` has one for each variable, or is None without a solution."""

    status: Literal["optimal", "feasible", "infeasible", "unknown", "unbounded"]
    stop_reason: str
    values: list[float] | None = None
    objective: float | None = None
    bound: float | None = None
    seconds: float = 0
    conflict: Sequence[str] = ()

    def message(self) -> str:
        if self.status == "infeasible" and self.conflict:
            return f"The problem is infeasible. These cannot hold together: {', '.join(self.conflict)}."
        if self.status in ("infeasible", "unbounded"):
            return f"The problem is {self.status}."
        if self.status == "optimal":
            return "Optimization terminated successfully. The solution is proven optimal."
        found = "No solution was found." if self.values is None else "The solution is not proven optimal."
        limit = "iteration limit" if self.stop_reason == "work_limit" else self.stop_reason.replace("_", " ")
        return f"{limit.capitalize()} reached. {found}"

    def gap(self) -> float | None:
        """As a share of the objective, as the hosts have it."""
        if self.objective is None or self.bound is None:
            return None
        distance = abs(self.objective - self.bound)
        return distance / abs(self.objective) if self.objective else math.inf if distance else 0.0

    def log(self) -> str:
        figures = {"objective": self.objective, "bound": self.bound, "gap": self.gap(), "seconds": self.seconds}
        lines = [f"  {name:10}{value:.12g}" for name, value in figures.items() if value is not None]
        return "\n".join([f"Haversack: {self.message()}", *lines])


@dataclass(slots=True)
class Model:
    variables: list[Variable]
    minimises: bool = True
    constant: float = 0
    rows: list[_records.Record] = field(default_factory=list)

    def add_row(self, name: str, items: Any, weights: Any, lower: float | None, upper: float | None) -> None:
        self.rows.append({"name": name, "items": items, "weights": weights, "min": lower, "max": upper})

    def solve(self, options: Mapping[str, Any]) -> Answer:
        """Options that are None have their defaults."""
        try:
            return self._answer(_records.solve(self._record(options)))
        except ValueError as refusal:
            if "no finite optimum" not in str(refusal):
                raise ValueError(self._by_name(str(refusal))) from None
        # The objective can grow for ever, if there is a solution to start from.
        costless = replace(self, variables=[replace(variable, cost=0) for variable in self.variables])
        found = costless.solve(options)
        status = found.status if found.values is None else "unbounded"
        return Answer(status, found.stop_reason, seconds=found.seconds, conflict=found.conflict)

    def _by_name(self, refusal: str) -> str:
        """The user knows nothing of the record's members."""
        refusal = re.sub(r"^profits\[(\d+)]", lambda m: f"the cost of '{self.variables[int(m[1])].name}'", refusal)
        if place := re.match(r"rows\[(\d+)]\.(?:weights\[(\d+)]|min|max)", refusal):
            row = self.rows[int(place[1])]
            what = f"the weight of '{self.variables[row['items'][int(place[2])]].name}'" if place[2] else "a limit"
            return f"{what} in '{row['name']}'{refusal[place.end() :]}"
        return refusal

    def _record(self, options: Mapping[str, Any]) -> _records.Record:
        given = {name: value for name, value in options.items() if value not in (None, math.inf)}
        if isinstance(given.get("gap"), int | float) and given["gap"] > 0:
            # The hosts divide by the objective, and Haversack by the larger of that and the bound.
            given["gap"] /= 1 + given["gap"]
        limits = [variable.limits() for variable in self.variables]
        return {
            "sense": "minimise" if self.minimises else "maximise",
            "profits": [variable.cost for variable in self.variables],
            "constant": self.constant,
            "item_names": [variable.name for variable in self.variables],
            "min_quantities": [lower for lower, _ in limits],
            "max_quantities": [upper for _, upper in limits],
            "continuous": [item for item, variable in enumerate(self.variables) if not variable.is_integer],
            "rows": self.rows,
            "options": _DEFAULTS | given | self._start(),
        }

    def _start(self) -> dict[str, Any]:
        known = [(item, v, v.start) for item, v in enumerate(self.variables) if v.start is not None]
        counts = {item: round(value) for item, variable, value in known if variable.is_integer and round(value)}
        values = {variable.name: value for _, variable, value in known if not variable.is_integer}
        start = {"selected": list(counts), "quantities": list(counts.values()), "values": values}
        return {"start": start} if known else {}

    def _answer(self, result: _records.Record) -> Answer:
        values = None
        if result["profit"] is not None:
            continuous = result.get("values", {})
            values = [0.0 if v.is_integer else float(continuous[v.name]) for v in self.variables]
            for item, quantity in zip(result["selected"], result.get("quantities") or repeat(1), strict=False):
                values[item] = float(quantity)
        objective, bound = (None if result[key] is None else float(result[key]) for key in ("profit", "bound"))
        seconds, conflict = float(result["seconds"]), result.get("conflict", ())
        return Answer(result["status"], result["stop_reason"], values, objective, bound, seconds, conflict)
