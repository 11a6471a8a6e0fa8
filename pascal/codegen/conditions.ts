/** Turns Boolean expressions into flags and jumps. A value of 0 or 1 is made only where one is asked for. */
import { type Condition, opposite } from '../assembler/instruction-set';
import { AL, AX, DX, type Label, newLabel, type Operand, SI } from '../assembler/operands';
import type { Comparison, Expression } from '../model/tree';
import { type OrdinalType, type Type, WORD } from '../model/types';
import { call, isConstructorCall } from './calls';
import type { Emitter } from './emitter';
import { compareFloats, isFloat } from './floats';
import { loadWordwise, widen } from './integers';
import { isLight, place } from './places';
import { compareReals } from './reals';
import { compareSets, testMembership } from './sets';
import { cast, type ExpressionOf, isSigned, ordinal, simplified, storageRange, unwidened } from './simplify';
import { compareStrings } from './strings';
import { accumulator, atHand, isAtHand, isImmediate, isImmediateOf, load, loadOperands } from './values';

const SIGNED: Record<Comparison, Condition> = { '=': 'e', '<>': 'ne', '<': 'l', '<=': 'le', '>': 'g', '>=': 'ge' };
export const UNSIGNED: Record<Comparison, Condition> = {
  '=': 'e',
  '<>': 'ne',
  '<': 'b',
  '<=': 'be',
  '>': 'a',
  '>=': 'ae',
};
/** The same question with the operands changed over. */
export const MIRRORED: Record<Comparison, Comparison> = {
  '=': '=',
  '<>': '<>',
  '<': '>',
  '<=': '>=',
  '>': '<',
  '>=': '<=',
};

/** Jumps to the target if the condition is as `sense` says, and otherwise goes on. */
export function branch(code: Emitter, condition: Expression, sense: boolean, target: Label): void {
  if (condition.kind === 'ordinal') {
    if ((condition.value !== 0) === sense) code.jump('always', target);
  } else if (condition.kind === 'not') branch(code, condition.operand, !sense, target);
  else if (isShortCircuit(condition)) {
    const deciding = condition.operator === 'or';
    const after = newLabel();
    branch(code, condition.left, deciding, deciding === sense ? target : after);
    branch(code, condition.right, sense, target);
    code.label(after);
  } else {
    const holds = test(code, condition);
    code.jump(sense ? holds : opposite(holds), target);
  }
}

function isShortCircuit(condition: Expression): condition is ExpressionOf<'booleanOperation'> {
  return condition.kind === 'booleanOperation' && condition.shortCircuit && condition.operator !== 'xor';
}

export function loadBoolean(code: Emitter, condition: Expression): void {
  if (condition.kind === 'booleanOperation' && !isShortCircuit(condition as Expression)) {
    loadWordwise(code, condition.operator, condition.left, condition.right);
    return;
  }
  const done = newLabel();
  if (isShortCircuit(condition)) {
    const isFalse = newLabel();
    branch(code, condition, false, isFalse);
    code.emit('mov', AL, 1);
    code.jump('always', done);
    code.label(isFalse);
    code.emit('mov', AL, 0);
  } else {
    const holds = test(code, condition);
    code.emit('mov', AL, 0);
    code.jump(opposite(holds), done);
    code.emit('inc', AX);
  }
  code.label(done);
  widen(code, { ...(condition.type as OrdinalType), size: 1, signed: false }, condition.type.size);
}

/** Sets the flags, and tells how they show that the condition holds. */
function test(code: Emitter, condition: Expression): Condition {
  if (condition.kind === 'compare') return compare(code, condition);
  if (condition.kind === 'in') return testMembership(code, condition);
  if (condition.kind === 'not') return opposite(test(code, condition.operand));
  if (condition.kind === 'intrinsic' && condition.name === 'odd') {
    load(code, condition.arguments[0]);
    code.emit('test', AL, 1);
  } else if (isConstructorCall(condition)) {
    call(code, condition);
    code.emit('or', AX, DX);
  } else testForZero(code, condition);
  return 'ne';
}

