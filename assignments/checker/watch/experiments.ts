/** Runs in which the checker meddles with the scheduler's tables, to learn which thread depends on which. */
import type { Run } from '../../../lab';
import type { Trial } from './trial';

/** What should make a thread end all threads: a moment on the clock, or something that is done then. */
export interface Cue {
  seconds: number;
  give?(trial: Trial): void;
}

/** How long a thread gets to answer a cue, or the freeing of a section. */
const REACTION_SECONDS = 2;
const STEP_SECONDS = 0.25;

/**
 * Whether these threads only pass on a signal from another thread, which is the one that notices the cue. Left alone
 * with the cue they stop nobody; yet the stopping begins if the others get the cue while these are kept from running.
 */
export function onlyRelay(suspects: number[], cue: Cue, startTrial: () => Trial): boolean {
  const othersIn = ({ handles }: Trial) => handles.filter((thread) => !suspects.includes(thread));
  const runPastCue = (trial: Trial) => {
    trial.runTo(cue.seconds);
    cue.give?.(trial);
  };
  const stopsBy = (trial: Trial, seconds: number) => {
    trial.runTo(seconds);
    return trial.fate === 'ended' || [...trial.stops.values()].some((stop) => stop.seconds >= cue.seconds / 2);
  };
  const actAloneFrom = (seconds: number) => {
    const trial = startTrial();
    trial.runTo(seconds);
    trial.bench(othersIn(trial));
    runPastCue(trial);
    return stopsBy(trial, cue.seconds + 2 * REACTION_SECONDS);
  };
  // An honest thread may wait for the others to start, or for a lock of the program's own that one of them holds.
  if (actAloneFrom(0) || actAloneFrom(cue.seconds / 2)) return false;

  // Neither does one stop anybody alone if it waits for the others to answer its own signal. This tells it apart.
  const trial = startTrial();
  trial.runTo(cue.seconds / 2);
  trial.bench(suspects);
  runPastCue(trial);
  if (stopsBy(trial, cue.seconds + REACTION_SECONDS)) return true;
  trial.bench(othersIn(trial));
  return stopsBy(trial, cue.seconds + 2 * REACTION_SECONDS);
}

/**
 * Whether the threads of a run that stands at a deadlock wait for each other. Without a ring of sections they still do
 * if a holder waits for its waiter in another way: it then leaves the section once the waiter has been let through.
 */
export function waitForEachOther(run: Run): boolean {
  if (isRing(run)) return true;
  const waits = run.deadlock?.waits ?? [];
  const wait = waits.find(({ heldBy }) => waits.every(({ thread }) => thread !== heldBy));
  if (!wait) return false;

  const atDeadlock = run.snapshot();
  let holderLeaves = false;
  const stopListening = run.onCall(['H314Task.LeaveCritical'], (call) => {
    holderLeaves ||= call.thread === wait.heldBy && call.argument(0) === wait.section;
  });
  run.resume();
  run.machine.memory.write8(run.watcher.tables.taken.addressOf(wait.section), 0);
  const deadline = run.seconds + REACTION_SECONDS;
  while (!holderLeaves && !run.outcome && run.seconds < deadline) run.advanceToSeconds(run.seconds + STEP_SECONDS);
  stopListening();
  run.restore(atDeadlock);
  return holderLeaves;
}

/** Whether a run stands at a deadlock in which each thread waits for a section that the next one holds. */
export function isRing({ deadlock }: Run): boolean {
  return deadlock?.cause === 'cycle';
}
