import numpy as np
import pytest
import scipy.optimize
from problems import HARD
from scipy.optimize import Bounds, LinearConstraint
from scipy.sparse import coo_array

from haversack import HaversackWarning, milp


def hard(**options):
    profits, weights, capacities = HARD
    limits = LinearConstraint(weights, ub=capacities)
    return milp(-np.array(profits), integrality=1, bounds=Bounds(0, 1), constraints=limits, options=options)


@pytest.mark.filterwarnings("ignore::haversack.HaversackWarning")
def test_agrees_with_scipy_on_small_mixed_models():
    rng = np.random.default_rng(1)
    statuses = set()
    for _ in range(150):
        matrix = np.column_stack([rng.integers(-5, 9, (3, 5)), rng.choice([-2, -1, 0, 0.5, 1], 3)])
        upper = rng.integers(0, 15, 3) + rng.choice([0, 0.25], 3)
        arguments = {
            "c": rng.integers(-9, 9, 6) / 2,
            "integrality": [1, 1, 1, 1, 1, 0],
            "bounds": (rng.choice([0, -1.5, 1], 6), rng.choice([1, 3.5], 6)),
            "constraints": (matrix, upper - rng.choice([0, 4, np.inf], 3), upper),
            "options": {"mip_rel_gap": 0},
        }

        ours, theirs = milp(**arguments), scipy.optimize.milp(**arguments)

        assert (ours.keys(), ours.status, ours.success) == (theirs.keys(), theirs.status, theirs.success)
        if ours.success:
            assert ours.fun == pytest.approx(theirs.fun, abs=1e-5)
            assert ours.fun == pytest.approx(arguments["c"] @ ours.x)
            assert np.all(matrix @ ours.x <= upper + 1e-9)
        statuses.add(ours.status)
    assert statuses == {0, 2}


def test_takes_several_constraints_sparse_or_not():
    twice = coo_array(([1, 1], ([0, 0], [1, 1])), shape=(1, 2))

    result = milp([-1, -1], integrality=True, constraints=[([1, 0], 0, 2.5), LinearConstraint(twice, ub=7)])

    assert result.x.tolist() == [2, 3]


def test_rounding_in_the_data_is_tolerated():
    assert milp([-1], integrality=1, constraints=([0.1 + 0.2], 0, 0.3)).x.tolist() == [1]


def test_unbounded_is_told_from_infeasible():
    assert milp([-1, 0], integrality=1).status == 3
    assert milp([-1, 0], integrality=1, constraints=([0, 2], 1, 1)).status == 2
    assert milp([1], integrality=1, bounds=(0.2, 0.8)).status == 2


def test_limits_and_logging(capsys):
    stopped = hard(time_limit=0.05, disp=True)

    assert (stopped.status, stopped.success) == (1, False)
    assert stopped.mip_dual_bound < stopped.fun
    assert "Time limit reached" in capsys.readouterr().out
    assert all(0 < hard(mip_rel_gap=gap).mip_gap <= gap for gap in (0.05, 1))
    assert hard(mip_rel_gap=0.2).success
    with pytest.warns(HaversackWarning, match="node_limit"):
        assert hard(node_limit=1).status == 1


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"constraints": ([[1, 1], [1, -1]], 0, 1)}, r"'x\[0\]' is continuous"),
        ({"integrality": [1, 2]}, r"'x\[1\]' has the `integrality` 2"),
        ({"integrality": [1, 1, 1]}, "`integrality` has the shape"),
        ({"bounds": 10}, "`bounds`"),
        ({"constraints": ([1, 1, 1], 0, 1)}, "3 columns"),
        ({"constraints": ([1, np.nan], 0, 1)}, r"weight of 'x\[1\]' in 'constraint 0'"),
        ({"c": [1, np.inf]}, r"cost of 'x\[1\]'"),
    ],
)
def test_refusals_name_the_place(arguments, message):
    with pytest.raises(ValueError, match=message):
        milp(**{"c": [1, 1]} | arguments)
