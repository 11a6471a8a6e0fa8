/**
 * Moves values between memory, the stack and the accumulator. The accumulator is where a function would return a value
 * of that type: AL, AX, DX:AX, DX:BX:AX for a Real, or the top of the 8087's stack. Registers are listed low word first.
 */
import { signedWord } from '../assembler/encode';
import {
  AL,
  AX,
  BX,
  CL,
  CX,
  DI,
  DX,
  immediate,
  type Memory,
  type Operand,
  offsetOf,
  part,
  type Register,
  SI,
  segmentOf,
} from '../assembler/operands';
import { floatBytes } from '../model/float';
import type { Expression } from '../model/tree';
import type { Type } from '../model/types';
import { loadOffset, pushAddress, segmentHolding } from './addresses';
import { loadCall } from './calls';
import { loadBoolean } from './conditions';
import type { Emitter } from './emitter';
import { isFloat, loadFloat, pushFloat, storeFloat } from './floats';
import { loadIntegerOperation, loadResized, loadUnary } from './integers';
import { loadIntrinsic } from './intrinsics';
import { isDirect, isLight, place } from './places';
import { loadPort, storePort } from './ports';
import { loadRealOperation, loadToReal } from './reals';
import { Calls, callsOf } from './side-effects';
import { type ExpressionOf, isSigned, simplified, unwidened } from './simplify';

const ACCUMULATORS: Record<number, Register[]> = { 1: [AL], 2: [AX], 4: [AX, DX], 6: [AX, BX, DX] };
/** For the right operand. */
const SECOND_REGISTERS: Record<number, Register[]> = { 1: [CL], 2: [CX], 4: [CX, BX], 6: [CX, SI, DI] };
const PLAIN_OPERATORS = new Set(['+', '-', 'and', 'or', 'xor']);

export const accumulator = ({ size }: Type) => ACCUMULATORS[size];
export const secondRegisters = ({ size }: Type) => SECOND_REGISTERS[size];
const wholeRegisters = ({ size }: Type) => ACCUMULATORS[Math.max(size, 2)];

export function load(code: Emitter, whole: Expression): void {
  const expression = simplified(whole);
  if (isFloat(expression.type)) loadFloat(code, expression);
  else if (isAtHand(code, expression)) moveAll(code, accumulator(expression.type), atHand(code, expression));
  else loadComputed(code, expression);
}

function loadComputed(code: Emitter, expression: Expression): unknown {
  switch (expression.kind) {
    case 'integerOperation':
      return loadIntegerOperation(code, expression);
    case 'realOperation':
      return loadRealOperation(code, expression);
    case 'pointerOperation':
      return loadPointerOperation(code, expression);
    case 'booleanOperation':
    case 'compare':
    case 'in':
      return loadBoolean(code, expression);
    case 'negate':
    case 'not':
      return loadUnary(code, expression);
    case 'resize':
      return loadResized(code, expression);
    case 'toReal':
      return loadToReal(code, expression);
    case 'address':
      return loadAddress(code, place(code, expression.place));
    case 'port':
      return loadPort(code, expression);
    case 'call':
      return loadCall(code, expression);
    case 'intrinsic':
      return loadIntrinsic(code, expression);
    case 'cast':
      if (livesInRegisters(expression.operand.type) && expression.operand.type.size <= 4) {
        return load(code, expression.operand);
      }
  }
  return moveAll(code, accumulator(expression.type), wordsAt(place(code, expression)));
}

export function livesInRegisters(type: Type): boolean {
  if (type.kind === 'real') return type.format === 'real';
  return type.kind !== 'string' && type.kind !== 'set' && type.size <= 4 && type.size in ACCUMULATORS;
}

function loadAddress(code: Emitter, where: Memory): void {
  loadOffset(code, AX, where);
  code.emit('mov', DX, segmentHolding(where));
}

function loadPointerOperation(code: Emitter, { operator, left, right }: ExpressionOf<'pointerOperation'>): void {
  const operation = operator === '+' ? 'add' : 'sub';
  if (isAtHand(code, right)) {
    load(code, left);
    code.emit(operation, AX, atHand(code, right)[0]);
    return;
  }
  load(code, right);
  code.emit('push', AX);
  load(code, left);
  code.emit('pop', CX);
  code.emit(operation, AX, CX);
}

/** Whether instructions can take it as it is, a word at a time, while the accumulator holds something else. */
export function isAtHand(code: Emitter, whole: Expression): boolean {
  const expression = simplified(whole);
  return isImmediate(expression) || isLight(code, zeroExtended(expression) ?? expression);
}

/** A constant that can stand in an instruction. Strings and sets cannot. */
export function isImmediate({ kind, type }: Expression): boolean {
  if (kind === 'characters') return type.kind === 'pointer';
  return (
    kind === 'ordinal' || kind === 'real' || kind === 'pointer' || kind === 'routineAddress' || kind === 'vmtAddress'
  );
}

/** The Word that a LongInt was made of, if it was. */
function zeroExtended(expression: Expression): Expression | undefined {
  if (expression.kind !== 'resize' || expression.type.size !== 4) return undefined;
  const source = unwidened(expression);
  return source.type.size === 2 && !isSigned(source.type) ? source : undefined;
}

