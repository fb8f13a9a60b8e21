import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import tseslint from "typescript-eslint";

/** Forbids the files of `folder` every import that matches `regex`. */
const forbid = (folder, regex, message) => ({
  files: [`${folder}/**/*.ts`],
  rules: { "no-restricted-imports": ["error", { patterns: [{ regex, message }] }] },
});
const anyOf = (...folders) => `(^|/)(${folders.join("|")})/`;
const downstream = ["generated", "runtime", "cli", "test"];
const physics = ["derive", "verify", "kernels"];

export default defineConfig(
  { ignores: [".venv", "dist", "out"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    files: ["{generator,generated,runtime,cli}/**/*.ts"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  {
    // All kernels take the same three arrays, and some use fewer.
    files: ["generated/**/*.ts"],
    rules: {
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
      // Each number is a double as JavaScript prints it. The rule misjudges one that ends on a tie.
      "no-loss-of-precision": "off",
    },
  },
  // Data flows one way: expressions -> generator -> generated -> runtime -> cli.
  forbid("generator", anyOf(...downstream), "The generator knows nothing downstream of it."),
  forbid("generator/algebra", "^(?!\\./)", "The algebra imports only itself."),
  forbid("generator/syntax", anyOf(...downstream, ...physics, "emit"), "Syntax knows no physics."),
  forbid("generator/emit", anyOf(...downstream, ...physics), "The emitter knows no physics."),
  forbid(
    "generator/derive",
    anyOf(...downstream, "verify", "kernels", "emit"),
    "A derivation never sees the checks or what the paper prints.",
  ),
  forbid("generated", "^(?!\\./)", "Kernels import only each other."),
  forbid(
    "runtime",
    `^(?!\\.)|${anyOf("generator", "cli", "test")}`,
    "The runtime has no dependency and nothing of Node's: it runs in a browser.",
  ),
);
