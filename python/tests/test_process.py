import multiprocessing
import os
import signal
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from math import inf
from pathlib import Path

import pytest
from problems import HARD, SMALL, brute_force, correlated

from haversack import HaversackError, _java, _process, knapsack, knapsack_many

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="needs signals and fork")


def java_pid():
    assert knapsack(*SMALL).profit == 21
    return _process._current._child.pid


def test_threads_share_one_process_and_get_their_own_answers():
    problems = [correlated(seed, 9, 2) for seed in range(200)]
    before = java_pid()

    with ThreadPoolExecutor(8) as pool:
        profits = list(pool.map(lambda problem: knapsack(*problem).profit, problems))

    assert profits == [brute_force(*problem) for problem in problems]
    assert java_pid() == before


def test_an_endless_solve_holds_up_no_other_and_a_death_is_told():
    before = java_pid()
    with ThreadPoolExecutor(1) as pool:
        endless = pool.submit(knapsack, *HARD, time_limit=inf)
        while not _process._current.calls:
            time.sleep(0.01)
        assert java_pid() == before

        os.kill(before, signal.SIGKILL)

        with pytest.raises(HaversackError, match="killed by signal 9"):
            endless.result()
    assert java_pid() != before


@pytest.mark.parametrize(
    "solve", [lambda: knapsack(*HARD, time_limit=inf), lambda: list(knapsack_many([HARD] * 70, time_limit=inf))]
)
def test_ctrl_c_frees_the_cores_and_keeps_the_process(solve):
    before = java_pid()
    # A build in the background ignores SIGINT.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    threading.Timer(0.5, os.kill, (os.getpid(), signal.SIGINT)).start()

    with pytest.raises(KeyboardInterrupt):
        solve()

    assert [solution.profit for solution in knapsack_many([SMALL] * 3)] == [21] * 3
    assert java_pid() == before


@pytest.mark.parametrize("cut", [b"sol", b"solve 99 0", b"solve 99 0 ", b'solve 99 0 {"profits":[1,'])
def test_a_line_that_was_cut_short_spoils_no_other(cut):
    before = java_pid()
    _process._current.send(cut)

    assert java_pid() == before


@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_a_forked_child_starts_its_own():
    before = java_pid()

    with multiprocessing.get_context("fork").Pool(1) as pool:
        assert pool.apply(java_pid) != before

    assert java_pid() == before


def test_it_ends_when_python_is_killed_in_a_solve():
    script = "import test_process as t; print(t.java_pid(), flush=True); t.knapsack(*t.HARD, time_limit=t.inf)"
    paths = os.pathsep.join(str(folder) for folder in Path(__file__).parents[:2])
    with subprocess.Popen(
        [sys.executable, "-c", script], stdout=subprocess.PIPE, env=os.environ | {"PYTHONPATH": paths}
    ) as python:
        pid = int(python.stdout.readline())
        time.sleep(0.3)
        python.kill()

    deadline = time.monotonic() + 60
    while is_alive(pid):
        assert time.monotonic() < deadline
        time.sleep(0.05)


def is_alive(pid):
    """A container may have nobody to bury an orphan."""
    status = Path(f"/proc/{pid}/stat")
    try:
        os.kill(pid, 0)
        return not Path("/proc/self").exists() or status.read_text().rpartition(")")[2].split()[0] != "Z"
    except (ProcessLookupError, FileNotFoundError):
        return False


def test_without_a_java_25_the_error_says_how_to_get_one(monkeypatch, tmp_path):
    (tmp_path / "release").write_text('JAVA_VERSION="17.0.2"\n')
    monkeypatch.setattr(_java, "_homes", lambda: [tmp_path])
    monkeypatch.setattr(_process, "_current", None)

    with pytest.raises(HaversackError, match=r"needs Java 25.*conda-forge"):
        knapsack(*SMALL)


def test_a_java_that_refuses_to_start_is_quoted(monkeypatch):
    monkeypatch.setenv("HAVERSACK_OPTS", "-XX:+NoSuchFlag")
    monkeypatch.setattr(_process, "_current", None)

    with pytest.raises(HaversackError, match="NoSuchFlag"):
        knapsack(*SMALL)
