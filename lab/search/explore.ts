import { type Message, UserError } from '../../text';
import type { Program } from '../program/build';
import { Symbols } from '../program/symbols';
import type { Deadlock, Diagnosis, ThreadSummary } from '../result';
import { DEFAULT_SEED, type RunOptions } from '../run/options';
import type { Replay } from '../run/replay';
import type { Run } from '../run/run';
import { toTheEnd } from '../steps';
import { messages } from './messages';
import { Search } from './search';

export interface ExploreOptions
  extends Pick<RunOptions, 'drive' | 'seed' | 'mips' | 'mode' | 'arguments' | 'stdin' | 'keys'> {
  /** A share of the usual amount of search, which is counted in work and so is the same on every computer. Default 1. */
  effort?: number;
  /** Given a run that stands at a deadlock. If it says no, the search goes on for another. */
  accepts?(run: Run): boolean;
}

export interface ExploreResult {
  /** True only with a replay that ends in that deadlock. */
  deadlockFound: boolean;
  schedules: number;
  /** What was found, or how much was searched. */
  message: Message;
  deadlock?: Deadlock;
  diagnosis?: Diagnosis;
  replay?: Replay;
  /** As they stood at the deadlock. */
  threads?: ThreadSummary[];
}

export interface ExploreProgress {
  schedules: number;
  /** From 0 to 1. */
  done: number;
}

const BUDGET = 250_000_000;
/** A program that calls Randomize may go another way with another seed: these are the shares of four of them. */
const SEED_SHARES = [0.55, 0.15, 0.15, 0.15];

/** Searches placements of timer ticks for one that ends in a deadlock. Throws `UserError` for an EXE or COM. */
export function explore(program: Program, options: ExploreOptions): ExploreResult {
  return toTheEnd(exploration(program, options));
}

/** The same in steps of a few milliseconds. Pass true to `next` to cancel and get the result so far. */
export function* exploration(
  program: Program,
  { effort = 1, accepts, ...options }: ExploreOptions,
): Generator<ExploreProgress, ExploreResult, boolean | undefined> {
  if (!program.debugInfo) throw new UserError(messages.needsSource);
  const symbols = new Symbols(program.debugInfo, 0);
  if (!symbols.schedulerRoutine('EnterCritical')) {
    return { deadlockFound: false, schedules: 0, message: messages.noSections };
  }
  const shares = options.seed === undefined && symbols.routine('System.Randomize') ? SEED_SHARES : [1];
  let [earlierSchedules, earlierShare] = [0, 0];
  for (const [index, share] of shares.entries()) {
    const budget = BUDGET * effort * share;
    const search = new Search(program, { ...options, seed: options.seed ?? DEFAULT_SEED + index }, budget, accepts);
    for (const steps = search.all(); ; ) {
      const step = steps.next();
      const schedules = earlierSchedules + search.stage.trials;
      if (step.done && step.value) return found(step.value, schedules);
      if (step.done) break;
      const done = earlierShare + share * Math.min(1, search.stage.work / budget);
      if (yield { schedules, done }) return { deadlockFound: false, schedules, message: messages.cancelled(schedules) };
    }
    earlierSchedules += search.stage.trials;
    earlierShare += share;
  }
  return { deadlockFound: false, schedules: earlierSchedules, message: messages.notFound(earlierSchedules) };
}

function found(run: Run, schedules: number): ExploreResult {
  const replay = run.replay();
  const ticks = replay.inputs.filter(({ kind }) => kind === 'tick').length;
  const message = ticks === 0 ? messages.foundUntouched : messages.found(schedules, ticks);
  const { deadlock, diagnoses, threads } = run.result();
  return { deadlockFound: true, schedules, message, deadlock, diagnosis: diagnoses.at(-1), replay, threads };
}
