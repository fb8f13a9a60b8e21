import axe from "axe-core";
import type { Browser, Page } from "playwright-core";
import { expect, onTestFinished } from "vitest";
import { chromiumPath } from "./chromium.ts";

/** Without a browser the page's tests are skipped, but not in CI: there they fail. */
export const lacksBrowser = !chromiumPath && process.env.CI !== "true";

export const desktop = { width: 1280, height: 900 };
export const phone = { width: 360, height: 780 };

/** A page that fails its test if it logs an error or asks for anything outside its own folder. */
export async function open(browser: Browser, url: string, viewport = desktop) {
  const context = await browser.newContext({ viewport });
  const page = await context.newPage();
  const faults: string[] = [];
  const home = new URL(".", url).href;
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("request", (request) => {
    if (![home, "blob:"].some((start) => request.url().startsWith(start)))
      faults.push(request.url());
  });
  onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });
  await page.goto(url);
  return page;
}

/** Nothing that axe objects to, and no sideways scrolling. */
export async function expectUsable(page: Page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>("axe.run({ preload: false })");
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  const { width } = page.viewportSize()!;
  expect(await page.evaluate("document.documentElement.scrollWidth")).toBeLessThanOrEqual(width);
}
