"""The life of the Java process. Waits are generous, and only bound what would otherwise never end."""

import contextlib
import os
import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor

import psutil
import pytest

import spindos

PRELUDE = """
import os, signal, sys, time, warnings, psutil, spindos
# A process that a shell runs in the background would ignore Ctrl-C.
signal.signal(signal.SIGINT, signal.default_int_handler)
warnings.simplefilter("ignore")
def java():
    return [child.pid for child in psutil.Process().children() if child.name() == "java"]
def works():
    return spindos.exact({(0, 1): 1}).counts == {0: 3, 1: 1}
def run_for_an_hour(**options):
    spindos.sample(spindos.generate("pmj", "torus:8", seed=1), method="wl", time="1h", threads=1, **options)
"""


@contextlib.contextmanager
def python(script, **variables):
    arguments = [sys.executable, "-u", "-c", PRELUDE + script]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    with subprocess.Popen(arguments, env=os.environ | variables, start_new_session=True, **pipes) as process:
        try:
            yield process
        finally:
            with contextlib.suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)


def ends(pid):
    for _ in range(600):
        try:
            if psutil.Process(pid).status() == psutil.STATUS_ZOMBIE:
                return True
        except psutil.NoSuchProcess:
            return True
        time.sleep(0.1)
    return False


def own_java():
    (java,) = [child for child in psutil.Process().children() if child.name() == "java"]
    return java


def test_one_process_serves_all_threads_without_a_network():
    def lowest_energy(k):
        return spindos.exact(({0: k}, {})).energies[0]

    lowest_energy(1)
    java = own_java()
    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(lowest_energy, range(1, 60))) == list(range(-1, -60, -1))
    assert own_java() == java
    assert java.net_connections() == []


def test_a_process_that_died_is_restarted():
    glass = spindos.generate("pmj", "torus:8", seed=1)
    with ThreadPoolExecutor() as pool:
        call = pool.submit(spindos.sample, glass, method="wl", time="1h")
        time.sleep(1)
        own_java().kill()
        with pytest.raises(spindos.SpindosError, match="was killed"):
            call.result(60)
    assert spindos.exact({(0, 0): 1}).counts == {0: 1, 1: 1}
    idle = own_java()
    idle.kill()
    # Waits until all its threads have ended, but leaves it to the package to notice that.
    os.waitid(os.P_PID, idle.pid, os.WEXITED | os.WNOWAIT)
    assert spindos.exact({(0, 0): 2}).counts == {0: 1, 2: 1}


def test_ctrl_c_cancels_a_call_that_shows_progress_and_keeps_the_process(tmp_path):
    script = f"""
works()
before = java()
try:
    # No checkpoint covers the starting anneal, which may or may not be over when progress first shows.
    run_for_an_hour(checkpoint={str(tmp_path)!r}, parameters={{"anneal_flips": 0}})
except KeyboardInterrupt:
    print(works(), java() == before, before[0])
"""
    with python(script) as process:
        assert process.stderr.readline().startswith("sampling: 0% after")
        os.killpg(process.pid, signal.SIGINT)
        *answers, java = process.communicate(timeout=60)[0].split()
    assert answers == ["True", "True"]
    assert (tmp_path / "checkpoint").exists()
    assert not psutil.pid_exists(int(java))


def test_java_ends_when_python_is_killed_even_if_a_fork_lives_on():
    script = """
works()
if os.fork() == 0:
    time.sleep(600)
print(java()[0])
run_for_an_hour()
"""
    with python(script) as process:
        java = int(process.stdout.readline())
        time.sleep(1)
        assert psutil.Process(java).status() != psutil.STATUS_ZOMBIE
        process.kill()
        assert ends(java)


def test_a_fork_during_a_call_gets_its_own_process():
    script = """
import threading
works()
before = java()
threading.Thread(target=run_for_an_hour, daemon=True).start()
time.sleep(1)
if (pid := os.fork()) == 0:
    print(works(), len(java()))
    sys.exit()
print(os.waitpid(pid, 0)[1], java() == before)
"""
    with python(script) as process:
        assert process.communicate(timeout=60)[0] == "True 1\n0 True\n"


@pytest.mark.parametrize(
    ("java", "variables", "words"),
    [
        (None, {}, "java was not found; install a Java runtime, 17 or later"),
        (None, {"JAVA_HOME": "/nowhere"}, "JAVA_HOME is /nowhere, which has no bin/java; install"),
        ("echo 'java version \"1.8.0_402\"' >&2; exit 1", {}, "is Java 8; install"),
        ("echo 'No runtime present' >&2; exit 1", {}, "does not start: No runtime present; install"),
    ],
)
def test_without_java_the_error_says_what_to_install(java, variables, words, tmp_path):
    if java:
        (tmp_path / "java").write_text(f"#!/bin/sh\n{java}\n")
        (tmp_path / "java").chmod(0o755)
    with python("works()", **{"PATH": str(tmp_path), "JAVA_HOME": "", **variables}) as process:
        assert words in process.communicate(timeout=60)[1].splitlines()[-1]


def test_a_wrong_java_option_is_shown():
    with python("works()", SPINDOS_JAVA_OPTS="-XX:+NoSuchFlag") as process:
        assert "NoSuchFlag" in process.communicate(timeout=60)[1].partition("SpindosError: ")[2]
