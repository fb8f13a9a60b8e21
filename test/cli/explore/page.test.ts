import * as fs from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Browser, Page } from "playwright-core";
import { beforeAll, describe, expect, test } from "vitest";
import { reportScript } from "../../../cli/explore/report.ts";
import { serve } from "../../../cli/explore/server.ts";
import { type Site, buildSite, writeSite } from "../../../cli/explore/site.ts";
import { derive } from "../../../generator/derive/index.ts";
import { defaultExpressions } from "../../../generator/paths.ts";
import { approximants } from "../../../runtime/index.ts";
import { periastron, scratchFolder } from "../../command.ts";
import { expectUsable, lacksBrowser, open, phone } from "./browser.ts";
import { launch } from "./chromium.ts";

/** Waits until the pictures are those of a command with `flag`. */
const drawn = (page: Page, flag = "--mass1") =>
  page.locator("#command", { hasText: flag }).waitFor({ state: "attached" });
const strainPaths = (page: Page) =>
  page.locator("#strain path").evaluateAll((paths) => paths.map((path) => path.getAttribute("d")));

test("--out leaves a folder with other files alone", async () => {
  expect((await periastron("explore", "--out", "")).stderr).toContain("holds other files");
  const folder = scratchFolder();
  fs.writeFileSync(join(folder, "index.html"), "mine");
  const { status, stderr } = await periastron("explore", "--out", folder);
  expect([status, stderr]).toEqual([2, expect.stringContaining("holds other files")]);
  expect(fs.readdirSync(folder)).toEqual(["index.html"]);
});

