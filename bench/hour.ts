/** What it costs to keep an hour of history, and to move about in it. */
import { BACK_STEPS, type BackStep, prepareStepBack, Run, stepBack, timelineView } from '../lab';
import { inFreshProcess, type Measure, milliseconds, printTable } from './harness';
import { driveOf, IN_THE_WINDOW, programOn } from './subjects';

const HOUR = 3600;
/** Those that run until Esc. */
const VARIANTS = ['1', '3', '7', '9'];
const SECONDS_BETWEEN_PAUSES = 17;
const TIMELINE_COLUMNS = 400;

const slowest = (time: (index: number) => number) => Math.max(...Array.from({ length: 10 }, (_, index) => time(index)));

const timeHour = inFreshProcess('long-run', (task: string): Record<string, number> => {
  const drive = driveOf(task);
  const run = Run.start(programOn(drive), { drive, seconds: Number.POSITIVE_INFINITY, ...IN_THE_WINDOW });
  const running = milliseconds(() => run.advanceToSeconds(HOUR));
  const view = (seconds: number) =>
    milliseconds(() => timelineView(run, run.instructionAt(HOUR - seconds), run.frontier, TIMELINE_COLUMNS));
  const pause = () => {
    run.advanceToSeconds(run.seconds + SECONDS_BETWEEN_PAUSES);
    return milliseconds(() => prepareStepBack(run));
  };
  // As in the window, the next step is prepared after each.
  const step = (kind: BackStep) => {
    const time = milliseconds(() => stepBack(run, kind));
    prepareStepBack(run);
    return time;
  };
  const jump = (minute: number) => milliseconds(() => run.seek(run.instructionAt(minute * 60 + 30)));
  return {
    'Running the hour, ms': running,
    'Timeline of the last second, ms': slowest(() => view(1)),
    'Timeline of the hour, ms': slowest(() => view(HOUR)),
    'Filling the history in after a pause, ms': slowest(pause),
    ...Object.fromEntries(BACK_STEPS.map((kind) => [`Step back by ${kind}, ms`, slowest(() => step(kind))])),
    'Jump to any minute, ms': slowest((index) => jump((index * 37) % 60)),
    'Peak memory, MB': process.resourceUsage().maxRSS / 1024,
  };
});

export const longRun: Measure = {
  name: 'hour',
  async run() {
    const hours = VARIANTS.map((task) => timeHour(task));
    const rows = Object.keys(hours[0]).map((title) => [title, ...hours.map((hour) => hour[title].toFixed(0))]);
    printTable('A virtual hour with timeline and history, the slowest of ten', [['Variant', ...VARIANTS], ...rows]);
    return { hour: hours[VARIANTS.indexOf('3')], hours };
  },
};
