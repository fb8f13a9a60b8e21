/** What the speed costs in accuracy, how it scales, and where the time goes. */
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { Session } from "node:inspector/promises";
import { join } from "node:path";
import { binaries } from "./binaries.ts";
import { built, folder } from "./installed.ts";
import { batchTime, milliseconds, printRow } from "./timing.ts";

const { waveform } = await built("runtime/index.js");
const { mismatch } = await built("runtime/analysis/mismatch.js");
const approximant = "SEOBNRv5EHM";

function accuracy() {
  console.log("Mismatch of h+ against tolerance 1e-9 and direct: true; target 1e-7");
  printRow(["approximant", "binary", "e = 0", "e = 0.2", "e = 0.7"]);
  for (const chosen of [approximant, "Khalil2021"])
    for (const name of ["a", "b"]) {
      const figures = [0, 0.2, 0.7].map((eccentricity) => {
        // At e = 0.7, (a) has no orbit left at 20 Hz, and (b) is short.
        const fLower = eccentricity < 0.5 ? 20 : name === "a" ? 4 : 10;
        const given = { ...binaries[name], approximant: chosen, eccentricity, fLower };
        const exact = waveform({ ...given, tolerance: 1e-9, direct: true });
        return mismatch(waveform(given).hplus, exact.hplus).mismatch.toExponential(1);
      });
      printRow([chosen, `(${name})`, ...figures]);
    }
}

/** The peak resident memory, in MB, of a fresh process that makes one waveform. */
function peakMemory(binary) {
  const script = join(folder, "memory.mjs");
  writeFileSync(
    script,
    `import { readFileSync } from "node:fs";
    import { waveform } from "periastron";
    globalThis.kept = (({ t, hplus, hcross }) => [t, hplus, hcross])(waveform(JSON.parse(process.argv[2])));
    // On Linux, maxRSS carries over from the parent process.
    const own = process.platform === "linux" && /VmHWM:\\s*(\\d+)/.exec(readFileSync("/proc/self/status"));
    console.log(own ? own[1] : process.resourceUsage().maxRSS);`,
  );
  return Number(spawnSync(process.execPath, [script, JSON.stringify(binary)]).stdout) * 1.024e-3;
}

function scaling() {
  const bare = peakMemory({ ...binaries.a, approximant });
  console.log(`\n${approximant} at length. Memory is beyond that of (a), ${bare.toFixed(0)} MB`);
  printRow(["binary", "samples", "CPU ms", "ns a sample", "t, h+, hx MB", "peak MB", "target MB"]);
  for (const [name, fLower] of Object.entries({ "(c)": 10, "10 x (c)": 4.22 })) {
    const binary = { ...binaries.c, approximant, fLower };
    const samples = waveform(binary).t.length;
    const [time, output] = [milliseconds(() => waveform(binary), 500), (24 * samples) / 1e6];
    const figures = [time, (1e6 * time) / samples, output, peakMemory(binary) - bare, 2 * output];
    printRow([name, samples, ...figures.map((x) => x.toFixed(0))]);
  }
}

/** A sample of the profiler goes to the first of these that fits its function or a caller of it. */
const PARTS = {
  force: / (rhs|circularRhs|stateRates)/,
  Hamiltonian: / conservative/,
  "mode kernels": /generated.* (point|mode_)/,
  merger: /runtime.(merger|plunge)/,
  integrator: /adams|orbit.(motion|follow|leaps|revolution)/,
  sampling: /strain\/|output.js/,
  other: /root/,
};

async function profile() {
  console.log(`\nWhere ${approximant}'s time goes, in percent`);
  printRow(["binary", ...Object.keys(PARTS)]);
  const session = new Session();
  session.connect();
  await session.post("Profiler.enable");
  for (const [name, binary] of Object.entries(binaries)) {
    const call = () => waveform({ ...binary, approximant });
    batchTime(call, name === "a" ? 4000 : 300);
    await session.post("Profiler.start");
    batchTime(call, 1500);
    const { profile } = await session.post("Profiler.stop");
    const nodes = new Map(profile.nodes.map((node) => [node.id, node]));
    const hits = Object.fromEntries(Object.keys(PARTS).map((part) => [part, 0]));
    const visit = ({ callFrame, hitCount, children = [] }, inherited) => {
      const place = `${callFrame.url} ${callFrame.functionName}`;
      const part = Object.keys(PARTS).find((part) => PARTS[part].test(place)) ?? inherited;
      hits[part] += hitCount;
      for (const child of children) visit(nodes.get(child), part);
    };
    visit(profile.nodes[0], "other");
    const total = Object.values(hits).reduce((sum, count) => sum + count);
    printRow([`(${name})`, ...Object.values(hits).map((n) => ((100 * n) / total).toFixed(0))]);
  }
}

await profile();
scaling();
console.log();
accuracy();
