import { joined, type Message } from '../../text';
import type { Wait } from '../result';
import type { Thread } from '../watch/state';
import { blockedThreads, causeOf, deadlockOf, holderOf, nobodyElseCanRun, standingSince, waitOf } from '../watch/waits';
import type { Watcher } from '../watch/watcher';
import { deadlockCures, deadlockMessages, type HolderState } from './deadlock.messages';
import type { Notebook } from './findings';

/** While somebody can still run, and so might free a section, waits must stand this long to count as a deadlock. */
export const STANDING_SECONDS = 3;

/** Runs ahead and back again, to tell whether a thread's wait will ever end. */
export type LookAhead = (handle: number) => boolean;

export function checkWaits(watcher: Watcher, notebook: Notebook, waitEnds: LookAhead): void {
  const blocked = blockedThreads(watcher);
  if (blocked.length === 0) return;
  if (nobodyElseCanRun(watcher, blocked)) {
    if (!notebook.findings.certainDeadlockTold) declare(watcher, notebook, blocked, true);
    return;
  }

  const { instructions, instructionsPerSecond } = watcher.guest.machine;
  const { judgedWaits } = notebook.findings;
  const standing = blocked.filter(
    (thread) => instructions - standingSince(watcher, thread) >= STANDING_SECONDS * instructionsPerSecond,
  );
  const unjudged = standing.filter((thread) => judgedWaits[thread.handle] !== standingSince(watcher, thread));
  const isStuckAmong = (waiters: Thread[]) => (thread: Thread) => causeOf(watcher, waiters, thread) !== 'never-freed';
  if (unjudged.some(isStuckAmong(standing))) {
    declare(watcher, notebook, blocked.filter(isStuckAmong(blocked)), false);
    return;
  }

  // The holder runs. It may be slow, or it may never leave, and only the future can tell.
  const starving = unjudged.find((thread) => !blocked.some((other) => other === holderOf(watcher, thread)));
  if (!starving) return;
  const { handle, wanted } = starving;
  const ends = waitEnds(handle);
  // Looking ahead has put copies in place of the threads.
  const waiters = blockedThreads(watcher).filter((thread) => thread.wanted === wanted);
  if (ends) warnOfLongWait(watcher, notebook, waiters);
  else declare(watcher, notebook, waiters, false);
}

function declare(watcher: Watcher, notebook: Notebook, waiters: Thread[], certain: boolean): void {
  const deadlock = deadlockOf(watcher, waiters, certain);
  const heading = certain ? deadlockMessages.certain : deadlockMessages.standing(STANDING_SECONDS);
  markJudged(watcher, notebook, waiters);
  notebook.note({ certainDeadlockTold: certain });
  notebook.end(
    { outcome: 'deadlock', deadlock },
    { kind: 'deadlock', ...explain(watcher, heading, waiters), cure: deadlockCures[deadlock.cause] },
  );
}

function warnOfLongWait(watcher: Watcher, notebook: Notebook, waiters: Thread[]): void {
  markJudged(watcher, notebook, waiters);
  if (notebook.has('long-wait', waiters[0].handle)) return;
  const explanation = explain(watcher, deadlockMessages.longWait(STANDING_SECONDS), waiters);
  notebook.warn({ kind: 'long-wait', ...explanation, cure: deadlockMessages.longWaitCure });
}

function markJudged(watcher: Watcher, notebook: Notebook, waiters: Thread[]): void {
  const judged = Object.fromEntries(waiters.map((thread) => [thread.handle, standingSince(watcher, thread)]));
  notebook.note({ judgedWaits: { ...notebook.findings.judgedWaits, ...judged } });
}

function explain(watcher: Watcher, heading: Message, waiters: Thread[]) {
  const waits = waiters.map((thread) => waitOf(watcher, thread));
  const [{ thread, file, line }] = waits;
  const sentences = waiters.map((waiter, index) => describe(watcher, waiter, waits[index]));
  const instruction = watcher.guest.cpu.instructions;
  return { instruction, thread, at: { file, line }, message: joined([heading, ...sentences], '\n') };
}

function describe(watcher: Watcher, waiter: Thread, wait: Wait): Message {
  const holder = holderOf(watcher, waiter);
  let state: HolderState = 'active';
  if (holder === waiter) state = 'itself';
  else if (!holder || watcher.isStopped(holder)) state = 'stopped';
  else if (holder.finished) state = 'finished';
  return deadlockMessages.wait(wait, waiter, holder ?? { handle: wait.heldBy, name: '' }, state);
}
