import { create } from "./dom.ts";
import { type Settings, type Slider, objectionTo, sliderNames, sliders } from "./settings.ts";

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

export function setControls(form: HTMLFormElement, settings: Partial<Settings>): void {
  for (const [name, value] of Object.entries(settings)) {
    if (typeof value === "boolean") field(form, name).checked = value;
    else field(form, name).value = field(form, `${name}-slider`).value = String(value);
  }
}

/** The settings, or what is wrong with a value that was typed. */
export function readControls(form: HTMLFormElement): Settings | string {
  const values = sliderNames.map((name) => [name, field(form, name).valueAsNumber] as const);
  const objection = values.map(([name, value]) => objectionTo(name, value)).find(Boolean);
  if (objection) return `${objection}.`;
  return { ...Object.fromEntries(values), circular: field(form, "circular").checked } as Settings;
}
