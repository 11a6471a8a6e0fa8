/** What it costs to watch threads, to keep an hour of history, and to search for deadlocks. */
import { readdirSync, readFileSync } from 'node:fs';
import { BACK_STEPS, explore, type MemoryDrive, Run, stepBack, timelineView, type WatchOptions } from '../lab';
import { cpuStopwatch, geometricMean, inFreshProcess, type Measure, printTable } from './harness';
import { driveOf, driveWith, programOn } from './subjects';

const CASES = 'tests/cases/deadlock';
const HOUR = 3600;
/** The engine takes some minutes of virtual time to optimize what runs only twenty times a second. */
const WARMING_STRETCHES = 20;
const STRETCHES = 12;
const STRETCH_SECONDS = 15;
/** For threads that do nothing but what is watched. */
const SHORT_STRETCH_SECONDS = 0.5;
const TIMELINE_COLUMNS = 400;
const IN_THE_WINDOW: WatchOptions = { timeline: true, history: true };

const twoThreads = (body: string) => `uses H314Task; {$F+,S-} var Count: LongInt;
  procedure Work; begin repeat ${body} until False end;
  begin RegisterThread(@Work, 4000); RegisterThread(@Work, 4000); ExecuteRegisteredThreads(True) end.`;

/** Variant 2 is missing because it ends by itself after ten seconds. */
const VARIANTS = ['1', '3', '4', '5', '6', '7', '8', '9', '10'].map(
  (id) => [`Variant ${id}`, () => driveOf(id)] as const,
);

const SUBJECTS: Record<string, () => MemoryDrive> = {
  ...Object.fromEntries(VARIANTS),
  'Two threads that compute': () => driveWith(twoThreads('Inc(Count)')),
};

const WORST_CASES: typeof SUBJECTS = {
  'Two threads that only yield': () => driveWith(twoThreads('SwitchThreads')),
  'Two threads that only enter and leave': () => driveWith(twoThreads('EnterCritical(1); LeaveCritical(1)')),
};

function start(subject: string, options: WatchOptions = {}): Run {
  const drive = (SUBJECTS[subject] ?? WORST_CASES[subject])();
  return Run.start(programOn(drive), { drive, seconds: Number.POSITIVE_INFINITY, ...options });
}

function milliseconds(action: () => unknown): number {
  const stopwatch = cpuStopwatch();
  action();
  return stopwatch() * 1000;
}

/** The second repeats the first, and so shows how far the method can be trusted. */
const WAYS = ['unwatched', 'unwatched again', 'watched', 'with timeline and history'] as const;
type Way = (typeof WAYS)[number];

/** Each way has a process to itself: in a shared one the engine favours the first machine by a tenth. */
const timeStretches = inFreshProcess('watching', (subject: string, way: Way) => {
  const run = start(subject, way === 'with timeline and history' ? IN_THE_WINDOW : {});
  const isWatched = !way.startsWith('unwatched');
  if (!isWatched) run.detach();
  const seconds = subject in WORST_CASES ? SHORT_STRETCH_SECONDS : STRETCH_SECONDS;
  return Array.from({ length: WARMING_STRETCHES + STRETCHES }, (_, stretch) => {
    const until = run.instructionAt(seconds * (stretch + 1));
    return milliseconds(() => (isWatched ? run.advance(until) : run.machine.run(until)));
  });
});

const sum = (values: number[]) => values.reduce((total, value) => total + value);

/** A stretch is the same work in every round, so its best time is the one that the host disturbed least. */
function timeWays(subject: string, rounds: number): { warming: number; warm: number }[] {
  const best: number[][] = [];
  for (let round = 0; round < rounds; round++) {
    for (const [index, way] of WAYS.entries()) {
      best[index] = timeStretches(subject, way).map((time, stretch) => Math.min(time, best[index]?.[stretch] ?? time));
    }
  }
  return best.map((times) => ({
    warming: sum(times.slice(0, WARMING_STRETCHES)),
    warm: sum(times.slice(WARMING_STRETCHES)),
  }));
}

