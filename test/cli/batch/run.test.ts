import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { formatOfFile } from "../../../cli/files/formats.ts";
import { packageRoot } from "../../../generator/paths.ts";
import { waveform } from "../../../runtime/index.ts";
import { periastron, scratchFolder } from "../../command.ts";

const home = fs.mkdtempSync(join(tmpdir(), "periastron-"));
afterAll(() => fs.rmSync(home, { recursive: true }));

const lines = Array.from({ length: 24 }, (_, k) => `b${k},${30 + k},20,${k / 100}`);
lines[2] = "b2,30,20,-0.1";
lines[4] = "b4,30";
const text = `id,mass1,mass2,eccentricity\n\n${lines.join("\n")}\n`;
const table = join(home, "bank.csv");
fs.writeFileSync(table, text);
const argumentsFor = (out) => [table, "--f-lower", "20", "--out", out];

// A run that is killed needs a process of its own, and JavaScript starts far faster than TypeScript.
buildSync({
  absWorkingDir: packageRoot,
  entryPoints: { main: "cli/main.ts", worker: "cli/batch/worker.ts" },
  outdir: home,
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  packages: "external",
});
fs.copyFileSync(join(packageRoot, "package.json"), join(home, "package.json"));
fs.symlinkSync(join(packageRoot, "node_modules"), join(home, "node_modules"));
const PERIASTRON = join(home, "main.js");

function start(program, args, env = {}) {
  let child;
  const options = { cwd: packageRoot, env: { ...process.env, ...env } };
  const finished = new Promise((resolve) => {
    child = execFile(program, args, options, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    );
  });
  return Object.assign(finished, { child });
}
const batch = (out, ...more) => start(PERIASTRON, ["batch", ...argumentsFor(out), ...more]);
const digestOf = (file) => createHash("sha256").update(fs.readFileSync(file)).digest("hex");
const filesIn = (folder) =>
  Object.fromEntries(fs.readdirSync(folder).map((name) => [name, digestOf(join(folder, name))]));

const whole = join(home, "whole");
let first;
beforeAll(async () => (first = await batch(whole, "--threads", "2")));

