/** The typing of operators. As in Turbo Pascal, operands that cannot meet are error 26; a wrong operator is 41. */
import { ErrorCode } from '../errors/codes';
import { messages } from '../errors/messages';
import { compareFloats, negateFloat } from '../model/float';
import { hasElement } from '../model/set-bits';
import type { Comparison, Expression, IntegerOperator } from '../model/tree';
import {
  BOOLEAN,
  BYTE,
  FULL_SET,
  INTEGER,
  isOrdinal,
  type OrdinalType,
  PCHAR,
  type SetType,
  STRING,
  WORD,
} from '../model/types';
import { describeTypeOf, pointersAgree, setsAgree } from './compatibility';
import {
  asBoolean,
  asPChar,
  asString,
  checkedWithin,
  isNumber,
  stringConstant,
  toReal,
  workingReal,
} from './conversions';
import {
  constantFloat,
  foldBooleans,
  foldIntegers,
  foldReals,
  foldSets,
  HOLDS_FOR_ORDER,
  longConstant,
  orderOfSets,
  orderOfTexts,
  realConstant,
} from './folding';
import {
  arithmeticType,
  booleanConstant,
  commonType,
  FIFTEEN_BITS,
  fitted,
  integerConstant,
  ordinalsAgree,
  resize,
} from './ordinals';
import type { Site } from './site';

export type BinaryOperator = IntegerOperator | Comparison | '/' | 'in';

const isComparison = (operator: BinaryOperator): operator is Comparison => operator in HOLDS_FOR_ORDER;
const isLogical = (operator: BinaryOperator) => operator === 'and' || operator === 'or' || operator === 'xor';
const isAdditive = (operator: BinaryOperator) => operator === '+' || operator === '-';
const isEquality = (operator: BinaryOperator) => operator === '=' || operator === '<>';

export function binary(site: Site, operator: BinaryOperator, left: Expression, right: Expression): Expression {
  if (operator === 'in') return membership(site, left, right);
  const [a, b] = [left.type, right.type];
  if (a.kind === 'integer' && b.kind === 'integer' && operator !== '/') return integers(site, operator, left, right);
  if (isNumber(a) && isNumber(b)) return reals(site, operator, left, right);
  if (a.kind === 'boolean' && b.kind === 'boolean') return booleans(site, operator, asBoolean(left), asBoolean(right));
  if (isOrdinal(a) && ordinalsAgree(a, b) && isComparison(operator)) return compareOrdinals(operator, left, right);
  if (a.kind === 'set' && b.kind === 'set' && setsAgree(a, b)) return sets(site, operator, left, right);
  const [leftText, rightText] = [asString(left), asString(right)];
  if (leftText && rightText) return strings(site, operator, leftText, rightText);
  const result = pointers(site, operator, left, right);
  if (result) return result;
  if (a === b || (isOrdinal(a) && ordinalsAgree(a, b))) site.fail(ErrorCode.BadOperands);
  return failOperands(site, left, right);
}

function failOperands(site: Site, left: Expression, right: Expression): never {
  const explanation = messages.operandsDiffer(describeTypeOf(left), describeTypeOf(right));
  return site.fail(ErrorCode.TypeMismatch, undefined, { explanation });
}

function compare(operator: Comparison, left: Expression, right: Expression, order: number | undefined): Expression {
  if (order !== undefined) return booleanConstant(HOLDS_FOR_ORDER[operator](order));
  return { kind: 'compare', type: BOOLEAN, operator, left, right };
}

function compareOrdinals(operator: Comparison, left: Expression, right: Expression): Expression {
  if (left.kind === 'ordinal' && right.kind === 'ordinal')
    return compare(operator, left, right, left.value - right.value);
  const [a, b] = [left.type as OrdinalType, right.type as OrdinalType];
  if (a.size === b.size && a.signed === b.signed) return compare(operator, left, right, undefined);
  const type = commonType(a, b);
  return compare(operator, fitted(left, type), fitted(right, type), undefined);
}

