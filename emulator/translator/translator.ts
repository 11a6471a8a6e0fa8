import { Absent, type Core, slotOf } from '../cpu/core';
import { interpret, interpretOne } from '../cpu/interpreter';
import { Register } from '../cpu/registers';
import { ADDRESS_MASK, type CodeWatcher, Layout, Mark, VideoLane } from '../memory';
import { InstalledCode, MAX_REGIONS } from './installed';
import { findRegion } from './region';
import { createRuntime, type Runtime, type Services } from './runtime';
import { SampleQueue } from './samples';
import { Exit, Shared } from './shared';
import { keyOf, recall, remember, Translation } from './translation';

/** Jumps to one address before it is translated. */
const DEFAULT_THRESHOLD = 100;
/** Makes the interpreter hand over at once. */
const ENTRY_HEAT = 0xffff;
/** Code that is in a region already, and only lacks an entry, waits this many times longer. */
const COVERED_PATIENCE = 8;
/** A byte of code that has been overwritten so often is left to the interpreter. */
const VOLATILE_WRITES = 3;

/**
 * Runs a slice in place of the interpreter's loop, with the same outcome to the instruction: cold code is interpreted
 * and counted, and hot code is translated to WebAssembly.
 */
export class Translator implements CodeWatcher {
  /** Tests lower it, so that everything is translated. */
  threshold = DEFAULT_THRESHOLD;
  /** How many instructions ran as translated code. */
  translatedInstructions = 0;

  private readonly installed: InstalledCode;
  private readonly shared: Int32Array;
  private readonly samples: SampleQueue;
  /** By CS:IP, how often it has grown hot while it lay inside another region. */
  private readonly deferrals = new Map<number, number>();
  private readonly overwrites = new Map<number, number>();
  /** Addresses at which DS or SS has turned out unsafe, with the registers that still are trusted there. */
  private readonly distrusted = new Map<number, readonly Register[]>();
  /** Made with the first translation, which most short runs never reach. */
  private runtime: Runtime | undefined = undefined;
  /** While translated code runs: the slice as it was handed over, and whether a service has cut it short. */
  private budget = 0;
  private sliceEnd = 0;
  private wasCut = false;
  /** The trap at CS:IP has been served, and its instruction has yet to run. */
  private isServed = false;

  constructor(
    private readonly cpu: Core,
    private readonly wasm: WebAssembly.Memory,
  ) {
    this.installed = new InstalledCode(cpu.memory);
    this.shared = new Int32Array(wasm.buffer, Layout.Translator, Shared.Count);
    this.samples = new SampleQueue(cpu, this.shared);
    cpu.memory.codeWatcher = this;
  }

  /** Runs until the budget is spent or a trap is next. */
  run(): void {
    const { cpu, installed } = this;
    const { heat } = cpu;
    while (cpu.budget > 0 && !this.isAtTrap) {
      const { cs, ip } = cpu;
      const slot = slotOf(cs, ip);
      if (this.runtime && installed.hasEntry(cs, ip)) {
        heat[slot] = ENTRY_HEAT;
        this.handle(this.enter(this.runtime));
      } else if (heat[slot] < this.threshold) {
        heat[slot]++;
        interpret(cpu, this.threshold);
      } else if (this.isWorthTranslating(heat[slot])) this.translate();
      else heat[slot] = 0;
    }
  }

  /** Like `run`, from a trap that has been served. Returns false, with nothing run, if that is for the interpreter. */
  runPastTrap(): boolean {
    const { cpu, runtime } = this;
    const before = cpu.instructions;
    if (!runtime || !this.installed.hasEntry(cpu.cs, cpu.ip)) {
      if (cpu.heat[slotOf(cpu.cs, cpu.ip)]++ >= this.threshold) this.translate();
      return false;
    }
    this.isServed = true;
    this.handle(this.enter(runtime));
    this.run();
    return cpu.instructions !== before;
  }