describe.skipIf(lacksBrowser)("in Chromium", () => {
  let browser: Browser;
  let site: Site;
  let url: string;

  beforeAll(async () => {
    [browser, site] = await Promise.all([launch(), buildSite()]);
    const served = await serve(site, 0);
    url = served.url;
    return async () => {
      await browser.close();
      served.server.close();
    };
  });

  test("a worker redraws as a slider moves, and the link brings the same picture back", async () => {
    const page = await open(browser, url);
    await drawn(page);
    expect(page.workers().length).toBe(1);
    expect(await page.locator("main").innerText()).toMatch(/Strain[^]*Modes[^]*Orbit[^]*Frequency/);
    const before = await strainPaths(page);
    const slider = page.getByRole("slider", { name: "Eccentricity" });
    for (let presses = 0; presses < 5; presses++) await slider.press("ArrowLeft");
    await drawn(page, "--eccentricity 0.25 ");
    const after = await strainPaths(page);
    expect(after).not.toEqual(before);
    await expectUsable(page);

    const again = await open(browser, page.url());
    await drawn(again);
    expect(await strainPaths(again)).toEqual(after);
  });

  test("the circular waveform is the one at e = 0, and can be hidden", async () => {
    const page = await open(browser, `${url}#eccentricity=0`);
    await drawn(page);
    const [circular, own] = await strainPaths(page);
    expect(circular).toBe(own);
    await page.getByLabel("Compare with a circular orbit").uncheck();
    await page.locator("#strain text", { hasText: "circular" }).waitFor({ state: "detached" });
  });

  test("the download is the waveform of the command that the page shows", async () => {
    const page = await open(browser, `${url}#mass1=41.25&spin2z=-0.5`);
    await drawn(page, "--mass1 41.25");
    const download = page.waitForEvent("download");
    await page.getByRole("button", { name: "Download CSV" }).click();
    const folder = scratchFolder();
    const [saved, made] = [join(folder, "saved.csv"), join(folder, "made.csv")];
    await (await download).saveAs(saved);
    await periastron(...(await page.textContent("#command"))!.split(" ").slice(1, -1), made);

    const [ours, theirs] = [saved, made].map((file) =>
      fs.readFileSync(file, "utf8").trim().split("\n"),
    );
    const isData = (line: string) => /^-?\d/.test(line);
    // The header's tRef and validity are computed, and so subject to the rounding below.
    const headerOf = (lines: string[]) =>
      lines
        .filter((line) => !isData(line))
        .map((line) => line.replace(/\d\.\d{13,}/g, (x) => Number(x).toFixed(3)));
    expect(headerOf(ours)).toEqual(headerOf(theirs));
    const [a, b] = [ours, theirs].map((lines) =>
      lines.filter(isData).map((line) => Number(line.split(",")[1])),
    );
    expect(a.length).toBe(b.length);
    // Two versions of V8 round differently. That moves the sparse grid of the modes, and the strain
    // by up to 1.2e-5 of its peak, as a change of 1e-15 in a mass does.
    expect(Math.max(...a.map((h, i) => Math.abs(h - b[i]))) / Math.max(...b)).toBeLessThan(5e-5);
  });

  test("every approximant is drawn, and omegaAvg moves the start", async () => {
    const page = await open(browser, url);
    for (const approximant of approximants) {
      await page.getByLabel("Approximant").selectOption(approximant);
      await drawn(page, `--approximant ${approximant} `);
      expect(await page.isDisabled("#eccentricity")).toBe(approximant === "SEOBNRv5HM");
    }
    await page.fill("#omegaAvg", "0.02");
    await drawn(page, "--f-lower 25.85");
  });

  test("on a phone, a refusal is a message whose remedy works", async () => {
    const page = await open(browser, `${url}#mass1=100&mass2=100&fLower=60&eccentricity=0`, phone);
    const refusal = page.getByRole("alert");
    expect(await refusal.innerText()).toContain("fLower");
    expect(await page.getByRole("button", { name: "Download CSV" }).isDisabled()).toBe(true);
    await refusal.getByRole("button").click();
    await drawn(page);
    expect(await refusal.count()).toBe(0);
    await expectUsable(page);
    await page.getByRole("spinbutton", { name: "Spin 1" }).fill("2");
    expect(await refusal.innerText()).toBe("Spin 1 takes a number from -0.99 to 0.99.");
  });

  test("the scripts carry the notices of the libraries in them", () => {
    expect(site.get("main.js")).toMatch(/Copyright [^\n]*Mike Bostock/);
    expect(site.get("formulas.js")).toMatch(/Copyright [^\n]*Khan Academy/);
  });

  test("markup in a link stays text", async () => {
    const markup = "<img src=x onerror=alert(1)>";
    const page = await open(browser, `${url}#mass1=${encodeURIComponent(markup)}`);
    await drawn(page, "--mass1 30 ");
    expect(await page.getByRole("alert").innerText()).toContain(markup);
    expect(await page.locator("main img").count()).toBe(0);
  });

  test("as plain files, it draws, and typesets the formulas beside their checks", async () => {
    const folder = scratchFolder();
    await writeSite(new Map(site).set("report.js", reportScript(derive({ pn: 0 }))), folder);
    const page = await open(browser, pathToFileURL(join(folder, "index.html")).href, phone);
    await drawn(page);
    await page.getByRole("link", { name: "Formulas" }).click();
    expect(await page.locator("#rows .katex-html").first().innerText()).toMatch(/ν/);
    expect(await page.locator("#checks").innerText()).toMatch(/holds\s+Eq\. \(\d+\)/);
    expect(await page.getByRole("status").innerText()).toContain(" 0 fail");
    await page.getByLabel("Quantity").selectOption("fluxE");
    await page.getByRole("heading", { name: "fluxE" }).waitFor();
    await expectUsable(page);
  });

  test("a check that fails is shown as failing", async () => {
    const expressions = scratchFolder();
    fs.cpSync(defaultExpressions, expressions, { recursive: true });
    const file = join(expressions, "published/khalil2021/fluxes.math");
    fs.writeFileSync(file, fs.readFileSync(file, "utf8").replace(/^fluxELO =/m, "$& nu/r^9 +"));
    site.set("report.js", reportScript(derive({ pn: 0, expressions })));
    const page = await open(browser, `${url}formulas.html#name=fluxE`);
    expect(await page.locator("#checks").innerText()).toContain("fails");
  });
});
