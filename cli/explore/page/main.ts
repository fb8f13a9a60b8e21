import { addApproximants, addSliders, readControls, reconcile, setControls } from "./controls.ts";
import { byId, create } from "./dom.ts";
import { readLink, writeLink } from "./link.ts";
import {
  type Approximants,
  type Settings,
  commandOf,
  isSlider,
  objectionTo,
  sliders,
} from "./settings.ts";
import type { Drawing, FileRequest, Refusal, Reply, Request } from "./worker.ts";

/** The worker's bundle, put here by the build: a page opened from a disk cannot load one by name. */
declare const WORKER_SOURCE: string;
declare const APPROXIMANTS: Approximants;
/** That of the page when its address holds no settings. */
declare const APPROXIMANT: string;

const form = byId("controls") as HTMLFormElement;
const worker = new Worker(
  URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" })),
);

/** The settings of the pictures on show. */
let shown: Settings | undefined;
/** While the worker draws, only the latest wish waits: a moving slider builds no backlog. */
let drawing = false;
let waiting = false;

const send = (request: Request): void => worker.postMessage(request);

function redraw(): void {
  waiting = drawing;
  if (drawing) return;
  const settings = readControls(form);
  if (typeof settings === "string") return refuse({ kind: "refusal", message: settings });
  drawing = true;
  form.ariaBusy = "true";
  send({ kind: "drawing", settings, width: byId("strain").clientWidth });
}

function show({ settings, figures, summary }: Drawing): void {
  const parser = new DOMParser();
  const [strain, ...others] = figures.map(
    (svg) => parser.parseFromString(svg, "image/svg+xml").documentElement,
  );
  byId("strain").replaceChildren(strain);
  byId("others").replaceChildren(...others);
  byId("summary").textContent = summary;
  byId("command").textContent = commandOf(settings);
  setShown(settings);
}

function setShown(settings?: Settings): void {
  shown = settings;
  byId("refusal").hidden = settings !== undefined;
  document.body.classList.toggle("refused", !settings);
  for (const button of document.querySelectorAll<HTMLButtonElement>("[data-save]")) {
    button.disabled = !settings;
  }
}

function refuse({ message, remedy = {} }: Refusal): void {
  const buttons = Object.entries(remedy).flatMap(([name, value]) => {
    if (!isSlider(name) || typeof value !== "number" || objectionTo(name, value)) return [];
    const button = create("button", {}, `Set the ${sliders[name].label.toLowerCase()} to ${value}`);
    button.onclick = () => {
      setControls(form, { [name]: value });
      reconcile(form, APPROXIMANTS);
      storeLink();
      redraw();
    };
    return button;
  });
  byId("refusal").replaceChildren(message, ...buttons);
  setShown(undefined);
}

function save(name: string, blob: Blob): void {
  const href = URL.createObjectURL(blob);
  create("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

function storeLink(): void {
  const settings = readControls(form);
  if (typeof settings !== "string") history.replaceState(null, "", `#${writeLink(settings)}`);
  byId("link-problems").hidden = true;
  byId("copy").textContent = "Copy link";
}

function followLink(): void {
  const { settings, problems } = readLink(
    location.hash || `approximant=${APPROXIMANT}`,
    Object.keys(APPROXIMANTS),
  );
  const notice = byId("link-problems");
  notice.hidden = problems.length === 0;
  notice.textContent = `Part of this link was not used. ${problems.slice(0, 3).join(" ")}`;
  setControls(form, settings);
  reconcile(form, APPROXIMANTS);
  redraw();
}

worker.onmessage = ({ data: reply }: MessageEvent<Reply>) => {
  if (reply.kind === "file") return save(reply.name, reply.blob);
  drawing = false;
  form.ariaBusy = "false";
  if (reply.kind === "drawing") show(reply);
  else refuse(reply);
  if (waiting) redraw();
};
worker.onerror = ({ message }) =>
  refuse({ kind: "refusal", message: `The model could not start in this browser: ${message}` });

addSliders(byId("sliders"));
addApproximants(form, APPROXIMANTS);
form.oninput = ({ target }) => {
  reconcile(form, APPROXIMANTS, target);
  redraw();
};
// Browsers limit how often a page may rewrite its address, so not on every move of a slider.
form.onchange = storeLink;
form.onsubmit = (event) => event.preventDefault();
for (const button of document.querySelectorAll<HTMLElement>("[data-save]")) {
  const format = button.dataset.save as FileRequest["format"];
  button.onclick = () => shown && send({ kind: "file", settings: shown, format });
}
byId("copy").onclick = async () => {
  storeLink();
  try {
    await navigator.clipboard.writeText(location.href);
    byId("copy").textContent = "Copied";
  } catch {
    byId("copy").textContent = "Copy it from the address bar";
  }
};
addEventListener("hashchange", followLink);
addEventListener("resize", redraw);
followLink();