describe("periastron batch", () => {
  it("writes the library's waveform for each good row", async () => {
    expect(JSON.parse(first.stdout)).toEqual({ rows: 24, written: 22, kept: 0, refused: 2 });
    expect(first.stderr, "a progress bar is for a terminal").not.toContain("/24 rows");
    const file = join(whole, "0000008.h5");
    const { header, series } = await formatOfFile(file).read(file);
    const { t, hplus, hcross, parameters } = waveform({
      mass1: 37,
      mass2: 20,
      eccentricity: 0.07,
      fLower: 20,
    });
    expect(header).toMatchObject({ row: 8, id: "b7", parameters });
    expect(Object.fromEntries(series)).toEqual({ t, hplus, hcross });
  });

  it("reports a bad row with its line and the library's typed error", () => {
    expect(first.status).toBe(1);
    expect(first.stderr).toMatch(/bank.csv:5: OUT_OF_RANGE: eccentricity is -0.1/);
    expect(first.stderr).toMatch(/bank.csv:7: MALFORMED_ROW/);
    const { row, line, id, ...error } = JSON.parse(
      fs.readFileSync(join(whole, "0000003.refused"), "utf8"),
    );
    expect([row, line, id]).toEqual([3, 5, "b2"]);
    expect(Object.keys(error)).toEqual(["code", "message", "parameter", "value", "limit"]);
    expect(() => waveform({ mass1: 30, mass2: 20, eccentricity: -0.1, fLower: 20 })).toThrow(
      expect.objectContaining(error),
    );
  });

  it("resumes after a kill with nothing lost or repeated", async () => {
    const out = scratchFolder();
    const done = () => fs.readdirSync(out).filter((name) => name.endsWith(".h5"));
    const running = batch(out, "--threads", "1");
    while (done().length < 3 && running.child.exitCode === null) await setTimeout(2);
    running.child.kill("SIGKILL");
    await running;
    const before = done();
    const stamps = () => before.map((name) => fs.statSync(join(out, name)).mtimeMs);
    const stampsBefore = stamps();
    fs.writeFileSync(join(out, ".0000024.h5.abc.partial"), "half");
    const { stdout, stderr } = await batch(out, "--threads", "1");
    expect(JSON.parse(stdout)).toEqual({
      rows: 24,
      written: 22 - before.length,
      kept: before.length,
      refused: 2,
    });
    expect(stderr).toMatch(/bank.csv:5: OUT_OF_RANGE/);
    expect(stamps()).toEqual(stampsBefore);
    expect(filesIn(out)).toEqual(filesIn(whole));
  });

  it("lets a second run on the folder finish beside the first", async () => {
    const out = scratchFolder();
    const running = batch(out, "--threads", "1");
    const partials = () => fs.readdirSync(out).filter((name) => /h5.*partial$/.test(name));
    // The first is held while it has a file half written.
    do {
      running.child.kill("SIGCONT");
      while (partials().length === 0 && running.child.exitCode === null) await setTimeout(0);
      running.child.kill("SIGSTOP");
      await setTimeout(20);
    } while (partials().length === 0 && running.child.exitCode === null);
    const second = await batch(out, "--threads", "1");
    running.child.kill("SIGCONT");
    for (const { status, stdout } of [await running, second]) {
      const { written, kept } = JSON.parse(stdout);
      expect([status, written + kept]).toEqual([1, 22]);
    }
    expect(filesIn(out)).toEqual(filesIn(whole));
  });

  it("mends what a power cut leaves, but takes no other table for it", async () => {
    const out = scratchFolder();
    fs.cpSync(whole, out, { recursive: true });
    fs.truncateSync(join(out, "0000001.h5"), 8192);
    fs.truncateSync(join(out, "0000003.refused"), 20);
    fs.truncateSync(join(out, "bank.json"));
    const other = join(scratchFolder(), "other.csv");
    fs.writeFileSync(other, text.replace("b7,37", "b7,37.5"));
    const refusal = async (...args) => (await periastron("batch", ...args)).stderr;
    expect(await refusal(other, "--f-lower", "20", "--out", out)).toMatch(/mass1 in row 8/);
    expect(await refusal(...argumentsFor(out), "--taper")).toMatch(/another taper in row 2/);
    expect(await refusal(...argumentsFor(out), "--format", "npy")).toMatch(
      /another table or --format/,
    );
    expect(JSON.parse((await batch(out)).stdout)).toMatchObject({ written: 1, kept: 21 });
    expect(filesIn(out)).toEqual(filesIn(whole));
  });

  describe.skipIf(process.platform !== "linux")("under ulimit -v", () => {
    const limited = (kB, ...args) =>
      start("bash", ["-c", `ulimit -v ${kB}; exec "$@"`, "-", PERIASTRON, "batch", ...args]);

    it("works in 2 GB, with the threads that fit", async () => {
      const out = scratchFolder();
      const { stderr } = await limited(2e6, ...argumentsFor(out), "--threads", "8");
      expect(stderr).toMatch(/leaves room for --threads 2/);
      expect(filesIn(out)).toEqual(filesIn(whole));
    });

    it("names the limit, and refuses no row for it", async () => {
      const out = scratchFolder();
      const tooLow = await limited(1.2e6, ...argumentsFor(out));
      expect(tooLow).toMatchObject({
        status: 2,
        stderr: expect.stringMatching(/1200000 kB: raise it to/),
      });
      const tooLong = await limited(
        1.5e6,
        ...argumentsFor(out),
        "--delta-t",
        "3e-8",
        "--modes",
        "22",
      );
      expect(tooLong).toMatchObject({
        status: 2,
        stderr: expect.stringMatching(/out of memory.*1500000 kB/),
      });
      expect(fs.readdirSync(out)).not.toContain("0000001.refused");
    });
  });

  it("gives the same bytes from the tasks of the Slurm script, run at once", async () => {
    const out = scratchFolder();
    const task = (id, { count = "2", max = "2" } = {}) =>
      start("bash", ["slurm/batch.sbatch", ...argumentsFor(out)], {
        PERIASTRON,
        SLURM_ARRAY_TASK_ID: id,
        SLURM_ARRAY_TASK_MIN: "1",
        SLURM_ARRAY_TASK_MAX: max,
        SLURM_ARRAY_TASK_COUNT: count,
      });
    expect(await task("1", { max: "7" })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("SHARDS=N"),
    });
    const tasks = await Promise.all([task("1"), task("2")]);
    expect(tasks.map(({ status, stdout }) => [status, JSON.parse(stdout).written])).toEqual([
      [1, 10],
      [0, 12],
    ]);
    expect(filesIn(out)).toEqual(filesIn(whole));
  });

  it("runs from the TypeScript source too, on JSON Lines in geometric units", async () => {
    const [rows, out] = [join(scratchFolder(), "bank.jsonl"), scratchFolder()];
    fs.writeFileSync(rows, '{"q": 2, "omega0": 0.03, "modes": "22"}\n');
    const args = ["--import", "tsx", "cli/main.ts", "batch", rows, "--out", out, "--format", "csv"];
    expect(await start("node", args)).toMatchObject({ status: 0 });
    expect(fs.readFileSync(join(out, "0000001.csv"), "utf8")).toMatch(/^t,h2_2_re,h2_2_im\n/);
  });

  it("takes the same table, saved another way, for the same bank", async () => {
    const resaved = join(scratchFolder(), "resaved.csv");
    fs.writeFileSync(resaved, `\ufeffBank\r\n${text.replaceAll(",", ";").replaceAll(".", ",")}`);
    const result = await periastron(
      "batch",
      resaved,
      "--out",
      whole,
      "--f-lower",
      "20.0",
      "--shard",
      "2/2",
    );
    expect(result.status).toBe(0);
    expect(JSON.parse(result.stdout)).toEqual({ rows: 12, written: 0, kept: 12, refused: 0 });
  });

  it.each([
    [text.replace("b7,37", "b7,37.5"), [], /a table with other values/],
    [`${text}more,30,20,0\n`, [], /a table of 24 rows, not 25/],
    [text, ["--f-lower", "21"], /--f-lower 20, not 21/],
    [text, ["--taper"], /--taper unset, not true/],
    [text, ["--format", "npy"], /--format h5, not npy/],
    [text, ["--shard", "0/2"], /i from 1 to n/],
    [text, ["--threads", "0"], /whole number from 1/],
    ["mass1,mass2\n", [], /has no rows/],
  ])("refuses to mix another bank into a folder (%#)", async (changed, more, message) => {
    const other = join(scratchFolder(), "bank.csv");
    fs.writeFileSync(other, changed);
    const before = filesIn(whole);
    const result = await periastron("batch", other, "--out", whole, "--f-lower", "20", ...more);
    expect(result).toEqual({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
    expect(filesIn(whole)).toEqual(before);
  });

  it.each([
    ["0000001.h5", "", /has 0000001.h5 but no bank.json/],
    ["bank.json", "[]", /not a bank's manifest/],
    ["bank.json", '{"format": "periastron-bank", "formatVersion": 2}', /format version 2/],
  ])("leaves alone a folder with a foreign %s", async (name, content, message) => {
    const out = scratchFolder();
    fs.writeFileSync(join(out, name), content);
    const result = await periastron("batch", ...argumentsFor(out));
    expect(result).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
    expect(fs.readdirSync(out)).toEqual([name]);
  });
});
