import { Layout, type Memory } from '../memory';
import type { Width } from './alu';
import { type Flags, packFlags, unpackFlags } from './flags';

/** Indexes of `words`, in the order that instructions number them. */
export const enum Register {
  AX,
  CX,
  DX,
  BX,
  SP,
  BP,
  SI,
  DI,
  ES,
  CS,
  SS,
  DS,
  /** Ours: always zero, so that a register which is not there needs no test. */
  Zero,
}

/** Indexes of `halves`. */
const enum Half {
  AL,
  AH,
  CL,
  CH,
  DL,
  DH,
  BL,
  BH,
}

/** Where an operand is. A register's place is its address in the memory's buffer. */
export const enum Place {
  Memory = -1,
  // biome-ignore lint/style/useLiteralEnumMembers: it is a constant, and the bundler folds it
  AX = Layout.Registers,
  CX = AX + 2,
  DX = AX + 4,
  SP = AX + 8,
  SI = AX + 12,
  DI = AX + 14,
  ES = AX + 16,
  CS = AX + 18,
  SS = AX + 20,
  Zero = AX + 24,
}

/** Byte registers are numbered as in instructions: AL, CL, DL, BL, then AH, CH, DH, BH. */
export function placeOf(width: Width, number: number): number {
  return Layout.Registers + (width === 16 ? 2 * number : 2 * (number & 3) + (number >> 2));
}

export const registerAt = (place: number): Register => (place - Layout.Registers) >> 1;

export const REGISTER_COUNT = Register.Zero + 1;

/** The registers, by number and by name. Every setter but IP's cuts the value to size. */
export class Registers implements Flags {
  readonly words: Uint16Array;
  private readonly halves: Uint8Array;
  ip = 0;
  /** CS times 16, kept because every fetch needs it. */
  codeBase = 0;
  result = 1;
  carries = 0;
  carry = 0;
  control = 0;

  constructor(memory: Memory) {
    this.words = new Uint16Array(memory.buffer, Layout.Registers, REGISTER_COUNT);
    this.halves = new Uint8Array(memory.buffer, Layout.Registers, 8);
  }

  get ax(): number {
    return this.words[Register.AX];
  }
  set ax(word: number) {
    this.words[Register.AX] = word;
  }
  get cx(): number {
    return this.words[Register.CX];
  }
  set cx(word: number) {
    this.words[Register.CX] = word;
  }
  get dx(): number {
    return this.words[Register.DX];
  }
  set dx(word: number) {
    this.words[Register.DX] = word;
  }
  get bx(): number {
    return this.words[Register.BX];
  }
  set bx(word: number) {
    this.words[Register.BX] = word;
  }
  get sp(): number {
    return this.words[Register.SP];
  }
  set sp(word: number) {
    this.words[Register.SP] = word;
  }
  get bp(): number {
    return this.words[Register.BP];
  }
  set bp(word: number) {
    this.words[Register.BP] = word;
  }
  get si(): number {
    return this.words[Register.SI];
  }
  set si(word: number) {
    this.words[Register.SI] = word;
  }
  get di(): number {
    return this.words[Register.DI];
  }
  set di(word: number) {
    this.words[Register.DI] = word;
  }
  get es(): number {
    return this.words[Register.ES];
  }
  set es(word: number) {
    this.words[Register.ES] = word;
  }
  get cs(): number {
    return this.words[Register.CS];
  }
  set cs(word: number) {
    this.words[Register.CS] = word;
    this.codeBase = this.words[Register.CS] << 4;
  }
  get ss(): number {
    return this.words[Register.SS];
  }
  set ss(word: number) {
    this.words[Register.SS] = word;
  }
  get ds(): number {
    return this.words[Register.DS];
  }
  set ds(word: number) {
    this.words[Register.DS] = word;
  }
  get al(): number {
    return this.halves[Half.AL];
  }
  set al(byte: number) {
    this.halves[Half.AL] = byte;
  }
  get ah(): number {
    return this.halves[Half.AH];
  }
  set ah(byte: number) {
    this.halves[Half.AH] = byte;
  }
  get cl(): number {
    return this.halves[Half.CL];
  }
  set cl(byte: number) {
    this.halves[Half.CL] = byte;
  }
  get ch(): number {
    return this.halves[Half.CH];
  }
  set ch(byte: number) {
    this.halves[Half.CH] = byte;
  }
  get dl(): number {
    return this.halves[Half.DL];
  }
  set dl(byte: number) {
    this.halves[Half.DL] = byte;
  }
  get dh(): number {
    return this.halves[Half.DH];
  }
  set dh(byte: number) {
    this.halves[Half.DH] = byte;
  }
  get bl(): number {
    return this.halves[Half.BL];
  }
  set bl(byte: number) {
    this.halves[Half.BL] = byte;
  }
  get bh(): number {
    return this.halves[Half.BH];
  }
  set bh(byte: number) {
    this.halves[Half.BH] = byte;
  }
  get flags(): number {
    return packFlags(this);
  }
  set flags(word: number) {
    unpackFlags(this, word);
  }
}
