/** The bits of FLAGS. */
export const enum Flag {
  Carry = 0x001,
  Parity = 0x004,
  Auxiliary = 0x010,
  Zero = 0x040,
  Sign = 0x080,
  Trap = 0x100,
  Interrupt = 0x200,
  Direction = 0x400,
  Overflow = 0x800,
  Control = Trap | Interrupt | Direction,
  /** Before the 286 the top four bits always read as ones, which is how programs tell the processors apart. */
  AlwaysSet = 0xf002,
}

/**
 * Most arithmetic flags are overwritten before anyone looks, so an instruction only leaves a few numbers from which
 * they can be worked out. Translated code keeps the same ones.
 */
export interface Flags {
  /** The last result, which gives ZF, SF and PF. A byte is stored twice: in bits 0-7, and in 16-23 for its sign. */
  result: number;
  /** Bit n is the carry into bit n of a word, so `a ^ b ^ (a + b)`, and likewise for `a - b`. Gives OF and AF. */
  carries: number;
  /** CF, 0 or 1. It stands apart because so many instructions use or keep it alone. */
  carry: number;
  /** TF, IF and DF, where FLAGS has them. */
  control: number;
}

export const enum Result {
  ZeroBits = 0xffff,
  ByteSign = 0x800000,
  SignBits = ByteSign | 0x8000,
  /** Lets POPF set a parity that the low byte does not have. */
  ParityFlip = 0x1000000,
  /** Multiplying a byte by this stores it twice. */
  ByteCopies = 0x10001,
}

export const enum Carries {
  Auxiliary = 0x10,
  IntoSign = 0x8000,
  Out = 0x10000,
  /** OF is whether these two differ. */
  Top = IntoSign | Out,
}

/** Bit n tells whether the nibble n has an even number of ones. */
export const EVEN_NIBBLES = 0x9669;

// Each flag as 0 or 1.
export const auxiliary = ({ carries }: Flags): number => (carries >> 4) & 1;
export const overflow = ({ carries }: Flags): number => ((carries >> 16) ^ (carries >> 15)) & 1;
export const zero = ({ result }: Flags): number => ((result & Result.ZeroBits) === 0 ? 1 : 0);
export const sign = ({ result }: Flags): number => ((result & Result.SignBits) === 0 ? 0 : 1);
export const parity = ({ result }: Flags): number =>
  ((EVEN_NIBBLES >> ((result ^ (result >> 4)) & 0xf)) ^ (result >> 24)) & 1;

/** Sets CF and OF, and clears AF. */
export function setCarryAndOverflow(flags: Flags, carryBit: number, overflowBit: number): void {
  flags.carry = carryBit;
  flags.carries = overflowBit << 15;
}

export function packFlags(flags: Flags): number {
  const arithmetic =
    flags.carry |
    (parity(flags) << 2) |
    (auxiliary(flags) << 4) |
    (zero(flags) << 6) |
    (sign(flags) << 7) |
    (overflow(flags) << 11);
  return Flag.AlwaysSet | flags.control | arithmetic;
}

export function unpackFlags(flags: Flags, word: number): void {
  flags.control = word & Flag.Control;
  flags.result = ((~word & Flag.Zero) << 2) | ((word & Flag.Sign) << 16) | ((~word & Flag.Parity) << 22);
  setCarryAndOverflow(flags, word & 1, (word >> 11) & 1);
  flags.carries |= word & Flag.Auxiliary;
}

/** The tests of the conditional jumps 70h to 7Fh, two opcodes to each: the odd one jumps when the test fails. */
export const enum Condition {
  Overflow,
  Below,
  Equal,
  BelowOrEqual,
  Sign,
  Parity,
  Less,
  LessOrEqual,
}

export const conditionOf = (opcode: number): Condition => (opcode >> 1) & 7;

/** A bit for each of the sixteen states of CF, ZF, SF and OF, in that order from the lowest: whether the flag is set. */
const [CF, ZF, SF, OF] = [0xaaaa, 0xcccc, 0xf0f0, 0xff00];
/** By `Condition`, the states in which it holds. Parity is not among them. */
export const TRUTH_TABLES = [OF, CF, ZF, CF | ZF, SF, 0, SF ^ OF, (SF ^ OF) | ZF];

/** Has no branches for the host to mispredict, and no calls. */
export function holds({ carry, result, carries }: Flags, truthTable: number): boolean {
  const zeroBit = (((result & Result.ZeroBits) - 1) >> 30) & 2;
  const signBit = ((result >> 13) | (result >> 21)) & 4;
  const overflowBit = ((carries >> 12) ^ (carries >> 13)) & 8;
  return ((truthTable >> (carry | zeroBit | signBit | overflowBit)) & 1) !== 0;
}
