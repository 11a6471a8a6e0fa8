import type { Message } from '../../text';
import { type Diagnosis, MAIN, type SourceLine } from '../result';
import { hasOverrunStack, stackSize } from '../watch/stacks';
import type { Thread } from '../watch/state';
import { contenders, nobodyElseCanRun } from '../watch/waits';
import type { Watcher } from '../watch/watcher';
import type { Notebook } from './findings';
import { hangMessages } from './hangs.messages';

/** How long the processor may be kept from the timer or from other threads before we say so. */
const HOGGING_SECONDS = 2;

/** Looks for the hangs that are not deadlocks. Each is told once for each thread, and the run goes on. */
export function checkHangs(watcher: Watcher, notebook: Notebook): void {
  const { state, guest } = watcher;
  const { current } = state;
  const { instructions, instructionsPerSecond } = guest.machine;
  const longAgo = instructions - HOGGING_SECONDS * instructionsPerSecond;
  const warn = (kind: Diagnosis['kind'], thread: Thread, say: (at?: SourceLine) => Message, cure: Message) => {
    if (notebook.has(kind, thread.handle)) return;
    const at = watcher.lineOf(thread);
    notebook.warn({ kind, instruction: instructions, thread: thread.handle, at, message: say(at), cure });
  };

  for (const thread of state.threads.filter((each) => hasOverrunStack(watcher, each))) {
    const say = (at?: SourceLine) => hangMessages.stackOverrun(thread, stackSize(thread), at);
    warn('stack-overrun', thread, say, hangMessages.stackOverrunCure);
  }
  if (state.lastTick < longAgo && state.lastYield < longAgo && !guest.cpu.interruptsEnabled) {
    const say = (at?: SourceLine) => hangMessages.interruptsOff(current, HOGGING_SECONDS, at);
    warn('interrupts-off', current, say, hangMessages.interruptsOffCure);
  }
  if (current.handle === MAIN) return;
  const active = contenders(watcher).filter((thread) => !watcher.isStopped(thread));
  if (state.mode === 'cooperative' && Math.max(state.lastYield, state.lastSwitch) < longAgo && active.length > 1) {
    const say = (at?: SourceLine) => hangMessages.neverYields(current, HOGGING_SECONDS, at);
    warn('never-yields', current, say, hangMessages.neverYieldsCure);
  }
  if (active.length > 0 && nobodyElseCanRun(watcher, [])) {
    warn('never-stopped', active[0], (at) => hangMessages.neverStopped(active[0], at), hangMessages.neverStoppedCure);
  }
}
