import { execFileSync, fork } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

export interface Settings {
  /** Each figure is the best of so many runs. */
  rounds: number;
  /** Multiplies the work of the five programs. */
  scale: number;
  /** Which of the five to run, or for `scaling` the first words of its rows. None means all. */
  programs: string[];
}

/** One section of the report. To add one, write a file that exports it, and list it in main.ts. */
export interface Measure {
  /** For `--only`. */
  name: string;
  /** Prints its figures, and returns what it adds to the `--json` line. */
  run(settings: Settings): Promise<Record<string, unknown>>;
}

const JOB_FLAG = '--job';
const jobs = new Map<string, (...values: never[]) => unknown>();

/**
 * Makes a function run in a process of its own, so that it meets a cold engine, as a user's command does.
 * Call this at the top level of a module. Arguments and result travel as JSON.
 */
export function inFreshProcess<Values extends unknown[], Result>(name: string, job: (...values: Values) => Result) {
  jobs.set(name, job as (...values: unknown[]) => unknown);
  return (...values: Values): Awaited<Result> => {
    const command = [fileURLToPath(import.meta.url), JOB_FLAG, name, JSON.stringify(values)];
    const output = execFileSync(process.execPath, command, { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });
    return JSON.parse(output.slice(output.lastIndexOf('\n') + 1));
  };
}

/** Likewise, but the process stays, and does one step of a generator for each `next`. Several can so take turns. */
export function inLastingProcess<Values extends unknown[], Step>(
  name: string,
  job: (...values: Values) => Iterator<Step>,
) {
  jobs.set(name, job as (...values: unknown[]) => unknown);
  return (...values: Values) => {
    const child = fork(fileURLToPath(import.meta.url), [JOB_FLAG, name, JSON.stringify(values)]);
    child.once('exit', (status) => status && process.exit(status));
    return {
      async next(): Promise<Step> {
        child.send('next');
        return (await once(child, 'message'))[0];
      },
      end: () => child.disconnect(),
    };
  };
}

/** In a process that one of those two started, does the job and exits. */
export async function serveJobIfAsked(): Promise<void> {
  const [flag, name, values] = process.argv.slice(2);
  if (flag !== JOB_FLAG) return;
  const result = await jobs.get(name)?.(...(JSON.parse(values) as never[]));
  if (process.send) {
    process.on('message', () => process.send?.((result as Iterator<unknown>).next().value));
    await once(process, 'disconnect');
  } else await new Promise((done) => process.stdout.write(`\n${JSON.stringify(result)}`, done));
  process.exit(0);
}

/** Starts a stopwatch of CPU seconds. It counts every thread, so the engine's compilers and collector too. */
export function cpuStopwatch(): () => number {
  const start = process.cpuUsage();
  return () => {
    const { user, system } = process.cpuUsage(start);
    return (user + system) / 1e6;
  };
}

/** Of CPU time. */
export function milliseconds(action: () => unknown): number {
  const stopwatch = cpuStopwatch();
  action();
  return stopwatch() * 1000;
}

export function geometricMean(values: number[]): number {
  return values.reduce((product, value) => product * value, 1) ** (1 / values.length);
}

/** The first column is set to the left, the others to the right. */
export function printTable(title: string, rows: string[][]): void {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0)));
  console.log(`\n${title}`);
  for (const row of rows) {
    console.log(
      `  ${row.map((cell, column) => (column ? cell.padStart(widths[column]) : cell.padEnd(widths[0]))).join('   ')}`,
    );
  }
}
