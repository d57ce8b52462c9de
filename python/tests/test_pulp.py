import pulp
import pytest
from problems import HARD, SMALL

from haversack import HaversackWarning
from haversack.pulp import Haversack

pytestmark = pytest.mark.filterwarnings("ignore::DeprecationWarning")
QUIET = Haversack(msg=False)


def knapsack(profits, weights, capacities):
    model = pulp.LpProblem("plan", pulp.LpMaximize)
    take = [pulp.LpVariable(f"take {item}", cat="Binary") for item in range(len(profits))]
    model += pulp.lpDot(profits, take) + 100
    for row, capacity in enumerate(capacities):
        model += pulp.lpDot(weights[row], take) <= capacity, f"row{row}"
    return model, take


def test_values_constants_and_slacks(capsys):
    model, take = knapsack(*SMALL[:2], [7.5, 6])

    assert model.solve(Haversack()) == pulp.LpStatusOptimal
    assert model.sol_status == pulp.LpSolutionOptimal
    assert [item.value() for item in take] == [0, 1, 0, 1]
    assert model.objective.value() == 121
    assert model.constraints["row0"].slack == 0.5
    assert "objective 121" in capsys.readouterr().out


def test_a_continuous_helper_is_solved_and_another_is_refused_by_name():
    model, take = knapsack(*SMALL)
    overtime = pulp.LpVariable("overtime", 0)
    model += pulp.lpDot([1.5, 2, 1, 2.25], take) - overtime <= 3
    model.objective -= 2 * overtime

    model.solve(QUIET)

    assert (overtime.value(), model.objective.value()) == (1.25, 118.5)
    model += 3 * pulp.LpVariable("mean") == pulp.lpSum(take)
    with pytest.raises(pulp.PulpSolverError, match="'mean' is continuous") as refusal:
        model.solve(QUIET)
    assert isinstance(refusal.value, ValueError)


def test_no_solution_leaves_no_old_values():
    model, take = knapsack(*SMALL)
    model.solve(QUIET)
    model += pulp.lpSum(take) >= 4

    assert model.solve(QUIET) == pulp.LpStatusInfeasible
    assert take[0].value() is None


def test_unbounded_and_without_an_objective():
    model = pulp.LpProblem("open", pulp.LpMaximize)
    count = pulp.LpVariable("count", cat="Integer")
    model += count >= 2.5

    assert model.solve(QUIET) == pulp.LpStatusOptimal
    assert count.value() >= 3
    model += count
    assert model.solve(QUIET) == pulp.LpStatusUnbounded


def test_an_unproven_answer_and_a_warm_start(tmp_path):
    model, _ = knapsack(*HARD)
    model.solve(Haversack(msg=False, work_limit=100))
    found = model.objective.value()

    model.solve(Haversack(timeLimit=0, warmStart=True, logPath=tmp_path / "log"))

    assert (model.status, model.sol_status) == (pulp.LpStatusOptimal, pulp.LpSolutionIntegerFeasible)
    assert model.objective.value() >= found
    assert "not proven" in (tmp_path / "log").read_text()


def test_options_survive_storing_and_unknown_ones_warn():
    solver = pulp.getSolverFromDict(Haversack(msg=False, gapRel=0.2, gapAbs=5).copy().toDict())

    with pytest.warns(HaversackWarning, match="gapAbs"):
        assert knapsack(*HARD)[0].solve(solver) == pulp.LpStatusOptimal
