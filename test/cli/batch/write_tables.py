"""Saves tables with PyCBC, bilby and LALSuite, and prints what they take each row to mean."""

import importlib.util
import json
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace

import bilby
import h5py
import numpy as np
import pandas as pd
from igwn_ligolw import ligolw, lsctables, utils
from pycbc import conversions, cosmology
from pycbc.inject import InjectionSet
from pycbc.io import FieldArray
from pycbc.waveform.bank import TemplateBank

# PyCBC's samplers import one decorator from six, which it does not install.
if not importlib.util.find_spec("six"):
    sys.modules["six"] = SimpleNamespace(add_metaclass=lambda _: lambda cls: cls)
PosteriorFile = importlib.import_module("pycbc.inference.io").PosteriorFile

bilby.core.utils.logger.disabled = True
bilby.core.utils.random.seed(16)
random = np.random.default_rng(16)
ROWS = 5
meant = {}


def uniform(low, high):
    return random.uniform(low, high, ROWS)


def means(names, **parameters):
    for name in names.split():
        meant[name] = pd.DataFrame(parameters).to_dict("records")


def means_to_bilby(names, samples, **more):
    found, _ = bilby.gw.conversion.convert_to_lal_binary_black_hole_parameters(dict(samples))
    spins = {f"spin{i}z": found[f"a_{i}"] * np.cos(found[f"tilt_{i}"]) for i in (1, 2)}
    angles = {"inclination": found["theta_jn"], "coaPhase": found["phase"]}
    masses = {"mass1": found["mass_1"], "mass2": found["mass_2"]}
    means(names, distance=found["luminosity_distance"], **masses, **spins, **angles, **more)


binary = {
    "mass1": uniform(30, 40),
    "mass2": uniform(20, 30),
    "spin1z": uniform(-1, 1),
    "spin2z": uniform(-1, 1),
}
sky = {
    "ra": uniform(0, 6),
    "dec": uniform(-1, 1),
    "polarization": uniform(0, 3),
    "tc": uniform(1e9, 2e9),
}

# A bank in XML, and the same as PyCBC converts it.
document = ligolw.Document()
table = document.appendChild(ligolw.LIGO_LW()).appendChild(lsctables.SnglInspiralTable.new())
for j in range(ROWS):
    row = table.RowType(
        **{
            name: "" if kind == "lstring" else 0
            for name, kind in zip(table.columnnames, table.columntypes, strict=True)
        }
    )
    for name, values in binary.items():
        setattr(row, name, values[j])
    row.mchirp, row.eta = (
        f(row.mass1, row.mass2)
        for f in (conversions.mchirp_from_mass1_mass2, conversions.eta_from_mass1_mass2)
    )
    row.alpha6, row.alpha3, row.event_id, row.search, row.sigmasq = (
        18 + j,
        0.5,
        j,
        'a, "b" & <c>',
        None,
    )
    table.append(row)
for name in ["bank.xml", "bank.xml.gz"]:
    utils.write_filename(document, name)
bank = TemplateBank("bank.xml").table
means(
    "bank.xml bank.xml.gz",
    fLower=bank.f_lower,
    inclination=bank.inclination,
    coaPhase=0,
    **{name: bank[name] for name in binary},
)
with h5py.File("plain.hdf", "w") as file:
    file.update(
        {**binary, "f_lower": np.full(ROWS, 20, np.float32), "approximant": ["IMRPhenomD"] * ROWS}
    )
TemplateBank("plain.hdf").write_to_hdf("bank.hdf").close()
means("plain.hdf bank.hdf", fLower=20, **binary)

placed = {
    **binary,
    "distance": uniform(100, 900),
    "inclination": uniform(0, 3),
    "eccentricity": uniform(0, 0.3),
}
static = {
    "approximant": "Periastron_SEOBNRv5HM",
    "f_lower": 18.0,
    "f_ref": 20.0,
    "taper": "start",
    "mode_array": "22 33",
}
InjectionSet.write(
    "injections.hdf", FieldArray.from_kwargs(**placed, **sky), static_args=static, injtype="cbc"
)
means(
    "injections.hdf",
    fLower=18,
    fRef=20,
    taper=True,
    approximant="SEOBNRv5HM",
    modes=[["2,2", "3,3"]] * ROWS,
    **placed,
)

samples = {
    "srcmchirp": uniform(20, 30),
    "q": uniform(1, 3),
    "comoving_volume": uniform(1e8, 1e11),
    **sky,
}
samples |= {
    "chi_eff": uniform(-0.2, 0.2),
    "chi_a": uniform(-0.1, 0.1),
    "loglikelihood": uniform(0, 9),
}
with PosteriorFile("posterior.hdf", "w") as file:
    file.write_samples(samples)
    file.write_kwargs_to_attrs(
        file.attrs, static_params={"f_lower": 20, "approximant": "IMRPhenomD"}
    )
