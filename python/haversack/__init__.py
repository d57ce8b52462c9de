"""Haversack: a fast solver for knapsack problems, with exact answers.

`knapsack` and `knapsack_many` take arrays, and `milp` stands in for scipy's. `haversack.pulp` and `haversack.pyomo`
plug into those libraries. All solving is done by one warm Java process, which starts on first use.
"""

from haversack._errors import HaversackError, HaversackWarning
from haversack._knapsack import Options, Solution, knapsack, knapsack_many
from haversack._milp import milp

__all__ = ["HaversackError", "HaversackWarning", "Options", "Solution", "knapsack", "knapsack_many", "milp"]
