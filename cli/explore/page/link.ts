import { type Settings, isSlider, objectionTo, sliderNames, sliders } from "./settings.ts";

const version = "1";

/** The part of a link after "#". It holds every setting, so it outlives a change of defaults. */
export function writeLink(settings: Settings): string {
  const entries = Object.entries(settings).map(([name, value]) => [name, String(value)]);
  return new URLSearchParams([["v", version], ...entries]).toString();
}

const quoted = (text: string): string => `"${text.length > 40 ? `${text.slice(0, 40)}…` : text}"`;
const decimal = (text: string): number =>
  /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text) ? Number(text) : NaN;

/** What a link does not give, or gives wrongly, keeps its default; `problems` says which. */
export function readLink(fragment: string): { settings: Settings; problems: string[] } {
  const initial = Object.fromEntries(sliderNames.map((name) => [name, sliders[name].initial]));
  const settings = { ...initial, circular: true } as Settings;
  const fields = new URLSearchParams(fragment.replace(/^#/, ""));
  const given = fields.get("v") ?? version;
  if (given !== version) {
    return { settings, problems: [`It has version ${quoted(given)}; this page reads ${version}.`] };
  }
  fields.delete("v");
  const problems: string[] = [];
  for (const [name, text] of fields) {
    if (isSlider(name)) {
      const value = decimal(text.trim().replace("−", "-"));
      const objection = objectionTo(name, value);
      if (objection) problems.push(`${objection}, not ${quoted(text)}.`);
      else settings[name] = value;
    } else if (name !== "circular") {
      problems.push(`${quoted(name)} is none of ${Object.keys(settings).join(", ")}.`);
    } else if (text === "true" || text === "false") settings.circular = text === "true";
    else problems.push(`circular takes true or false, not ${quoted(text)}.`);
  }
  return { settings, problems };
}
