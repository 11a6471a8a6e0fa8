/** What ten times the input costs the built command, for each stated limit. See docs/reliability.md. */
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { type Measure, printTable } from './harness';
import { LOADS, type Load } from './scaling-loads';

interface Cost {
  seconds: number;
  megabytes: number;
}

/** Loaded ahead of the command, to tell what the whole process has used, worker threads included. */
const METER = `if (require('node:worker_threads').isMainThread) {
  process.on('exit', () => require('node:fs').writeSync(3, JSON.stringify(process.resourceUsage())));
}`;
/** Below these a net figure is mostly noise, and a ratio to it would say nothing. */
const NOISE: Cost = { seconds: 0.1, megabytes: 2 };

function costOf({ title, files, command = 'run MAIN.PAS --seconds 100000' }: Load, size: number): Cost {
  const home = mkdtempSync(join(tmpdir(), 'doslab-bench-'));
  try {
    const [meter, cwd] = [join(home, 'meter.cjs'), join(home, 'work')];
    writeFileSync(meter, METER);
    mkdirSync(cwd);
    for (const [name, content] of Object.entries(files(size))) writeFileSync(join(cwd, name), content);
    const words = ['--require', meter, resolve('dist/doslab.cjs'), ...command.split(' ')];
    const env = { ...process.env, DOSLAB_HOME: home };
    const { status, output } = spawnSync(process.execPath, words, {
      cwd,
      env,
      stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
    });
    if (status !== 0) throw new Error(`${title}, ${size}: status ${status}\n${output[2]}`);
    const { userCPUTime, systemCPUTime, maxRSS }: NodeJS.ResourceUsage = JSON.parse(String(output[3]));
    return { seconds: (userCPUTime + systemCPUTime) / 1e6, megabytes: maxRSS / 1024 };
  } finally {
    rmSync(home, { recursive: true });
  }
}

/** The sizes take turns, so that a busy spell of the computer falls on all of them alike. */
function netCostsOf(load: Load, rounds: number): { small: Cost; large: Cost } {
  const sizes = [0, load.largest / 10, load.largest];
  const trials = Array.from({ length: rounds }, () => sizes.map((size) => costOf(load, size)));
  const best = (column: number, figure: keyof Cost) => Math.min(...trials.map((costs) => costs[column][figure]));
  const net = (column: number): Cost => ({
    seconds: best(column, 'seconds') - best(0, 'seconds'),
    megabytes: best(column, 'megabytes') - best(0, 'megabytes'),
  });
  return { small: net(1), large: net(2) };
}

export const scaling: Measure = {
  name: 'scaling',
  async run({ rounds, programs }) {
    const isChosen = ({ title }: Load) => programs.some((word) => title.toUpperCase().startsWith(word));
    const loads = programs.length > 0 ? LOADS.filter(isChosen) : LOADS;
    const results = loads.map((load) => ({ title: load.title, largest: load.largest, ...netCostsOf(load, rounds) }));
    const rows = results.map(({ title, largest, small, large }) => {
      const cells = (figure: keyof Cost, digits: number) => [
        small[figure].toFixed(digits),
        large[figure].toFixed(digits),
        small[figure] < NOISE[figure] ? '-' : (large[figure] / small[figure]).toFixed(1),
      ];
      return [title, `${largest / 10}; ${largest}`, ...cells('seconds', 2), ...cells('megabytes', 0)];
    });
    const headings = ['', '1x; 10x', 'CPU s, 1x', '10x', 'ratio', 'peak MB, 1x', '10x', 'ratio'];
    printTable('Ten times the input, net of the same command with none', [headings, ...rows]);
    return { scaling: results };
  },
};
