"""What the functions give."""

import inspect
import io
import pickle
import shutil
import subprocess
import sys
import warnings

import pandas as pd
import pytest
import xarray

import earshot_hearing as earshot
from earshot_hearing import _session

QUICK = {"grid": 300, "precision": 5}


@pytest.fixture(scope="module")
def fits(trials, hrtfs):
    return earshot.fit(trials, hrtf=hrtfs, **QUICK)


@pytest.fixture(scope="module")
def posterior(trials, own):
    renamed = trials[trials.participant == "P0043"].head(33).assign(participant="Jürgen")
    return earshot.posterior(renamed, hrtf=own, grid=300, draws=100, sigma_prior=40, sigma_motor=15)


def test_the_wheel_brings_its_own_java(command):
    info = subprocess.run([command, "info", "--format=csv"], capture_output=True, text=True, check=True).stdout
    assert "kernel,vector" in info
    assert earshot.__version__ in info
    assert shutil.which("java") is None


def test_it_needs_only_numpy_and_pandas():
    script = (
        "import sys, numpy, pandas; before = set(sys.modules); import earshot_hearing;"
        "print(*{name.split('.')[0] for name in set(sys.modules) - before} - sys.stdlib_module_names)"
    )
    added = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout
    assert sorted(added.split()) == ["_earshot_launcher", "earshot_hearing"]


def test_each_command_is_a_function_with_its_options_documented():
    for name, options in _session.connection().catalogue.items():
        function = getattr(earshot, name)
        assert set(inspect.signature(function).parameters) == {*options, "details", "progress"}
        assert set(options) <= set(inspect.getdoc(function).splitlines())


def test_a_fit_has_the_terminals_digits(fits, command, data, hrtfs):
    flags = ["--participant=P0006", "--participant=P0043", "--grid=300", "--precision=5", "--format=csv"]
    printed = subprocess.run(
        [command, "fit", data / "sonicom/trials.csv", "--hrtf", hrtfs, *flags], capture_output=True
    )
    expected = pd.read_csv(io.BytesIO(printed.stdout)).drop(columns="warnings")
    assert list(fits.status) == ["ok", "ok"]
    pd.testing.assert_frame_equal(fits.drop(columns="warnings").fillna(""), expected.fillna(""), check_dtype=False)


def test_a_result_serves_as_the_next_calls_parameters(fits, trials, hrtfs):
    again = earshot.likelihood(trials, hrtf=hrtfs, parameters=fits, **QUICK)
    assert list(again.sigma_spectral) == list(fits.sigma_spectral)


def test_the_other_tables_and_the_report_are_at_hand(fits, trials, tmp_path):
    assert len(fits.tables["trials"]) == len(trials)
    assert "P0043_FreeFieldComp_44kHz.sofa" in fits.report.html
    assert fits.report._repr_html_().count("<") == 2
    with pytest.raises(KeyError, match="trials"):
        fits.tables["trails"]

    fits.save(tmp_path / "results")
    assert {file.stem for file in (tmp_path / "results").iterdir()} == {*fits.tables, "report"}
    assert list(pd.read_csv(tmp_path / "results/fits.csv").nll) == list(fits.nll)


def test_what_is_derived_or_pickled_is_a_plain_frame(fits):
    for frame in (fits.head(), fits.copy(), pd.concat([fits, fits]), pickle.loads(pickle.dumps(fits))):
        assert type(frame) is pd.DataFrame
        assert list(frame.nll[:2]) == list(fits.nll)


def test_without_details_there_is_the_same_table_alone(fits, trials, hrtfs):
    brief = earshot.fit(trials, hrtf=hrtfs, details=False, **QUICK)
    assert brief.equals(fits)
    with pytest.raises(earshot.EarshotError, match="details=False"):
        brief.report  # noqa: B018


def test_ids_stay_text(trials):
    table = pd.concat([trials.head(40).assign(participant=name) for name in ("007", "=1+1", "Zoë")])
    assert set(earshot.metrics(table).participant) == {"007", "=1+1", "Zoë"}


def test_a_posterior_becomes_arvizs_object(posterior, fits):
    draws = posterior.to_arviz()["posterior"]["sigma_spectral"].sel(participant="Jürgen")
    row = posterior.set_index("parameter").loc["sigma_spectral"]
    assert row["lower"] < float(draws.median()) < row["upper"]
    with pytest.raises(earshot.EarshotError, match="only posterior"):
        fits.to_arviz()


@pytest.mark.parametrize("engine", ["h5netcdf", "netcdf4"])
def test_labels_are_text_with_both_engines(posterior, engine, tmp_path):
    posterior.save(tmp_path)
    with xarray.open_dataset(tmp_path / "posterior.nc", group="posterior", engine=engine) as draws:
        assert draws.participant.values.tolist() == ["Jürgen"]
        assert draws.sigma_spectral.sel(participant="Jürgen").shape == (4, 100)


def test_bad_input_is_a_value_error_that_names_the_argument(trials, own):
    with pytest.raises(ValueError, match=r"^sigma_prior takes a number") as refusal:
        earshot.fit(trials, hrtf=own, sigma_prior=-1)
    assert refusal.value.option == "sigma_prior"
    with pytest.raises(earshot.InputError, match=r"^trials names \S+absent.csv, but there is no such file"):
        earshot.fit("absent.csv", hrtf=own)


def test_a_failed_row_warns_at_the_callers_line(trials, own):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        table = earshot.fit(trials, hrtf={"P0043": own}, **QUICK)
    failure = next(one for one in caught if one.category is earshot.FailureWarning)
    assert "P0006" in str(failure.message)
    assert {one.filename for one in caught} == {__file__}
    assert list(table.status) == ["failed", "ok"]
    assert table.nll.isna().tolist() == [True, False]
