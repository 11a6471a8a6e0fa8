import { type Sample, Sampled, type Tracer, type WaitingSamples } from '../../emulator';
import { callSiteOf, offsetAtEntry } from '../program/guest';
import type { Routine } from '../program/symbols';
import { NONE, noteWait, type Thread } from './state';
import type { Watcher } from './watcher';

/** An address for a routine that was not linked. */
const NOWHERE = -1;
/** A visit to a free section is three samples in a row: entering, entered and leaving. */
const VISIT = 3;
const MAX_VISITS = 256;

const pointOf = (routine: Routine | undefined, point: 'entry' | 'return') =>
  routine ? routine.base + routine[point] : NOWHERE;

const argumentOffset = (routine: Routine | undefined) =>
  routine?.parameters[0] ? offsetAtEntry(routine.parameters[0]) : 0;

/** Follows who holds each section and who waits for it. Calls come thousands of times a second, hence tracepoints. */
export class SectionTracer implements Tracer {
  readonly points: readonly number[];
  /** CriticalTable. */
  readonly ownBytes: number;
  private readonly entering: number;
  private readonly entered: number;
  private readonly leaving: number;
  private readonly enterArgument: number;
  private readonly leaveArgument: number;
  private readonly enterCritical: Routine | undefined;
  private readonly fitsInSample: boolean;
  private readonly visitTimes = new Float64Array(2 * MAX_VISITS);

  constructor(private readonly watcher: Watcher) {
    const enter = watcher.guest.symbols.schedulerRoutine('EnterCritical');
    const leave = watcher.guest.symbols.schedulerRoutine('LeaveCritical');
    this.entering = pointOf(enter, 'entry');
    this.entered = pointOf(enter, 'return');
    this.leaving = pointOf(leave, 'entry');
    this.points = [this.entering, this.entered, this.leaving].filter((point) => point !== NOWHERE);
    const { taken } = watcher.tables;
    this.ownBytes = taken.addressOf(0);
    this.enterArgument = argumentOffset(enter);
    this.leaveArgument = argumentOffset(leave);
    this.enterCritical = enter;
    this.fitsInSample =
      Math.max(this.enterArgument, this.leaveArgument) + 2 <= Sampled.StackBytes &&
      taken.addressOf(taken.length) - this.ownBytes <= Sampled.OwnBytes;
  }

  /** A listener may look at the machine, or pause it. */
  get canWait(): boolean {
    return this.fitsInSample && !this.watcher.events.wanted;
  }

  hit(sample: Sample): void {
    const { current } = this.watcher.state;
    if (this.enterCritical && sample.point === this.entering) this.beginEntering(current, this.enterCritical, sample);
    else if (sample.point === this.entered) {
      if (current.wanted !== NONE) this.acquire(current, sample.instructions);
    } else {
      current.leaving = this.sectionOf(sample.stackWord(this.leaveArgument));
      this.leave(current, sample.instructions);
    }
  }

  /** Of a row of visits to one free section only the last leaves a mark on the state. The others are just recorded. */
  skim(samples: WaitingSamples, first: number): number {
    if (samples.points[first] !== this.entering) return first;
    const { state, recorder } = this.watcher;
    const section = this.sectionOf(samples.stacks[first * Sampled.StackBytes + this.enterArgument]);
    if (section === NONE || state.current.waiting || state.sections[section].holder !== NONE) return first;
    const skipped = this.readVisits(samples, first, section) - 1;
    if (skipped <= 0) return first;
    recorder?.visited(this.visitTimes.subarray(0, 2 * skipped), state.current.handle, section);
    return first + VISIT * skipped;
  }

  /** The section counts as free from the call on, which saves a tracepoint. `settleCalls` takes that back if need be. */
  leave(thread: Thread, now: number): void {
    if (thread.leaving === NONE) return;
    thread.leftHolder = this.watcher.state.sections[thread.leaving].holder;
    this.release(thread.leaving, now);
  }