function integers(site: Site, operator: IntegerOperator | Comparison, left: Expression, right: Expression): Expression {
  if (isComparison(operator)) return compareOrdinals(operator, left, right);
  if (left.kind === 'ordinal' && right.kind === 'ordinal') return foldIntegers(site, operator, left.value, right.value);
  const [a, b] = [left.type as OrdinalType, right.type as OrdinalType];
  const type = arithmeticType(a, b);
  if (operator === 'div' && type.size === 2 && right.kind === 'ordinal' && right.value === 0)
    site.fail(ErrorCode.DivisionByZero);
  const checked = site.switches.Q;
  const done = type === FIFTEEN_BITS && isDoneWithoutSign(operator, right, checked) ? WORD : type;
  const result: Expression = {
    kind: 'integerOperation',
    type: done,
    operator,
    left: fitted(left, done),
    right: fitted(right, done),
    checked,
  };
  // Bitwise operations on bytes give a byte.
  return fitted(result, isLogical(operator) ? commonType(a, b) : type);
}

/**
 * Turbo Pascal trusts operands in 0..32767 to be so, although a difference of two such is not. So it multiplies them
 * with MUL, whose overflow is a Word's, and divides them by a power of two with SHR: `(B1 - B2) div 2` can be 32668.
 */
function isDoneWithoutSign(operator: IntegerOperator, right: Expression, checked: boolean): boolean {
  if (operator === '*') return checked;
  return operator === 'div' && right.kind === 'ordinal' && (right.value & (right.value - 1)) === 0;
}

function reals(site: Site, operator: BinaryOperator, left: Expression, right: Expression): Expression {
  if (!(isComparison(operator) || isAdditive(operator) || operator === '*' || operator === '/'))
    site.fail(ErrorCode.BadOperands);
  const [a, b] = [constantFloat(left), constantFloat(right)];
  if (a && b)
    return isComparison(operator)
      ? compare(operator, left, right, compareFloats(a, b))
      : foldReals(site, operator, a, b);
  const type = workingReal(site);
  const [first, second] = [toReal(site, left, type), toReal(site, right, type)];
  if (isComparison(operator)) return compare(operator, first, second, undefined);
  return { kind: 'realOperation', type, operator, left: first, right: second };
}

function booleans(site: Site, operator: BinaryOperator, left: Expression, right: Expression): Expression {
  if (isComparison(operator)) return compareOrdinals(operator, left, right);
  if (!isLogical(operator)) site.fail(ErrorCode.BadOperands);
  if (left.kind === 'ordinal' && right.kind === 'ordinal')
    return booleanConstant(foldBooleans(operator, left.value, right.value));
  return {
    kind: 'booleanOperation',
    type: BOOLEAN,
    operator,
    left,
    right,
    shortCircuit: !site.switches.B && operator !== 'xor',
  };
}

function strings(site: Site, operator: BinaryOperator, left: Expression, right: Expression): Expression {
  const constant = left.kind === 'characters' && right.kind === 'characters';
  if (isComparison(operator))
    return compare(operator, left, right, constant ? orderOfTexts(left.bytes, right.bytes) : undefined);
  if (operator !== '+') site.fail(ErrorCode.BadOperands);
  if (constant) return stringConstant(Uint8Array.of(...left.bytes, ...right.bytes));
  return { kind: 'concatenate', type: STRING, operator, left, right };
}

/** The type of a set that is not in a variable: all 32 bytes. */
export function fullSetOf(element: OrdinalType | undefined): SetType {
  return { ...FULL_SET, element: element?.kind === 'integer' ? BYTE : element };
}