export const watching: Measure = {
  name: 'watching',
  async run({ rounds }) {
    const rows = [['', `${WAYS[0]}, ms`, ...WAYS.slice(1), 'warming up, in the same order']];
    const percent = (ratio: number) => `${(100 * (ratio - 1)).toFixed(0)}%`;
    const ratios: Record<string, number[]> = {};
    const overheads: Record<string, number[]> = {};
    for (const subject of Object.keys({ ...SUBJECTS, ...WORST_CASES })) {
      const [bare, ...others] = timeWays(subject, rounds);
      ratios[subject] = others.map(({ warm }) => warm / bare.warm);
      overheads[subject] = ratios[subject].slice(1).map((ratio) => ratio - 1);
      const warming = [bare.warming.toFixed(0), ...others.map(({ warming }) => percent(warming / bare.warming))];
      rows.push([subject, bare.warm.toFixed(0), ...ratios[subject].map(percent), warming.join(' ')]);
    }
    const means = WAYS.slice(1).map((_, way) => geometricMean(VARIANTS.map(([subject]) => ratios[subject][way])));
    rows.push(['The variants, geometric mean', '', ...means.map(percent)]);
    printTable('Extra CPU time for watching', rows);
    return { overheads };
  },
};

const timeHour = inFreshProcess('long-run', (subject: string): Record<string, number> => {
  const run = start(subject, IN_THE_WINDOW);
  const running = milliseconds(() => run.advanceToSeconds(HOUR));
  const slowest = (action: (index: number) => unknown) =>
    Math.max(...Array.from({ length: 10 }, (_, index) => milliseconds(() => action(index))));
  const view = (seconds: number) =>
    slowest(() => timelineView(run, run.instructionAt(HOUR - seconds), run.frontier, TIMELINE_COLUMNS));
  return {
    'Running the hour, ms': running,
    'Timeline of the last second, ms': view(1),
    'Timeline of the hour, ms': view(HOUR),
    ...Object.fromEntries(BACK_STEPS.map((step) => [`Step back by ${step}, ms`, slowest(() => stepBack(run, step))])),
    'Jump to any minute, ms': slowest((index) => run.seek(run.instructionAt(((index * 37) % 60) * 60 + 30))),
    'Peak memory, MB': process.resourceUsage().maxRSS / 1024,
  };
});

export const longRun: Measure = {
  name: 'hour',
  async run() {
    const hour = timeHour('Variant 3');
    const rows = Object.entries(hour).map(([title, figure]) => [title, figure.toFixed(0)]);
    printTable('A virtual hour of variant 3 with timeline and history, the slowest of ten', rows);
    return { hour };
  },
};

const timeSearch = inFreshProcess('searching', (name: string) => {
  const drive = driveWith(readFileSync(`${CASES}/${name}/MAIN.PAS`, 'utf8'));
  const stopwatch = cpuStopwatch();
  const { deadlockFound, schedules, replay } = explore(programOn(drive), { drive });
  const ticks = replay?.inputs.filter(({ kind }) => kind === 'tick').length;
  return { deadlockFound, schedules, ticks, seconds: stopwatch() };
});

export const searching: Measure = {
  name: 'search',
  async run() {
    const rows = [['', 'ticks to the deadlock', 'schedules', 'CPU s']];
    const searchSeconds: Record<string, number> = {};
    for (const name of readdirSync(CASES)) {
      const { deadlockFound, schedules, ticks, seconds } = timeSearch(name);
      const { canDeadlock } = JSON.parse(readFileSync(`${CASES}/${name}/expected.json`, 'utf8'));
      if (deadlockFound !== canDeadlock) throw new Error(`The search is wrong about ${name}`);
      rows.push([name, String(ticks ?? 'none found'), String(schedules), seconds.toFixed(2)]);
      searchSeconds[name] = seconds;
    }
    printTable('The search for a deadlock, each case once', rows);
    return { searchSeconds };
  },
};
