/** Numbers as they lie in memory: little-endian bytes at the start of a view. */
import {
  accumulated,
  accumulator,
  DOUBLE,
  EXTENDED,
  Exception,
  Float,
  fromInteger,
  INDEFINITE,
  infinity,
  Kind,
  type Precision,
  type Rounder,
  SINGLE,
  TOP_BIT,
  WHOLE,
  WORD_RANGE,
} from './float';
import type { Format } from './opcodes';

export type NumberFormat = Exclude<Format, 'control'>;

interface Codec {
  bytes: number;
  decode(view: DataView, rounder: Rounder): Float;
  encode(view: DataView, value: Float, rounder: Rounder): void;
}

const DECIMAL_DIGITS = 18;
const DECIMAL_LIMIT = 10n ** BigInt(DECIMAL_DIGITS);

/** From the three fields of a real format. The significand is in the accumulator, its whole bit included. */
function fromFields(negative: boolean, biased: number, { maxExponent }: Precision): Float {
  const { high, low } = accumulator;
  if (biased !== 2 * maxExponent + 1) return accumulated(negative, Math.max(biased, 1) - maxExponent);
  return ((high << 1) | low) === 0
    ? infinity(negative)
    : new Float(Kind.NotANumber, negative, 0, (high | TOP_BIT) >>> 0, low);
}

/** Leaves the significand in the accumulator, and returns the biased exponent. */
function toFields({ kind, exponent, high, low }: Float, { minExponent, maxExponent }: Precision): number {
  accumulator.load(high, low, 0);
  if (kind !== Kind.Finite) return kind === Kind.Zero ? 0 : 2 * maxExponent + 1;
  if (exponent >= minExponent) return exponent + maxExponent;
  accumulator.shiftRight(minExponent - exponent);
  return 0;
}

/** Single and double, whose whole bit is not stored. */
function shortReal(bytes: number, precision: Precision): Codec {
  const exponentBits = bytes * 8 - precision.bits;
  const fractionBits = 31 - exponentBits;
  return {
    bytes,
    decode(view, rounder) {
      const top = view.getInt32(bytes - 4, true);
      const bottom = bytes === 8 ? view.getInt32(0, true) : 0;
      const biased = (top & ~TOP_BIT) >> fractionBits;
      const fraction = ((top << exponentBits) & ~TOP_BIT) | (bottom >>> (32 - exponentBits));
      accumulator.load(biased === 0 ? fraction : fraction + TOP_BIT, (bottom << exponentBits) >>> 0, 0);
      if (biased === 0 && !accumulator.isZero) rounder.raised |= Exception.Denormal;
      return fromFields(top < 0, biased, precision);
    },
    encode(view, value, rounder) {
      const biased = toFields(rounder.narrow(value, precision), precision);
      const { high, low } = accumulator;
      view.setInt32(0, (high << (32 - exponentBits)) | (low >>> exponentBits), true);
      view.setInt32(
        bytes - 4,
        (value.negative ? TOP_BIT : 0) | (biased << fractionBits) | ((high & ~TOP_BIT) >>> exponentBits),
        true,
      );
    },
  };
}

export function decodeExtended(view: DataView, at = 0): Float {
  const top = view.getInt16(at + 8, true);
  accumulator.load(view.getUint32(at + 4, true), view.getUint32(at, true), 0);
  return fromFields(top < 0, top & 0x7fff, EXTENDED);
}

export function encodeExtended(view: DataView, value: Float, at = 0): void {
  view.setUint16(at + 8, toFields(value, EXTENDED) | (value.negative ? 0x8000 : 0), true);
  view.setUint32(at + 4, accumulator.high, true);
  view.setUint32(at, accumulator.low, true);
}

/** Out of range, the answer is the most negative integer. */
function shortInteger(bytes: 2 | 4): Codec {
  const lowest = -(2 ** (bytes * 8 - 1));
  return {
    bytes,
    decode: (view) => fromInteger(bytes === 2 ? view.getInt16(0, true) : view.getInt32(0, true)),
    encode(view, value, rounder) {
      const { kind, negative, exponent, high } = rounder.narrow(value, WHOLE);
      const magnitude = kind > Kind.Finite || exponent > 31 ? WORD_RANGE : high >>> (31 - exponent);
      const fits = magnitude < -lowest || (negative && magnitude === -lowest);
      if (!fits) rounder.raised = Exception.Invalid;
      view.setInt32(0, fits ? (negative ? -magnitude : magnitude) : lowest, true);
    },
  };
}

/** The nearest integer, if it lies from `lowest` to just below `limit`. */
function toBigInteger(value: Float, rounder: Rounder, lowest: bigint, limit: bigint): bigint | undefined {
  const whole = rounder.narrow(value, WHOLE);
  const integer = whole.kind <= Kind.Finite ? whole.significand << BigInt(whole.exponent - 63) : limit;
  if (integer >= lowest && integer < limit) return integer;
  rounder.raised = Exception.Invalid;
  return undefined;
}

const INT64_LIMIT = 1n << 63n;

export const CODECS: Record<NumberFormat, Codec> = {
  single: shortReal(4, SINGLE),
  double: shortReal(8, DOUBLE),
  extended: {
    bytes: 10,
    decode(view, rounder) {
      const value = decodeExtended(view);
      // Later chips load such a number without a word.
      if (value.exponent < EXTENDED.minExponent) rounder.raised |= Exception.Denormal;
      return value;
    },
    encode: (view, value) => encodeExtended(view, value),
  },
  int16: shortInteger(2),
  int32: shortInteger(4),
  int64: {
    bytes: 8,
    decode: (view, rounder) => rounder.roundBig(view.getBigInt64(0, true), 0, false, EXTENDED),
    encode(view, value, rounder) {
      view.setBigInt64(0, toBigInteger(value, rounder, -INT64_LIMIT, INT64_LIMIT) ?? -INT64_LIMIT, true);
    },
  },
  decimal: {
    bytes: 10,
    decode(view, rounder) {
      let magnitude = 0n;
      for (let at = DECIMAL_DIGITS / 2 - 1; at >= 0; at--) {
        magnitude = magnitude * 100n + BigInt((view.getUint8(at) >> 4) * 10 + (view.getUint8(at) & 0xf));
      }
      return rounder.roundBig(magnitude, 0, false, EXTENDED).withSign(view.getInt8(9) < 0);
    },
    encode(view, value, rounder) {
      const integer = toBigInteger(value, rounder, 1n - DECIMAL_LIMIT, DECIMAL_LIMIT);
      if (integer === undefined) return encodeExtended(view, INDEFINITE);
      // Decimal digits read as hexadecimal ones are packed decimal.
      const packed = BigInt(`0x${integer < 0n ? -integer : integer}`);
      view.setBigUint64(0, BigInt.asUintN(64, packed), true);
      view.setUint16(8, Number(packed >> 64n) | (value.negative ? 0x8000 : 0), true);
    },
  },
};
