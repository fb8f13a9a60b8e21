/** Which series the columns of a waveform file hold, by their headings or for want of any. */
import { UsageError } from "../errors.ts";
import { warn } from "../output.ts";
import { type Columns, isSeries } from "./binary.ts";
import { type Column, fromColumns, splitComplex } from "./columns.ts";
import { type Domain, type Series, realPart } from "./contents.ts";

/** Our name, and the headings that mean it: ours, and those of lalsim-inspiral, bilby and others. */
const spellings: [string, RegExp][] = [
  ["t", /^(t|times?|sampletimes|gps(time)?)$/],
  ["f", /^(f|freqs?|(sample)?frequenc(y|ies))$/],
  ["hplus", /^(h(tilde)?(plus|p|\+)|plus)$/],
  ["hcross", /^(h(tilde)?(cross|c|x|×)|cross)$/],
  ["strain", /^(h|htilde|strain|data|(part)?)$/],
  ["eOmega", /^eomega$/],
];

export function ourName(heading: string): string {
  const plain = heading
    .replace(/^#|[([].*?[)\]]/g, "")
    .trim()
    .toLowerCase();
  const known = (word: string): string | undefined =>
    spellings.find(([, spelling]) => spelling.test(word.replace(/[\s_]/g, "")))?.[0];
  const [, before, after] = /^(real|imag(?:inary)?|re|im)?.*?(real|imag|re|im)?$/.exec(plain) ?? [];
  const part = before ?? after;
  const stem = part && known(before ? plain.slice(part.length) : plain.slice(0, -part.length));
  if (stem) return `${stem}_${part.slice(0, 2)}`;
  return (plain && known(plain)) || plain;
}

export const isAxis = (heading: string): boolean => ["t", "f"].includes(ourName(heading));

/** No spectrum has a step as small as this, in Hz, or ends below the other. */
const [leastDeltaF, leastFFinal] = [1 / 1000, 16];

/**
 * PyCBC saves a spectrum as three bare columns, just as others save t, h₊ and h×. A spectrum of a real
 * signal is real at f = 0 and has its power early on the axis, where a chirp has it late.
 */
function guessDomain(
  file: string,
  axis: Float64Array,
  re: Float64Array,
  im?: Float64Array,
): Domain {
  const last = axis[axis.length - 1];
  const step = (last - axis[0]) / (axis.length - 1);
  if (!im || axis[0] < 0 || axis[0] > 1e6 || step <= leastDeltaF || last < leastFFinal)
    return "time";
  const power = re.map((x, j) => x * x + im[j] ** 2);
  const total = power.reduce((x, y) => x + y);
  const centre = power.reduce((sum, x, j) => sum + (x / total) * axis[j], 0);
  const isRealAtZero = axis[0] > 0 || im[0] ** 2 <= 1e-12 * total;
  const [guess, other]: Domain[] =
    isRealAtZero && centre < (axis[0] + last) / 2 ? ["frequency", "time"] : ["time", "frequency"];
  warn(
    `${file} does not name its columns; the first is taken as ${guess}, unless --domain is ${other}`,
  );
  return guess;
}

function withoutNames(file: string, columns: Series[], given?: Domain): Column[] {
  const parts = splitComplex(columns.slice(1).map((values) => ["", values])).map(([, x]) => x);
  if (parts.length === 0 || parts.length > 2) {
    const remedy = "in a first line or as fields, such as t,hplus,hcross";
    throw new UsageError(`${file}: name its ${columns.length} columns ${remedy}`);
  }
  const [axis, [re, im]] = [realPart(columns[0]), parts];
  const isSpectrum = (given ?? guessDomain(file, axis, re, im)) === "frequency";
  if (columns.length === 3 && !isSpectrum)
    return [
      ["t", axis],
      ["hplus", re],
      ["hcross", im],
    ];
  return [
    [isSpectrum ? "f" : "t", axis],
    ["strain", im ? { re, im } : re],
  ];
}

/** `strain` is the one series of a file that does not say which it is. */
export function seriesIn(
  file: string,
  { names, columns }: Columns,
  domain?: Domain,
): Map<string, Series> {
  if (!names) return new Map(withoutNames(file, columns.filter(isSeries), domain));
  const ours = names.map(ourName);
  const twice = ours.findIndex((name, k) => ours.indexOf(name) < k);
  if (twice >= 0) {
    const both = `"${names[ours.indexOf(ours[twice])]}" and "${names[twice]}"`;
    throw new UsageError(`${file}: the columns ${both} are both ${ours[twice]}; rename one`);
  }
  const numeric = columns.flatMap((values, k): Column[] =>
    isSeries(values) ? [[ours[k], values]] : [],
  );
  return fromColumns(splitComplex(numeric));
}