  overwritten(address: number): void {
    this.overwrites.set(address, (this.overwrites.get(address) ?? 0) + 1);
    this.discard((translation) => translation.covers(address));
  }

  trapAdded(address: number): void {
    this.discard((translation) => translation.overlooksTrapAt(address));
  }

  restored(): void {
    this.discard((translation) => !translation.hasSameBytesAs(this.cpu.memory));
  }

  private get marksAtIp(): number {
    const { cpu } = this;
    return cpu.memory.marks[(cpu.codeBase + cpu.ip) & ADDRESS_MASK];
  }

  private get isAtTrap(): boolean {
    return (this.marksAtIp & Mark.Trap) !== 0;
  }

  private isWorthTranslating(heat: number): boolean {
    if (heat === ENTRY_HEAT) return false; // of an entry that has gone, or that lies 64 KB away
    if (!(this.marksAtIp & Mark.Code)) return true;
    const key = keyOf(this.cpu.cs, this.cpu.ip);
    const deferrals = ((this.deferrals.get(key) ?? 0) + 1) % COVERED_PATIENCE;
    this.deferrals.set(key, deferrals);
    return deferrals === 0;
  }

  /** The region that is running may be among them, so it is told to leave after its current instruction. */
  private discard(isStale: (translation: Translation) => boolean): void {
    if (this.installed.remove(isStale)) this.shared[Shared.Exit] = Exit.Cut;
  }

  private enter(runtime: Runtime): Exit {
    const { cpu, shared } = this;
    this.takeBack(runtime.dispatch(this.handOver()));
    // What comes after a served trap is for the CPU to decide: it alone knows not to serve it again.
    if (this.isServed) cpu.endSlice();
    this.isServed = false;
    return shared[Shared.Exit];
  }

  /** Staying inside the dispatcher makes a trap several times cheaper than leaving it and coming back. */
  private readonly serveTrap = (key: number): number => {
    const { cpu } = this;
    this.takeBack(key);
    const { budget, control } = cpu;
    if (budget > 0) {
      cpu.serveTrap();
      this.isServed = true;
      if (cpu.control !== control || keyOf(cpu.cs, cpu.ip) !== key) cpu.endSlice();
    }
    return this.handOver();
  };

  /** Puts the CPU's state where translated code works on it, and returns CS:IP. */
  private handOver(): number {
    const { cpu, shared } = this;
    this.installed.guardDecodedCode();
    this.samples.open();
    this.sliceEnd = cpu.sliceEnd;
    this.wasCut = false;
    this.budget = shared[Shared.Budget] = cpu.budget;
    shared[Shared.Result] = cpu.result;
    shared[Shared.Carries] = cpu.carries;
    shared[Shared.Carry] = cpu.carry;
    shared[Shared.Control] = cpu.control;
    shared[Shared.InterruptLine] = cpu.interruptLine ? 1 : 0;
    shared[Shared.ShadowBudget] = Absent.None;
    shared[Shared.Exit] = Exit.None;
    shared[Shared.TrapServed] = this.isServed ? 1 : 0;
    shared[Shared.VideoLane] = cpu.memory.video?.lane ?? VideoLane.Closed;
    shared[Shared.VideoChanged] = 0;
    return keyOf(cpu.cs, cpu.ip);
  }

  private takeBack(key: number): void {
    const { cpu, shared } = this;
    const { video } = cpu.memory;
    this.samples.empty(this.sliceEnd);
    cpu.jumpFar(key >>> 16, key);
    cpu.result = shared[Shared.Result];
    cpu.carries = shared[Shared.Carries];
    cpu.carry = shared[Shared.Carry];
    cpu.control = shared[Shared.Control];
    cpu.budget = shared[Shared.Budget];
    this.translatedInstructions += this.budget - cpu.budget;
    if (this.isServed && cpu.budget !== this.budget) {
      this.isServed = false;
      cpu.passTrap();
    }
    if (shared[Shared.ShadowBudget] !== Absent.None) cpu.shadowAt = this.sliceEnd - shared[Shared.ShadowBudget];
    if (video && shared[Shared.VideoChanged] === 1) video.changed = true;
    if (this.wasCut) cpu.endSlice();
  }

