/** Arithmetic on bytes and words, and what LongInts share with them. */
import { AH, AL, AX, CL, CX, DH, DX, type Operand, type Register } from '../assembler/operands';
import type { Expression, IntegerOperator } from '../model/tree';
import type { OrdinalType, Type } from '../model/types';
import { checkOverflow, checkRange } from './checks';
import { loadBoolean } from './conditions';
import type { Emitter } from './emitter';
import { loadLongOperation } from './longs';
import { type ExpressionOf, isSigned, unwidened } from './simplify';
import { accumulator, isImmediateOf, load, loadOperands } from './values';

export type IntegerOperation = ExpressionOf<'integerOperation'>;

/** For the low word and for the high one. */
const WORDWISE = {
  '+': ['add', 'adc'],
  '-': ['sub', 'sbb'],
  and: ['and', 'and'],
  or: ['or', 'or'],
  xor: ['xor', 'xor'],
} as const;
export type WordwiseOperator = keyof typeof WORDWISE;

/** Up to here, single shifts are no more instructions than a shift by CL. */
const MAX_SINGLE_SHIFTS = 2;

export const isWordwise = (operator: IntegerOperator): operator is WordwiseOperator => operator in WORDWISE;

export function loadIntegerOperation(code: Emitter, operation: IntegerOperation): void {
  const { operator, left, right, type, checked } = operation;
  if (isWordwise(operator)) {
    loadWordwise(code, operator, left, right, checked);
    if (checked && (operator === '+' || operator === '-')) checkOverflow(code, type);
  } else if (type.size === 4) loadLongOperation(code, operation);
  else if (operator === '*') loadProduct(code, operation);
  else if (operator === 'div' || operator === 'mod') loadQuotient(code, operation);
  else loadShifted(code, operator, left, right);
}

export function loadWordwise(
  code: Emitter,
  operator: WordwiseOperator,
  left: Expression,
  right: Expression,
  setsFlags = false,
) {
  const { other } = loadOperands(code, left, right, operator !== '-');
  combine(code, operator, accumulator(left.type), other, setsFlags);
}

/** `targets := targets operator sources`, a word at a time. INC and DEC leave the carry alone, hence `setsFlags`. */
export function combine(
  code: Emitter,
  operator: WordwiseOperator,
  targets: readonly Operand[],
  sources: readonly Operand[],
  setsFlags = false,
): void {
  const isStep = !setsFlags && targets.length === 1 && isImmediateOf(sources[0], 1);
  if (isStep && operator === '+') code.emit('inc', targets[0]);
  else if (isStep && operator === '-') code.emit('dec', targets[0]);
  else for (const [index, target] of targets.entries()) code.emit(WORDWISE[operator][index], target, sources[index]);
}

/** MUL and DIV take no constants. */
export function inRegisterIfConstant(code: Emitter, operand: Operand, register: Register): Operand {
  if (operand.kind !== 'immediate') return operand;
  code.emit('mov', register, operand);
  return register;
}

/** The constant factor, if there is one, comes second. */
export function factorsOf({ left, right }: IntegerOperation): [Expression, Expression] {
  return left.kind === 'ordinal' ? [right, left] : [left, right];
}

function loadProduct(code: Emitter, product: IntegerOperation): void {
  const [left, right] = factorsOf(product);
  if (right.kind === 'ordinal' && !product.checked) {
    load(code, left);
    multiplyByConstant(code, right.value);
    return;
  }
  const [factor] = loadOperands(code, left, right, true).other;
  // Factors within 0..32767 are multiplied as Words, so their product overflows only beyond 65535.
  code.emit((product.type as OrdinalType).low < 0 ? 'imul' : 'mul', inRegisterIfConstant(code, factor, DX));
  if (product.checked) checkOverflow(code, product.type);
}

/** Multiplies AX. It may change CX and DX. */
export function multiplyByConstant(code: Emitter, factor: number): void {
  const power = Math.log2(factor);
  if (Number.isInteger(power)) shiftByConstant(code, 'shl', power);
  else if (code.switches.G) code.emit('imul', AX, AX, factor);
  else {
    code.emit('mov', DX, factor);
    code.emit('mul', DX);
  }
}

function loadQuotient(code: Emitter, { operator, left, right, type }: IntegerOperation): void {
  const isNatural = !isSigned(type) || !isSigned(unwidened(left).type);
  if (isNatural && right.kind === 'ordinal' && Number.isInteger(Math.log2(right.value))) {
    load(code, left);
    if (operator === 'div') shiftByConstant(code, 'shr', Math.log2(right.value));
    else code.emit('and', AX, right.value - 1);
    return;
  }
  const divisor = inRegisterIfConstant(code, loadOperands(code, left, right, false).other[0], CX);
  widen(code, type, 4);
  code.emit(isSigned(type) ? 'idiv' : 'div', divisor);
  if (operator === 'mod') code.emit('xchg', AX, DX);
}

function loadShifted(code: Emitter, direction: 'shl' | 'shr', value: Expression, count: Expression): void {
  if (count.kind === 'ordinal') {
    load(code, value);
    shiftByConstant(code, direction, count.value & 31);
    return;
  }
  const [operand] = loadOperands(code, value, count, false).other;
  if (operand !== CX) code.emit('mov', CX, operand);
  code.emit(direction, AX, CL);
}

export function shiftByConstant(code: Emitter, direction: 'shl' | 'shr', count: number, register = AX): void {
  if (count > 1 && code.switches.G) code.emit(direction, register, count);
  else if (count <= MAX_SINGLE_SHIFTS) for (let done = 0; done < count; done++) code.emit(direction, register, 1);
  else {
    code.emit('mov', CL, count);
    code.emit(direction, register, CL);
  }
}

export function loadUnary(code: Emitter, operation: ExpressionOf<'negate' | 'not'>): void {
  const { kind, operand, type, checked } = operation;
  if (type.kind === 'boolean') {
    loadBoolean(code, operation);
    return;
  }
  load(code, operand);
  if (kind === 'not') for (const register of accumulator(type)) code.emit('not', register);
  else negate(code, type, checked);
}

/** Negates an integer or a Real in the accumulator. */
export function negate(code: Emitter, type: Type, checked: boolean): void {
  if (type.kind === 'real') {
    code.emit('or', AL, AL);
    code.unless('e', () => code.emit('xor', DH, 0x80));
    return;
  }
  if (type.size === 4) code.emit('not', DX);
  code.emit('neg', accumulator(type)[0]);
  if (type.size === 4) code.emit('sbb', DX, -1);
  if (checked) checkOverflow(code, type);
}

export function loadResized(code: Emitter, { operand, type, checked }: ExpressionOf<'resize'>): void {
  load(code, operand);
  convertOrdinal(code, operand.type, type as OrdinalType, checked);
}

export function convertOrdinal(code: Emitter, from: Type, to: OrdinalType, checked: boolean): void {
  if (checked) checkRange(code, from, to.low, to.high);
  widen(code, from, to.size);
}

/** Makes the ordinal in the accumulator at least this many bytes wide. */
export function widen(code: Emitter, type: Type, size: number): void {
  const signed = isSigned(type);
  if (type.size < 2 && size >= 2) {
    if (signed) code.emit('cbw');
    else code.emit('xor', AH, AH);
  }
  if (type.size < 4 && size >= 4) {
    if (signed) code.emit('cwd');
    else code.emit('xor', DX, DX);
  }
}
