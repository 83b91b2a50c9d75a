"""The tests run against an installed wheel, from outside the checkout and with no Java on the PATH: see .ci/python."""

import os
import re
import subprocess
import sys
from pathlib import Path

import h5py
import pandas as pd
import pytest

import earshot_hearing as earshot

TOKEN = "a-token-for-the-tests"


@pytest.fixture(scope="session")
def data():
    folder = Path(os.environ.get("EARSHOT_TEST_DATA", "../shared")).absolute() / "data"
    if not folder.is_dir():
        (pytest.fail if "CI" in os.environ else pytest.skip)(f"needs the test data in {folder}")
    return folder


@pytest.fixture(scope="session")
def hrtfs(data):
    return data / "sonicom/hrtf"


@pytest.fixture(scope="session")
def own(hrtfs):
    return next(hrtfs.glob("P0043_*"))


@pytest.fixture(scope="session")
def other(hrtfs):
    return next(hrtfs.glob("P0006_*"))


@pytest.fixture(scope="session")
def trials(data):
    """Those of the two listeners above."""
    table = pd.read_csv(data / "sonicom/trials.csv")
    return table[table.participant.isin(["P0006", "P0043"])]


@pytest.fixture(scope="session")
def arrays():
    """Reads a SOFA file into an Hrtf."""

    def read(path):
        with h5py.File(path) as file:
            return earshot.Hrtf(file["Data.IR"][:], file["SourcePosition"][:], file["Data.SamplingRate"][0])

    return read


@pytest.fixture(scope="session")
def command():
    """The `earshot` that pip installed."""
    return str(Path(sys.executable).with_name("earshot"))


@pytest.fixture(scope="session")
def server(command, tmp_path_factory):
    """The address of a lab's server, which wants TOKEN."""
    words = [command, "serve", "--port=0", f"--data={tmp_path_factory.mktemp('server')}"]
    with subprocess.Popen(words, env=os.environ | {"EARSHOT_TOKEN": TOKEN}, stdout=subprocess.PIPE, text=True) as lab:
        yield re.search(r"http\S+", lab.stdout.readline())[0]
        lab.terminate()
