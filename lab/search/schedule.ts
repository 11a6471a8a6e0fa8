import type { Thread } from '../watch/state';
import type { Point } from './points';

/**
 * Ticks that stop one thread at one point. They are placed by counting the thread's visits there, and not by the
 * clock, so the others keep their meaning when one is taken out.
 */
export interface Hold {
  /** Stands for a thread and a point together. */
  slot: number;
  visit: number;
  /** After the first, each falls as soon as the thread has the processor again, and so costs it a whole turn. */
  ticks: number;
  /** The first falls so many instructions past the point, inside whatever the point begins. */
  delay?: number;
}

export type Schedule = readonly Hold[];

/** A thread at a point, or just given the processor. One object is reused for all visits. */
export interface Visit {
  thread: Thread;
  /** Undefined if it has just been given the processor. */
  point: Point | undefined;
  slot: number;
  /** From 1. */
  count: number;
  /** The section that it is about to enter, or NONE. */
  entering: number;
}

/** Decides where the ticks of one trial fall. */
export interface Director {
  /** Whether to tick now. */
  holds(visit: Visit): boolean;
  /** The `delay` of the hold that it has just asked for. */
  delayOf?(visit: Visit): number | undefined;
  /** A held thread has the processor again: whether to tick once more. */
  keeps(thread: Thread, hold: Hold): boolean;
  /** Unless this is set, a thread that only spins is given a tick too, which saves emulating the rest of its quantum. */
  readonly isExact?: boolean;
  /** Asked now and then. */
  hasSeenEnough?(): boolean;
}

export function tickCount(schedule: Schedule): number {
  return schedule.reduce((sum, hold) => sum + hold.ticks, 0);
}

const MAX_SLOTS = 2 ** 22;
const keyOf = (slot: number, visit: number) => visit * MAX_SLOTS + slot;

/** Follows a schedule. */
export class Script implements Director {
  /** How many holds are still to come. */
  remaining: number;
  private readonly planned: Map<number, Hold>;

  constructor(schedule: Schedule) {
    this.planned = new Map(schedule.map((hold) => [keyOf(hold.slot, hold.visit), hold]));
    this.remaining = schedule.length;
  }

  holds({ slot, count }: Visit): boolean {
    if (this.remaining === 0 || !this.planned.has(keyOf(slot, count))) return false;
    this.remaining--;
    return true;
  }

  delayOf({ slot, count }: Visit): number | undefined {
    return this.planned.get(keyOf(slot, count))?.delay;
  }

  keeps(_: Thread, { slot, visit, ticks }: Hold): boolean {
    return ticks < (this.planned.get(keyOf(slot, visit))?.ticks ?? 0);
  }
}
