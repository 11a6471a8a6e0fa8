import { sectionsHeld, type Thread } from '../watch/state';
import type { Watcher } from '../watch/watcher';
import { type Director, type Hold, type Schedule, Script, type Visit } from './schedule';

/** A thread was seen to ask for a section while it held others. */
export interface Nesting {
  thread: number;
  /** A bit for each section. */
  held: number;
  wanted: number;
  /** The ticks after which it was first seen. */
  leadUp: Schedule;
}

/** Each wants a section that the next one holds. The threads all differ, and no two hold the same section. */
export type Ring = Nesting[];

const MAX_NESTINGS = 2_000;
const MAX_RINGS = 100;
const MAX_STEPS = 200_000;

/** The orders in which threads have been seen to enter sections. */
export class LockOrder {
  private readonly nestings = new Map<number, Nesting>();

  note(thread: number, held: number, wanted: number, leadUp: Schedule): void {
    if (held === 0 || this.nestings.size >= MAX_NESTINGS) return;
    const key = (held * 256 + wanted) * 256 + thread;
    if (!this.nestings.has(key)) this.nestings.set(key, { thread, held, wanted, leadUp: structuredClone(leadUp) });
  }

  /** The deadlocks that these orders would allow, the smallest first. */
  rings(): Ring[] {
    const all = [...this.nestings.values()];
    const rings: Ring[] = [];
    let steps = 0;
    const extend = (chain: Ring, held: number, length: number): void => {
      const wanted = 1 << chain[chain.length - 1].wanted;
      if (chain.length === length && chain[0].held & wanted) rings.push(chain);
      if (chain.length === length) return;
      for (const next of all) {
        if (++steps > MAX_STEPS || rings.length >= MAX_RINGS) return;
        const isNew = next.thread > chain[0].thread && chain.every(({ thread }) => thread !== next.thread);
        if (next.held & wanted && !(next.held & held) && isNew) extend([...chain, next], held | next.held, length);
      }
    };
    const threads = new Set(all.map(({ thread }) => thread)).size;
    for (let length = 2; length <= threads; length++) for (const first of all) extend([first], first.held, length);
    return rings;
  }
}

/** Holds each thread of a ring back just before its fatal entry, until all of them have got there. */
export class RingCloser implements Director {
  private readonly leadUp: Script;
  private readonly arrived = new Set<number>();

  constructor(
    private readonly watcher: Watcher,
    private readonly ring: Ring,
    leadUp: Schedule,
    /** For how many turns a thread waits for the others before it goes on, to try again the next time. */
    private readonly patience: number,
    /** Whether threads are held back during the lead-up too. That may spoil it, but otherwise they may be gone. */
    private readonly isEager: boolean,
  ) {
    this.leadUp = new Script(leadUp);
  }

  holds(visit: Visit): boolean {
    if (this.leadUp.holds(visit)) return true;
    if (this.leadUp.remaining > 0 && !this.isEager) return false;
    const { handle } = visit.thread;
    const part = this.ring.find(({ thread, wanted }) => thread === handle && wanted === visit.entering);
    if (!part || (sectionsHeld(this.watcher.state, handle) & part.held) !== part.held) return false;
    this.arrived.add(handle);
    const isNeeded = !this.isClosed();
    if (!isNeeded) this.arrived.delete(handle);
    return isNeeded;
  }

  delayOf(visit: Visit): number | undefined {
    return this.leadUp.delayOf(visit);
  }

  keeps(thread: Thread, hold: Hold): boolean {
    if (!this.arrived.has(thread.handle)) return this.leadUp.keeps(thread, hold);
    const isNeeded = hold.ticks < this.patience && !this.isClosed() && !this.isInTheWay(thread);
    if (!isNeeded) this.arrived.delete(thread.handle);
    return isNeeded;
  }

  private isClosed(): boolean {
    return this.ring.every((part) => this.arrived.has(part.thread) || this.waitsAsPlanned(part));
  }

  /** Another thread of the ring needs a section of this one's before it can get to its own part. */
  private isInTheWay({ handle }: Thread): boolean {
    const { threads, sections } = this.watcher.state;
    return this.ring.some((part) => {
      const other = threads.find((thread) => thread.handle === part.thread);
      return other?.waiting && sections[other.wanted].holder === handle && !this.waitsAsPlanned(part);
    });
  }

  private waitsAsPlanned({ thread, held, wanted }: Nesting): boolean {
    const { state } = this.watcher;
    const isWaiting = state.threads.some((each) => each.handle === thread && each.waiting && each.wanted === wanted);
    return isWaiting && (sectionsHeld(state, thread) & held) === held;
  }
}
