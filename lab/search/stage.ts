import { linear } from '../../emulator';
import { laneOf } from '../history/lanes';
import { type Remover, removeAll } from '../listeners';
import type { Replay } from '../run/replay';
import type { Run, RunSnapshot } from '../run/run';
import { NONE, sectionsHeld, type Thread } from '../watch/state';
import { LockOrder } from './lock-order';
import { findPoints, type Point } from './points';
import type { Director, Hold, Schedule, Visit } from './schedule';
import { StateHash } from './state-hash';
import { Suspects } from './suspects';

/** A schedule that seems to end in a deadlock. Only a replay on a fresh machine can make it sure. */
export interface Lead {
  schedule: Schedule;
  /** Who waits for what. */
  signature: string;
  replay: Replay;
}

/** A moment of the run without added ticks, from which a trial can start. */
export interface Mark {
  run: RunSnapshot;
  visits: Int32Array;
  lastSlots: Int32Array;
}

/** Work is counted in instructions, and these cost as much time as so many of them. */
const Cost = { Restore: 10_000, Visit: 25, Switch: 60, Slice: 200 } as const;

const SLICE = 4_000;
const SLICES_BETWEEN_KEYS = 64;
const VISITS_BETWEEN_SAMPLES = 24;
const KEPT_SAMPLES = 8;
const MAX_TICKS = 20_000;
const WORK_BETWEEN_REPORTS = 500_000;

/** Runs one program again and again, with ticks wherever a director wants them. */
export class Stage {
  readonly points: Point[];
  readonly lockOrder = new LockOrder();
  readonly suspects: Suspects;
  readonly stateHash: StateHash;
  work = 0;
  readonly spend = (work: number) => (this.work += work);
  trials = 0;
  /** The ticks of the current trial so far. */
  holds: Hold[] = [];
  /** By lane: the last point that the thread visited. */
  readonly lastSlots: Int32Array;

  private readonly visits: Int32Array;
  private readonly visit: Visit;
  private removeTraps: Remover = () => {};
  private director: Director | undefined;
  /** By lane: what holds the thread where it is. */
  private held: (Hold | undefined)[] = [];
  private tickWanted = false;
  private ticks = 0;
  private visitsInTurn = 0;
  private readonly statesInTurn: number[] = [];

  constructor(readonly run: Run) {
    const { guest, tables, state } = run.watcher;
    const lanes = laneOf(tables.threads.length);
    this.points = findPoints(guest);
    this.visits = new Int32Array(lanes * (this.points.length + 1));
    this.lastSlots = new Int32Array(lanes);
    this.visit = { thread: state.current, point: undefined, slot: 0, count: 0, entering: NONE };
    this.suspects = new Suspects(run, this.spend);
    this.stateHash = new StateHash(run.watcher, this.spend);
    this.watchPoints('all');
    run.onEvent((event) => event.kind === 'switch' && this.switched());
  }

  /** Without its other points a loop runs at full speed. The calls of the scheduler are counted alike either way. */
  watchPoints(which: 'all' | 'scheduler-calls'): void {
    const { cpu } = this.run.machine;
    this.removeTraps();
    this.removeTraps = removeAll(
      this.points.flatMap(({ address, calls }, index) =>
        which === 'all' || calls ? cpu.addTrap(address, () => this.reached(index)) : [],
      ),
    );
  }

  /** Undefined for the moment at which a thread gets the processor. */
  pointOf(slot: number): Point | undefined {
    return this.points.at(slot % (this.points.length + 1));
  }

  mark(): Mark {
    this.work += Cost.Restore;
    return { run: this.run.snapshot(), visits: this.visits.slice(), lastSlots: this.lastSlots.slice() };
  }

  /** Runs from a mark until a deadlock shows, the program ends, the director has seen enough or the work is spent. */
  *trial(start: Mark, director: Director, allowance: number): Generator<void, Lead | undefined> {
    const { run, suspects } = this;
    const limit = this.work + allowance;
    this.begin(start, director);
    for (let reported = this.work; ; ) {
      this.runSlice();
      const isOver = run.outcome !== undefined || this.work >= limit || director.hasSeenEnough?.() === true;
      const signature = suspects.find(isOver);
      if (signature || isOver) this.director = undefined;
      if (signature) return { schedule: this.holds, signature, replay: run.replay() };
      if (isOver || this.work - reported > WORK_BETWEEN_REPORTS) {
        reported = this.work;
        yield;
      }
      if (isOver) return undefined;
    }
  }