export function atHand(code: Emitter, whole: Expression): Operand[] {
  const expression = simplified(whole);
  const addressOf = (symbol: string) => [offsetOf(symbol), segmentOf(symbol)];
  const words = (...values: number[]) => values.map((value) => immediate(signedWord(value)));
  switch (expression.kind) {
    case 'ordinal': {
      const { value, type } = expression;
      return type.size === 4 ? words(value, value >> 16) : words(type.size === 1 ? value & 0xff : value);
    }
    case 'real':
      return words(...new Uint16Array(floatBytes(expression.value, expression.type.format).buffer));
    case 'pointer':
      return words(expression.offset, expression.segment);
    case 'routineAddress':
      return addressOf(expression.routine.linkName);
    case 'vmtAddress':
      return addressOf(expression.objectType.linkName);
    case 'characters':
      if (isImmediate(expression)) return addressOf(code.module.constants.changeable([...expression.bytes, 0]));
  }
  const word = zeroExtended(expression);
  return word ? [place(code, word), immediate(0)] : wordsAt(place(code, expression));
}

export function wordsAt(where: Memory): Memory[] {
  return where.size <= 2 ? [where] : Array.from({ length: where.size / 2 }, (_, index) => part(where, 2, index * 2));
}

export const isImmediateOf = (operand: Operand, value: number) =>
  operand.kind === 'immediate' && !operand.target && operand.value === value;

/** It may change the flags. */
export function moveAll(code: Emitter, targets: readonly Operand[], sources: readonly Operand[]): void {
  targets.forEach((target, index) => {
    const source = sources[index];
    if (target.kind === 'register' && isImmediateOf(source, 0)) code.emit('xor', target, target);
    else if (target !== source) code.emit('mov', target, source);
  });
}

/** Stores the accumulator. */
export function store(code: Emitter, target: Expression): void {
  if (isFloat(target.type)) storeFloat(code, target);
  else if (target.kind === 'port') storePort(code, target);
  else moveAll(code, wordsAt(placeKeeping(code, target, target.type)), accumulator(target.type));
}

/** Reaches a place without losing the value of this type that is in the accumulator. */
export function placeKeeping(code: Emitter, target: Expression, held: Type): Memory {
  if (isLight(code, target)) return place(code, target);
  pushAll(code, wholeRegisters(held));
  const where = place(code, target);
  popAll(code, wholeRegisters(held));
  return where;
}

export function push(code: Emitter, whole: Expression): void {
  const expression = simplified(whole);
  const { type } = expression;
  if (isFloat(type)) pushFloat(code, expression);
  else if (expression.kind === 'address') pushAddress(code, place(code, expression.place));
  else if (isImmediate(expression) || (type.size > 1 && isAtHand(code, expression)))
    pushAll(code, atHand(code, expression));
  else {
    load(code, expression);
    pushAll(code, wholeRegisters(type));
  }
}

/** The high word goes first, so that the value lies on the stack as it would in a variable. */
export function pushAll(code: Emitter, words: readonly Operand[]): void {
  let inAx: Operand | undefined;
  for (const word of words.toReversed()) {
    if (word.kind !== 'immediate' || code.switches.G) {
      code.emit('push', word);
      continue;
    }
    if (!inAx || word.target || !isImmediateOf(inAx, word.value)) moveAll(code, [AX], [word]);
    inAx = word;
    code.emit('push', AX);
  }
}

function popAll(code: Emitter, registers: readonly Register[]): void {
  for (const register of registers) code.emit('pop', register);
}

/** Whether it can be loaded while the second registers hold something else. */
function isPlain(code: Emitter, whole: Expression): boolean {
  const expression = simplified(whole);
  if (expression.type.kind === 'real') return isImmediate(expression) || isDirect(code, expression);
  if (isAtHand(code, expression)) return true;
  if (expression.kind === 'resize') return !expression.checked && isPlain(code, expression.operand);
  if (expression.kind !== 'integerOperation' || !PLAIN_OPERATORS.has(expression.operator)) return false;
  return isAtHand(code, expression.right) && isPlain(code, expression.left);
}

export interface Operands {
  /** The one that is not in the accumulator. */
  readonly other: Operand[];
  /** The accumulator has the right operand. */
  readonly swapped: boolean;
}

/**
 * Loads the left of two operands of one size into the accumulator, or the right if that is quicker and allowed.
 * The order is Turbo Pascal's: the right one first, unless only the left calls anything.
 */
export function loadOperands(code: Emitter, left: Expression, right: Expression, maySwap: boolean): Operands {
  const first = accumulator(left.type);
  const second = secondRegisters(left.type);
  const loadOnly = (loaded: Expression, other: Expression) => {
    load(code, loaded);
    return { other: atHand(code, other), swapped: loaded === right && left !== right };
  };
  const loadInTurn = (earlier: Expression, later: Expression) => {
    const staysInRegisters = isPlain(code, later);
    load(code, earlier);
    if (staysInRegisters) moveAll(code, second, first);
    else pushAll(code, wholeRegisters(left.type));
    load(code, later);
    if (!staysInRegisters) popAll(code, left.type.size === 1 ? [CX] : second);
  };

  if (isAtHand(code, right)) return loadOnly(left, right);
  if (maySwap && isAtHand(code, left)) return loadOnly(right, left);
  const needsLeftFirst = callsOf(left) === Calls.Anything && callsOf(right) === Calls.Nothing;
  const prefersLeftFirst = maySwap && callsOf(right) === Calls.Nothing && isPlain(code, right);
  if (!needsLeftFirst && !prefersLeftFirst) {
    loadInTurn(right, left);
    return { other: second, swapped: false };
  }
  loadInTurn(left, right);
  if (!maySwap) for (const [index, register] of first.entries()) code.emit('xchg', register, second[index]);
  return { other: second, swapped: maySwap };
}

/** The same, with the other operand in the second registers, as System's routines take it. Tells if they were swapped. */
export function loadIntoRegisters(code: Emitter, left: Expression, right: Expression, maySwap: boolean): boolean {
  const { other, swapped } = loadOperands(code, left, right, maySwap);
  moveAll(code, secondRegisters(left.type), other);
  return swapped;
}
