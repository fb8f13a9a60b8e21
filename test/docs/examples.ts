/*
 * The fenced blocks of a page run in order, in one empty folder where the package is installed.
 *
 *   sh, js, ts, python   is run, and must succeed
 *   ... slow             is run by `npm run test:docs` only
 *   ... exit=N           must end with that status, as an example of a refusal does
 *   ... manual           cannot be run by a test
 *   ... file=NAME        is saved under that name
 *   text output          each line must occur in what the block before printed; "..." matches anything
 *
 * A shell block of commands for a clone (npm, git, cd) is not run.
 */
import * as fs from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { transformSync } from "esbuild";
import { execute } from "../package/staging.ts";
import { packagePath, withPackage } from "../python.ts";
import { tokensOf } from "./pages.ts";

const javascript = (code: string) => ["node", "--input-type=module", "--eval", code];
// npx would turn to the registry for a program that is not installed.
const shell = (code: string) => ["bash", "-ec", `npx() { "$@"; }\n${code}`];
const interpreters: Record<string, (code: string) => string[]> = {
  sh: shell,
  bash: shell,
  js: javascript,
  ts: (code) => javascript(transformSync(code, { loader: "ts" }).code),
  python: (code) => [withPackage ?? "python3", "-c", code],
};

const cloneCommand = /^\s*(#|$|(\w+=\S+ )*(npm|git|cd|npx (tsx|vitest)|\.ci\/run)\b)/;

export interface Example {
  language: string;
  code: string;
  slow: boolean;
  status: number;
  file?: string;
  output: string[];
}

export function examplesOf(markdown: string) {
  const examples: Example[] = [];
  let previous: Example | undefined;
  for (const token of tokensOf(markdown)) {
    if (token.type !== "code") continue;
    const [language, ...marks]: string[] = (token.lang ?? "").split(/\s+/);
    const unknown = marks.find((mark) => !/^(slow|manual|output|exit=\d+|file=.+)$/.test(mark));
    if (unknown) throw new Error(`unknown mark "${unknown}" on a block of ${language}`);
    const lines: string[] = token.text.replaceAll("\\\n", " ").split("\n");
    if (marks.includes("output")) {
      if (!previous) throw new Error(`this output follows no block that is run:\n${token.text}`);
      previous.output.push(...lines);
      continue;
    }
    const setting = (key: string) => marks.find((mark) => mark.startsWith(key))?.slice(key.length);
    const [file, status] = [setting("file="), Number(setting("exit=") ?? 0)];
    const forClone =
      interpreters[language] === shell && lines.every((line) => cloneCommand.test(line));
    const runs = language in interpreters && !marks.includes("manual") && !forClone;
    const slow = marks.includes("slow");
    const example = { language, code: token.text, slow, status, file, output: [] };
    if (runs || file) examples.push(example);
    previous = runs && !file ? example : undefined;
  }
  return examples;
}

const squeezed = (text: string) => text.replace(/[ \t]+/g, " ").trim();

function occurs(line: string, printed: string) {
  const pieces = line.split("...").map((piece) => squeezed(piece).replace(/[^\w\s]/g, "\\$&"));
  return new RegExp(pieces.join(".*")).test(squeezed(printed));
}

export async function runExample(example: Example, folder: string) {
  const { language, code, status, file, output } = example;
  if (file) {
    fs.mkdirSync(dirname(join(folder, file)), { recursive: true });
    return fs.writeFileSync(join(folder, file), `${code}\n`);
  }
  const PATH = join(folder, "node_modules/.bin") + delimiter + process.env.PATH;
  const env = { PATH, NO_COLOR: "1", FORCE_COLOR: undefined, MPLBACKEND: "agg", ...packagePath };
  const { stdout, stderr } = await execute(folder, interpreters[language](code), env, status);
  const missing = output.find((line) => !occurs(line, `${stdout}\n${stderr}`));
  if (missing === undefined) return;
  throw new Error(`${code}\ndid not print\n${missing}\nbut\n${(stdout + stderr).slice(0, 4000)}`);
}
