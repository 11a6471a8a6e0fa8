/** The conversions that Pascal makes by itself, and the casts that a program asks for. */
import { ErrorCode } from '../errors/codes';
import { messages } from '../errors/messages';
import { floatOfInteger, isInRange, roundFloat, wholeUnits } from '../model/float';
import { MAX_STRING_LENGTH } from '../model/limits';
import type { Expression } from '../model/tree';
import {
  BOOLEAN,
  BYTEBOOL,
  EXTENDED,
  isOrdinal,
  LONGINT,
  type OrdinalType,
  PCHAR,
  type PointerType,
  REAL,
  type RealType,
  STRING,
  type Type,
} from '../model/types';
import { descendsFrom, failMismatch, pointersAgree, setsAgree, signaturesAgree } from './compatibility';
import {
  booleanConstant,
  fitted,
  integerHolding,
  machineType,
  ordinalConstant,
  ordinalsAgree,
  resize,
  subrange,
} from './ordinals';
import { isCharArray, isPlace, isZeroBased } from './places';
import type { Site } from './site';

/** The value as it would be assigned to a variable of that type. */
export function convert(site: Site, value: Expression, type: Type): Expression {
  return tryConvert(site, value, type) ?? failMismatch(site, value, type);
}

function tryConvert(site: Site, value: Expression, type: Type): Expression | undefined {
  const from = value.type;
  switch (type.kind) {
    case 'integer':
    case 'char':
    case 'enum':
      return ordinalsAgree(type, from) ? toOrdinal(site, value, type) : undefined;
    case 'boolean':
      if (from.kind !== 'boolean') return undefined;
      return fitted(
        value.kind === 'ordinal' || type === BOOLEAN || from.size > type.size ? asBoolean(value) : value,
        type,
      );
    case 'real':
      return isNumber(from) ? toReal(site, value, type) : undefined;
    case 'string':
      return asString(value);
    case 'array':
      return from === type ? value : asCharArray(value, type);
    case 'object':
      return descendsFrom(from, type) ? value : undefined;
    case 'set':
      return from.kind === 'set' && setsAgree(type, from) ? value : undefined;
    case 'pointer':
      return toPointer(site, value, type);
    case 'routine':
      return from.kind === 'routine' && signaturesAgree(type, from) ? value : undefined;
    case 'record':
      return from === type ? value : undefined;
    default:
      return undefined;
  }
}

export function isNumber(type: Type): boolean {
  return type.kind === 'integer' || type.kind === 'real';
}

export function checkRange(site: Site, value: Expression, low: number, high: number): void {
  if (value.kind === 'ordinal' && (value.value < low || value.value > high)) {
    site.fail(ErrorCode.OutOfRange, undefined, { explanation: messages.outOfRange(value.value, low, high) });
  }
}

/** A subrange is not trusted to hold only its own values, since `Succ` and `Inc` can take it past them. */
export function needsRangeCheck(site: Site, value: Expression, low: number, high: number): boolean {
  if (!site.switches.R || value.kind === 'ordinal' || !isOrdinal(value.type)) return false;
  const possible = machineType(value.type);
  return value.type.kind !== 'boolean' && (possible.low < low || possible.high > high);
}

/** For an ordinal that is used as it is, yet must lie in a range: a constant is checked now, the rest under `$R+`. */
export function checkedWithin(site: Site, value: Expression, range: OrdinalType): Expression {
  const { low, high } = range;
  checkRange(site, value, low, high);
  if (!needsRangeCheck(site, value, low, high)) return value;
  return resize(value, { ...range, kind: (value.type as OrdinalType).kind }, true);
}

export function toOrdinal(site: Site, value: Expression, type: OrdinalType): Expression {
  checkRange(site, value, type.low, type.high);
  return needsRangeCheck(site, value, type.low, type.high) ? resize(value, type, true) : fitted(value, type);
}

/** ByteBool, WordBool and LongBool take any value but 0 for True; a Boolean must be 0 or 1. */
export function asBoolean(value: Expression): Expression {
  if (value.kind === 'ordinal') return booleanConstant(value.value !== 0);
  const { size } = value.type;
  if (size === 1 && value.type !== BYTEBOOL) return value;
  const bits = size === 4 ? LONGINT : integerHolding(0, 2 ** (size * 8) - 1);
  const left: Expression = { kind: 'cast', type: bits, operand: value };
  return { kind: 'compare', type: BOOLEAN, operator: '<>', left, right: ordinalConstant(bits, 0) };
}

/** The type that real arithmetic is done in. */
export function workingReal(site: Site): RealType {
  return site.switches.N ? EXTENDED : REAL;
}

export function requireCoprocessorFor(site: Site, type: Type): void {
  if (type.kind === 'real' && type.format !== 'real' && !site.switches.N) site.fail(ErrorCode.NeedsCoprocessor);
}

