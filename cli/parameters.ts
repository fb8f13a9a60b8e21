import type { Command } from "commander";
import type { WaveformError } from "../runtime/errors.ts";

/** The arguments of `modes`, `waveform` or `fdWaveform` as a user gave them, not yet checked. */
export type Parameters = Record<string, unknown>;

export interface Parameter {
  /** The flag's placeholder. A switch has none, and square brackets make the value optional. */
  value?: string;
  unit?: string;
  help: string;
}

const physical: Record<string, Parameter> = {
  mass1: { value: "<Msun>", unit: "solar mass", help: "mass of body 1" },
  mass2: { value: "<Msun>", unit: "solar mass", help: "mass of body 2; either may be heavier" },
  fLower: { value: "<Hz>", unit: "Hz", help: "orbit-averaged (2,2) frequency at the start" },
  fRef: {
    value: "<Hz>",
    unit: "Hz",
    help: "the same where the orbit is defined (default: at the start)",
  },
  deltaT: {
    value: "<s>",
    unit: "s",
    help: "time step (default: 1/4096, or one that suits the binary)",
  },
  distance: { value: "<Mpc>", unit: "Mpc", help: "luminosity distance (default: 1)" },
  inclination: { value: "<rad>", unit: "rad", help: "0 is face on (default: 0)" },
  coaPhase: { value: "<rad>", unit: "rad", help: "orbital phase at --f-ref (default: 0)" },
  deltaF: { value: "<Hz>", unit: "Hz", help: "go to the frequency domain, with this step" },
  fFinal: { value: "<Hz>", unit: "Hz", help: "last frequency, with --delta-f (default: Nyquist)" },
  allowAliasing: { help: "accept a --delta-t or --delta-f too coarse for the signal" },
};

const geometric: Record<string, Parameter> = {
  q: { value: "<ratio>", help: "mass ratio m1/m2" },
  omega0: { value: "<1/M>", unit: "1/M", help: "orbital frequency at periastron, at the start" },
  omegaAvg: {
    value: "<1/M>",
    unit: "1/M",
    help: "its average over the orbit, in place of --omega0",
  },
  omegaRef: {
    value: "<1/M>",
    unit: "1/M",
    help: "that average where the orbit is defined (default: at the start)",
  },
  dt: { value: "<M>", unit: "M", help: "time step (default: 1)" },
};

const common: Record<string, Parameter> = {
  approximant: {
    value: "<name>",
    help: "Khalil2021 (default), SEOBNRv5HM, SEOBNRv5EHM or PeriastronEHM",
  },
  spin1z: { value: "<chi>", help: "dimensionless aligned spin of body 1 (default: 0)" },
  spin2z: { value: "<chi>", help: "the same for body 2 (default: 0)" },
  eccentricity: { value: "<e>", help: "eccentricity at the reference frequency (default: 0)" },
  relAnomaly: {
    value: "<rad>",
    unit: "rad",
    help: "relativistic anomaly (default: 0, periastron)",
  },
  meanAnomaly: { value: "<rad>", unit: "rad", help: "mean anomaly, in place of --rel-anomaly" },
  modes: { value: "<list>", help: "such as 22,33,2-2, or all (default: the approximant's)" },
  corrections: { value: "<where>", help: "eccentric factors: all, modes or none (default: all)" },
  duration: { value: "<s|M>", unit: "time", help: "stop after this time (default: at the end)" },
  taper: {
    value: "[s|M]",
    unit: "time",
    help: "taper the start over this time, or two orbits (default: none; with --delta-f, below the band)",
  },
  tolerance: {
    value: "<rad>",
    unit: "rad",
    help: "error in the orbital phase to aim for (default: 1e-4)",
  },
  direct: { help: "evaluate the modes at every sample; slow, for checks" },
};

export const knownParameters: Record<string, Parameter> = { ...physical, ...geometric, ...common };

export const groupOf = (name: string): "physical" | "geometric" | undefined =>
  Object.hasOwn(physical, name)
    ? "physical"
    : Object.hasOwn(geometric, name)
      ? "geometric"
      : undefined;

export const flagOf = (name: string): string =>
  `--${name.replace(/(?<=[a-z\d])(?=[A-Z])/g, "-").toLowerCase()}`;

/** A refusal's message with flags for the parameters that it names, and its remedy as flags. */
export function inFlags({ message, parameter, remedy = {} }: WaveformError): string {
  // Names such as "distance" are plain words too: those change only where they open the message.
  const text = message.replace(/(?<![\w"-])([a-z]\w*)( =)?/g, (whole, word, equals, at) => {
    const isName = equals || /[A-Z\d]|^dt$/.test(word) || (at === 0 && word === parameter);
    return isName && Object.hasOwn(knownParameters, word) ? flagOf(word) : whole;
  });
  const flags = Object.entries(remedy).map(([name, value]) =>
    value === true ? flagOf(name) : `${flagOf(name)} ${value}`,
  );
  return flags.every((flag) => text.includes(flag)) ? text : `${text}; try ${flags.join(" ")}`;
}

const decimal = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** A decimal number or a fraction such as 1/4096; nothing for any other text. */
export function readNumber(text: string): number | undefined {
  if (decimal.test(text)) return Number(text);
  const parts = text.split("/").map((part) => part.trim().replaceAll("\u2212", "-"));
  if (parts.length > 2 || !parts.every((part) => decimal.test(part))) return undefined;
  return Number(parts[0]) / Number(parts[1] ?? 1);
}

/** "22,33", "2,2 3,3" and Python's "[(2, 2), (3, 3)]" alike. */
function readModes(text: string): string | string[] {
  if (text.toLowerCase() === "all") return "all";
  const mode = /(\d)(?:\s*,\s*)?(-?\d)(?!\d)|[^\s,;()[\]'"]+/g;
  return Array.from(text.matchAll(mode), ([word, l, m]) => (l ? `${l},${m}` : word));
}

/** What cannot be read stays text, for the runtime to refuse with its typed error. */
export function readValue(name: string, text: string, number = readNumber): unknown {
  if (name === "modes") return readModes(text);
  if (name === "approximant") return text;
  if (name === "corrections") return text.toLowerCase();
  if (/^(true|false)$/i.test(text)) return text.toLowerCase() === "true";
  const isSwitch = name in knownParameters && knownParameters[name].value === undefined;
  if (isSwitch && /^[01]$/.test(text)) return text === "1";
  return number(text) ?? text;
}

export function addParameterOptions(command: Command): Command {
  const groups = {
    "Physical units (--mass1, --mass2 and --f-lower are needed):": physical,
    "Geometric units, G = c = M = 1 (--q and --omega0 or --omega-avg are needed):": geometric,
    "In both:": common,
  };
  for (const [heading, group] of Object.entries(groups)) {
    command.optionsGroup(heading);
    for (const [name, { value, help }] of Object.entries(group)) {
      if (value === undefined) command.option(flagOf(name), help);
      else command.option(`${flagOf(name)} ${value}`, help, (text) => readValue(name, text.trim()));
    }
  }
  return command
    .option("--model <DIR>", "a model from `generate --out DIR` in place of --approximant")
    .optionsGroup("Output:");
}

/** The parameters among a command's flags, in one order however they were typed. */
export function parametersOf(flags: object): Parameters {
  const given = flags as Parameters;
  const names = Object.keys(knownParameters).filter((name) => given[name] !== undefined);
  return Object.fromEntries(names.map((name) => [name, given[name]]));
}
