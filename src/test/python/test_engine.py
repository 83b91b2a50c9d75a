"""The private engine's life."""

import _thread
import gc
import os
import signal
import subprocess
import sys
import tempfile
import time
import urllib.error
import urllib.request
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import psutil
import pytest

import earshot_hearing as earshot
from earshot_hearing import _session

ENDLESS = {"listeners": 500, "repetitions": 1}


def eventually(condition):
    deadline = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.05)


def held_for_runs(folder):
    return [file for file in Path(folder).glob("earshot-engine-*/*") if file.name != "lock"]


def test_it_listens_on_loopback_and_wants_its_token():
    engine = _session.connection()
    sockets = psutil.Process(engine.process.pid).net_connections()
    assert {one.laddr.ip.removeprefix("::ffff:") for one in sockets if one.status == "LISTEN"} == {"127.0.0.1"}
    with pytest.raises(urllib.error.HTTPError, match="401"):
        urllib.request.build_opener(urllib.request.ProxyHandler({})).open(f"{engine.url}/api/runs", b"{}")


def test_threads_share_one_engine(trials):
    engine = _session.connection()
    with ThreadPoolExecutor(4) as pool:
        counts = pool.map(lambda count: earshot.metrics(trials.head(count)).trials.sum(), range(20, 28))
        assert list(counts) == list(range(20, 28))
    assert _session.connection() is engine


def test_calls_share_a_socket_and_a_refusal_does_not_spoil_it(trials):
    engine = _session.connection()
    earshot.metrics(trials)
    socket = engine._idle[-1][0].sock
    earshot.metrics(trials)
    assert engine._idle[-1][0].sock is socket
    with pytest.raises(earshot.EarshotError):
        engine.call("POST", "nowhere", bytes(5_000_000))
    assert len(earshot.metrics(trials)) == 2


def test_nothing_of_a_call_outlasts_it(trials, own, arrays):
    result = earshot.metrics(trials)
    route = result._run._route
    with pytest.raises(earshot.InputError):
        earshot.fit(trials, hrtf=arrays(own), seed="none")
    assert held_for_runs(tempfile.gettempdir()) == []

    del result
    gc.collect()
    earshot.metrics(trials)
    with pytest.raises(earshot.EarshotError, match="there is no run"):
        _session.connection().call("GET", route)


@pytest.fixture
def interruptible():
    """A shell has the jobs that it starts in the background ignore Ctrl-C."""
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    yield
    signal.signal(signal.SIGINT, before)


@pytest.mark.usefixtures("interruptible")
def test_ctrl_c_at_the_progress_bar_cancels_the_run_and_keeps_the_engine(trials, monkeypatch):
    drawn = []

    class Impatient:
        def write(self, text):
            drawn.append(text)
            if len(drawn) == 1:
                _thread.interrupt_main()

        def flush(self):
            pass

        def isatty(self):
            return True

    engine = _session.connection()
    with monkeypatch.context() as patch:
        patch.setattr(sys, "stderr", Impatient())
        with pytest.raises(KeyboardInterrupt):
            earshot.demo(**ENDLESS)
    assert drawn[0].startswith("\rdemo [")
    began = time.monotonic()
    eventually(lambda: psutil.Process(engine.process.pid).cpu_percent(0.3) < 5)
    assert time.monotonic() - began < 60
    assert len(earshot.metrics(trials)) == 2
    assert _session.connection() is engine


def test_a_killed_python_leaves_no_process_and_no_data(data, tmp_path):
    """Nor does its forked child, which lives on, hold the engine."""
    script = """if True:
        import os, sys, pandas, earshot_hearing as earshot
        earshot.start()
        if os.fork() == 0:
            sys.stdin.read()
            os._exit(0)
        print(earshot._session.connection().process.pid, flush=True)
        earshot.fit(pandas.read_csv(sys.argv[1]), hrtf=sys.argv[2], precision=0.01)
    """
    words = [sys.executable, "-W", "ignore", "-c", script, data / "sonicom/trials.csv", data / "sonicom/hrtf"]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen(words, env=os.environ | {"TMPDIR": str(tmp_path)}, cwd=tmp_path, **pipes) as python:
        engine = psutil.Process(int(python.stdout.readline()))
        eventually(lambda: held_for_runs(tmp_path))
        python.send_signal(signal.SIGKILL)
        eventually(lambda: not engine.is_running() or engine.status() == psutil.STATUS_ZOMBIE)
    assert list(tmp_path.iterdir()) == []


def test_an_engine_that_died_is_replaced(trials):
    before = earshot.metrics(trials)
    engine = _session.connection()
    engine.process.kill()
    engine.process.wait()
    with pytest.raises(earshot.EarshotError, match="engine has ended"):
        before.report  # noqa: B018
    assert earshot.metrics(trials).equals(before)
    assert len(list(Path(tempfile.gettempdir()).glob("earshot-engine-*"))) == 1


def test_an_engine_that_cannot_start_says_why():
    with pytest.raises(earshot.EarshotError, match="threads takes a whole number"):
        earshot.start(threads=-1)