/** Of an integer or a real. */
export function toReal(site: Site, value: Expression, type: RealType): Expression {
  if (value.kind === 'real' || value.kind === 'ordinal') {
    const exact = value.kind === 'real' ? value.value : floatOfInteger(value.value);
    return { kind: 'real', type, value: roundFloat(exact, type.format) ?? site.fail(ErrorCode.OutOfRange) };
  }
  requireCoprocessorFor(site, value.type);
  requireCoprocessorFor(site, type);
  if (value.type === type) return value;
  return { kind: 'toReal', type, operand: value.type.kind === 'real' ? value : fitted(value, LONGINT) };
}

/**
 * The value for an assignment to one of the 8087's types. In Turbo Pascal the 8087 itself stores even a constant, so one
 * that is too large is an error only then, one too small is a denormal, and a Comp is rounded.
 */
export function storedFloat(site: Site, value: Expression, type: RealType): Expression {
  const stored = value.kind === 'real' ? storedConstant(site, value, type) : convert(site, value, type);
  requireCoprocessorFor(site, type);
  return stored;
}

function storedConstant(site: Site, constant: Expression & { kind: 'real' }, type: RealType): Expression {
  const value =
    type.format === 'comp' ? { mantissa: wholeUnits(constant.value, 0, 'half-even'), exponent: 0 } : constant.value;
  if (!isInRange(value, type.format)) return { kind: 'toReal', type, operand: constant };
  return toReal(site, { ...constant, value }, type);
}

export function stringConstant(bytes: Uint8Array): Expression {
  return { kind: 'characters', type: STRING, bytes: bytes.subarray(0, MAX_STRING_LENGTH) };
}

/** Of a string, a Char or an array of Char; otherwise nothing. */
export function asString(value: Expression): Expression | undefined {
  const { type } = value;
  if (type.kind === 'string') return value;
  if (value.kind === 'ordinal' && type.kind === 'char') return stringConstant(Uint8Array.of(value.value));
  const fits = type.kind === 'char' || (isCharArray(type) && type.size <= MAX_STRING_LENGTH);
  return fits ? { kind: 'toString', type: STRING, operand: value } : undefined;
}

/** The bytes of a constant string or character. */
export function constantText(value: Expression): Uint8Array | undefined {
  const text = asString(value);
  return text?.kind === 'characters' ? text.bytes : undefined;
}

function asCharArray(value: Expression, type: Type): Expression | undefined {
  const bytes = constantText(value);
  return isCharArray(type) && bytes?.length === type.size ? { kind: 'characters', type, bytes } : undefined;
}

export function charArrayOfLength(length: number, element: Type): Type {
  return { kind: 'array', size: length, index: subrange('integer', 0, length - 1), element };
}

/** Of a PChar or a zero-based array of Char, under the extended syntax; otherwise nothing. */
export function asPChar(site: Site, value: Expression): Expression | undefined {
  if (!site.switches.X) return undefined;
  if (value.type === PCHAR) return value;
  return isZeroBased(value.type) && isPlace(value) ? { kind: 'address', type: PCHAR, place: value } : undefined;
}

function toPointer(site: Site, value: Expression, type: PointerType): Expression | undefined {
  const from = value.type;
  if (from.kind === 'pointer') {
    return pointersAgree(site, type, from) || descendsFrom(from.target, type.target) ? value : undefined;
  }
  if (type !== PCHAR || !site.switches.X) return undefined;
  const bytes = constantText(value);
  return bytes ? { kind: 'characters', type, bytes } : asPChar(site, value);
}

/** Ordinals and pointers can be cast as values; other types only relabel a variable of their own size. */
export function castsValues(type: Type): boolean {
  return isOrdinal(type) || type.kind === 'pointer';
}

export function cast(site: Site, operand: Expression, type: Type): Expression {
  const from = operand.type;
  const betweenValues = castsValues(type) && castsValues(from);
  if (
    isPlace(operand) &&
    (from.kind === 'untyped' || from.size === type.size || (betweenValues && type.size < from.size))
  ) {
    return { kind: 'cast', type, operand };
  }
  if (type === PCHAR && constantText(operand)) return convert(site, operand, type);
  if (!betweenValues) return site.fail(ErrorCode.BadCast);
  if (isOrdinal(type)) return resize(isOrdinal(from) ? operand : pointerBits(operand), type);
  const bits = isOrdinal(from) ? resize(operand, LONGINT) : operand;
  if (bits.kind === 'ordinal')
    return { kind: 'pointer', type, segment: bits.value >>> 16, offset: bits.value & 0xffff };
  return bits.kind === 'pointer' ? { ...bits, type } : { kind: 'cast', type, operand: bits };
}

function pointerBits(pointer: Expression): Expression {
  if (pointer.kind === 'pointer') return ordinalConstant(LONGINT, (pointer.segment << 16) | pointer.offset);
  return { kind: 'cast', type: LONGINT, operand: pointer };
}
