"""Signals, threads and processes. The long call would take years, so none of this depends on time."""

import multiprocessing
import signal
import subprocess
import sys
import textwrap
from concurrent.futures import ThreadPoolExecutor

import covrad
import numpy as np
import pytest

POINTS = np.random.default_rng(1).random((3000, 2))
PRELUDE = """
import os, signal, threading, time
import covrad, numpy
points = numpy.random.default_rng(1).random((3000, 2))
def for_years(): covrad.centers(points, range(2, 12))
"""


def run(script: str) -> subprocess.CompletedProcess[str]:
    command = [sys.executable, "-B", "-c", PRELUDE + textwrap.dedent(script)]
    return subprocess.run(command, capture_output=True, text=True, timeout=300)


def solve_some(count: int) -> covrad.Result:
    return covrad.solve(POINTS[:count], [0.5, 2])


def test_ctrl_c_from_a_thread_that_needs_the_gil() -> None:
    done = run("""
        signal.signal(signal.SIGINT, signal.default_int_handler)
        def interrupt_soon(): threading.Timer(0.2, os.kill, [os.getpid(), signal.SIGINT]).start()
        try:
            interrupt_soon()
            for_years()
        except KeyboardInterrupt:
            print(covrad.center([[0], [2]]).radius, flush=True)
        interrupt_soon()
        for_years()
    """)
    assert (done.stdout, done.returncode) == ("1.0\n", -signal.SIGINT)


def test_ctrl_c_leaves_a_reader_that_waits() -> None:
    done = run("""
        signal.signal(signal.SIGINT, signal.default_int_handler)
        source, sink = os.pipe()
        try:
            threading.Timer(0.2, os.kill, [os.getpid(), signal.SIGINT]).start()
            covrad.read(f"/dev/fd/{source}")
        except KeyboardInterrupt:
            os.close(sink)
            print("left")
    """)
    assert (done.stdout, done.stderr, done.returncode) == ("left\n", "", 0)


def test_a_process_forked_after_ctrl_c_ends_well() -> None:
    done = run("""
        signal.signal(signal.SIGINT, signal.default_int_handler)
        timer = threading.Timer(0.2, os.kill, [os.getpid(), signal.SIGINT])
        try:
            timer.start()
            for_years()
        except KeyboardInterrupt:
            timer.join()
        if os.fork() == 0:
            covrad.centers([[0, 0], [2, 0]])
        else:
            print(os.wait()[1])
    """)
    assert (done.stdout, done.returncode) == ("0\n", 0)


def test_python_may_end_while_a_daemon_thread_solves() -> None:
    done = run("""
        class SlowEnd:
            def __del__(self, sleep=time.sleep): sleep(0.2)
        slow_end = SlowEnd()
        threading.Thread(target=for_years, daemon=True).start()
        time.sleep(0.2)
    """)
    assert (done.stderr, done.returncode) == ("", 0)


def test_threads() -> None:
    with ThreadPoolExecutor(4) as pool:
        together = [result.certificate for result in pool.map(solve_some, range(10, 30))]
    assert together == [solve_some(count).certificate for count in range(10, 30)]


@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
@pytest.mark.parametrize("method", ["fork", "spawn"])
def test_processes(method: str) -> None:
    here = solve_some(3000)
    with multiprocessing.get_context(method).Pool(1) as pool:
        there = pool.apply_async(covrad.solve, (POINTS, [0.5, 2])).get(300)
        with pytest.raises(covrad.InputError, match="no points"):
            pool.apply_async(covrad.solve, ([],)).get(300)
    assert (there.exact, there.certificate, there.to_svg()) == (here.exact, here.certificate, here.to_svg())


def test_the_bar_is_on_standard_error_and_only_if_asked_for(capfd: pytest.CaptureFixture[str]) -> None:
    solve_some(10)
    assert capfd.readouterr() == ("", "")
    covrad.solve(POINTS[:10], progress=True)
    output, errors = capfd.readouterr()
    assert output == "" and "[####################]" in errors and errors.endswith("\n")


def test_a_listener_gets_bounds_and_may_end_the_call() -> None:
    def listen(progress: covrad.Progress) -> None:
        raise LookupError(progress)

    with pytest.raises(LookupError) as caught:
        covrad.solve(POINTS, range(2, 12), algorithm="enumerate", progress=listen)
    assert 0 <= caught.value.args[0].lower_bound <= caught.value.args[0].upper_bound


def test_numpy_is_the_only_import() -> None:
    done = run("""
        import sys, covrad.testing
        covrad.testing.assert_optimal([[0], [2]], radius=1)
        print({"shapely", "pandas", "matplotlib", "hypothesis"} & set(sys.modules))
    """)
    assert done.stdout == "set()\n"
