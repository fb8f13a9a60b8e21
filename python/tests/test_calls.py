"""The three functions, beside the TypeScript command that they must agree with."""

import json
import math
import pickle
import subprocess
from importlib.metadata import entry_points

import numpy as np
import periastron
import pytest
from astropy import units

BINARY = {"mass1": 30, "mass2": 20, "spin1z": 0.3, "eccentricity": 0.2, "f_lower": 20}


@pytest.fixture(scope="module")
def command(root):
    def run(*arguments, **parameters):
        flags = [f"--{name.replace('_', '-')}={value}" for name, value in parameters.items()]
        line = ["node", "--import", "tsx", "cli/main.ts", *arguments, *flags]
        return subprocess.run(line, cwd=root, check=True, capture_output=True).stdout

    return run


def close(ours, theirs):
    """The two Node.js may differ in the last bit of a sine."""
    if isinstance(theirs, dict):
        theirs = np.array(theirs["re"]) + 1j * np.array(theirs["im"])
    return np.abs(ours - theirs).max() <= 1e-7 * np.abs(theirs).max()


def test_waveform_is_the_runtimes(command):
    given = BINARY | {"inclination": 1, "mean_anomaly": 2}
    ours = periastron.waveform(**given)
    theirs = json.loads(command("waveform", approximant="SEOBNRv5EHM", **given))
    assert all(close(getattr(ours, name), theirs[name]) for name in ("t", "hplus", "hcross"))
    assert list(ours.modes) == [(2, 2), (2, 1), (3, 3), (3, 2), (4, 4), (4, 3)]
    assert close(ours.modes[3, 3], theirs["modes"]["3,3"])
    assert close(ours.dynamics["r"], theirs["dynamics"]["r"])
    assert close(ours.eccentricity["e_omega"], theirs["eccentricity"]["eOmega"])
    assert ours.hplus.flags.writeable and ours.hplus.flags.owndata


def test_fd_waveform_is_the_runtimes(command):
    given = BINARY | {"approximant": "Khalil2021", "delta_f": 0.125, "f_final": 3000}
    ours, theirs = periastron.fd_waveform(**given), json.loads(command("waveform", **given))
    assert all(close(getattr(ours, name), theirs[name]) for name in ("f", "hplus", "hcross"))


def test_modes_are_the_runtimes(command):
    given = {"q": 2, "omega_avg": 0.02, "eccentricity": 0.3, "dt": 2}
    ours = periastron.modes(**given, modes=[(2, 2), (2, -1)])
    theirs = json.loads(command("waveform", approximant="SEOBNRv5EHM", modes="22,2-1", **given))
    assert close(ours.t, theirs["t"]) and close(ours.modes[2, -1], theirs["modes"]["2,-1"])


def test_a_generated_model_is_loaded_from_where_python_stands(command, tmp_path, monkeypatch):
    command("generate", "--no-verify", approximant="Khalil2021", pn=1, out=tmp_path / "myModel")
    usual = periastron.waveform(**BINARY, approximant="Khalil2021")
    monkeypatch.chdir(tmp_path)
    own = periastron.waveform(**BINARY, model="myModel")
    theirs = json.loads(command("waveform", model=tmp_path / "myModel", **BINARY))
    monkeypatch.undo()
    assert close(own.hplus, theirs["hplus"]) and close(own.modes[2, 2], theirs["modes"]["2,2"])
    assert own.epoch != usual.epoch
    with pytest.raises(periastron.WaveformError, match="noModel holds no model"):
        periastron.waveform(**BINARY, model=tmp_path / "noModel")


def test_a_result_pickles_and_its_parameters_give_it_again():
    first = periastron.waveform(**BINARY)
    again = pickle.loads(pickle.dumps(first))
    assert np.array_equal(again.hplus, periastron.waveform(**again.parameters).hplus)
    assert np.array_equal(again.modes[2, 2], first.modes[2, 2])
    assert again.validity == first.validity != {}


def test_numpys_values_and_none_are_taken():
    given = {"mass1": np.int64(30), "mass2": np.float32(20), "f_lower": np.array(20.0)}
    given |= {"modes": np.array([[2, 2]]), "taper": np.True_, "f_ref": None}
    plain = periastron.waveform(**BINARY, modes=["22"], taper=True)
    assert np.array_equal(periastron.waveform(**BINARY | given).hplus, plain.hplus)


@pytest.mark.parametrize(
    ("change", "code", "words"),
    [
        ({"f_lowr": 20}, "UNKNOWN_PARAMETER", "did you mean f_lower?"),
        ({"f_lower": None}, "MISSING_PARAMETER", "f_lower is missing"),
        ({"spin1z": True}, "WRONG_TYPE", "spin1z is True"),
        ({"spin1z": math.nan}, "OUT_OF_RANGE", "spin1z is NaN"),
        ({"mass1": -math.inf}, "OUT_OF_RANGE", "mass1 is -Infinity"),
        ({"mass1": 10**400}, "OUT_OF_RANGE", "mass1 is Infinity"),
        ({"mass1": "30"}, "WRONG_TYPE", 'mass1 is "30"'),
        ({"mass1": 30j}, "WRONG_TYPE", "mass1 is"),
        ({"mass1": 30 * units.kg}, "WRONG_TYPE", "mass1 is"),
        ({"mass1": np.array([30, 40])}, "WRONG_TYPE", "mass1 is a list"),
        ({"modes": [(9, 9)]}, "UNKNOWN_MODE", "9,9"),
        ({"rel_anomaly": 1, "mean_anomaly": 1}, "CONFLICTING_PARAMETERS", "rel_anomaly and mean_"),
    ],
)
def test_refusals_speak_python(change, code, words):
    with pytest.raises(periastron.WaveformError) as caught:
        periastron.waveform(**BINARY | change)
    assert caught.value.code == code and words in str(caught.value)
    assert caught.value.parameter in change


def test_a_refusal_pickles_and_its_remedy_works():
    given = BINARY | {"delta_t": 1 / 256}
    with pytest.raises(periastron.WaveformError) as caught:
        periastron.waveform(**given)
    error = pickle.loads(pickle.dumps(caught.value))
    assert (error.code, error.value, str(error)) == ("ABOVE_NYQUIST", 1 / 256, str(caught.value))
    assert periastron.waveform(**given | error.remedy).parameters["delta_t"] < error.limit


@pytest.mark.parametrize("group", ["pycbc.waveform.td", "pycbc.waveform.fd", "gwsignal_models"])
def test_every_approximant_has_its_entry_points(group):
    ours = [point for point in entry_points(group=group) if point.dist.name == "periastron"]
    assert all(callable(point.load()) for point in ours)
    assert all(point.name.startswith("Periastron_") for point in ours)
    found = {periastron._clients.approximant_of(point.name) for point in ours}
    assert found == set(periastron.approximants())
