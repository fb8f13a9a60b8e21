import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import Slugger from "github-slugger";
import { expect, test } from "vitest";
import { packageRoot } from "../../generator/paths.ts";
import { manifest } from "../package/staging.ts";
import { pages, readPage, tokensOf } from "./pages.ts";

function anchorsOf(page: string) {
  const slugger = new Slugger();
  const headings = tokensOf(readPage(page)).filter((token) => token.type === "heading");
  return headings.map((heading) => slugger.slug(heading.text));
}

function linksOf(page: string): string[] {
  return tokensOf(readPage(page))
    .flatMap((token) => (token.type === "link" || token.type === "image" ? token.href : []))
    .filter((link) => !/^[a-z]+:/.test(link));
}

function resolves(page: string, link: string) {
  const [path, anchor] = decodeURI(link).split("#");
  const target = path ? join(dirname(page), path) : page;
  if (target.startsWith("..") || !existsSync(join(packageRoot, target))) return false;
  return !anchor || !target.endsWith(".md") || anchorsOf(target).includes(anchor);
}

test.for(pages)("%s links only to what exists", (page) => {
  expect(linksOf(page).filter((link) => !resolves(page, link))).toEqual([]);
});

test.for(pages)("%s names only npm scripts that exist", (page) => {
  const named = [...readPage(page).matchAll(/npm run (?:-\S+ )*([\w:-]+)/g)].map(
    ([, name]) => name,
  );
  expect(named.filter((name) => !(name in manifest.scripts))).toEqual([]);
});

test("the README links to every page of the manual", () => {
  const linked = linksOf("README.md").map((link) => link.split("#")[0]);
  expect(pages.filter((page) => page.startsWith("docs") && !linked.includes(page))).toEqual([]);
});
