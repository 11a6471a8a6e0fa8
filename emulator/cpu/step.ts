import type { Width } from './alu';
import { Absent, Repeat } from './core';
import type { Handler } from './instructions/handler';
import { Place } from './registers';

/** The cases of shortcuts.ts. */
export const enum Shortcut {
  None,
  MoveWord,
  MoveByte,
  LoadAddress,
  Exchange,
  Push,
  Pop,
  MoveString,
  JumpIf,
  Loop,
  Jump,
  Call,
  Return,
  Add,
  Subtract,
  Operate,
  RotateRight,
  Count,
  ShiftLeft,
  ShiftRight,
  Multiply,
}

export const refuse: Handler = (cpu) => cpu.invalidOpcode();

/**
 * The instruction at one CS:IP as the interpreter wants it: flat numbers, with every choice made. It is created when
 * an instruction that leads here is decoded, and is itself decoded when it first runs.
 */
export class Step {
  /** The memory's `codeEpoch` when its bytes were last looked at. */
  epoch: number = Absent.None;
  /** The instruction after it, and the one that it jumps to if its bytes tell. */
  next: Step = this;
  jumpTarget: Step = this;

  shortcut = Shortcut.None;
  width: Width = 16;
  /** Each is a register's place or the memory operand. An instruction with one operand has it as both. */
  target: number = Place.Zero;
  source: number = Place.Zero;
  /** Is added to the source. For a direct jump or call, the offset that it goes to. */
  immediate = 0;

  // The memory operand, if `segment` is not absent: the places of three registers, and a number.
  segment: number = Absent.None;
  baseRegister: number = Place.Zero;
  indexRegister: number = Place.Zero;
  displacement = 0;

  /** An `Operation`, a `Shift`, a conditional jump's truth table, or the register that LES or LDS loads. */
  variant = 0;
  /** CMP and TEST do not. */
  keepsResult = true;
  /** Of a call or a return. */
  isFar = false;
  /** 1 for ADC and SBB: a mask for the carry. */
  takesCarry = 0;
  /** The segment that a direct jump or call goes to. */
  targetSegment: number = Absent.None;
  /** IMUL's factor, or ENTER's level. */
  secondImmediate = 0;
  /** The place of DS, or of the prefix's register. */
  dataSegment: number = Place.Zero;
  repeat = Repeat.None;

  handler = refuse;
  length = 0;
  opcode = 0;
  modrm = 0;

  /** The eight bytes at CS:IP when it was decoded, and whether it depends on no others. */
  low = 0;
  high = 0;
  isReusable = false;

  constructor(
    readonly cs: number,
    readonly ip: number,
  ) {}
}
