import { create } from "./dom.ts";
import {
  type Approximants,
  type Settings,
  type Slider,
  omegaPerHertz,
  objectionTo,
  sliderNames,
  sliders,
} from "./settings.ts";

const field = (form: HTMLFormElement, name: string): HTMLInputElement =>
  form.elements.namedItem(name) as HTMLInputElement;

/** Each slider comes with a box, which holds the exact value and takes one between the steps. */
export function addSliders(container: HTMLElement): void {
  for (const name of sliderNames) {
    const { label, unit, min, max, step }: Slider = sliders[name];
    const text = unit ? `${label} (${unit})` : label;
    const limits = { min: String(min), max: String(max) };
    const box = create("input", { type: "number", id: name, step: "any", ...limits });
    const slider = create("input", {
      type: "range",
      id: `${name}-slider`,
      step: String(step),
      ariaLabel: text,
      ...limits,
    });
    slider.oninput = () => (box.value = slider.value);
    box.oninput = () => box.value && (slider.value = box.value);
    const caption = create("label", { htmlFor: name }, text);
    container.append(create("div", { className: "slider" }, caption, slider, box));
  }
}

export function addApproximants(form: HTMLFormElement, approximants: Approximants): void {
  field(form, "approximant").append(...Object.keys(approximants).map((name) => new Option(name)));
}

const omegaPerHertzIn = (form: HTMLFormElement): number =>
  omegaPerHertz({
    mass1: field(form, "mass1").valueAsNumber,
    mass2: field(form, "mass2").valueAsNumber,
  });

/** Makes the other controls follow the one that has `changed`. */
export function reconcile(
  form: HTMLFormElement,
  approximants: Approximants,
  changed?: unknown,
): void {
  const [omegaAvg, fLower] = [field(form, "omegaAvg"), field(form, "fLower")];
  if (changed === omegaAvg)
    setControls(form, {
      fLower: Number((omegaAvg.valueAsNumber / omegaPerHertzIn(form)).toPrecision(8)),
    });
  else omegaAvg.value = (fLower.valueAsNumber * omegaPerHertzIn(form)).toPrecision(4);
  // The eccentricity keeps its value for the next eccentric approximant.
  for (const name of ["eccentricity", "eccentricity-slider", "circular"])
    field(form, name).disabled = !approximants[field(form, "approximant").value].eccentric;
}

export function setControls(form: HTMLFormElement, settings: Partial<Settings>): void {
  for (const [name, value] of Object.entries(settings)) {
    if (typeof value === "boolean") field(form, name).checked = value;
    else if (typeof value === "string") field(form, name).value = value;
    else field(form, name).value = field(form, `${name}-slider`).value = String(value);
  }
}

/** The settings, or what is wrong with a value that was typed. */
export function readControls(form: HTMLFormElement): Settings | string {
  const values = sliderNames.map((name) => [name, field(form, name).valueAsNumber] as const);
  const objection = values.map(([name, value]) => objectionTo(name, value)).find(Boolean);
  if (objection) return `${objection}.`;
  const [approximant, circular] = [
    field(form, "approximant").value,
    field(form, "circular").checked,
  ];
  const settings = { approximant, ...Object.fromEntries(values), circular } as Settings;
  return field(form, "eccentricity").disabled
    ? { ...settings, eccentricity: 0, circular: false }
    : settings;
}
