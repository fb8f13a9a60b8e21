import katex from "katex";
import type { CheckResult, CheckStatus } from "../../../generator/verify/result.ts";
import type { Formula, Report } from "../report.ts";
import { byId, create } from "./dom.ts";

/** Set by report.js, which is missing if the derivation has stopped with an error. */
declare const report: Report | undefined;

const firstShown = "forcePhi";
const statusWords: Record<CheckStatus, string> = {
  pass: "holds",
  misprint: "misprint",
  inapplicable: "not applicable",
  fail: "fails",
};

function checkItem({ status, equation, claim, note, differences }: CheckResult): HTMLElement {
  const details = [
    note,
    ...differences.map(({ sector, terms }) => `${sector}: ${terms.join(", ")}`),
  ].filter(Boolean);
  return create(
    "li",
    {},
    create("span", { className: `status ${status}` }, statusWords[status]),
    equation && create("b", {}, ` Eq. (${equation})`),
    ` ${claim}`,
    ...details.map((text) => create("small", {}, text)),
  );
}

/** Brackets as high as the fractions that they hold. */
const macros = { "\\Bigl": "\\biggl", "\\Bigr": "\\biggr" };

function formulaRow([label, latex]: Formula["rows"][number]): HTMLElement {
  // Focus lets the keyboard scroll a term that is wider than the screen.
  const mathematics = create("dd", { tabIndex: 0 });
  // Not as a display, which would never break into lines.
  katex.render(`\\displaystyle ${latex}`, mathematics, {
    throwOnError: false,
    macros,
    maxExpand: Infinity,
  });
  return create("div", {}, create("dt", {}, label), mathematics);
}

function showFormula({ formulas, verification }: Report): void {
  const named = (name: string | null): Formula | undefined =>
    formulas.find((formula) => formula.name === name);
  const wanted = new URLSearchParams(location.hash.slice(1)).get("name");
  const { name, about, rows } = named(wanted) ?? named(firstShown) ?? formulas[0];
  const checks = verification.checks.filter(({ quantities }) => quantities.includes(name));
  (byId("quantity") as HTMLSelectElement).value = name;
  byId("name").textContent = name;
  byId("about").textContent = about;
  byId("rows").replaceChildren(...rows.map(formulaRow));
  byId("checks").replaceChildren(...checks.map(checkItem));
  byId("unchecked").hidden = checks.length > 0;
}

function summaryOf({ verification: { checks, pn, tailOrder } }: Report): string {
  const count = (wanted: CheckStatus): number =>
    checks.filter(({ status }) => status === wanted).length;
  return (
    `Derived in exact arithmetic at ${pn}PN, with tails to order ${tailOrder} in the eccentricity. ` +
    `Of ${checks.length} checks, ${count("pass")} hold, ${count("misprint")} hold once a misprint is corrected, ` +
    `${count("inapplicable")} do not apply and ${count("fail")} fail.`
  );
}

function start(report: Report): void {
  const choice = byId("quantity") as HTMLSelectElement;
  choice.append(...report.formulas.map(({ name, about }) => new Option(`${name}: ${about}`, name)));
  choice.onchange = () => (location.hash = `name=${choice.value}`);
  addEventListener("hashchange", () => showFormula(report));
  byId("all-checks").append(...report.verification.checks.map(checkItem));
  byId("verdict").textContent = summaryOf(report);
  byId("report").hidden = false;
  showFormula(report);
}

if (typeof report !== "undefined") start(report);
else
  byId("verdict").textContent = "The derivation did not finish. periastron verify gives the cause.";
