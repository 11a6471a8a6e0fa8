/** What all of the app's processes take together. */
import { readdir, readFile } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { app } from 'electron';

/** A figure of a Linux process, or 0 if the process has just ended. */
async function figureOf(pid: number, file: string, name: string): Promise<number> {
  const text = await readFile(`/proc/${pid}/${file}`, 'utf8').catch(() => '');
  return Number(new RegExp(`^${name}:\\s+(\\d+)`, 'm').exec(text)?.[1] ?? 0);
}

/** This process and its descendants. Electron's own list leaves out the zygotes, from which the others are forked. */
async function family(): Promise<number[]> {
  const everyone = (await readdir('/proc')).map(Number).filter(Number.isInteger);
  const parents = await Promise.all(everyone.map((pid) => figureOf(pid, 'status', 'PPid')));
  const line = (pid: number): number[] => [pid, ...everyone.filter((_, at) => parents[at] === pid).flatMap(line)];
  return line(process.pid);
}

/** On Linux a page that the processes share counts once. Elsewhere it is the sum of their working sets. */
export async function megabytes(): Promise<number> {
  const kilobytes =
    process.platform === 'linux'
      ? await Promise.all((await family()).map((pid) => figureOf(pid, 'smaps_rollup', 'Pss')))
      : app.getAppMetrics().map(({ memory }) => memory.workingSetSize);
  return kilobytes.reduce((sum, size) => sum + size) / 1024;
}

/** The largest of readings a second apart, until `during` is done. */
export async function mostMegabytes(during: Promise<unknown>): Promise<number> {
  const done = during.then(() => true);
  let most = 0;
  do most = Math.max(most, await megabytes());
  while (!(await Promise.race([done, sleep(1000, false)])));
  return most;
}

/** Percent of one core, until `during` is done. */
export async function cpuPercent(during: Promise<unknown>): Promise<number> {
  const seconds = () => app.getAppMetrics().reduce((sum, { cpu }) => sum + (cpu.cumulativeCPUUsage ?? Number.NaN), 0);
  const [before, start] = [seconds(), performance.now()];
  await during;
  return ((seconds() - before) / ((performance.now() - start) / 1000)) * 100;
}
