import { transformSync } from "esbuild";
import { format } from "prettier";
import { Project, ts } from "ts-morph";

export interface Built {
  /** The formatted TypeScript of each module, by its name. */
  modules: Map<string, string>;
  /** All of them in one file of plain JavaScript, which exports each under its name. */
  bundle: string;
}

/** A module as an expression, from the JavaScript that its TypeScript becomes. */
function asExpression(javascript: string): string {
  const exported = /^export (?=(?:function|const) (\w+))/gm;
  const names = [...javascript.matchAll(exported)].map(([, name]) => name);
  return `(() => {\n${javascript.replace(exported, "")}return { ${names.join(", ")} };\n})()`;
}

/** Type-checks, formats and bundles modules that import nothing. */
export async function build(sources: ReadonlyMap<string, string>): Promise<Built> {
  const project = new Project({
    useInMemoryFileSystem: true,
    compilerOptions: {
      strict: true,
      skipLibCheck: true,
      noUnusedLocals: true,
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.ES2022,
      lib: ["lib.es5.d.ts", "lib.es2015.core.d.ts"],
    },
  });
  const files = [...sources].map(([name, text]) => project.createSourceFile(`${name}.ts`, text));
  const faults = project.getPreEmitDiagnostics();
  if (faults.length > 0) throw new Error(project.formatDiagnosticsWithColorAndContext(faults));

  const built: Built = { modules: new Map(), bundle: "" };
  for (const file of files) {
    const name = file.getBaseNameWithoutExtension();
    // TypeScript's own emitter would take seconds longer.
    const { code } = transformSync(file.getFullText(), { loader: "ts" });
    built.bundle += `export const ${name} = ${asExpression(code)};\n`;
    built.modules.set(name, await formatted(file.getFullText()));
  }
  return built;
}

/** The options are fixed, so that no settings file near the output changes its bytes. */
export const formatted = (text: string): Promise<string> =>
  format(text, { parser: "babel-ts", printWidth: 100 });
