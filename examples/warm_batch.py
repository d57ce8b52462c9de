"""Keeps one Haversack process warm, and asks it one problem after another."""
import json
import subprocess
import sys

command = (sys.argv[1:] or ["./haversack"]) + ["batch", "-", "--time-limit", "50ms"]
with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as solver:
    for budget in range(5, 10):
        problem = {"profits": [10, 13, 7, 8], "weights": [[3, 4, 2, 3]], "capacities": [budget]}
        print(json.dumps(problem), file=solver.stdin, flush=True)
        answer = json.loads(solver.stdout.readline())
        print(budget, answer["status"], answer["profit"], answer["selected"])
