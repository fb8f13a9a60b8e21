import {
  type Settings,
  isSlider,
  omegaPerHertz,
  objectionTo,
  sliderNames,
  sliders,
} from "./settings.ts";

const version = "1";
/** That of a link which names none. */
const firstApproximant = "Khalil2021";

/** The part of a link after "#". It holds every setting, so it outlives a change of defaults. */
export function writeLink(settings: Settings): string {
  const entries = Object.entries(settings).map(([name, value]) => [name, String(value)]);
  return new URLSearchParams([["v", version], ...entries]).toString();
}

const quoted = (text: string): string => `"${text.length > 40 ? `${text.slice(0, 40)}…` : text}"`;
function decimal(text: string): number {
  const plain = text.trim().replace("−", "-");
  return /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(plain) ? Number(plain) : NaN;
}

/** What a link does not give, or gives wrongly, keeps its default; `problems` says which. */
export function readLink(
  fragment: string,
  approximants: readonly string[],
): { settings: Settings; problems: string[] } {
  const initial = Object.fromEntries(sliderNames.map((name) => [name, sliders[name].initial]));
  const settings = { ...initial, approximant: firstApproximant, circular: true } as Settings;
  const fields = new URLSearchParams(fragment.replace(/^#/, ""));
  const given = fields.get("v") ?? version;
  if (given !== version) {
    return { settings, problems: [`It has version ${quoted(given)}; this page reads ${version}.`] };
  }
  fields.delete("v");
  const omegaAvg = fields.get("omegaAvg");
  fields.delete("omegaAvg");
  const problems: string[] = [];
  for (const [name, text] of fields) {
    if (isSlider(name)) {
      const value = decimal(text);
      const objection = objectionTo(name, value);
      if (objection) problems.push(`${objection}, not ${quoted(text)}.`);
      else settings[name] = value;
    } else if (name === "approximant") {
      const found = approximants.find((known) => known.toLowerCase() === text.toLowerCase());
      if (found) settings.approximant = found;
      else problems.push(`approximant takes ${approximants.join(", ")}, not ${quoted(text)}.`);
    } else if (name !== "circular") {
      problems.push(`${quoted(name)} is none of ${Object.keys(settings).join(", ")}.`);
    } else if (text === "true" || text === "false") settings.circular = text === "true";
    else problems.push(`circular takes true or false, not ${quoted(text)}.`);
  }
  if (omegaAvg === null) return { settings, problems };
  const fLower = decimal(omegaAvg) / omegaPerHertz(settings);
  const objection = fields.has("fLower") ? "Give it or fLower" : objectionTo("fLower", fLower);
  if (objection) problems.push(`omegaAvg ${quoted(omegaAvg)} sets the start. ${objection}.`);
  else settings.fLower = fLower;
  return { settings, problems };
}
