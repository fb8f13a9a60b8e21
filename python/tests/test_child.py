"""The Node.js child: forks, threads, signals and its end."""

import multiprocessing
import os
import signal
import subprocess
import threading
import time
from concurrent.futures import ThreadPoolExecutor

import periastron
import pytest
from periastron import _child

MASSES = [20, 25, 30, 35, 40, 45]
PRELUDE = """
import os, time, periastron
short = dict(mass1=30, mass2=20, f_lower=20)
long = dict(q=1, omega0=0.001, modes="all", direct=True, tolerance=1e-12)
first = periastron.waveform(**short).hplus
print(periastron._child._child.process.pid)
"""


def strain(mass):
    return periastron.waveform(mass1=mass, mass2=20, eccentricity=0.1, f_lower=20).hplus.tobytes()


def child_id():
    return _child._child.process.pid


def strain_and_child(mass):
    return strain(mass), child_id()


def ends_soon(pid):
    for _ in range(200):
        state = subprocess.run(["ps", "-o", "stat=", "-p", str(pid)], capture_output=True).stdout
        if state.strip()[:1] in (b"", b"Z"):
            return True
        time.sleep(0.05)
    return False


@pytest.fixture(scope="module")
def expected():
    return [strain(mass) for mass in MASSES]


def test_threads_share_one_child(expected):
    with ThreadPoolExecutor(6) as pool:
        strains, children = zip(*pool.map(strain_and_child, MASSES * 3), strict=True)
    assert list(strains) == expected * 3
    assert set(children) == {child_id()}


@pytest.mark.parametrize("method", ["fork", "spawn"])
def test_each_worker_has_a_child_that_ends_with_it(method, expected, monkeypatch):
    monkeypatch.syspath_prepend(os.path.dirname(__file__))
    own = child_id()
    with multiprocessing.get_context(method).Pool(2) as pool:
        strains, children = zip(*pool.map(strain_and_child, MASSES), strict=True)
    assert list(strains) == expected
    assert own not in children
    assert all(map(ends_soon, set(children)))
    assert strain_and_child(MASSES[0]) == (expected[0], own)


@pytest.mark.filterwarnings("ignore:.*multi-threaded")
def test_a_fork_while_another_thread_is_in_a_call(expected):
    stop, seen = threading.Event(), set()

    def keep_calling():
        while not stop.is_set():
            seen.add(strain(MASSES[0]))

    thread = threading.Thread(target=keep_calling)
    thread.start()
    try:
        with multiprocessing.get_context("fork").Pool(1) as pool:
            assert pool.map_async(strain, MASSES).get(60) == expected
    finally:
        stop.set()
        thread.join()
    assert seen == {expected[0]}


def test_a_child_that_died_is_replaced(expected):
    strain(30)
    dead = child_id()
    os.kill(dead, signal.SIGKILL)
    assert strain(MASSES[0]) == expected[0]
    assert child_id() != dead


def test_a_request_that_ends_every_child_is_an_error(tmp_path, expected):
    (tmp_path / "model.mjs").write_text('console.log("not for the pipe"); process.exit(7);')
    with pytest.raises(RuntimeError, match="ended twice"):
        periastron.modes(q=1, omega0=0.02, model=tmp_path)
    assert strain(MASSES[0]) == expected[0]


def test_close_ends_the_child(expected):
    strain(30)
    pid = child_id()
    periastron.close()
    assert ends_soon(pid)
    assert strain(MASSES[0]) == expected[0]


def test_ctrl_c_stops_a_call_and_the_next_is_right(run_script):
    script = run_script(
        PRELUDE
        + """
try:
    periastron.modes(**long)
except KeyboardInterrupt:
    print("interrupted", (periastron.waveform(**short).hplus == first).all())
"""
    )
    pid = int(script.stdout.readline())
    time.sleep(0.3)
    os.killpg(script.pid, signal.SIGINT)
    assert script.communicate(timeout=30) == ("interrupted True\n", "")
    assert ends_soon(pid)


@pytest.mark.parametrize(
    "ending",
    [
        "",
        "os.kill(os.getpid(), 9)",
        # The fork lives on, and must not hold the child's input open.
        "os.fork() or time.sleep(60)\nos._exit(0)",
        "import threading\n"
        "threading.Thread(target=periastron.modes, kwargs=long, daemon=True).start()\n"
        "time.sleep(0.2)",
    ],
    ids=["exit", "killed", "forked", "busy"],
)
def test_no_child_is_left_behind(run_script, ending):
    script = run_script(PRELUDE + ending)
    pid = int(script.stdout.readline())
    script.wait(30)
    assert ends_soon(pid)
    if "fork" in ending:
        os.killpg(script.pid, signal.SIGKILL)
    assert script.stderr.read() == ""