  private begin(start: Mark, director: Director): void {
    this.run.restore(start.run);
    this.visits.set(start.visits);
    this.lastSlots.set(start.lastSlots);
    this.suspects.reset();
    this.director = director;
    this.holds = [];
    this.held = [];
    this.ticks = 0;
    this.tickWanted = false;
    this.work += Cost.Restore;
    this.trials++;
  }

  private runSlice(): void {
    const { run } = this;
    const { cpu } = run.machine;
    const slice = Math.floor(run.instructions / SLICE) + 1;
    const busyBefore = run.instructions - cpu.idleInstructions;
    while (run.advance(slice * SLICE).kind === 'paused') {
      if (this.tickWanted) run.tickNow();
      this.tickWanted = false;
    }
    this.work += Cost.Slice + Math.max(0, run.instructions - cpu.idleInstructions - busyBefore);
    if (slice % SLICES_BETWEEN_KEYS === 0) answerPrompt(run, slice / SLICES_BETWEEN_KEYS);
  }

  private reached(point: number): void {
    this.work += Cost.Visit;
    const { state, guest } = this.run.watcher;
    if (!this.director || this.run.travelling || !state.current.stack || !guest.cpu.interruptsEnabled) return;
    const { current } = state;
    const lane = laneOf(current.handle);
    const entering =
      this.points[point].calls === 'EnterCritical' ? guest.byte(linear(guest.cpu.ss, guest.cpu.sp)) : NONE;
    if (entering !== NONE)
      this.lockOrder.note(current.handle, sectionsHeld(state, current.handle), entering, this.holds);
    this.lastSlots[lane] = this.slotOf(lane, point);
    this.offer(current, point, entering);
  }

  private switched(): void {
    this.work += Cost.Switch;
    this.beginTurn();
    const { current } = this.run.watcher.state;
    if (!this.director || !current.stack) return;
    const lane = laneOf(current.handle);
    const hold = this.held[lane];
    if (!hold) this.offer(current, this.points.length, NONE);
    else if (this.ticks < MAX_TICKS && this.director.keeps(current, hold)) this.tick(hold);
    else this.held[lane] = undefined;
  }

  private offer(thread: Thread, point: number, entering: number): void {
    const { visit } = this;
    const lane = laneOf(thread.handle);
    const slot = this.slotOf(lane, point);
    visit.thread = thread;
    visit.point = this.points.at(point);
    visit.slot = slot;
    visit.count = ++this.visits[slot];
    visit.entering = entering;
    this.held[lane] = undefined;
    if (this.ticks >= MAX_TICKS || !(this.director?.holds(visit) || this.isSpinning(slot))) return;
    const hold = { slot, visit: visit.count, ticks: 0, delay: this.director?.delayOf?.(visit) };
    this.holds.push(hold);
    this.held[lane] = hold;
    this.tick(hold);
  }

  /** Until its first tick a trial must follow the untouched run, from whose marks it may have started. */
  private isSpinning(slot: number): boolean {
    if (this.ticks === 0 || this.director?.isExact || ++this.visitsInTurn % VISITS_BETWEEN_SAMPLES !== 0) return false;
    const state = this.stateHash.of(slot);
    const isRepeated = this.statesInTurn.includes(state);
    this.statesInTurn[(this.visitsInTurn / VISITS_BETWEEN_SAMPLES) % KEPT_SAMPLES] = state;
    return isRepeated;
  }

  private beginTurn(): void {
    this.visitsInTurn = 0;
    this.statesInTurn.length = 0;
  }

  private tick(hold: Hold): void {
    this.beginTurn();
    this.run.pause(hold.ticks === 0 ? hold.delay : 0);
    hold.ticks++;
    this.ticks++;
    this.work += Cost.Slice;
    this.tickWanted = true;
  }

  /** After the points comes one more: the moment at which the thread gets the processor. */
  private slotOf(lane: number, point: number): number {
    return lane * (this.points.length + 1) + point;
  }
}

/** Gets the main program past "press any key", or a menu. The threads themselves are given no keys. */
export function answerPrompt(run: Run, attempt: number): void {
  const { state } = run.watcher;
  if (state.mode || run.outcome) return;
  const frames = run.watcher.framesOf(state.current);
  const isReading = frames.some(({ routine }) => routine.author === 'library' && /Read|KeyPressed/i.test(routine.name));
  if (isReading) run.press(attempt % 2 === 0 ? 'Enter' : '1');
}
