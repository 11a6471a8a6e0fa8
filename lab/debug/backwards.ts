import { type Remover, removeAll } from '../listeners';
import type { SourceLine } from '../result';
import type { Run } from '../run/run';
import { toTheEnd } from '../steps';
import { isInterrupt, lineStarts, onLanding, steppedFrames } from './debugger';

export const BACK_STEPS = ['line', 'instruction', 'switch'] as const;
export type BackStep = (typeof BACK_STEPS)[number];

/** How far back a search re-runs the past before it gives up: a minute at the usual speed. */
const MAX_LOOK_BACK = 240_000_000;
/** What is sought is usually near, and hooks slow the run, so the last little while is tried by itself first. */
const NEAR = 20_000;
/** A step seldom goes further back than a second. */
const REACH = 4_000_000;

/** Sets hooks that call `seen` at each moment of some kind, or so many instructions before it. */
type Lookout = (seen: (after?: number) => void) => Remover;

/** The last such moment before now. */
export function lastMoment(run: Run, lookout: Lookout): number | undefined {
  return toTheEnd(lookBack(run, lookout));
}

/** Nothing is logged as a run goes: the past is run again, a stretch at each step and the latest first. */
function* lookBack(run: Run, lookout: Lookout): Generator<void, number | undefined> {
  const now = run.instructions;
  let found: number | undefined;
  for (let end = now; end > run.startedAt && now - end < MAX_LOOK_BACK; ) {
    const start = Math.max(run.keyframeBefore(end), end === now ? now - NEAR : 0);
    if (start >= end) break;
    run.aside(() => {
      run.rewind(start);
      run.runThrough(start);
      const remove = lookout((after = 0) => {
        if (run.instructions + after < now) found = run.instructions + after;
      });
      // A little further, in case the stretch ends between a hook and its moment.
      run.runThrough(Math.min(now, end + NEAR));
      remove();
    });
    if (found !== undefined) break;
    end = start;
    yield;
  }
  return found;
}

/** The slow part of a step back, which can be done while the user reads the screen. */
export function prepareStepBack(run: Run): void {
  for (let end = run.instructions; run.instructions - end < REACH; ) {
    run.fillHistory(end);
    const start = run.keyframeBefore(end);
    if (start >= end) return;
    end = start;
  }
}

/** False if there is nothing of that kind to go back to. */
export function stepBack(run: Run, step: BackStep, showsScheduler = false): boolean {
  if (run.instructions <= run.startedAt) return false;
  prepareStepBack(run);
  const lookout: Lookout =
    step === 'line' ? lines(run, showsScheduler) : (seen) => onLanding(run.watcher, 'switch', seen);
  const moment = step === 'instruction' ? previousInstruction(run) : lastMoment(run, lookout);
  if (moment !== undefined) run.seek(moment);
  return moment !== undefined;
}

/** A call of DOS or the BIOS is one step but many counts of the clock, so the step before may lie further back. */
function previousInstruction(run: Run): number {
  const now = run.instructions;
  return run.aside(() => {
    let previous = run.startedAt;
    for (let distance = 1; run.instructions >= now && distance < 4 * now; distance *= 4) run.seek(now - distance);
    while (run.instructions < now && !run.outcome) {
      previous = run.instructions;
      run.runThrough(previous + 1);
    }
    return previous;
  });
}

/** The lines of the running thread. From the student's code, the scheduler's are passed over. */
function lines(run: Run, showsScheduler: boolean): Lookout {
  const { watcher, thread } = run;
  const frames = steppedFrames(watcher);
  const isInHandler = showsScheduler && frames.some(isInterrupt);
  const isOwn = !showsScheduler || frames[0]?.routine.author !== 'scheduler';
  const routines = watcher.guest.symbols.routines.filter(
    ({ author, call }) => (author === 'student' || !isOwn) && (call !== 'interrupt' || isInHandler),
  );
  const { procedure } = watcher.state.current;
  const isAtItsStart = procedure !== undefined && watcher.guest.address === procedure.base + procedure.entry;
  const counts = () => isInHandler || isAtItsStart || run.thread === thread;
  return (seen) => removeAll(lineStarts(routines).map((at) => run.machine.cpu.addTrap(at, () => counts() && seen())));
}

export interface PixelOrigin {
  /** When it was drawn. */
  instruction: number;
  seconds: number;
  colour: number;
  thread: number;
  name: string;
  /** The line of the student's code, and the routine of a standard unit that this line called. */
  at?: SourceLine;
  routine?: string;
}

/** Who last wrote a pixel of the graphics screen. It may take seconds, so it goes in steps. */
export function* pixelOrigin(run: Run, x: number, y: number): Generator<void, PixelOrigin | undefined> {
  let colour = 0;
  const last = yield* lookBack(run, (seen) =>
    run.onPixel((column, row, written) => {
      if (column !== x || row !== y) return;
      colour = written;
      seen();
    }),
  );
  if (last === undefined) return undefined;
  return run.aside(() => {
    run.seek(last);
    const { watcher, instructions, seconds } = run;
    const { current } = watcher.state;
    const frames = watcher.framesOf(current);
    const routine = frames[frames.findIndex((frame) => frame.routine.author === 'student') - 1]?.routine.name;
    const at = watcher.lineOf(current);
    return { instruction: instructions, seconds, colour, thread: current.handle, name: current.name, at, routine };
  });
}
