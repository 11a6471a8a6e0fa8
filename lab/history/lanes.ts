import { MAIN } from '../result';

/** Lane 0 is the main program, and lane n is handle n - 1. A changed unit may allow more threads than are drawn. */
export const LANES = 33;

export function laneOf(handle: number): number {
  return handle - MAIN;
}

/** The state of a lane is one word: these flags, the section waited for, and a bit for each section held. */
export const enum Lane {
  Exists = 1,
  Running = 2,
  Waiting = 4,
  Stopped = 8,
  /** Only in the change that takes the processor away: the timer did it. */
  Preempted = 16,
  WantedShift = 5,
  WantedMask = 31 << WantedShift,
  HeldShift = 10,
}

/** How many sections have a bit in the word. */
export const DRAWN_SECTIONS = 32 - Lane.HeldShift;

export const ACTIVITIES = ['ready', 'running', 'waiting', 'stopped'] as const;
export type Activity = (typeof ACTIVITIES)[number];

/** An index of ACTIVITIES. A thread that spins in EnterCritical counts as waiting, even while it has the processor. */
export function activityOf(word: number): number {
  if (word & Lane.Stopped && !(word & Lane.Running)) return 3;
  if (word & Lane.Waiting) return 2;
  return word & Lane.Running ? 1 : 0;
}

/** A column has the time spent in each activity, then these. */
export const HOLDING = ACTIVITIES.length;
export const PREEMPTIONS = HOLDING + 1;
export const MEASURES = PREEMPTIONS + 1;

/** Equal stretches of time, each with the sums of what every lane did in it. */
export class Columns {
  /** By lane, made on first use: MEASURES numbers for each column. */
  readonly sums: (Float64Array | undefined)[] = [];

  constructor(
    readonly start: number,
    public width: number,
    readonly count: number,
  ) {}

  get end(): number {
    return this.startOf(this.count);
  }

  startOf(column: number): number {
    return this.start + column * this.width;
  }

  indexAt(moment: number): number {
    return Math.floor((moment - this.start) / this.width);
  }

  /** `byLane` has MEASURES numbers for each lane. */
  add(column: number, byLane: Float64Array): void {
    for (let index = 0; index < byLane.length; index++) {
      if (byLane[index] <= 0) continue;
      this.sumsOf(Math.floor(index / MEASURES))[column * MEASURES + (index % MEASURES)] += byLane[index];
    }
  }

  /** Adds what other columns know of the time before `until`, as if each had been even throughout. */
  addColumns(other: Columns, until: number): void {
    const first = Math.max(0, other.indexAt(this.start));
    for (const [lane, sums] of other.sums.entries()) {
      for (let column = first; sums && column < other.count; column++) {
        const from = other.startOf(column);
        const to = Math.min(from + other.width, until);
        if (from >= to || from >= this.end) break;
        for (let measure = 0; measure < MEASURES; measure++) {
          const sum = sums[column * MEASURES + measure];
          if (sum > 0) this.spread(lane, measure, from, to, sum / (to - from));
        }
      }
    }
  }

  /** Makes the columns twice as wide, and so makes room for as much time again. */
  widen(): void {
    this.width *= 2;
    for (const [lane, narrow] of this.sums.entries()) {
      if (!narrow) continue;
      const wide = new Float64Array(narrow.length);
      for (let index = 0; index < narrow.length; index++) {
        wide[(Math.floor(index / MEASURES) >> 1) * MEASURES + (index % MEASURES)] += narrow[index];
      }
      this.sums[lane] = wide;
    }
  }

  /** Forgets the time from `at` up to `until`, which is as far as the columns were filled. */
  cut(at: number, until: number): void {
    const column = this.indexAt(at);
    const from = this.startOf(column);
    const kept = (at - from) / (Math.min(from + this.width, until) - from || 1);
    for (const sums of this.sums) {
      if (!sums) continue;
      sums.fill(0, (column + 1) * MEASURES);
      for (let measure = 0; measure < MEASURES; measure++) sums[column * MEASURES + measure] *= kept;
    }
  }

  private spread(lane: number, measure: number, from: number, to: number, density: number): void {
    const [left, right] = [Math.max(from, this.start), Math.min(to, this.end)];
    if (left >= right) return;
    const sums = this.sumsOf(lane);
    for (let column = this.indexAt(left); this.startOf(column) < right; column++) {
      const overlap = Math.min(right, this.startOf(column + 1)) - Math.max(left, this.startOf(column));
      sums[column * MEASURES + measure] += overlap * density;
    }
  }

  private sumsOf(lane: number): Float64Array {
    return (this.sums[lane] ??= new Float64Array(this.count * MEASURES));
  }
}
