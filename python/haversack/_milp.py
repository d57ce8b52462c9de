"""`scipy.optimize.milp`'s interface. scipy and numpy are imported on use, so the package does not need them."""

import contextlib
from collections.abc import Mapping
from typing import Any

from haversack._errors import warn
from haversack._model import OPTIONS, Answer, Model, Variable

_STATUS = {"optimal": 0, "feasible": 1, "unknown": 1, "infeasible": 2, "unbounded": 3}
_CONTINUOUS, _INTEGER = 0, 1

# In units of work, beside one for each node, which is roughly what scipy spends on them.
_WORK_OF_A_ROOT = 100


def milp(
    c: Any,
    *,
    integrality: Any = None,
    bounds: Any = None,
    constraints: Any = None,
    options: Mapping[str, Any] | None = None,
) -> Any:
    """Minimises `c @ x`, with the arguments and the `OptimizeResult` of `scipy.optimize.milp`.

    Of scipy's options it obeys `time_limit`, `mip_rel_gap` and `disp`, and it takes Haversack's own. The gap is 0 by
    default. A continuous variable that cannot be solved exactly raises `ValueError`, which names it.
    """
    model = Model(_variables(c, integrality, bounds))
    for constraint in _linear_constraints(constraints):
        _add_rows(model, constraint)
    given = dict(options or {})
    shows_log = given.pop("disp", False)
    given.pop("presolve", None)
    given.setdefault("gap", given.pop("mip_rel_gap", None))
    if (nodes := given.pop("node_limit", None)) is not None:
        given.setdefault("work_limit", _WORK_OF_A_ROOT + int(nodes))
        warn(f"Haversack has no node_limit, so the search is limited to {given['work_limit']} units of work")
    if ignored := [name for name, value in given.items() if name not in OPTIONS and value is not None]:
        warn(f"These options are not obeyed: {', '.join(ignored)}")
    answer = model.solve({name: given.get(name) for name in OPTIONS})
    if shows_log:
        print(answer.log())
    return _result(answer)


def _variables(c: Any, integrality: Any, bounds: Any) -> list[Variable]:
    import numpy as np
    from scipy.optimize import Bounds

    costs = np.atleast_1d(_numbers("c", c))
    if costs.ndim != 1 or costs.size == 0:
        raise ValueError(f"`c` must have one dimension and at least one number, but its shape is {costs.shape}")
    try:
        box = Bounds(0, np.inf) if bounds is None else bounds if isinstance(bounds, Bounds) else Bounds(*bounds)
    except (TypeError, ValueError) as fault:
        raise ValueError(f"`bounds` must be a `Bounds`, or its arguments: {fault}") from None
    kinds = _for_each(costs.size, "integrality", _CONTINUOUS if integrality is None else integrality)
    lower, upper = _for_each(costs.size, "bounds.lb", box.lb), _for_each(costs.size, "bounds.ub", box.ub)
    for item, kind in enumerate(kinds):
        if kind not in (_CONTINUOUS, _INTEGER):
            raise ValueError(f"variable 'x[{item}]' has the `integrality` {kind}, but Haversack takes only 0 and 1")
    columns = enumerate(zip(costs.tolist(), lower, upper, kinds, strict=True))
    return [Variable(f"x[{item}]", cost, least, most, kind == _INTEGER) for item, (cost, least, most, kind) in columns]


def _numbers(name: str, value: Any) -> Any:
    """An array of integers, which stay exact, or else of floats."""
    import numpy as np

    try:
        array = np.asarray(value)
        return (
            array
            if array.dtype.kind in "iu"
            else array.astype(np.float64, casting="same_kind" if array.dtype.kind == "c" else "unsafe")
        )
    except (TypeError, ValueError):
        raise ValueError(f"`{name}` must be a dense array of real numbers") from None


def _for_each(size: int, name: str, value: Any) -> list[Any]:
    import numpy as np

    array = _numbers(name, value)
    if array.ndim > 1 or array.size not in (1, size):
        raise ValueError(f"`{name}` has the shape {array.shape}, but there are {size} variables")
    return list(np.broadcast_to(array, size).tolist())


def _linear_constraints(given: Any) -> list[Any]:
    """One `LinearConstraint`, or its three arguments, or a sequence of either."""
    from scipy.optimize import LinearConstraint

    if given is None or isinstance(given, LinearConstraint):
        return [] if given is None else [given]
    with contextlib.suppress(TypeError, ValueError):
        if len(given) == 3:
            return [LinearConstraint(*given)]
    try:
        return [each if isinstance(each, LinearConstraint) else LinearConstraint(*each) for each in given]
    except (TypeError, ValueError) as fault:
        raise ValueError(f"`constraints` must be a `LinearConstraint`, its arguments, or several: {fault}") from None


def _add_rows(model: Model, constraint: Any) -> None:
    from scipy.sparse import csr_array

    matrix = csr_array(constraint.A, copy=True)
    rows, columns = matrix.shape
    if columns != len(model.variables):
        raise ValueError(f"a constraint's `A` has {columns} columns, but there are {len(model.variables)} variables")
    matrix.sum_duplicates()
    starts, items, weights = matrix.indptr.tolist(), matrix.indices.tolist(), _numbers("A", matrix.data).tolist()
    limits = zip(_for_each(rows, "lb", constraint.lb), _for_each(rows, "ub", constraint.ub), strict=True)
    for row, (lower, upper) in enumerate(limits):
        span = slice(starts[row], starts[row + 1])
        model.add_row(f"constraint {len(model.rows)}", items[span], weights[span], lower, upper)


def _result(answer: Answer) -> Any:
    import numpy as np
    from scipy.optimize import OptimizeResult

    # As in scipy, reaching the gap that was asked for is a success.
    status = 0 if answer.stop_reason in ("gap", "target") else _STATUS[answer.status]
    solved = answer.values is not None
    return OptimizeResult(
        status=status,
        message=answer.message(),
        success=status == 0,
        x=np.array(answer.values) if solved else None,
        fun=answer.objective,
        mip_node_count=0 if solved else None,
        mip_dual_bound=answer.bound if solved else None,
        mip_gap=answer.gap(),
    )
