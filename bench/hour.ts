/** What it costs to keep an hour of history, and to move about in it. */
import { BACK_STEPS, Run, stepBack, timelineView } from '../lab';
import { inFreshProcess, type Measure, milliseconds, printTable } from './harness';
import { driveOf, IN_THE_WINDOW, programOn } from './subjects';

const HOUR = 3600;
const TIMELINE_COLUMNS = 400;

const timeHour = inFreshProcess('long-run', (task: string): Record<string, number> => {
  const drive = driveOf(task);
  const run = Run.start(programOn(drive), { drive, seconds: Number.POSITIVE_INFINITY, ...IN_THE_WINDOW });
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
    const hour = timeHour('3');
    const rows = Object.entries(hour).map(([title, figure]) => [title, figure.toFixed(0)]);
    printTable('A virtual hour of variant 3 with timeline and history, the slowest of ten', rows);
    return { hour };
  },
};
