import pyomo.environ as pyo
import pytest
from problems import HARD, SMALL

import haversack.pyomo  # noqa: F401
from haversack import HaversackWarning

SOLVER = pyo.SolverFactory("haversack")


def knapsack(profits, weights, capacities):
    model = pyo.ConcreteModel()
    model.take = pyo.Var(range(len(profits)), within=pyo.Binary)
    model.worth = pyo.Objective(expr=pyo.sum_product(profits, model.take, index=model.take) + 100, sense=pyo.maximize)
    model.rows = pyo.ConstraintList()
    for row, capacity in zip(weights, capacities, strict=True):
        model.rows.add(pyo.sum_product(row, model.take, index=model.take) + 1 <= capacity + 1)
    return model


def test_values_constants_and_bounds(capsys):
    model = knapsack(*SMALL)

    results = SOLVER.solve(model, tee=True)

    assert SOLVER.available()
    assert pyo.check_optimal_termination(results)
    assert [item.value for item in model.take.values()] == [0, 1, 0, 1]
    assert results.problem.lower_bound == results.problem.upper_bound == pyo.value(model.worth) == 121
    assert "proven optimal" in capsys.readouterr().out


def test_fixed_variables_inactive_rows_and_a_continuous_helper():
    model = knapsack(*SMALL)
    model.take[1].fix(0)
    model.rows[2].deactivate()
    model.longest = pyo.Var(within=pyo.NonNegativeReals)
    model.lengths = pyo.Constraint(range(4), rule=lambda m, item: m.longest >= (item + 0.5) * m.take[item])
    model.worth.expr -= 2 * model.longest

    SOLVER.solve(model)

    assert (pyo.value(model.worth), model.longest.value) == (112, 2.5)


def test_solutions_can_be_loaded_later():
    model = knapsack(*SMALL)

    results = SOLVER.solve(model, load_solutions=False)

    assert model.take[1].value is None
    model.solutions.load_from(results)
    assert model.take[1].value == 1


def test_infeasible_names_the_conflict_and_unbounded_is_told():
    model = knapsack(*SMALL)
    model.many = pyo.Constraint(expr=sum(model.take.values()) >= 4)

    ending = SOLVER.solve(model).solver

    assert ending.termination_condition == pyo.TerminationCondition.infeasible
    assert "many" in ending.message
    model.many.deactivate()
    model.more = pyo.Var(within=pyo.Integers)
    model.worth.expr += model.more
    assert SOLVER.solve(model).solver.termination_condition == pyo.TerminationCondition.unbounded


def test_an_unproven_answer_is_loaded_and_can_be_started_from():
    model = knapsack(*HARD)
    SOLVER.solve(model, options={"work_limit": 100})
    found = pyo.value(model.worth)

    results = SOLVER.solve(model, timelimit=0, warmstart=True)

    assert results.solver.termination_condition == pyo.TerminationCondition.maxTimeLimit
    assert found <= pyo.value(model.worth) == results.problem.lower_bound < results.problem.upper_bound
    with pytest.warns(HaversackWarning, match="cuts"):
        assert pyo.check_optimal_termination(SOLVER.solve(model, options={"MIPGap": 0.2, "cuts": "off"}))


@pytest.mark.parametrize(
    "part",
    [
        lambda m: pyo.Constraint(expr=m.take[0] * m.take[1] <= 0),
        lambda m: pyo.SOSConstraint(var=m.take, sos=1),
        lambda m: pyo.Objective(expr=m.take[0]),
    ],
)
def test_what_is_not_one_linear_model_is_refused_by_name(part):
    model = knapsack(*SMALL)
    model.odd = part(model)

    with pytest.raises(ValueError, match="'odd' is"):
        SOLVER.solve(model)
