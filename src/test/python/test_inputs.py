"""What the functions take."""

import wave
from types import SimpleNamespace

import h5py
import numpy as np
import pandas as pd
import pytest

import earshot_hearing as earshot

QUICK = {"grid": 300, "repetitions": 5}


def as_sofar_reads(path):
    """sofar's layout: a field for each variable and attribute, with single values unpacked. conda-forge lacks sofar."""

    def text(value):
        return value.decode() if isinstance(value, bytes) else ""

    with h5py.File(path) as file:
        fields = {f"GLOBAL_{key}": text(value) for key, value in file.attrs.items()}
        for name, variable in file.items():
            if len(name) > 1:
                key = name.replace(".", "_")
                fields[key] = variable[:].item() if variable.size == 1 else variable[:]
                fields |= {f"{key}_{label}": text(value) for label, value in variable.attrs.items()}
    return SimpleNamespace(_protected=True, _convention={}, **fields)


def test_arrays_give_the_files_digits(own, arrays):
    hrtf = arrays(own)
    expected = earshot.cues(own)
    assert earshot.cues(hrtf).equals(expected)

    strided = np.asfortranarray(hrtf.responses.astype(">f8"))
    assert earshot.cues(earshot.Hrtf(strided, hrtf.directions[:, :2].tolist(), 44100)).equals(expected)


def test_a_sofar_object_gives_the_files_digits(data):
    path = data / "other-labs/CIPIC_subject_003_hrir_final_itdInDelayField.sofa"
    sofa = as_sofar_reads(path)
    expected = earshot.cues(path)
    assert earshot.cues(sofa).equals(expected)
    hrtf = earshot.Hrtf(sofa.Data_IR, sofa.SourcePosition, sofa.Data_SamplingRate, delays=sofa.Data_Delay)
    assert earshot.cues(hrtf).itd.equals(expected.itd)


def test_cartesian_directions_must_say_so(own, arrays):
    responses = arrays(own).responses[:3]
    with pytest.raises(earshot.InputError, match="cartesian"):
        earshot.Hrtf(responses, np.eye(3), 44100)
    cues = earshot.cues(earshot.Hrtf(responses, np.eye(3), 44100, coordinates="cartesian"))
    assert (cues.azimuth[1], cues.elevation[2]) == (90, 90)


def test_an_array_that_is_filled_again_is_read_again(own, arrays):
    hrtf = arrays(own)
    assert earshot.evaluate(own, hrtf, preset="lap-task2").lsd[0] == 0
    hrtf.responses *= 10
    assert earshot.evaluate(own, hrtf, preset="lap-task2").lsd[0] == 20


def test_objects_go_by_their_keys_and_never_by_their_order(own, other, arrays, trials):
    named = earshot.rank(own, {"mine": arrays(own), "theirs": arrays(other)}, sigma_spectral=4, **QUICK)
    assert list(named.stimulus) == ["mine", "theirs"]
    unnamed = earshot.rank(own, [arrays(own), arrays(other)], sigma_spectral=4, **QUICK)
    assert list(unnamed.angular_error) == list(named.angular_error)

    numbered = trials.replace({"participant": {"P0006": 0, "P0043": 1}})
    settings = {"grid": 300, "samples": 50}
    by_key = earshot.likelihood(numbered, hrtf={1: arrays(own), 0: other}, **settings)
    assert list(by_key.nll) == list(earshot.likelihood(trials, hrtf=[own, other], **settings).nll)
    with pytest.warns(earshot.FailureWarning, match="no HRTF"):
        assert earshot.likelihood(numbered, hrtf=[arrays(own), arrays(other)], **settings).nll.isna().all()


def test_a_named_index_counts_as_a_column(trials):
    assert earshot.metrics(trials.set_index("participant")).equals(earshot.metrics(trials))


def test_words_counts_tables_and_numpys_numbers(own):
    targets = pd.DataFrame({"azimuth": [0, 90], "elevation": [0, 30]})
    simulated = earshot.simulate(
        own, targets=targets, prior="uniform", grid=np.int64(300), repetitions=2, band_range=np.array([700, 16000.0])
    )
    assert list(simulated.azi_target) == [0, 90, 0, 90]


def test_paths_are_relative_to_where_python_is_now(trials, tmp_path, monkeypatch):
    earshot.metrics(trials)
    monkeypatch.chdir(tmp_path)
    trials.head(20).to_csv("Jürgen's trials.csv")
    assert earshot.metrics("Jürgen's trials.csv").trials.sum() == 20


def test_the_trimmed_runtime_reads_sounds(own, tmp_path):
    noise = np.convolve(np.random.default_rng(1).normal(0, 500, 20_000), np.ones(8))
    with wave.open(str(tmp_path / "dull.wav"), "wb") as sound:
        sound.setparams((1, 2, 44100, 0, "NONE", ""))
        sound.writeframes(noise.astype("<i2").tobytes())
    assert not earshot.simulate(own, source=tmp_path / "dull.wav", **QUICK).equals(earshot.simulate(own, **QUICK))


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda ir: ir.transpose(0, 2, 1), r"not \(directions, 2, samples\)"),
        (lambda ir: ir[1:], "792 responses call for"),
        (np.fft.rfft, "real numbers"),
        (lambda ir: ir * np.nan, r"^hrtf: Data.IR holds a NaN"),
        (lambda ir: np.ma.masked_greater(ir, 0), "holds a NaN"),
    ],
)
def test_faulty_arrays_are_refused(own, arrays, change, message):
    hrtf = arrays(own)
    with pytest.raises(earshot.InputError, match=message):
        earshot.cues(earshot.Hrtf(change(hrtf.responses), hrtf.directions, 44100))


def test_what_cannot_be_meant_is_refused(own, trials):
    with pytest.raises(TypeError, match=r"Hrtf\(responses, directions, sample_rate\)"):
        earshot.cues(np.ones((10, 2, 64)))
    with pytest.raises(earshot.InputError, match="participant is empty"):
        earshot.metrics(trials, participant=[])
    with pytest.raises(earshot.InputError, match="takes a number"):
        earshot.simulate(own, sigma_spectral=float("nan"))