  private handle(exit: Exit): void {
    const { cpu } = this;
    if (exit === Exit.Budget && cpu.budget > 0) interpret(cpu);
    else if (exit === Exit.Interpret && cpu.budget > 0 && !this.isAtTrap) interpretOne(cpu);
    else if (exit === Exit.Distrust) {
      const misled = this.installed.at(cpu.cs, cpu.ip);
      const trustworthy = this.trustworthySegments();
      for (const { offset } of misled?.compiled.entries ?? []) this.distrusted.set(keyOf(cpu.cs, offset), trustworthy);
      this.discard((translation) => translation === misled);
    }
  }

  private trustworthySegments(): readonly Register[] {
    const { cpu } = this;
    const candidates = this.distrusted.get(keyOf(cpu.cs, cpu.ip)) ?? [Register.DS, Register.SS];
    // A segment that reaches the code about to be translated will be unsafe from then on.
    const reachesCode = (segment: number) => ((cpu.codeBase + cpu.ip - (segment << 4)) & ADDRESS_MASK) <= 0xffff;
    return candidates.filter(
      (register) => this.installed.isSafeSegment(cpu.words[register]) && !reachesCode(cpu.words[register]),
    );
  }

  private translate(): void {
    const { memory, cs, ip } = this.cpu;
    const key = keyOf(cs, ip);
    const trustworthy = this.trustworthySegments();
    const isVolatile = (address: number) => (this.overwrites.get(address) ?? 0) >= VOLATILE_WRITES;
    const known = recall(key, memory, trustworthy);
    const translation =
      known && !known.addresses.some(isVolatile)
        ? known
        : remember(key, new Translation(memory, findRegion(memory, cs, ip, isVolatile), trustworthy));
    this.runtime ??= createRuntime(this.wasm, { ...this.services(), serveTrap: this.serveTrap }, MAX_REGIONS);
    this.installed.add(translation, this.runtime);
    for (const { offset } of translation.compiled.entries) this.cpu.heat[slotOf(cs, offset)] = ENTRY_HEAT;
  }

  /** Each sets the clock for the device, and afterwards looks whether the device has ended the slice. */
  private services(): Services {
    const { cpu } = this;
    const { memory, ports } = cpu;
    const begin = (budget: number) => {
      this.samples.empty(this.sliceEnd);
      cpu.budget = budget;
    };
    const finish = (value: number) => {
      if (cpu.sliceEnd !== this.sliceEnd) {
        cpu.sliceEnd = this.sliceEnd;
        this.wasCut = true;
        this.shared[Shared.Exit] = Exit.Cut;
      }
      return value;
    };
    return {
      read8: (address, budget) => {
        begin(budget);
        return finish(memory.read8(address));
      },
      read16: (address, budget) => {
        begin(budget);
        return finish(memory.read16(address));
      },
      write8: (address, byte, budget) => {
        begin(budget);
        memory.write8(address, byte);
        return finish(0);
      },
      write16: (address, word, budget) => {
        begin(budget);
        memory.write16(address, word);
        return finish(0);
      },
      in8: (port, budget) => {
        begin(budget);
        return finish(ports.read8(port));
      },
      in16: (port, budget) => {
        begin(budget);
        return finish(ports.read16(port));
      },
      out8: (port, byte, budget) => {
        begin(budget);
        ports.write8(port, byte);
        return finish(0);
      },
      out16: (port, word, budget) => {
        begin(budget);
        ports.write16(port, word);
        return finish(0);
      },
      escape: (code, operandAddress, instructionAddress, budget) => {
        begin(budget);
        cpu.escape(code >> 8, code & 0xff, operandAddress, instructionAddress);
        return finish(0);
      },
    };
  }
}