volume = samples["comoving_volume"]
mchirp = samples["srcmchirp"] * (1 + cosmology.redshift_from_comoving_volume(volume, interp=False))
masses = [
    f(mchirp, samples["q"])
    for f in (conversions.mass1_from_mchirp_q, conversions.mass2_from_mchirp_q)
]
means(
    "posterior.hdf",
    mass1=masses[0],
    mass2=masses[1],
    spin1z=conversions.spin1z_from_mass1_mass2_chi_eff_chi_a(
        *masses, samples["chi_eff"], samples["chi_a"]
    ),
    spin2z=conversions.spin2z_from_mass1_mass2_chi_eff_chi_a(
        *masses, samples["chi_eff"], samples["chi_a"]
    ),
    distance=cosmology.distance_from_comoving_volume(volume, interp=False),
    fLower=20,
)

# As the catalogue 2-OGC has them: mass1 and mass2 are in the source's frame.
samples = {
    "mass1": binary["mass1"],
    "mass2": binary["mass2"],
    "redshift": uniform(0, 1),
    "chirp_distance": uniform(50, 90),
}
with PosteriorFile("remapped.hdf", "w") as file:
    file.write_samples(samples)
    file.attrs["remapped_params"] = [
        ("srcmass1", "mass1"),
        ("srcmass2", "mass2"),
        ("redshift", "redshift"),
    ]
masses = [samples[name] * (1 + samples["redshift"]) for name in ("mass1", "mass2")]
distance = conversions.distance_from_chirp_distance_mchirp(
    samples["chirp_distance"], conversions.mchirp_from_mass1_mass2(*masses)
)
means("remapped.hdf", mass1=masses[0], mass2=masses[1], distance=distance)

options = """
--gps-start-time 1000000000 --gps-end-time 1000000005 --time-step 1 --seed 1 --f-lower 19
--waveform SEOBNRv4pseudoFourPN --taper-injection startend --l-distr random --i-distr uniform
--d-distr uniform --min-distance 1e5 --max-distance 9e5 --m-distr componentMass --min-mass1 20
--max-mass1 40 --min-mass2 20 --max-mass2 40 --min-mtotal 40 --max-mtotal 80 --enable-spin
--aligned --min-spin1 0 --max-spin1 0.9 --min-spin2 0 --max-spin2 0.9 --output inspinj.xml
"""
subprocess.run(
    [Path(sys.executable).with_name("lalapps_inspinj"), *options.split()],
    check=True,
    capture_output=True,
)
rows = InjectionSet("inspinj.xml").table
columns = {
    name: [getattr(row, name) for row in rows] for name in [*binary, "distance", "inclination"]
}
means("inspinj.xml", coaPhase=[row.coa_phase for row in rows], fLower=19, taper=True, **columns)

priors = bilby.gw.prior.BBHPriorDict(aligned_spin=True)
priors["geocent_time"] = bilby.core.prior.Uniform(0, 1)
drawn = pd.DataFrame(priors.sample(ROWS))
drawn.to_csv("prior.csv")
drawn.to_csv("prior.dat", sep=" ", index=False)
drawn.to_csv("prior.tsv.gz", sep="\t", index=False)
drawn.to_json("pandas.json", double_precision=15)
np.save("prior.npy", drawn.to_records(index=False))
with h5py.File("records.h5", "w") as file:
    file["run/posterior_samples"] = drawn.to_records(index=False)
Path("injections.json").write_text(
    json.dumps({"injections": drawn}, indent=2, cls=bilby.core.utils.BilbyJsonEncoder)
)
means_to_bilby(
    "prior.csv prior.dat prior.tsv.gz pandas.json prior.npy records.h5 injections.json", drawn
)

source = drawn.rename(columns={"chirp_mass": "mass_1_source", "phase": "delta_phase"})
source["cos_theta_jn"] = np.cos(source.pop("theta_jn"))
source.to_csv("source-frame.csv", index=False)
means_to_bilby("source-frame.csv", source)

precessing = pd.DataFrame(bilby.gw.prior.BBHPriorDict().sample(ROWS))
precessing.to_csv("precessing.csv", index=False)
means_to_bilby("precessing.csv", precessing)

posterior = bilby.gw.conversion.generate_all_bbh_parameters(drawn)
posterior = posterior.drop(
    columns=["reference_frequency", "minimum_frequency", "waveform_approximant"]
)
posterior = posterior.assign(
    log_likelihood=1.0, log_prior=-np.inf, H1_matched_filter_snr=8 + 1j, eccentricity=0.1
)
arguments = {
    "reference_frequency": 25.0,
    "minimum_frequency": 20.0,
    "waveform_approximant": "IMRPhenomXAS",
}
result = bilby.gw.result.CBCResult(
    label="run",
    outdir=".",
    posterior=posterior,
    priors=priors,
    search_parameter_keys=list(drawn),
    meta_data={"likelihood": {"waveform_arguments": arguments}},
)
result.save_to_file(extension="json")
result.save_to_file(extension="json", gzip=True)
result.save_to_file(extension="hdf5")
result.save_posterior_samples()
means_to_bilby(
    "run_result.json run_result.json.gz run_result.hdf5",
    posterior,
    fLower=20,
    fRef=25,
    eccentricity=0.1,
)
means_to_bilby("run_posterior_samples.dat", posterior, eccentricity=0.1)

with h5py.File("bank.hdf") as hashed:
    print(json.dumps({"meant": meant, "ra": sky["ra"][0], "hash": str(hashed["template_hash"][0])}))
