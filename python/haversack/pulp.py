"""Haversack as a solver of PuLP: `model.solve(Haversack(timeLimit=1))`."""

from pathlib import Path
from typing import Any

import pulp

from haversack import _java
from haversack._errors import HaversackError, warn
from haversack._model import OPTIONS, Answer, Model, Variable

__all__ = ["Haversack"]

# PuLP's own solvers call an unproven solution "Optimal" too, and tell the two apart in `sol_status`.
_STATUS = {
    "optimal": (pulp.LpStatusOptimal, pulp.LpSolutionOptimal),
    "feasible": (pulp.LpStatusOptimal, pulp.LpSolutionIntegerFeasible),
    "infeasible": (pulp.LpStatusInfeasible, pulp.LpSolutionInfeasible),
    "unbounded": (pulp.LpStatusUnbounded, pulp.LpSolutionUnbounded),
    "unknown": (pulp.LpStatusNotSolved, pulp.LpSolutionNoSolutionFound),
}
_UNDERSTOOD = (*OPTIONS, "gapRel", "warmStart", "logPath")


class _Refusal(pulp.PulpSolverError, ValueError):
    """Bad input, for callers that catch either kind."""


class Haversack(pulp.LpSolver):
    """Takes `msg`, `timeLimit`, `gapRel`, `threads`, `warmStart` and `logPath` as PuLP's solvers do.

    It also takes Haversack's `work_limit`, `target`, `seed` and `tolerance`. Any other option gets a warning.
    """

    name = "Haversack"

    def available(self) -> bool:
        try:
            _java.find()
        except HaversackError:
            return False
        return True

    def copy(self) -> "Haversack":
        return type(self)(self.mip, self.msg, self.options, self.timeLimit, **self.optionsDict)

    def actualSolve(self, lp: Any, **_: object) -> int:
        lp.checkDuplicateVars()
        variables = lp.variables()
        try:
            model = self._model(lp, variables)
            answer = model.solve(self._options())
        except ValueError as refusal:
            raise _Refusal(str(refusal)) from None
        self._log(answer)
        for item, variable in enumerate(variables):
            # PuLP adds this one to an objective without variables, and expects it to be left alone.
            if variable.name != "__dummy":
                variable.varValue = None if answer.values is None else answer.values[item]
        for row, constraint in zip(model.rows, _constraints(lp).values(), strict=True):
            constraint.slack = None if answer.values is None else _slack(row, constraint, answer.values)
        status, solution_status = _STATUS[answer.status]
        lp.assignStatus(status, solution_status)
        return int(status)

    def actualResolve(self, lp: Any, **_: object) -> int:
        return self.actualSolve(lp)

    def _model(self, lp: Any, variables: list[Any]) -> Model:
        if lp.has_sos() if hasattr(lp, "has_sos") else lp.sos1 or lp.sos2:
            raise ValueError(f"'{lp.name}' has special ordered sets, which Haversack does not take")
        costs = {variable.name: cost for variable, cost in (lp.objective or {}).items()}
        warm = self.optionsDict.get("warmStart")
        columns = [
            Variable(
                v.name,
                costs.get(v.name, 0),
                v.lowBound,
                v.upBound,
                self.mip and v.cat == pulp.LpInteger,
                v.varValue if warm else None,
            )
            for v in variables
        ]
        model = Model(columns, lp.sense == pulp.LpMinimize, getattr(lp.objective, "constant", 0))
        place = {variable.name: item for item, variable in enumerate(variables)}
        for name, constraint in _constraints(lp).items():
            terms = constraint.items()
            items, weights = [place[variable.name] for variable, _ in terms], [weight for _, weight in terms]
            model.add_row(name, items, weights, constraint.getLb(), constraint.getUb())
        return model

    def _options(self) -> dict[str, Any]:
        ignored = [name for name, value in self.optionsDict.items() if name not in _UNDERSTOOD and value]
        if ignored or self.options:
            warn(f"These options are not obeyed: {', '.join(map(str, [*ignored, *self.options]))}")
        own = {name: value for name, value in self.optionsDict.items() if name in OPTIONS}
        return {"time_limit": self.timeLimit, "gap": self.optionsDict.get("gapRel")} | own

    def _log(self, answer: Answer) -> None:
        if "logPath" in self.optionsDict:
            Path(self.optionsDict["logPath"]).write_text(answer.log() + "\n", encoding="utf-8")
        elif self.msg:
            print(answer.log())


def _constraints(lp: Any) -> Any:
    """By name. The mapping is deprecated in PuLP 3.3, and is to become a method that gives a list."""
    held = lp._constraints if hasattr(lp, "_constraints") else lp.constraints
    return {constraint.name: constraint for constraint in held()} if callable(held) else held


def _slack(row: Any, constraint: Any, values: list[float]) -> float:
    """The right side less the left, as with CBC."""
    return float(
        -constraint.constant - sum(w * values[item] for item, w in zip(row["items"], row["weights"], strict=True))
    )


# So that `pulp.getSolver("Haversack")` and a solver stored with `toDict` find it.
getattr(pulp.apis, "_all_solvers", []).append(Haversack)
