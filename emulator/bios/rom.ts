import type { Board } from '../board';
import { Flag, HOST_CALL_OPCODE } from '../cpu';
import { farPointer, readPointer, writePointer } from '../far-pointer';
import { linear } from '../memory';
import { messages } from '../messages';

export const ROM_SEGMENT = 0xf000;
const CODE_START = 0xe000;

/** The few instructions that the ROM is made of. Those that take an operand are followed by it. */
export const enum Op {
  PushEs = 0x06,
  PopEs = 0x07,
  PushDs = 0x1e,
  PopDs = 0x1f,
  PushAx = 0x50,
  PushDx = 0x52,
  PopAx = 0x58,
  PopCx = 0x59,
  PopDx = 0x5a,
  PushAll = 0x60,
  PopAll = 0x61,
  JumpIfNoCarry = 0x73,
  MoveToAl = 0xb0,
  MoveToAh = 0xb4,
  ReturnFar = 0xcb,
  Int = 0xcd,
  Iret = 0xcf,
  In = 0xe4,
  Out = 0xe6,
  JumpFar = 0xea,
  JumpShort = 0xeb,
  Halt = 0xf4,
  ClearCarry = 0xf8,
  SetCarry = 0xf9,
  Cli = 0xfa,
  Sti = 0xfb,
}

/** A service's functions by their number. */
export type Functions = Record<number, () => void>;

/** From just after a service's host call back to its wait: STI, HLT, STI and the call's two bytes. */
const BACK_TO_WAIT = 5;
const FLAGS_IN_FRAME = 4;

/** Thrown by a host call that cannot go on; the machine stops as crashed. */
export class Crash extends Error {
  constructor(readonly text = messages.strayedIntoRom) {
    super(text.en);
  }
}

/**
 * The code behind the interrupt vectors. It is real, so programs can hook and chain to it, but each routine is
 * only a few instructions around a host call, and the work is done in TypeScript.
 */
export class Rom {
  private readonly handlers: (() => void)[] = [];
  private readonly vectors = new Int32Array(256);
  private readonly waits = new Set<number>();
  private next = CODE_START;

  /** A lone IRET. */
  readonly interruptReturn: number;

  constructor(private readonly board: Board) {
    this.interruptReturn = this.place(Op.Iret);
  }

  /** The instruction that calls a handler. */
  hostCall(handler: () => void): number[] {
    return [HOST_CALL_OPCODE, this.handlers.push(handler) - 1];
  }

  serve(number: number): void {
    if (number >= this.handlers.length) throw new Crash();
    this.handlers[number]();
  }

  /** Puts code in the ROM and gives its offset. */
  place(...code: (number | number[])[]): number {
    const [offset, bytes] = [this.next, code.flat()];
    this.board.memory.writeBytes(linear(ROM_SEGMENT, offset), bytes);
    this.next += bytes.length;
    return offset;
  }

  /** Places a routine whose handler may `wait`, and gives its entry. It uses none of the caller's stack. */
  placeService(handler: () => void, ending: number[] = [Op.Iret]): number {
    this.place(Op.Sti, Op.Halt);
    const entry = this.place(Op.Sti, this.hostCall(handler), ending);
    this.waits.add(entry);
    return entry;
  }

  service(vector: number, handler: () => void): number {
    const entry = this.placeService(handler);
    this.setDefaultVector(vector, entry);
    return entry;
  }

  /** Runs one of a service's functions, or says that it is missing and fails with the carry flag. */
  dispatch(vector: number, functions: Functions, number: number): void {
    const action = functions[number];
    if (action) action();
    else {
      this.board.notices.tell(messages.noFunction(vector, number));
      this.returnFlag(Flag.Carry, true);
    }
  }

  /** From a service: sleep until the next interrupt, then serve the same call again. Other threads run meanwhile. */
  wait(): void {
    const { cpu } = this.board;
    // With interrupts off until the HLT, a key that comes just now still wakes it.
    cpu.flags &= ~Flag.Interrupt;
    cpu.ip = (cpu.ip - BACK_TO_WAIT) & 0xffff;
  }

  get isWaiting(): boolean {
    const { cpu } = this.board;
    return cpu.halted && cpu.cs === ROM_SEGMENT && this.waits.has(cpu.ip);
  }

  /** From a service: sets or clears one of the flags that its IRET will give the caller. */
  returnFlag(flag: Flag, set: boolean): void {
    const flags = this.board.memory.read16(this.callersFlags);
    this.returnFlags(set ? flags | flag : flags & ~flag);
  }

  returnFlags(flags: number): void {
    this.board.memory.write16(this.callersFlags, flags);
  }

  private get callersFlags(): number {
    const { cpu } = this.board;
    return linear(cpu.ss, (cpu.sp + FLAGS_IN_FRAME) & 0xffff);
  }

  /** From a host call: a result for the ROM's own next instruction. */
  setCarry(set: boolean): void {
    const { cpu } = this.board;
    cpu.flags = set ? cpu.flags | Flag.Carry : cpu.flags & ~Flag.Carry;
  }

  jumpTo(offset: number): void {
    this.board.cpu.cs = ROM_SEGMENT;
    this.board.cpu.ip = offset;
  }

  setDefaultVector(vector: number, offset: number, segment = ROM_SEGMENT): void {
    this.vectors[vector] = farPointer(segment, offset);
  }

  defaultVector(vector: number): number {
    return this.vectors[vector];
  }

  vector(vector: number): number {
    return readPointer(this.board.memory, vector * 4);
  }

  setVector(vector: number, pointer: number): void {
    writePointer(this.board.memory, vector * 4, pointer);
  }

  restoreVectors(): void {
    for (const [vector, pointer] of this.vectors.entries()) this.setVector(vector, pointer);
  }
}