  release(section: number, now: number): void {
    const { state, recorder, events } = this.watcher;
    const thread = state.sections[section].holder;
    if (thread === NONE) return;
    state.sections[section].holder = NONE;
    recorder?.left(now, thread, section);
    if (events.wanted) events.tell({ kind: 'leave', instruction: now, thread, section });
  }

  /** A switch can fall inside EnterCritical or LeaveCritical, and only the table tells how far the call had got. */
  settleCalls(thread: Thread, preempted: boolean, now: number): void {
    const { state, tables } = this.watcher;
    const { wanted, leaving, leftHolder } = thread;
    if (leaving !== NONE) {
      const isUndone = preempted && leftHolder !== NONE && tables.isTaken(leaving);
      if (isUndone) this.setHolder(leaving, leftHolder, now);
      else thread.leaving = NONE;
    }
    if (wanted === NONE) return;
    const held = state.sections[wanted].holder !== NONE;
    if (held || !preempted) this.beginWaiting(thread, now);
    else if (tables.isTaken(wanted)) this.acquire(thread, now);
  }

  private sectionOf(argument: number): number {
    const section = argument & 0xff;
    return section < this.watcher.tables.sectionCount ? section : NONE;
  }

  /** Counts the visits to the section that follow one another from a sample on, and puts their times in `visitTimes`. */
  private readVisits(
    { count, points, stacks, budgets, sliceEnd }: WaitingSamples,
    first: number,
    section: number,
  ): number {
    const { entering, entered, leaving, enterArgument, leaveArgument, visitTimes } = this;
    let visits = 0;
    for (let at = first; at + VISIT <= count && visits < MAX_VISITS; at += VISIT, visits++) {
      if (points[at] !== entering || points[at + 1] !== entered || points[at + 2] !== leaving) break;
      if (stacks[at * Sampled.StackBytes + enterArgument] !== section) break;
      if (stacks[(at + 2) * Sampled.StackBytes + leaveArgument] !== section) break;
      visitTimes[2 * visits] = sliceEnd - budgets[at + 1];
      visitTimes[2 * visits + 1] = sliceEnd - budgets[at + 2];
    }
    return visits;
  }

  private beginEntering(thread: Thread, routine: Routine, sample: Sample): void {
    const { state, tables } = this.watcher;
    const section = this.sectionOf(sample.stackWord(this.enterArgument));
    if (section === NONE) return;
    thread.leaving = NONE;
    thread.wanted = section;
    thread.wantedAt = callSiteOf(routine, sample.stackWord(0), sample.stackWord(2));
    if (state.sections[section].holder === NONE) return;
    // The table has the last word: a program may have written to it by itself.
    const isFree =
      section < tables.taken.length && sample.ownByte(tables.taken.addressOf(section) - this.ownBytes) === 0;
    if (isFree) this.release(section, sample.instructions);
    else this.beginWaiting(thread, sample.instructions);
  }

  private beginWaiting(thread: Thread, now: number): void {
    if (thread.waiting) return;
    thread.waiting = true;
    thread.waitingSince = now;
    this.watcher.tell({ kind: 'wait', instruction: now, thread: thread.handle, section: thread.wanted });
  }

  private acquire(thread: Thread, now: number): void {
    const { wanted } = thread;
    const section = this.watcher.state.sections[wanted];
    section.takenAt = thread.wantedAt;
    section.takenSince = now;
    if (thread.waiting) noteWait(thread, now - thread.waitingSince);
    thread.wanted = NONE;
    thread.waiting = false;
    this.setHolder(wanted, thread.handle, now);
  }

  private setHolder(section: number, thread: number, now: number): void {
    const { state, recorder, events } = this.watcher;
    this.release(section, now);
    state.sections[section].holder = thread;
    recorder?.entered(now, thread, section);
    if (events.wanted) events.tell({ kind: 'enter', instruction: now, thread, section });
  }
}
