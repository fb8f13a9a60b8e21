/** One waveform, warm and on one thread, beside LALSimulation if a prefix is given. */
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { Session } from "node:inspector/promises";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { hasShared, sharedPath } from "../shared.ts";
import { folder, median } from "./installed.ts";

const built = (file) => pathToFileURL(join(folder, "node_modules/periastron/dist", file)).href;
const { waveform } = await import(built("runtime/index.js"));
const { mismatch } = await import(built("runtime/analysis/mismatch.js"));
const inspiral = await import(built("generated/khalil2021/inspiral.js"));

const seen = { eccentricity: 0.2, distance: 400, inclination: 0.7, coaPhase: 0.3 };
const light = { ...seen, mass1: 10, mass2: 5, spin1z: 0.5, spin2z: 0.1, deltaT: 1 / 8192 };
const binaries = {
  a: { ...seen, mass1: 36, mass2: 29, spin1z: 0.3, spin2z: -0.2, fLower: 20, deltaT: 1 / 4096 },
  b: { ...light, fLower: 20 },
  c: { ...light, fLower: 10 },
};
const tenTimesC = { ...light, fLower: 4.22 };

/** The median CPU time of a call in ms, over batches of at least 0.1 s, after a warm-up of 3 s. */
function milliseconds(call) {
  const now = () => (process.cpuUsage().user + process.cpuUsage().system) / 1000;
  const batch = (length) => {
    const start = now();
    let calls = 0;
    for (; now() - start < length; calls++) call();
    return (now() - start) / calls;
  };
  batch(3000);
  return median(Array.from({ length: 9 }, () => batch(100)));
}

const printRow = (cells, width = 13) =>
  console.log(cells.map((cell) => `${cell}`.padStart(width)).join(""));

/** LAL's median CPU times in ms for one binary, on circular orbits. */
function lalTimes(prefix, name) {
  if (!hasShared) throw new Error(`timing LAL needs ${sharedPath("tools/lal_time.py")}`);
  const args = [prefix, "--cases", name, "--models", "SEOBNRv4_opt", "SEOBNRv4HM_PA"];
  const run = spawnSync("python3", [sharedPath("tools/lal_time.py"), ...args], {
    encoding: "utf8",
  });
  if (run.status !== 0) throw new Error(`timing LAL failed: ${run.stderr}`);
  return JSON.parse(run.stdout).results.map((row) => 1000 * row.median_s);
}

function againstLal(prefix) {
  console.log("h+ and hx with five modes at e = 0.2: CPU ms, and LAL's time over ours");
  printRow([
    "binary",
    "samples",
    "periastron",
    ...(prefix ? ["v4_opt", "ratio", "v4HM_PA", "ratio"] : []),
  ]);
  for (const [name, binary] of Object.entries(binaries)) {
    const ours = milliseconds(() => waveform(binary));
    const lal = prefix ? lalTimes(prefix, name).flatMap((time) => [time, time / ours]) : [];
    printRow([`(${name})`, waveform(binary).t.length, ...[ours, ...lal].map((x) => x.toFixed(1))]);
  }
}

function rightHandSide() {
  const [work, output] = [new Float64Array(inspiral.workSize), new Float64Array(8)];
  inspiral.binary(work, Float64Array.of(2 / 9, 1 / 3, 0.5, 0.1), output);
  const input = Float64Array.of(20, 0.03, 5, -0.05, -0.06);
  const time = milliseconds(() => {
    for (let k = 0; k < 1000; k++) {
      input[0] = 20 + k / 100;
      inspiral.rhs(work, input, output);
    }
  });
  console.log(
    `\nRight-hand side with eccentric factors: ${time.toFixed(2)} µs; target 1.1, a third of LAL's 3.3`,
  );
}

function accuracy() {
  console.log("\nMismatch of h+ against tolerance 1e-9 with every sample evaluated; target 1e-7");
  printRow(["binary", "e = 0", "e = 0.2", "e = 0.7"]);
  for (const [name, binary] of Object.entries(binaries)) {
    const figures = [0, 0.2, 0.7].map((eccentricity) => {
      // At e = 0.7, (a) has no orbit left at 20 Hz.
      const fLower = name === "a" && eccentricity > 0.5 ? 8 : binary.fLower;
      const given = { ...binary, eccentricity, fLower };
      const exact = waveform({ ...given, tolerance: 1e-9, direct: true });
      return mismatch(waveform(given).hplus, exact.hplus).mismatch.toExponential(1);
    });
    printRow([`(${name})`, ...figures]);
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
  console.log(
    "\nLength: the target is a peak under three times the output (t, h+, hx) plus 100 MB",
  );
  printRow(["binary", "samples", "CPU ms", "ns a sample", "output MB", "peak MB", "target MB"]);
  for (const [name, binary] of Object.entries({ "(c)": binaries.c, "10 x (c)": tenTimesC })) {
    const samples = waveform(binary).t.length;
    const [time, output] = [milliseconds(() => waveform(binary)), (24 * samples) / 1e6];
    const figures = [time, (1e6 * time) / samples, output, peakMemory(binary), 3 * output + 100];
    printRow([name, samples, ...figures.map((x) => x.toFixed(0))]);
  }
}

/** A sample of the profiler goes to the first of these that fits its function or a caller of it. */
const PARTS = {
  "right-hand side": /generated\/inspiral.js (rhs|flow)/,
  "mode kernels": /generated\/inspiral.js (point|mode|\d)/,
  merger: /merger/,
  integrator: /adams|motion/,
  sampling: /strain\/|output.js/,
  other: /root/,
};

async function profile() {
  console.log("\nWhere the time goes, in percent");
  printRow(["binary", ...Object.keys(PARTS)], 16);
  const session = new Session();
  session.connect();
  await session.post("Profiler.enable");
  for (const [name, binary] of Object.entries(binaries)) {
    await session.post("Profiler.start");
    milliseconds(() => waveform(binary));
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
    printRow(
      [`(${name})`, ...Object.values(hits).map((count) => ((100 * count) / total).toFixed(0))],
      16,
    );
  }
}

againstLal(process.argv[2]);
rightHandSide();
accuracy();
scaling();
await profile();
