import cliProgress from "cli-progress";

/** A bar on a terminal, and a line now and then in a log. All goes to standard error. */
export class Progress {
  private readonly bar = new cliProgress.SingleBar({
    format: "[{bar}] {value}/{total} rows, {eta_formatted} left",
    barsize: 30,
    etaBuffer: 200,
    linewrap: true,
    noTTYOutput: true,
    notTTYSchedule: 10_000,
  });

  constructor(total: number, done: number) {
    this.bar.start(total, done);
  }

  advance(): void {
    this.bar.increment();
  }

  report(line: string): void {
    process.stderr.write(`${process.stderr.isTTY ? "\r\x1b[K" : ""}${line}\n`);
  }

  stop(): void {
    this.bar.stop();
  }
}