function sets(site: Site, operator: BinaryOperator, left: Expression, right: Expression): Expression {
  const constant = left.kind === 'set' && right.kind === 'set';
  if (isComparison(operator) && operator !== '<' && operator !== '>') {
    return compare(operator, left, right, constant ? orderOfSets(left.bits, right.bits) : undefined);
  }
  if (!isAdditive(operator) && operator !== '*') site.fail(ErrorCode.BadOperands);
  const type = fullSetOf((left.type as SetType).element ?? (right.type as SetType).element);
  if (constant) return { kind: 'set', type, bits: foldSets(operator, left.bits, right.bits) };
  return { kind: 'setOperation', type, operator, left, right };
}

/** That an ordinal is of the kind that the set holds. */
export function checkElement(site: Site, element: Expression, set: Expression): void {
  if (set.type.kind !== 'set' || !isOrdinal(element.type)) site.fail(ErrorCode.BadOperands);
  if (set.type.element && !ordinalsAgree(set.type.element, element.type)) failOperands(site, element, set);
}

function membership(site: Site, value: Expression, set: Expression): Expression {
  checkElement(site, value, set);
  const element = checkedWithin(site, value, BYTE);
  if (element.kind === 'ordinal' && set.kind === 'set') {
    return booleanConstant(hasElement(set.bits, element.value));
  }
  return { kind: 'in', type: BOOLEAN, element, set };
}

function pointers(site: Site, operator: BinaryOperator, left: Expression, right: Expression): Expression | undefined {
  const [leftChars, rightChars] = [asPChar(site, left), asPChar(site, right)];
  if (leftChars && right.type.kind === 'integer' && isAdditive(operator)) return movePChar(operator, leftChars, right);
  if (rightChars && left.type.kind === 'integer' && operator === '+') return movePChar(operator, rightChars, left);
  const [first, second] = leftChars && rightChars ? [leftChars, rightChars] : [left, right];
  if (first.type.kind !== 'pointer' || second.type.kind !== 'pointer') return undefined;
  if (!pointersAgree(site, first.type, second.type)) return undefined;
  if (leftChars && rightChars && operator === '-')
    return { kind: 'pointerOperation', type: WORD, operator, left: first, right: second };
  if (!isComparison(operator) || !(isEquality(operator) || leftChars || rightChars)) site.fail(ErrorCode.BadOperands);
  if (first.kind !== 'pointer' || second.kind !== 'pointer') return compare(operator, first, second, undefined);
  return compare(
    operator,
    first,
    second,
    first.offset - second.offset || (isEquality(operator) ? first.segment - second.segment : 0),
  );
}

export function movePChar(operator: '+' | '-', pointer: Expression, distance: Expression): Expression {
  return { kind: 'pointerOperation', type: PCHAR, operator, left: pointer, right: fitted(distance, WORD) };
}

/** Negation, Abs and Sqr need a sign, so a Byte becomes an Integer and a Word a LongInt. */
export function signedOperand(site: Site, operand: Expression): Expression {
  const { type } = operand;
  if (type.kind === 'real') return toReal(site, operand, workingReal(site));
  const signed = commonType(type as OrdinalType, INTEGER);
  return type === signed ? operand : resize(operand, signed);
}

export function negate(site: Site, value: Expression): Expression {
  if (!isNumber(value.type)) site.fail(ErrorCode.BadOperands);
  if (value.kind === 'ordinal') return longConstant(site, -value.value);
  if (value.kind === 'real') return realConstant(negateFloat(value.value));
  const operand = signedOperand(site, value);
  return { kind: 'negate', type: operand.type, operand, checked: site.switches.Q };
}

export function not(site: Site, value: Expression): Expression {
  const logical = value.type.kind === 'boolean';
  if (!logical && value.type.kind !== 'integer') site.fail(ErrorCode.BadOperands);
  if (value.kind === 'ordinal') return logical ? booleanConstant(value.value === 0) : integerConstant(~value.value);
  const operand = logical ? asBoolean(value) : value;
  return { kind: 'not', type: operand.type, operand, checked: false };
}
