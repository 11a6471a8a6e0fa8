import type { Message } from '../../text';
import type { Memory } from '../memory';
import type { PortBus } from '../ports';
import type { Width } from './alu';
import { Flag, unpackFlags } from './flags';
import { Place, Register, Registers } from './registers';
import type { Step } from './step';
import type { Tracer } from './tracepoints';

/** '8086' is the chip to the letter, undocumented aliases included. '80186' adds what `{$G+}` emits. */
export type CpuModel = '8086' | '80186';

export type CpuStop =
  { kind: 'limit' } | { kind: 'stopped' } | { kind: 'invalid-opcode'; cs: number; ip: number; message: Message };

/** In ROM, this byte and a service number call the host. Anywhere else it is an invalid opcode. */
export const HOST_CALL_OPCODE = 0xf1;

export interface CpuHost {
  /** IP is already past the call. The service may change any register. */
  hostCall(service: number): void;
  /** The CPU is taking the interrupt that the line announced: which vector? */
  acknowledgeInterrupt(): number;
}

export const enum Vector {
  DivideError = 0,
  SingleStep = 1,
  NonMaskable = 2,
  Breakpoint = 3,
  Overflow = 4,
  Bound = 5,
  InvalidOpcode = 6,
}

export const enum Repeat {
  None,
  WhileEqual,
  WhileNotEqual,
}

export const enum Absent {
  /** No register, no address, no moment. */
  None = -1,
}

/** Tables that are looked up by CS:IP have a slot for each linear address modulo 64 K. */
export const SLOTS = 0x10000;
export const slotOf = (cs: number, ip: number): number => ((cs << 4) + ip) & (SLOTS - 1);

/** More than `Core.heat` can hold. */
export const NEVER_HOT = 0x10000;

/** What instructions work on: registers, operands, the stack and the clock. `Cpu` decides when they run. */
export abstract class Core extends Registers {
  halted = false;

  /** How many instructions may still run before the CPU looks at the outside world again. */
  budget = 0;
  /** The instruction count at which the budget runs out. */
  sliceEnd = 0;
  /** The count at which no interrupt may come, because STI or a load of SS has just run. */
  shadowAt: number = Absent.None;
  interruptLine = false;
  /** Set by every transfer of control. */
  jumped = false;
  /** Set when a REP runs out of budget and goes back to its first prefix. */
  repeatSuspended = false;

  /** By slot, how often the interpreter has jumped there. The translator reads it, and may set it. */
  readonly heat = new Uint16Array(SLOTS);

  // The instruction being executed.
  start = 0;
  operandBase = 0;
  operandOffset = 0;

  constructor(
    readonly memory: Memory,
    readonly ports: PortBus,
    readonly model: CpuModel,
  ) {
    super(memory);
  }

  abstract interrupt(vector: number): void;
  abstract stackSegmentLoaded(): void;
  abstract callHost(service: number): void;
  abstract escape(opcode: number, modrm: number, operandAddress: number, instructionAddress: number): void;
  abstract invalidOpcode(): void;
  /** Fires the traps at CS:IP. They are not fired again until `passTrap` tells that the instruction there has run. */
  abstract serveTrap(): void;
  abstract passTrap(): void;
  /** The tracer, if it need not be told at once. */
  abstract get waitingTracer(): Tracer | undefined;

  /** The clock. An instruction counts from its start, and each repetition of a string instruction counts as one. */
  get instructions(): number {
    return this.sliceEnd - this.budget;
  }

  get interruptsEnabled(): boolean {
    return (this.control & Flag.Interrupt) !== 0;
  }

  /** Makes the current instruction the last of the tight loop. */
  endSlice(): void {
    this.sliceEnd -= this.budget;
    this.budget = 0;
  }

  /** POPF and IRET: either may let in a waiting interrupt, or start single-stepping. */
  loadFlags(word: number): void {
    unpackFlags(this, word);
    if (this.interruptLine || word & Flag.Trap) this.endSlice();
  }

  loadSegment(segment: Register, word: number): void {
    this.words[segment] = word;
    if (segment === Register.SS) this.stackSegmentLoaded();
    else if (segment === Register.CS) this.jumpFar(word, this.ip);
  }

  jump(ip: number): void {
    this.ip = ip & 0xffff;
    this.jumped = true;
  }

  jumpFar(cs: number, ip: number): void {
    this.cs = cs;
    this.jump(ip);
  }

  /** The second byte of a word at offset FFFFh is at offset 0 on the 8086, and at 10000h on the 80186. */
  readWord(base: number, offset: number): number {
    if (offset === 0xffff && this.model === '8086') return this.readWrappedWord(base);
    return this.memory.read16(base + offset);
  }

  writeWord(base: number, offset: number, word: number): void {
    if (offset === 0xffff && this.model === '8086') this.writeWrappedWord(base, word);
    else this.memory.write16(base + offset, word);
  }

  push(word: number): void {
    const { words } = this;
    const top = (words[Register.SP] - 2) & 0xffff;
    words[Register.SP] = top;
    this.writeWord(words[Register.SS] << 4, top, word);
  }

  pop(): number {
    const { words } = this;
    const top = words[Register.SP];
    words[Register.SP] = top + 2;
    return this.readWord(words[Register.SS] << 4, top);
  }

  read(width: Width, base: number, offset: number): number {
    return width === 16 ? this.readWord(base, offset) : this.memory.read8(base + offset);
  }

  write(width: Width, base: number, offset: number, value: number): void {
    if (width === 16) this.writeWord(base, offset, value);
    else this.memory.write8(base + offset, value);
  }

  readPlace(width: Width, place: number): number {
    if (place === Place.Memory) return this.read(width, this.operandBase, this.operandOffset);
    return width === 16 ? this.memory.view.getUint16(place, true) : this.memory.view.getUint8(place);
  }

  writePlace(width: Width, place: number, value: number): void {
    if (place === Place.Memory) this.write(width, this.operandBase, this.operandOffset, value);
    else if (width === 16) this.memory.view.setUint16(place, value, true);
    else this.memory.view.setUint8(place, value);
  }

  readSource({ width, source, immediate }: Step): number {
    return this.readPlace(width, source) + immediate;
  }

  readTarget({ width, target }: Step): number {
    return this.readPlace(width, target);
  }

  writeTarget({ width, target }: Step, value: number): void {
    this.writePlace(width, target, value);
  }

  /** The word after the operand: a far pointer's segment, or BOUND's upper limit. */
  readOperandHigh(): number {
    return this.readWord(this.operandBase, (this.operandOffset + 2) & 0xffff);
  }

  private readWrappedWord(base: number): number {
    return this.memory.read8(base + 0xffff) | (this.memory.read8(base) << 8);
  }

  private writeWrappedWord(base: number, word: number): void {
    this.memory.write8(base + 0xffff, word);
    this.memory.write8(base, word >> 8);
  }
}
