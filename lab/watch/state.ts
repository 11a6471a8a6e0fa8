import type { Routine } from '../program/symbols';
import { MAIN, type Mode } from '../result';

/** No section, and no holder. */
export const NONE = -2;

/** `thread` is a handle or MAIN. */
export type ThreadEvent = { instruction: number; thread: number } & (
  | { kind: 'registered'; name: string }
  | { kind: 'run-started'; mode: Mode }
  | { kind: 'run-ended' }
  | { kind: 'cleared' }
  /** `thread` gives the processor to `to`. */
  | { kind: 'switch'; to: number; preempted: boolean }
  /** A tick of the timer has interrupted `thread`. */
  | { kind: 'tick' }
  /** `thread` is the caller. */
  | { kind: 'stop' | 'start'; target: number }
  /** For `leave`, `thread` is the holder, whoever has freed the section. */
  | { kind: 'wait' | 'enter' | 'leave'; section: number }
);

export interface ThreadStack {
  segment: number;
  /** The offsets of the block's first byte, and of where SP starts. */
  bottom: number;
  top: number;
  /** The block as the heap gave it: what differs from this has been used. */
  unused: Uint8Array;
}

/** Times are counts of instructions. */
export interface ThreadTotals {
  handle: number;
  name: string;
  ran: number;
  preempted: number;
  yielded: number;
  longestWait: number;
}

export interface Thread extends ThreadTotals {
  /** The main program has neither. */
  procedure: Routine | undefined;
  stack: ThreadStack | undefined;
  started: boolean;
  /** By StopThread. */
  stopped: boolean;
  /** It is in LoopBack, and will never do anything again. */
  finished: boolean;

  /** The section that it is entering, where it asked, and whether it found the section taken. */
  wanted: number;
  wantedAt: number;
  waiting: boolean;
  /** The section that it last began to leave in this turn, and who held that. */
  leaving: number;
  leftHolder: number;
  /** When it last lost the processor or was started, and when it began to wait for the section. */
  readySince: number;
  waitingSince: number;

  /** SS, SP and BP as the last INT 8 left them, which is how a thread that is not running stands. */
  ss: number;
  sp: number;
  bp: number;
  /** The most bytes of stack that it was seen to use. */
  deepest: number;
  /** The timer took the processor from it inside Graph. */
  insideGraph: boolean;
}

export interface Section {
  holder: number;
  takenAt: number;
  takenSince: number;
}

export interface Registration {
  procedure: Routine | undefined;
  stackSize: number;
}

/** All that the watcher knows. It is part of every snapshot. */
export interface WatchState {
  /** The main program, then the threads by handle. */
  threads: Thread[];
  current: Thread;
  sections: Section[];
  /** Of the threads that ClearThreads has removed. */
  retired: readonly ThreadTotals[];
  /** Calls of RegisterThread that have not returned. */
  registering: readonly Registration[];
  /** Set during ExecuteRegisteredThreads. */
  mode: Mode | undefined;
  /** Whether the last INT 8 was the timer's. */
  ticked: boolean;
  lastTick: number;
  lastYield: number;
  lastSwitch: number;
}

export function newThread(handle: number, now: number, procedure?: Routine, stack?: ThreadStack): Thread {
  return {
    handle,
    name: procedure?.name ?? '',
    ran: 0,
    preempted: 0,
    yielded: 0,
    longestWait: 0,
    procedure,
    stack,
    started: handle === MAIN,
    stopped: false,
    finished: false,
    wanted: NONE,
    wantedAt: 0,
    waiting: false,
    leaving: NONE,
    leftHolder: NONE,
    readySince: now,
    waitingSince: now,
    ss: 0,
    sp: 0,
    bp: 0,
    deepest: 0,
    insideGraph: false,
  };
}

const newSection = (): Section => ({ holder: NONE, takenAt: 0, takenSince: 0 });

export function newState(sectionCount: number, now: number): WatchState {
  const main = newThread(MAIN, now);
  return {
    threads: [main],
    current: main,
    sections: Array.from({ length: sectionCount }, newSection),
    retired: [],
    registering: [],
    mode: undefined,
    ticked: false,
    lastTick: now,
    lastYield: now,
    lastSwitch: now,
  };
}

/** Built as the original was. Objects made by spreading differ for the engine, which would drop its optimized code. */
export function copyState(state: WatchState): WatchState {
  const threads = state.threads.map((thread) => Object.assign(newThread(thread.handle, 0), thread));
  const sections = state.sections.map((section) => Object.assign(newSection(), section));
  return Object.assign(newState(0, 0), state, { threads, sections, current: threads[state.current.handle - MAIN] });
}

export function noteWait(thread: Thread, length: number): void {
  if (length > thread.longestWait) thread.longestWait = length;
}

export function threadOf(state: WatchState, handle: number): Thread | undefined {
  return state.threads[handle - MAIN];
}

/** A bit for each section that the thread holds. */
export function sectionsHeld({ sections }: WatchState, handle: number): number {
  let held = 0;
  for (let number = 0; number < sections.length; number++) if (sections[number].holder === handle) held |= 1 << number;
  return held;
}

export function sectionsIn(bits: number): number[] {
  return Array.from({ length: 32 - Math.clz32(bits) }, (_, section) => section).filter((at) => bits & (1 << at));
}

/** One row for each procedure that has had each handle, however many times it was registered. */
export function totalsOf(state: WatchState, now: number): ThreadTotals[] {
  const totals = state.retired.map((row) => ({ ...row }));
  for (const thread of state.threads.slice(1)) {
    const { handle, name } = thread;
    let row = totals.find((other) => other.handle === handle && other.name === name);
    if (!row) totals.push((row = { handle, name, ran: 0, preempted: 0, yielded: 0, longestWait: 0 }));
    const running = thread === state.current;
    const since = thread.waiting ? thread.waitingSince : running ? now : thread.readySince;
    row.ran += thread.ran + (running ? now - state.lastSwitch : 0);
    row.preempted += thread.preempted;
    row.yielded += thread.yielded;
    row.longestWait = Math.max(row.longestWait, thread.longestWait, state.mode && !thread.stopped ? now - since : 0);
  }
  return totals;
}
