import { extname, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { type Command, InvalidArgumentError, Option } from "commander";

interface Flags {
  approximant: string;
  port: number;
  open: boolean;
  out?: string;
}

const say = (line: string): void => void process.stderr.write(`${line}\n`);

function readPort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError("Give a whole number from 0 to 65535.");
}

async function write(folder: string, approximant: string): Promise<void> {
  const { buildSite, checkDestination, writeSite } = await import("./explore/site.ts");
  checkDestination(folder);
  const { derive } = await import("../generator/derive/index.ts");
  const { reportScript } = await import("./explore/report.ts");
  const report = reportScript(derive({ approximant, onProgress: say }));
  await writeSite((await buildSite(approximant)).set("report.js", report), folder);
  say(`Wrote the page to ${folder}: open its index.html, or host the folder.`);
}

async function reportInBackground(approximant: string): Promise<string | undefined> {
  const { execFile } = await import("node:child_process");
  const script = new URL(`explore/background${extname(import.meta.url)}`, import.meta.url);
  const args = [...process.execArgv, fileURLToPath(script), approximant];
  return new Promise((deliver) => {
    execFile(process.execPath, args, { maxBuffer: Infinity }, (error, stdout, stderr) => {
      if (error) say(`The formulas could not be derived:\n${stderr}`);
      deliver(error ? undefined : stdout);
    });
  });
}

async function host({ approximant, port, open }: Flags): Promise<void> {
  const { buildSite } = await import("./explore/site.ts");
  const { serve } = await import("./explore/server.ts");
  const site = await buildSite(approximant);
  const { url } = await serve(site, port);
  site.set("report.js", reportInBackground(approximant));
  process.stdout.write(`${url}\n`);
  say("Serving this machine only. Press Ctrl-C to stop.");
  if (!open) return;
  const { default: openBrowser } = await import("open");
  const noBrowser = (): void => say("No browser could be started: open the address above.");
  // The launcher itself starts even where there is no browser, and only its status tells.
  await openBrowser(url, { wait: process.platform === "linux" }).catch(noBrowser);
}

export function exploreCommand(program: Command): void {
  program
    .command("explore")
    .summary("explore waveforms and formulas in a browser")
    .description(
      "Open a page with sliders for a binary, and with the derived formulas beside their checks. " +
        "It runs in the browser and needs no network.",
    )
    .option(
      "--approximant <name>",
      "the one shown first, and whose formulas are shown",
      "Khalil2021",
    )
    .option("--port <n>", "the port on 127.0.0.1, or 0 for any free one", readPort, 2104)
    .option("--no-open", "print the address without starting a browser")
    .addOption(
      new Option("--out <DIR>", "write the page as plain files instead of serving it").conflicts(
        "port",
      ),
    )
    .addHelpText("after", "\nExample:\n  periastron explore\n  periastron explore --out site")
    .action((flags: Flags) =>
      flags.out === undefined ? host(flags) : write(resolve(flags.out), flags.approximant),
    );
}
