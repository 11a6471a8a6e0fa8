import { type Core, slotOf } from '../cpu/core';
import { interpret, interpretOne } from '../cpu/interpreter';
import { Register } from '../cpu/registers';
import { ADDRESS_MASK, type CodeWatcher, Mark } from '../memory';
import { Bridge } from './bridge';
import { InstalledCode } from './installed';
import { findRegion } from './region';
import type { Runtime } from './runtime';
import { Exit } from './shared';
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

  private readonly installed: InstalledCode;
  private readonly bridge: Bridge;
  /** By CS:IP, how often it has grown hot while it lay inside another region. */
  private readonly deferrals = new Map<number, number>();
  private readonly overwrites = new Map<number, number>();
  /** Addresses at which DS or SS has turned out unsafe, with the registers that still are trusted there. */
  private readonly distrusted = new Map<number, readonly Register[]>();
  /** Made with the first translation, which most short runs never reach. */
  private runtime: Runtime | undefined = undefined;

  constructor(
    private readonly cpu: Core,
    wasm: WebAssembly.Memory,
  ) {
    this.installed = new InstalledCode(cpu.memory);
    this.bridge = new Bridge(cpu, wasm, this.installed);
    cpu.memory.codeWatcher = this;
  }

  /** How many instructions ran as translated code. */
  get translatedInstructions(): number {
    return this.bridge.instructions;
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
        this.handle(this.bridge.enter(this.runtime, false));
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
    this.handle(this.bridge.enter(runtime, true));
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

  /** The region that is running may be among them. */
  private discard(isStale: (translation: Translation) => boolean): void {
    if (this.installed.remove(isStale)) this.bridge.cut();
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
    this.runtime ??= this.bridge.createRuntime();
    this.installed.add(translation, this.runtime);
    for (const { offset } of translation.compiled.entries) this.cpu.heat[slotOf(cs, offset)] = ENTRY_HEAT;
  }
}
