/** The samples that translated code takes at tracepoints, in a queue that the host empties. */
import type { Core } from '../cpu/core';
import { Sample, Sampled, type Tracer, type WaitingSamples } from '../cpu/tracepoints';
import { Layout, Mark } from '../memory';
import { Shared, setShared, shared } from './shared';
import { add, and, below, code, get, load, multiply, not, Op, set, store, type Value, when } from './wasm';

const CAPACITY = 512;
const WORD = Int32Array.BYTES_PER_ELEMENT;

/** Where the array of each part lies. */
const POINTS = Layout.Samples;
const BUDGETS = POINTS + CAPACITY * WORD;
const STACKS = BUDGETS + CAPACITY * WORD;
const OWN_BYTES = STACKS + CAPACITY * Sampled.StackBytes;

/** Takes the point, SS:SP as a linear address, and the budget. Returns 0 if the trap must be served instead. */
export const TAKE_SAMPLE = { name: 'takeSample', parameters: 3 } as const;

export function takeSample() {
  const [point, stack, budget, index, own] = [0, 1, 2, 3, 4];
  const refuseUnless = (condition: Value) => when(not(condition), code(0) + Op.Return);
  const copy = (size: 16 | 32, from: number, array: number, bytes: number) =>
    Array.from({ length: (bytes * 8) / size }, (_, part) => {
      const offset = (part * size) / 8;
      return store(size, multiply(get(index), bytes), load(size, get(from), offset), array + offset);
    });
  const body = [
    set(index, shared(Shared.Samples)),
    refuseUnless(below(get(index), shared(Shared.MaxSamples))),
    refuseUnless(and(load(8, get(point), Layout.Marks), Mark.OnlyTraced)),
    set(own, shared(Shared.OwnBytes)),
    // The budget has been charged for the instruction at the point already.
    store(32, multiply(get(index), WORD), add(get(budget), 1), BUDGETS),
    store(32, multiply(get(index), WORD), get(point), POINTS),
    // Word by word, as it has just been written: a wider load would have to wait for the stores.
    ...copy(16, stack, STACKS, Sampled.StackBytes),
    ...copy(32, own, OWN_BYTES, Sampled.OwnBytes),
    setShared(Shared.Samples, add(get(index), 1)),
    code(1),
  ];
  return { ...TAKE_SAMPLE, locals: 2, body: body.join('') };
}

export class SampleQueue implements WaitingSamples {
  count = 0;
  sliceEnd = 0;
  readonly points: Int32Array;
  readonly budgets: Int32Array;
  readonly stacks: Uint8Array;
  private tracer: Tracer | undefined = undefined;
  private readonly sample: Sample;

  constructor(
    private readonly cpu: Core,
    private readonly shared: Int32Array,
  ) {
    const { buffer } = cpu.memory;
    this.points = new Int32Array(buffer, POINTS, CAPACITY);
    this.budgets = new Int32Array(buffer, BUDGETS, CAPACITY);
    this.stacks = new Uint8Array(buffer, STACKS, CAPACITY * Sampled.StackBytes);
    this.sample = new Sample(cpu.memory);
  }

  /** Before translated code runs: gives it room for samples, if there is a tracer that can wait for them. */
  open(): void {
    const tracer = this.cpu.waitingTracer;
    this.tracer = tracer;
    this.shared[Shared.MaxSamples] = tracer ? CAPACITY : 0;
    if (tracer) this.shared[Shared.OwnBytes] = tracer.ownBytes;
  }

  /** Whenever the host gets control back. */
  empty(sliceEnd: number): void {
    const count = this.shared[Shared.Samples];
    if (count === 0) return;
    this.shared[Shared.Samples] = 0;
    this.count = count;
    this.sliceEnd = sliceEnd;
    if (this.tracer) this.tell(this.tracer);
  }

  private tell(tracer: Tracer): void {
    for (let index = 0; index < this.count; index++) {
      if (tracer.skim) index = tracer.skim(this, index);
      const [stack, own] = [STACKS + index * Sampled.StackBytes, OWN_BYTES + index * Sampled.OwnBytes];
      tracer.hit(this.sample.of(this.points[index], this.sliceEnd - this.budgets[index], stack, own));
    }
  }
}
