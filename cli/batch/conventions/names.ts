/**
 * The names of PyCBC (pycbc.waveform.parameters, pycbc.conversions), bilby (bilby.gw.conversion) and
 * LIGO_LW's inspiral tables. The patterns are for a name in lower case, without underscores.
 */

const ofBody = (i: number): Record<string, string> => ({
  [`mass${i}`]: `m${i}`,
  [`mass${i}Source`]: `srcmass${i} m${i}_source`,
  [`chi${i}`]: "",
  [`spin${i}x`]: "",
  [`spin${i}y`]: "",
  [`chi${i}InPlane`]: "",
  [`a${i}`]: `spin${i}_a`,
  [`tilt${i}`]: `spin${i}_polar`,
  [`cosTilt${i}`]: "",
});

/** Each quantity that a row can give, with its other names. Our parameters need no entry. */
export const otherNames: Record<string, string> = {
  id: "name",
  approximant: "waveform_approximant",
  ...ofBody(1),
  ...ofBody(2),
  mchirp: "chirp_mass mc",
  mtotal: "total_mass",
  mchirpSource: "srcmchirp chirp_mass_source",
  mtotalSource: "srcmtotal total_mass_source",
  eta: "symmetric_mass_ratio",
  massRatio: "mass_ratio",
  chiEff: "",
  chiA: "",
  chiP: "",
  distance: "luminosity_distance",
  redshift: "",
  comovingDistance: "",
  comovingVolume: "",
  chirpDistance: "",
  inclination: "iota",
  cosIota: "",
  thetaJn: "theta_jn",
  cosThetaJn: "",
  coaPhase: "phase phi_ref",
  deltaPhase: "",
  psi: "",
  meanAnomaly: "mean_per_ano",
  fLower: "minimum_frequency f_min f22_start",
  fRef: "reference_frequency f22_ref",
  fFinal: "maximum_frequency f_max",
  modes: "mode_array",
  taperMethod: "",
  taperWindow: "",
};

const anyOf = (...groups: string[]): RegExp =>
  new RegExp(`^(${groups.join(" ").replaceAll(" ", "|")})$`);

/** What the models lack: matter, departures from general relativity, and a turned orbit. */
export const mustVanish = anyOf(
  "lambda[12] (delta)?lambdatilde dquadmon[12] lambdaoctu[12] (quad|octu)fmode[12]",
  "dchi\\dl? dalpha\\d dbeta\\d",
  "longascnodes",
);

export const passesThrough = anyOf(
  // Where and when, which only a detector's response needs.
  "ra dec polarization (ecliptic)?(longitude|latitude) azimuth zenith detectorprojectionmethod",
  "tc deltatc (geocent|trigger|start|[a-z]\\d)?time timejitter samplingfrequency",
  // The direction of a spin within the plane, where it must be zero.
  "phi[12] phi12 phijl spin[12]azimuthal",
  // What a search or a sampler found.
  "\\w*snr(abs|angle|sq)? ([a-z]\\d)?log(l|lr|nl|likelihood|prior|jacobian|wt|weight|post) weights?",
  "recalib\\w+ calib\\w+ sigmasq effdist\\w* tau\\d ttotal template(hash|duration|id) remnantmass",
  // The settings of other approximants.
  "(pn)?(phase|amp|amplitude|spin|tidal|eccentricity)order numreldata ffinalfunc",
  "(simulation|event|process|injection)id index unnamed:\\d+ comment notes remarks",
);

/** An unknown column with such a name is not one to ignore. */
export const seemsToMatter =
  /ecc|anomal|peri|mass|spin|^chi(?!sq)|tilt|incl|iota|theta|phase|dist|redshift|freq|omega|lambda|mode(?!l)|taper|^(log\d*)?(e|m|mc|q|nu|z|dl)\d*$|^[sa][12][xyz]?$|^f(low|start|ref|\d|$)/;
