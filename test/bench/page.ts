/** The page in Chromium, while a slider moves at every frame. */
import { serve } from "../../cli/explore/server.ts";
import { buildSite } from "../../cli/explore/site.ts";
import { approximants } from "../../runtime/index.ts";
import { chromiumPath, launch } from "../cli/explore/chromium.ts";
import { median, printRow } from "./timing.ts";

if (!chromiumPath) {
  console.log("The rows for the page need Chromium on PATH, or in CHROMIUM");
  process.exit();
}

const LINKS = { "as it opens": "", "10 + 5, 20 Hz": "&mass1=10&mass2=5&fLower=20" };
const SECONDS = 4;

/** Runs in the page, and so is text. It gives the times of the frames and of the new pictures. */
const DRAG = `new Promise((done) => {
  const [frames, pictures] = [[], []];
  const observer = new MutationObserver(() => pictures.push(performance.now()));
  observer.observe(document.getElementById("strain"), { childList: true });
  const slider = document.getElementById("spin1z-slider");
  requestAnimationFrame(function move(now) {
    frames.push(now);
    slider.value = 0.8 * Math.sin(now / 700);
    slider.dispatchEvent(new Event("input", { bubbles: true }));
    if (now - frames[0] < ${1000 * SECONDS}) return requestAnimationFrame(move);
    done([frames, pictures]);
  });
})`;

const [browser, { url, server }] = await Promise.all([launch(), serve(await buildSite(), 0)]);
console.log("The page under a slider: ms between frames, and between new pictures");
printRow(["approximant", "binary", "frame", "worst", "picture", "worst"], 15);
for (const approximant of approximants)
  for (const [name, link] of Object.entries(LINKS)) {
    const page = await browser.newPage();
    const eccentricity = approximant === "SEOBNRv5HM" ? "&eccentricity=0" : "";
    await page.goto(`${url}#approximant=${approximant}${eccentricity}${link}`);
    await page.locator("#strain path").first().waitFor({ state: "attached" });
    const gaps = (await page.evaluate<number[][]>(DRAG)).map((times) =>
      times.slice(1).map((time, k) => time - times[k]),
    );
    const figures = gaps.flatMap((all) => [median(all), Math.max(...all)]);
    printRow([approximant, name, ...figures.map((x) => x.toFixed(0))], 15);
    await page.close();
  }
await browser.close();
server.close();
