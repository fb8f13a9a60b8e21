import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { type Token, marked } from "marked";
import { packageRoot } from "../../generator/paths.ts";

/** The manual, by paths from the root of the package. */
export const pages = [
  ...readdirSync(packageRoot),
  ...readdirSync(join(packageRoot, "docs")).map((file) => join("docs", file)),
].filter((file) => file.endsWith(".md"));

export const readPage = (page: string) => readFileSync(join(packageRoot, page), "utf8");

/** Every token of a Markdown text, nested ones too, in reading order. */
export function tokensOf(markdown: string) {
  const tokens: Token[] = [];
  marked.walkTokens(marked.lexer(markdown), (token) => void tokens.push(token));
  return tokens;
}
