import type { Command } from "commander";
import { type CatalogFlags, addCatalogOptions, openCatalog } from "./catalog.ts";
import { UsageError } from "./errors.ts";
import { print } from "./output.ts";

interface Flags extends CatalogFlags {
  at?: string[];
  input?: string;
}

const help = `
Variables: nu chi1 chi2 C1 C2 r pr pphi prdot prstar e r0, and up x v anomaly zeta for Keplerian orbits.
averageLossE and averageLossJ take nu chi1 chi2, and p and e of the orbit between r = p/(1 +- e).
Units: G = c = M = 1, with momenta and energies per reduced mass. delta = +sqrt(1 - 4 nu). C1 and C2
default to 1, and a variable that the quantity does not use is ignored.

--input reads [{"name", "at": {...}, "sector"?}] and prints [{"name", "re", "im"}] in that order.

Examples:
  periastron eval forcePhi --at nu=3/16,chi1=0.5,chi2=0,r=10,pr=0.1,pphi=3.8
  periastron eval xdot --approximant SEOBNRv5EHM --at nu=1/4,chi1=0,chi2=0,x=0.05,e=0.3
  periastron eval --input points.json`;

export function evalCommand(program: Command): void {
  const command = program
    .command("eval")
    .description("compute a formula at one point or at many")
    .argument("[name]", "one of the names that `show` lists")
    .option("--at <values>", "such as r=10,pr=0.1", (text, all: string[] = []) => [...all, text])
    .option("--input <points.json>", "many names and points; - is standard input");
  addCatalogOptions(command)
    .addHelpText("after", help)
    .action(async (name: string | undefined, flags: Flags) => {
      const { at, input, sector } = flags;
      if (input === undefined ? name === undefined : name !== undefined || at !== undefined)
        throw new UsageError("give either a name with --at, or --input alone; see `eval --help`");
      const { parseAssignments, readPoints } = await import("./files/points.ts");
      const { evaluate, tidyName } = await import("../generator/inspect/evaluate.ts");
      const requests =
        input === undefined
          ? [{ name: name ?? "", at: parseAssignments(at ?? []), sector }]
          : await readPoints(input, sector);
      const wanted = requests.map((request) => tidyName(request.name));
      const lines = evaluate(await openCatalog(flags, wanted), requests).map((row) =>
        JSON.stringify(row),
      );
      await print(input === undefined ? `${lines[0]}\n` : `[${lines.join(",\n ")}]\n`);
    });
}
