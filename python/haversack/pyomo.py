"""Importing this registers Haversack with Pyomo: `SolverFactory("haversack")`."""

import math
from pathlib import Path
from typing import Any

from pyomo.core import (
    Block,
    Constraint,
    LogicalConstraint,
    Objective,
    SOSConstraint,
    Suffix,
    SymbolMap,
    maximize,
    minimize,
)
from pyomo.gdp import Disjunction
from pyomo.opt import OptSolver, Solution, SolutionStatus, SolverFactory, SolverResults, SolverStatus
from pyomo.opt import TerminationCondition as Ending
from pyomo.repn import generate_standard_repn

from haversack import _java
from haversack._errors import HaversackError, warn
from haversack._model import OPTIONS, Answer, Model, Variable

__all__ = ["Haversack"]

# The names that Pyomo's users know from CBC, GLPK, Gurobi and HiGHS.
_ALIASES = dict.fromkeys(("timelimit", "seconds", "sec", "tmlim"), "time_limit") | dict.fromkeys(
    ("mipgap", "mip_gap", "mip_rel_gap", "rel_gap", "ratio", "ratiogap"), "gap"
)
_WITHOUT_EFFECT = ("symbolic_solver_labels", "keepfiles", "report_timing", "solver_io")
_ENDINGS = {
    "optimal": (SolverStatus.ok, Ending.optimal),
    "infeasible": (SolverStatus.warning, Ending.infeasible),
    "unbounded": (SolverStatus.warning, Ending.unbounded),
    "gap": (SolverStatus.ok, Ending.optimal),
    "target": (SolverStatus.aborted, Ending.minFunctionValue),
    "time_limit": (SolverStatus.aborted, Ending.maxTimeLimit),
    "work_limit": (SolverStatus.aborted, Ending.maxIterations),
}


@SolverFactory.register("haversack", doc="The Haversack solver for knapsack and other integer problems")
class Haversack(OptSolver):
    """`solve` takes `timelimit`, `tee`, `logfile`, `warmstart`, `load_solutions` and `options`, as usual."""

    def __init__(self, **settings: Any) -> None:
        super().__init__(**{"type": "haversack", **settings})
        self._capabilities.linear = self._capabilities.integer = True

    def available(self, exception_flag: bool = True) -> bool:
        try:
            _java.find()
        except HaversackError:
            if exception_flag:
                raise
            return False
        return True

    def warm_start_capable(self) -> bool:
        return True

    def solve(
        self,
        model: Any,
        *,
        tee: bool = False,
        logfile: str | None = None,
        warmstart: bool = False,
        load_solutions: bool = True,
        options: dict[str, Any] | None = None,
        options_string: str = "",
        **others: Any,
    ) -> Any:
        translation = _Translation(model, warmstart)
        given = {**self.options, **(options or {}), **self._options_string_to_dict(options_string), **others}
        answer = translation.model.solve(_understood(given))
        if tee:
            print(answer.log())
        if logfile:
            Path(logfile).write_text(answer.log() + "\n", encoding="utf-8")
        results = translation.results(answer)
        if load_solutions and answer.values is not None:
            model.solutions.load_from(results)
            results.solution.clear()
        return results


def _understood(given: dict[str, Any]) -> dict[str, Any]:
    options = {_ALIASES.get(name.lower(), name.lower()): value for name, value in given.items() if value is not None}
    if ignored := [name for name in options if name not in (*OPTIONS, *_WITHOUT_EFFECT)]:
        warn(f"These options are not obeyed: {', '.join(ignored)}")
    return {name: options.get(name) for name in OPTIONS}


