import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished, vi } from "vitest";
import { run } from "../cli/program.ts";

function capture(stream: NodeJS.WriteStream) {
  const pieces: Buffer[] = [];
  const spy = vi.spyOn(stream, "write").mockImplementation((piece) => {
    pieces.push(Buffer.from(piece));
    return true;
  });
  return () => {
    spy.mockRestore();
    return Buffer.concat(pieces).toString();
  };
}

/** Runs a command line in this process, one at a time. */
export async function periastron(...args: string[]) {
  const [stdout, stderr] = [capture(process.stdout), capture(process.stderr)];
  await run(args);
  const status = Number(process.exitCode ?? 0);
  process.exitCode = undefined;
  return { status, stdout: stdout(), stderr: stderr() };
}

/** An empty folder that is removed when the running test ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "periastron-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A scratch folder that holds these files. */
export function folderWith(files) {
  const folder = scratchFolder();
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}
