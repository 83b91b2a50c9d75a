"""connect, and a lab's server."""

import gc
import shutil
import socket

import pytest
from conftest import TOKEN

import earshot_hearing as earshot
from earshot_hearing import _session

QUICK = {"grid": 300, "samples": 50}


def stored(route):
    return _session.connection().json("GET", route)


def test_a_server_gives_the_engines_digits_and_keeps_the_run(server, trials, own, other, arrays):
    hrtf = {"P0043": arrays(own), "P0006": other}
    with earshot.connect(server + "#/runs", token=TOKEN):
        there = earshot.likelihood(trials, hrtf=hrtf, **QUICK)
        assert stored("runs")[0]["kind"] == "likelihood"
    assert there.equals(earshot.likelihood(trials, hrtf=hrtf, **QUICK))
    assert "Earshot likelihood" in there.report.html
    assert _session.connection().url != server.rstrip("/")


def test_folders_and_patterns_are_searched_here(server, trials, own, other, tmp_path):
    for file in (own, other):
        (tmp_path / "db [1]" / file.name[:5]).mkdir(parents=True)
        shutil.copy(file, tmp_path / "db [1]" / file.name[:5] / "hrir.sofa")
    (tmp_path / "db [1]/broken.sofa").write_text("")
    expected = earshot.likelihood(trials, hrtf=tmp_path / "db [1]", **QUICK)
    with earshot.connect(server, token=TOKEN):
        with pytest.warns(earshot.EarshotWarning, match="left out.*broken.sofa"):
            assert earshot.likelihood(trials, hrtf=tmp_path / "db [1]", **QUICK).equals(expected)
        assert earshot.likelihood(trials, hrtf=tmp_path / "db [1]/*/*.sofa", **QUICK).equals(expected)
        with pytest.raises(earshot.InputError, match="or a dict"):
            earshot.likelihood(trials, hrtf=tmp_path / "db [1]/{participant}/*.sofa")


def test_without_keep_the_server_is_left_as_it_was(server, trials):
    with earshot.connect(server, token=TOKEN):
        before = stored("runs"), stored("files")
        with earshot.connect(server, token=TOKEN, keep=False):
            earshot.metrics(trials.head(30))
            gc.collect()
        assert (stored("runs"), stored("files")) == before


def test_ctrl_c_cancels_the_run(server, monkeypatch):
    def interrupt(*_):
        raise KeyboardInterrupt

    monkeypatch.setattr("earshot_hearing._progress.ProgressBar.show", interrupt)
    with earshot.connect(server, token=TOKEN):
        with pytest.raises(KeyboardInterrupt):
            earshot.demo(listeners=500, repetitions=1)
        assert stored("runs")[0]["state"] == "cancelled"


def test_a_wrong_token_or_address_shows_at_once(server):
    with pytest.raises(earshot.EarshotError, match="needs its token"):
        earshot.connect(server)
    with pytest.raises(earshot.InputError, match="takes a URL"):
        earshot.connect("file:///tmp")
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        with pytest.raises(earshot.EarshotError, match="no answer"):
            earshot.connect(f"127.0.0.1:{deaf.getsockname()[1]}")