class _Translation:
    """A Pyomo model as Haversack's, and the way back. Fixed variables and parameters count as their values."""

    def __init__(self, source: Any, warm: bool) -> None:
        _refuse_what_is_not_linear(source)
        self._name = source.name
        self._variables: list[Any] = []
        self._places: dict[int, int] = {}
        self._objectives = list(source.component_data_objects(Objective, active=True))
        if len(self._objectives) > 1:
            raise ValueError(f"'{self._objectives[1].name}' is a second active objective, and Haversack takes one")
        self.model = Model([])
        costs: dict[int, float] = {}
        for objective in self._objectives:
            items, weights, self.model.constant = self._terms(objective, objective.expr)
            costs = dict(zip(items, weights, strict=True))
            self.model.minimises = objective.is_minimizing()
        for constraint in source.component_data_objects(Constraint, active=True):
            items, weights, constant = self._terms(constraint, constraint.body)
            lower, upper = (None if limit is None else limit - constant for limit in (constraint.lb, constraint.ub))
            self.model.add_row(constraint.name, items, weights, lower, upper)
        for item, v in enumerate(self._variables):
            if not v.is_integer() and not v.is_continuous():
                raise ValueError(
                    f"variable '{v.name}' has the domain {v.domain}, which is no range of integers or reals"
                )
            start = v.value if warm else None
            self.model.variables.append(Variable(v.name, costs.get(item, 0), v.lb, v.ub, v.is_integer(), start))

    def _terms(self, owner: Any, expression: Any) -> tuple[list[int], list[float], float]:
        linear = generate_standard_repn(expression, quadratic=False)
        if not linear.is_linear():
            raise ValueError(f"'{owner.name}' is not linear, and Haversack takes only linear models")
        for variable in linear.linear_vars:
            if self._places.setdefault(id(variable), len(self._variables)) == len(self._variables):
                self._variables.append(variable)
        items = [self._places[id(variable)] for variable in linear.linear_vars]
        return items, list(linear.linear_coefs), linear.constant

    def results(self, answer: Answer) -> Any:
        results = SolverResults()
        ending = _ENDINGS.get(answer.status) or _ENDINGS.get(answer.stop_reason, (SolverStatus.aborted, Ending.other))
        results.solver.name = "haversack"
        results.solver.status, results.solver.termination_condition = ending
        results.solver.termination_message = results.solver.message = answer.message()
        results.solver.wallclock_time = results.solver.time = answer.seconds
        problem = results.problem
        problem.name = self._name
        problem.sense = minimize if self.model.minimises else maximize
        problem.number_of_variables, problem.number_of_constraints = len(self._variables), len(self.model.rows)
        lower, upper = (answer.bound, answer.objective)[:: 1 if self.model.minimises else -1]
        problem.lower_bound = -math.inf if lower is None else lower
        problem.upper_bound = math.inf if upper is None else upper
        if answer.values is not None:
            self._add_solution(results, answer, answer.values)
        return results

    def _add_solution(self, results: Any, answer: Answer, values: list[float]) -> None:
        solution = Solution()
        solution.status = SolutionStatus.optimal if answer.status == "optimal" else SolutionStatus.feasible
        solution.gap = answer.gap()
        results._smap = SymbolMap()
        for variable, column, value in zip(self._variables, self.model.variables, values, strict=True):
            results._smap.addSymbol(variable, column.name)
            solution.variable[column.name] = {"Value": value}
        for objective in self._objectives:
            results._smap.addSymbol(objective, objective.name)
            solution.objective[objective.name] = {"Value": answer.objective}
        results.solution.insert(solution)


def _refuse_what_is_not_linear(source: Any) -> None:
    if getattr(source, "ctype", None) is not Block or not source.is_constructed():
        raise ValueError("Haversack takes a ConcreteModel, or an instance of an AbstractModel")
    for kind in (SOSConstraint, LogicalConstraint, Disjunction):
        for part in source.component_data_objects(kind, active=True):
            raise ValueError(f"'{part.name}' is a {kind.__name__}, and Haversack takes only linear constraints")
    for suffix in source.component_objects(Suffix, active=True):
        if suffix.import_enabled():
            warn(f"The suffix '{suffix.name}' is not filled, since Haversack has no duals")
