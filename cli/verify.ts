import type { Command } from "commander";
import { print } from "./output.ts";
import { type ToolchainFlags, addToolchainOptions, toolchainOptions } from "./toolchain-options.ts";

const failedCheck = 1;

export function verifyCommand(program: Command): void {
  const command = program
    .command("verify")
    .description(
      "prove the balance equations, and check the kernels' formulas and what is published",
    )
    .option("--json", "print the results as JSON");
  addToolchainOptions(command)
    .addHelpText(
      "after",
      `
Each line starts with its result:
  ok        it holds
  misprint  the printed formula fails, and the corrected one holds
  n/a       it lies past this order, or the model declares a departure; the reason follows
  FAILED    the sectors and the terms that differ follow, and the exit status is 1

Examples:
  periastron verify
  periastron verify --approximant SEOBNRv5EHM
  periastron verify --expressions my-model --pn 3 --json`,
    )
    .action(async (flags: ToolchainFlags & { json?: boolean }) => {
      const { formatVerification, verify } = await import("../generator/verify/index.ts");
      const verification = verify(toolchainOptions(flags));
      if (!verification.passed) process.exitCode = failedCheck;
      await print(
        flags.json
          ? `${JSON.stringify(verification, null, 2)}\n`
          : formatVerification(verification),
      );
    });
}
