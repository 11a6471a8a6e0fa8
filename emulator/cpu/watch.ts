import { ADDRESS_MASK, Layout, Mark, type Memory } from '../memory';
import { Absent } from './core';
import type { Tracer } from './tracepoints';

export type InterruptHook = (vector: number, hardware: boolean) => void;
type Hook = () => void;

/** What the watchers have already been told. It is no part of the machine's state, but it is rewound with it. */
export interface WatchProgress {
  /** The address of the trap that has fired for the instruction at CS:IP. */
  servedTrap: number;
  /** Traps that had fired when an interrupt came before their instruction, each with its SS:SP. */
  interruptedTraps: readonly string[];
  /** SS has been loaded, and its hooks fire after one more instruction. */
  stackSwitched: boolean;
}

/** Enough for every thread to be preempted at a trap; older ones belong to threads that never came back. */
const MAX_INTERRUPTED_TRAPS = 32;

/** Callbacks by key. The lists are never changed in place, so a callback may add and remove others. */
class Hooks<Callback> {
  private readonly lists = new Map<number, readonly Callback[]>();

  constructor(private readonly setWatched: (key: number, watched: boolean) => void) {}

  of(key: number): readonly Callback[] {
    return this.lists.get(key) ?? [];
  }

  add(key: number, callback: Callback): () => void {
    this.replace(key, [...this.of(key), callback]);
    return () =>
      this.replace(
        key,
        this.of(key).filter((other) => other !== callback),
      );
  }

  private replace(key: number, list: readonly Callback[]): void {
    if (list.length > 0) this.lists.set(key, list);
    else this.lists.delete(key);
    this.setWatched(key, list.length > 0);
  }
}

/** Where `Watch.events` tells that loads of SS are watched. The bytes before it stand for the interrupt vectors. */
export const STACK_SWITCH_EVENT = 256;

/** Who wants to hear of what. The answers to "is this watched?" lie in the memory that translated code can see. */
export class Watch {
  readonly events: Uint8Array;
  readonly traps: Hooks<Hook>;
  readonly interrupts = new Hooks<InterruptHook>((vector, watched) => (this.events[vector] = Number(watched)));
  readonly stackSwitches = new Hooks<Hook>((event, watched) => (this.events[event] = Number(watched)));
  readonly progress: WatchProgress = { servedTrap: Absent.None, interruptedTraps: [], stackSwitched: false };
  private tracing: { tracer: Tracer; hook: Hook } | undefined = undefined;

  constructor(private readonly memory: Memory) {
    this.events = new Uint8Array(memory.buffer, Layout.WatchedEvents, STACK_SWITCH_EVENT + 1);
    this.traps = new Hooks((key, watched) => {
      const address = key & ADDRESS_MASK;
      const marks = memory.marks[address];
      memory.marks[address] = watched ? marks | Mark.Trap : marks & ~Mark.Trap;
      this.markIfOnlyTraced(address);
      memory.advanceEpoch();
      if (watched && !(marks & Mark.Trap) && marks & Mark.Code) memory.codeWatcher?.trapAdded(address);
    });
  }

  /** A trap that has fired before an interrupt must not fire after it, and only `serveTrap` knows which did. */
  get waitingTracer(): Tracer | undefined {
    const tracer = this.tracing?.tracer;
    return tracer?.canWait && this.progress.interruptedTraps.length === 0 ? tracer : undefined;
  }

  /** `hook` tells the tracer at once. Returns the remover. */
  trace(tracer: Tracer, hook: Hook): () => void {
    const previous = this.tracing;
    this.tracing = { tracer, hook };
    for (const point of previous?.tracer.points ?? []) this.markIfOnlyTraced(point);
    const removers = tracer.points.map((point) => this.traps.add(point, hook));
    return () => {
      for (const remove of removers) remove();
      if (this.tracing?.hook === hook) this.tracing = undefined;
    };
  }

  /** Fires the traps at an address, unless they fired before an interrupt that has now returned. */
  serveTrap(address: number, stackTop: number): void {
    const { progress } = this;
    progress.servedTrap = address;
    if (progress.interruptedTraps.length > 0 && this.resumes(address, stackTop)) return;
    const hooks = this.traps.of(address);
    for (let index = 0; index < hooks.length; index++) hooks[index]();
  }

  /** An interrupt is about to come before the instruction at this address. */
  noteInterruption(address: number, stackTop: number): void {
    const { progress } = this;
    if (progress.servedTrap === address) {
      progress.interruptedTraps = [...progress.interruptedTraps, `${address}:${stackTop}`].slice(
        -MAX_INTERRUPTED_TRAPS,
      );
    }
    progress.servedTrap = Absent.None;
  }

  private markIfOnlyTraced(address: number): void {
    const hooks = this.traps.of(address);
    if (hooks.length === 1 && hooks[0] === this.tracing?.hook) this.memory.marks[address] |= Mark.OnlyTraced;
    else this.memory.marks[address] &= ~Mark.OnlyTraced;
  }

  private resumes(address: number, stackTop: number): boolean {
    const { progress } = this;
    const index = progress.interruptedTraps.indexOf(`${address}:${stackTop}`);
    if (index >= 0) progress.interruptedTraps = progress.interruptedTraps.toSpliced(index, 1);
    return index >= 0;
  }
}
