/** What it costs to watch threads. */
import { type MemoryDrive, Run, type WatchOptions } from '../lab';
import { geometricMean, inLastingProcess, type Measure, milliseconds, printTable } from './harness';
import { driveOf, driveWith, IN_THE_WINDOW, programOn } from './subjects';
import { median } from './window/figures';

/** The engine takes some minutes of virtual time to optimize what runs only twenty times a second. */
const WARMING_TURNS = 20;
const TURNS = 16;

interface Subject {
  drive(): MemoryDrive;
  /** Virtual seconds. */
  turn: number;
}

const twoThreads = (body: string, turn: number): Subject => ({
  turn,
  drive: () =>
    driveWith(`uses H314Task; {$F+,S-} var Count: LongInt;
      procedure Work; begin repeat ${body} until False end;
      begin RegisterThread(@Work, 4000); RegisterThread(@Work, 4000); ExecuteRegisteredThreads(True) end.`),
});

const VARIANTS = Array.from({ length: 10 }, (_, index): [string, Subject] => [
  `Variant ${index + 1}`,
  { turn: 10, drive: () => driveOf(String(index + 1)) },
]);

const SUBJECTS: Record<string, Subject> = {
  ...Object.fromEntries(VARIANTS),
  'Two threads that compute': twoThreads('Inc(Count)', 10),
  'Two threads that count and yield': twoThreads('Inc(Count); SwitchThreads', 1),
  'Two threads that count in a section': twoThreads('EnterCritical(1); Inc(Count); LeaveCritical(1)', 1),
};

/** The second repeats the first, and so shows how far the method can be trusted. */
const WAYS: Record<string, WatchOptions | undefined> = {
  unwatched: undefined,
  'unwatched again': undefined,
  watched: {},
  'with timeline and history': IN_THE_WINDOW,
};

function starterOf(subject: Subject): (options?: WatchOptions) => Run {
  const drive = subject.drive();
  const program = programOn(drive);
  return (options) => Run.start(program, { drive, seconds: subject.turn * (WARMING_TURNS + TURNS), ...options });
}

/** Each way has a process to itself: in a shared one the engine favours the first machine by a tenth. */
const takeTurns = inLastingProcess('watching', function* (name: string, way: string, turnsInARun: number) {
  const [subject, options] = [SUBJECTS[name], WAYS[way]];
  const start = starterOf(subject);
  // A program that ends by itself is started again.
  for (;;) {
    const run = start(options);
    if (!options) run.detach();
    for (let turn = 1; turn <= turnsInARun; turn++) {
      const until = run.instructionAt(turn * subject.turn);
      const began = performance.now();
      const cpu = milliseconds(() => (options ? run.advance(until) : run.machine.run(until)));
      yield { cpu, clock: performance.now() - began };
      if (run.instructions < until) throw new Error(`${name} has ended too soon`);
    }
  }
});

/** Milliseconds of CPU time in the warming turns and in the warm ones, and what the clock says of the warm ones. */
type Times = Record<'warming' | 'warm' | 'clock', number>;

async function playRound(name: string, turnsInARun: number): Promise<Times[]> {
  const players = Object.keys(WAYS).map((way) => takeTurns(name, way, turnsInARun));
  const sums = players.map(() => ({ warming: 0, warm: 0, clock: 0 }));
  for (let turn = 0; turn < WARMING_TURNS + TURNS; turn++) {
    const stage = turn < WARMING_TURNS ? 'warming' : 'warm';
    for (const [way, player] of players.entries()) {
      const { cpu, clock } = await player.next();
      sums[way][stage] += cpu;
      if (stage === 'warm') sums[way].clock += clock;
    }
  }
  for (const player of players) player.end();
  return sums;
}

const percent = (ratio: number) => `${(100 * (ratio - 1)).toFixed(0)}%`;

export const watching: Measure = {
  name: 'watching',
  async run({ rounds }) {
    const others = Object.keys(WAYS).slice(1);
    const rows = [['', 'unwatched, ms', ...others, 'the last two while warming', '', 'by the clock', '']];
    const ratios: Record<string, number[]> = {};
    for (const [name, subject] of Object.entries(SUBJECTS)) {
      const turnsInARun = Math.floor(starterOf(subject)().finish().seconds / subject.turn);
      const played: Times[][] = [];
      while (played.length < rounds) played.push(await playRound(name, turnsInARun));
      const ratiosOf = (stage: keyof Times) =>
        others.map((_, way) => median(played.map(([bare, ...sums]) => sums[way][stage] / bare[stage])));
      ratios[name] = [...ratiosOf('warm'), ...ratiosOf('warming').slice(1), ...ratiosOf('clock').slice(1)];
      rows.push([name, median(played.map(([bare]) => bare.warm)).toFixed(0), ...ratios[name].map(percent)]);
    }
    const means = ratios[VARIANTS[0][0]].map((_, at) => geometricMean(VARIANTS.map(([name]) => ratios[name][at])));
    rows.push(['The variants, geometric mean', '', ...means.map(percent)]);
    printTable('Extra CPU time for watching, the median of the rounds', rows);
    const overheads = Object.entries(ratios).map(([name, [, watched, kept]]) => [name, [watched - 1, kept - 1]]);
    return { overheads: Object.fromEntries(overheads) };
  },
};