function testForZero(code: Emitter, value: Expression): void {
  const [low, high] = accumulator(value.type);
  if (!isAtHand(code, value) || isImmediate(value)) {
    load(code, value);
    code.emit('or', low, high ?? low);
  } else if (high) {
    const words = atHand(code, value);
    code.emit('mov', AX, words[0]);
    code.emit('or', AX, words[1]);
  } else code.emit('cmp', place(code, value), 0);
}

function compare(code: Emitter, comparison: ExpressionOf<'compare'>): Condition {
  const { operator, left, right } = comparison;
  const { type } = left;
  if (type.kind === 'string') return compareStrings(code, comparison);
  if (type.kind === 'set') return compareSets(code, comparison);
  if (type.kind === 'real') return isFloat(type) ? compareFloats(code, comparison) : compareReals(code, comparison);
  if (type.kind === 'pointer' && operator !== '=' && operator !== '<>') {
    return compareOrdinals(code, operator, cast(left, WORD), cast(right, WORD));
  }
  if (isImmediate(left)) return compareOrdinals(code, MIRRORED[operator], ...narrowed(right, left));
  return compareOrdinals(code, operator, ...narrowed(left, right));
}

/** Operands that were widened only to be compared can be compared as they were. */
function narrowed(left: Expression, right: Expression): [Expression, Expression] {
  const [first, second] = [unwidened(left), unwidened(right)];
  const { type } = first;
  if (type.size === left.type.size) return [left, right];
  if (second.kind === 'ordinal') {
    const { low, high } = storageRange(type);
    return second.value >= low && second.value <= high
      ? [first, ordinal(second.value, type as OrdinalType)]
      : [left, right];
  }
  return second.type.size === type.size && isSigned(second.type) === isSigned(type) ? [first, second] : [left, right];
}

function compareOrdinals(code: Emitter, operator: Comparison, left: Expression, right: Expression): Condition {
  const { type } = left;
  if ((operator === '=' || operator === '<>') && isZero(simplified(right))) {
    testForZero(code, left);
    return UNSIGNED[operator];
  }
  if (isImmediate(right) && isLight(code, left)) {
    return compareWords(code, operator, type, atHand(code, left), atHand(code, right));
  }
  const { other, swapped } = loadOperands(code, left, right, true);
  return compareWords(code, swapped ? MIRRORED[operator] : operator, type, accumulator(type), other);
}

function isZero(value: Expression): boolean {
  return value.kind === 'pointer' ? !value.segment && !value.offset : value.kind === 'ordinal' && value.value === 0;
}

/** Changes no register but SI. */
export function compareWords(
  code: Emitter,
  operator: Comparison,
  type: Type,
  left: Operand[],
  right: Operand[],
): Condition {
  const conditions = isSigned(type) ? SIGNED : UNSIGNED;
  if (left.length === 1) {
    if (left[0].kind === 'register' && isImmediateOf(right[0], 0)) code.emit('or', left[0], left[0]);
    else code.emit('cmp', left[0], right[0]);
    return conditions[operator];
  }
  if (operator === '=' || operator === '<>') {
    code.emit('cmp', left[0], right[0]);
    code.unless('ne', () => code.emit('cmp', left[1], right[1]));
    return conditions[operator];
  }
  // A subtraction of two words gives a true sign but no true zero flag, so it can answer only < and >=.
  if (operator === '>' || operator === '<=') return compareWords(code, MIRRORED[operator], type, right, left);
  if (left[0].kind === 'immediate') code.emit('mov', SI, left[0]);
  code.emit('cmp', left[0].kind === 'immediate' ? SI : left[0], right[0]);
  code.emit('mov', SI, left[1]);
  code.emit('sbb', SI, right[1]);
  return conditions[operator];
}
