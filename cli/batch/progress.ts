import cliProgress from "cli-progress";

const { Format, SingleBar } = cliProgress;

/** A bar on a terminal, and none in a log. All goes to standard error. */
export class Progress {
  private readonly bar = new SingleBar({
    format: (options, { progress, value, total, eta }) => {
      const left = eta > 0 && value < total ? `, ${Format.TimeFormat(eta, options, 1)} left` : "";
      return `[${Format.BarFormat(progress, options)}] ${value}/${total} rows${left}`;
    },
    barsize: 30,
    etaBuffer: 200,
    linewrap: true,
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
