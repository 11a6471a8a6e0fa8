/**
 * A tracepoint is a trap that needs only a few bytes of memory, and changes nothing. Translated code can therefore
 * copy those bytes and run on, and the tracer is told later, though before anything else in the host can look.
 */
import type { Memory } from '../memory';

/** How much a sample has of the stack, from SS:SP up, and of the tracer's own bytes. */
export const enum Sampled {
  StackBytes = 8,
  OwnBytes = 32,
}

export interface Tracer {
  /** Linear addresses of instructions. */
  readonly points: readonly number[];
  /** The linear address of the bytes that it wants besides the stack. */
  readonly ownBytes: number;
  /** While this is false it is told at once, may read past the sample, and may use the CPU as any trap does. */
  readonly canWait: boolean;
  hit(sample: Sample): void;
  /** Deals in bulk with waiting samples from `first` on. Returns the number of the next one, which `hit` is told. */
  skim?(samples: WaitingSamples, first: number): number;
}

/** The samples that translated code has taken since the host last looked. An array for each part makes loops quick. */
export interface WaitingSamples {
  readonly count: number;
  readonly points: Int32Array;
  /** A sample was taken when the clock read `sliceEnd` less its budget. */
  readonly sliceEnd: number;
  readonly budgets: Int32Array;
  /** `Sampled.StackBytes` for each. */
  readonly stacks: Uint8Array;
}

/** How things stood just before the instruction at a tracepoint. It is good only until `hit` returns. */
export class Sample {
  point = 0;
  instructions = 0;
  private stack = 0;
  private own = 0;
  private readonly view: DataView;

  constructor(memory: Memory) {
    this.view = memory.view;
  }

  /** `stack` and `own` tell where in the memory's buffer the bytes are: in RAM itself, or in a copy. */
  of(point: number, instructions: number, stack: number, own: number): Sample {
    this.point = point;
    this.instructions = instructions;
    this.stack = stack;
    this.own = own;
    return this;
  }

  stackWord(offset: number): number {
    return this.view.getUint16(this.stack + offset, true);
  }

  ownByte(offset: number): number {
    return this.view.getUint8(this.own + offset);
  }
}
