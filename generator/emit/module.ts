import type { CompiledKernel, CompiledModule } from "./compile.ts";

/** A module with a longer `work` than this keeps it in an array of its own. */
const LONGEST_PASSED_WORK = 200;
const RESIDENT_WORK = `// V8 checks no bounds of a constant array, which makes a long kernel half as fast again. So the
// \`work\` that was last given stays here, until another takes its place.
const work = new Float64Array(workSize);
let owner: Float64Array = work;

function takeOver(given: Float64Array): void {
  owner.set(work);
  work.set(given.subarray(0, workSize));
  owner = given;
}
`;
const OPERATION_NAMES: Record<string, string> = {
  "+": "add",
  "*": "multiply",
  "/": "divide",
  "?": "select",
};

/** `mode[2,2]` as the family `mode` and the key `2,2`. */
export function splitName(name: string): { family: string; key?: string } {
  const [, family, key] = /^([A-Za-z]\w*)(?:\[([-\d,]+)\])?$/.exec(name) ?? [];
  if (family === undefined) throw new Error(`${JSON.stringify(name)} cannot name a kernel`);
  return { family, key };
}

/** Lines of a comment that no text can break out of. */
function commentLines(text: string): string[] {
  const safe = text.replace(/[^ -~]/g, " ").replaceAll("*/", "* /");
  return (safe.match(/\S.{0,95}(?= |$)|\S+/g) ?? []).map((line) => ` * ${line}`);
}

function comment({ spec, operations }: CompiledKernel): string {
  const counts = [...operations].map(([op, count]) => `${count} ${OPERATION_NAMES[op] ?? op}`);
  const total = [...operations.values()].reduce((a, b) => a + b, 0);
  const outputs = Object.entries(spec.outputs).filter(([name, formula]) => name !== formula);
  const paragraphs = [
    spec.about,
    spec.after ? `Call it after \`${spec.after}\`, with the same \`work\`.` : "",
    outputs.map(([name, formula]) => `${name} = ${formula}`).join(", "),
    `${total} operations${total > 0 ? `: ${counts.join(", ")}` : ""}.`,
  ];
  return ["/**", ...paragraphs.flatMap(commentLines), " */"].join("\n");
}

function functionOf(name: string, arrays: string[], body: string[]): string {
  const text = body.join("\n");
  const parameters = arrays.map((x) => `${text.includes(x) ? "" : "_"}${x}: Float64Array`);
  return `function ${name}(${parameters.join(", ")}): void {\n${text}\n}\n`;
}

/** The place of each name in an array, as an object. */
const slots = (names: string[]): string =>
  JSON.stringify(Object.fromEntries(names.map((name, k) => [name, k])));

function declarations(
  kernel: CompiledKernel,
  name: string,
  modifier: string,
  isResident: boolean,
): string[] {
  const { parts, spec } = kernel;
  const partName = (k: number): string => `${name}_part${k + 1}`;
  const passed = [...(isResident ? [] : ["work"]), "input", "output"];
  const calls = parts.map((_, k) => `${partName(k)}(${passed.join(", ")});`);
  const body = parts.length === 1 ? parts[0] : calls;
  const main = isResident
    ? functionOf(name, ["given", ...passed], ["if (given !== owner) takeOver(given);", ...body])
    : functionOf(name, passed, body);
  const helpers =
    parts.length === 1 ? [] : parts.map((part, k) => functionOf(partName(k), passed, part));
  const names = `${name}.inputs = ${slots(spec.inputs)};\n${name}.outputs = ${slots(Object.keys(spec.outputs))};\n`;
  return [`${comment(kernel)}\n${modifier}${main}${names}`, ...helpers];
}

/** The TypeScript of a module, before it is formatted. */
export function moduleSource({ workSize, kernels }: CompiledModule): string {
  const blocks = [`/** The length of \`work\`. */\nexport const workSize = ${workSize};\n`];
  const isResident = workSize > LONGEST_PASSED_WORK;
  if (isResident) blocks.push(RESIDENT_WORK);
  const families = new Map<string, string[]>();
  for (const kernel of kernels) {
    const { family, key } = splitName(kernel.spec.name);
    if (key === undefined) {
      blocks.push(...declarations(kernel, family, "export ", isResident));
      continue;
    }
    const name = `${family}_${key.replaceAll(",", "_").replaceAll("-", "minus")}`;
    blocks.push(...declarations(kernel, name, "", isResident));
    families.set(family, [...(families.get(family) ?? []), `"${key}": ${name}`]);
  }
  for (const [family, members] of families)
    blocks.push(`export const ${family} = {\n${members.join(",\n")}\n};\n`);
  return blocks.join("\n");
}
