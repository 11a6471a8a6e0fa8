/** The samples that translated code takes at tracepoints, in a queue that the host empties. */
import type { Core } from '../cpu/core';
import { Sample, Sampled, type Tracer } from '../cpu/tracepoints';
import { Layout, Mark } from '../memory';
import { Shared, setShared, shared } from './shared';
import { add, and, below, type Code, code, get, load, not, Op, set, store, type Value, when } from './wasm';

/** Where the parts of a sample lie in it, in bytes. */
const POINT = 0;
const BUDGET = 4;
const STACK = 8;
const OWN = STACK + Sampled.StackBytes;
const SIZE = OWN + Sampled.OwnBytes;

const CAPACITY = 64;

/** Takes the point, SS:SP as a linear address, and the budget. Returns 0 if the trap must be served instead. */
export const TAKE_SAMPLE = { name: 'takeSample', parameters: 3 } as const;

export function takeSample() {
  const [point, stack, budget, place, own] = [0, 1, 2, 3, 4];
  const refuseUnless = (condition: Value) => when(not(condition), code(0) + Op.Return);
  const copy = (size: 16 | 32, from: number, part: number, bytes: number): Code[] =>
    Array.from({ length: (bytes * 8) / size }, (_, index) => {
      const offset = (index * size) / 8;
      return store(size, get(place), load(size, get(from), offset), part + offset);
    });
  const body = [
    set(place, shared(Shared.NextSample)),
    refuseUnless(below(get(place), shared(Shared.SamplesEnd))),
    refuseUnless(and(load(8, get(point), Layout.Marks), Mark.OnlyTraced)),
    set(own, shared(Shared.OwnBytes)),
    // The budget has been charged for the instruction at the point already.
    store(32, get(place), add(get(budget), 1), BUDGET),
    store(32, get(place), get(point), POINT),
    // Word by word, as it has just been written: a wider load would have to wait for the stores.
    ...copy(16, stack, STACK, Sampled.StackBytes),
    ...copy(32, own, OWN, Sampled.OwnBytes),
    setShared(Shared.NextSample, add(get(place), SIZE)),
    code(1),
  ];
  return { ...TAKE_SAMPLE, locals: 2, body: body.join('') };
}

export class SampleQueue {
  private tracer: Tracer | undefined = undefined;
  private readonly sample: Sample;

  constructor(
    private readonly cpu: Core,
    private readonly shared: Int32Array,
  ) {
    this.sample = new Sample(cpu.memory);
    shared[Shared.NextSample] = Layout.Samples;
  }

  /** Before translated code runs: gives it room for samples, if there is a tracer that can wait for them. */
  open(): void {
    const tracer = this.cpu.waitingTracer;
    this.tracer = tracer;
    this.shared[Shared.SamplesEnd] = tracer ? Layout.Samples + CAPACITY * SIZE : 0;
    if (tracer) this.shared[Shared.OwnBytes] = tracer.ownBytes;
  }

  /** Whenever the host gets control back. */
  empty(sliceEnd: number): void {
    const end = this.shared[Shared.NextSample];
    if (end === Layout.Samples) return;
    this.shared[Shared.NextSample] = Layout.Samples;
    const { view } = this.cpu.memory;
    for (let at: number = Layout.Samples; at < end; at += SIZE) {
      const instructions = sliceEnd - view.getInt32(at + BUDGET, true);
      this.tracer?.hit(this.sample.of(view.getInt32(at + POINT, true), instructions, at + STACK, at + OWN));
    }
  }
}
