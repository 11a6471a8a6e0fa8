import type { RealFormat } from './types';

/** Exactly `mantissa * 2^exponent`. Real constants are folded in this form, since a JavaScript number is too short. */
export interface Float {
  readonly mantissa: bigint;
  readonly exponent: number;
}

const ZERO: Float = { mantissa: 0n, exponent: 0 };

/** `bits` counts the leading 1; `bias` is the stored exponent of 1.0; `top` is the greatest stored exponent. */
const FORMATS = {
  real: { bits: 40, bias: 129, top: 255, size: 6 },
  single: { bits: 24, bias: 127, top: 254, size: 4 },
  double: { bits: 53, bias: 1023, top: 2046, size: 8 },
  extended: { bits: 64, bias: 16383, top: 32766, size: 10 },
};
const COMP_BITS = 64;
/** Bits of a quotient or root computed beyond any format's, so that rounding them once more is still exact. */
const WORKING_BITS = 70;

const magnitude = (value: bigint) => (value < 0n ? -value : value);
const bitLength = (value: bigint) => (value === 0n ? 0 : magnitude(value).toString(2).length);

export function floatOfInteger(value: number): Float {
  return { mantissa: BigInt(value), exponent: 0 };
}

/** `digits * 10^power`. */
export function floatOfDecimal(digits: bigint, power: number): Float {
  const scale = 10n ** BigInt(Math.abs(power));
  if (power >= 0) return { mantissa: digits * scale, exponent: 0 };
  return divideFloats({ mantissa: digits, exponent: 0 }, { mantissa: scale, exponent: 0 });
}

export function negateFloat({ mantissa, exponent }: Float): Float {
  return { mantissa: -mantissa, exponent };
}

export function addFloats(a: Float, b: Float): Float {
  const exponent = Math.min(a.exponent, b.exponent);
  const aligned = (value: Float) => value.mantissa << BigInt(value.exponent - exponent);
  return { mantissa: aligned(a) + aligned(b), exponent };
}

export function multiplyFloats(a: Float, b: Float): Float {
  return { mantissa: a.mantissa * b.mantissa, exponent: a.exponent + b.exponent };
}

/** The lowest bit of the quotient only tells that there was a remainder. */
export function divideFloats(a: Float, b: Float): Float {
  const shift = Math.max(0, WORKING_BITS + bitLength(b.mantissa) - bitLength(a.mantissa));
  const dividend = magnitude(a.mantissa) << BigInt(shift);
  const divisor = magnitude(b.mantissa);
  const quotient = ((dividend / divisor) << 1n) | (dividend % divisor === 0n ? 0n : 1n);
  const negative = a.mantissa < 0n !== b.mantissa < 0n;
  return { mantissa: negative ? -quotient : quotient, exponent: a.exponent - b.exponent - shift - 1 };
}

/** -1, 0 or 1. */
export function compareFloats(a: Float, b: Float): number {
  const { mantissa } = addFloats(a, negateFloat(b));
  return mantissa < 0n ? -1 : mantissa > 0n ? 1 : 0;
}

export type Rounding = 'toward-zero' | 'half-away' | 'half-even';

/** The value as a whole number of units of `2^exponent`. */
export function wholeUnits(value: Float, exponent: number, rounding: Rounding): bigint {
  if (value.exponent >= exponent) return value.mantissa << BigInt(value.exponent - exponent);
  const dropped = BigInt(exponent - value.exponent);
  const kept = magnitude(value.mantissa) >> dropped;
  const rest = magnitude(value.mantissa) - (kept << dropped);
  const half = 1n << (dropped - 1n);
  const tieGoesUp = rounding === 'half-away' || (kept & 1n) === 1n;
  const units = rounding !== 'toward-zero' && (rest > half || (rest === half && tieGoesUp)) ? kept + 1n : kept;
  return value.mantissa < 0n ? -units : units;
}

/** The nearest value that the format holds (0 on underflow), or nothing if it is too large. A Comp drops the fraction. */
export function roundFloat(value: Float, format: RealFormat): Float | undefined {
  if (format === 'comp') {
    const mantissa = wholeUnits(value, 0, 'toward-zero');
    return BigInt.asIntN(COMP_BITS, mantissa) === mantissa ? { mantissa, exponent: 0 } : undefined;
  }
  const { bits, top } = FORMATS[format];
  const exponent = value.exponent + bitLength(value.mantissa) - bits;
  const rounded = { mantissa: wholeUnits(value, exponent, format === 'real' ? 'half-away' : 'half-even'), exponent };
  const stored = storedExponent(rounded, format);
  if (rounded.mantissa === 0n || stored < 1) return ZERO;
  return stored > top ? undefined : rounded;
}

/** Whether the format holds the value without overflow, and without underflow to 0. */
export function isInRange(value: Float, format: RealFormat): boolean {
  const rounded = roundFloat(value, format);
  return rounded !== undefined && (rounded !== ZERO || value.mantissa === 0n);
}

function storedExponent(value: Float, format: keyof typeof FORMATS): number {
  return value.exponent + bitLength(value.mantissa) - 1 + FORMATS[format].bias;
}

/** The bytes in memory of a value that the format holds. */
export function floatBytes(value: Float, format: RealFormat): Uint8Array {
  if (format === 'comp') return littleEndian(wholeUnits(value, 0, 'half-even'), COMP_BITS / 8);
  const { bits, size } = FORMATS[format];
  if (value.mantissa === 0n) return new Uint8Array(size);
  const exponent = BigInt(storedExponent(value, format));
  const sign = value.mantissa < 0n ? 1n << BigInt(size * 8 - 1) : 0n;
  const significand = magnitude(wholeUnits(value, value.exponent + bitLength(value.mantissa) - bits, 'toward-zero'));
  const fraction = BigInt.asUintN(bits - 1, significand);
  if (format === 'real') return littleEndian(sign | (fraction << 8n) | exponent, size);
  if (format === 'extended') return littleEndian(sign | (exponent << BigInt(bits)) | significand, size);
  return littleEndian(sign | (exponent << BigInt(bits - 1)) | fraction, size);
}

function littleEndian(value: bigint, size: number): Uint8Array {
  return Uint8Array.from({ length: size }, (_, index) => Number(BigInt.asUintN(8, value >> BigInt(index * 8))));
}
