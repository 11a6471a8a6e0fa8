import { checkedWithin, needsRangeCheck } from '../../checker/conversions';
import { longConstant } from '../../checker/folding';
import { binary, checkElement } from '../../checker/operators';
import { booleanConstant, fitted, integerConstant, machineType, ordinalConstant, resize } from '../../checker/ordinals';
import { isOpen } from '../../checker/places';
import { ErrorCode } from '../../errors/codes';
import type { Expression, SimpleStatement } from '../../model/tree';
import { BOOLEAN, BYTE, CHAR, isOrdinal, type SetType, WORD } from '../../model/types';
import { highOf } from '../calls';
import { variable } from '../designators';
import { expression, inParentheses, integerExpression, ordinalExpression } from '../expressions';
import type { Parser } from '../parser';
import { typeOrPlace } from './memory';
import { type FunctionRules, intrinsic, type ProcedureRules } from './rules';

export const ORDINAL_FUNCTIONS: FunctionRules = {
  Ord(parser) {
    const value = inParentheses(parser, ordinalExpression);
    if (value.kind === 'ordinal' && value.type.kind !== 'integer') return integerConstant(value.value);
    const type = machineType(value.type);
    return resize(value, type.size === value.type.size ? type : BYTE);
  },
  Chr: (parser) => resize(inParentheses(parser, integerExpression), CHAR),
  Succ: (parser) => neighbour(parser, 'succ', 1),
  Pred: (parser) => neighbour(parser, 'pred', -1),
  Odd(parser) {
    const value = wordArgument(parser);
    return value.kind === 'ordinal' ? booleanConstant((value.value & 1) === 1) : intrinsic('odd', BOOLEAN, [value]);
  },
  Lo: (parser) => bytesOfWord(parser, 'lo', (word) => word & 0xff),
  Hi: (parser) => bytesOfWord(parser, 'hi', (word) => word >> 8),
  Swap: (parser) => bytesOfWord(parser, 'swap', (word) => ((word & 0xff) << 8) | (word >> 8)),
  Low: (parser) => inParentheses(parser, () => bound(parser, 'low')),
  High: (parser) => inParentheses(parser, () => bound(parser, 'high')),
};

export const ORDINAL_PROCEDURES: ProcedureRules = {
  Inc: (parser) => inParentheses(parser, () => step(parser, 'increment')),
  Dec: (parser) => inParentheses(parser, () => step(parser, 'decrement')),
  Include: (parser) => inParentheses(parser, () => changeSet(parser, 'include')),
  Exclude: (parser) => inParentheses(parser, () => changeSet(parser, 'exclude')),
};

function neighbour(parser: Parser, name: 'succ' | 'pred', distance: number): Expression {
  const value = inParentheses(parser, ordinalExpression);
  if (value.kind !== 'ordinal') return intrinsic(name, value.type, [value], parser.tokens.switches.Q);
  if (value.type.kind === 'integer') return longConstant(parser.tokens, value.value + distance);
  return ordinalConstant(value.type, value.value + distance);
}

function wordArgument(parser: Parser): Expression {
  return fitted(inParentheses(parser, integerExpression), WORD);
}

function bytesOfWord(parser: Parser, name: 'lo' | 'hi' | 'swap', fold: (word: number) => number): Expression {
  const value = wordArgument(parser);
  return value.kind === 'ordinal'
    ? integerConstant(fold(value.value))
    : intrinsic(name, name === 'swap' ? WORD : BYTE, [value]);
}

function bound(parser: Parser, which: 'low' | 'high'): Expression {
  const { type, place } = typeOrPlace(parser);
  if (type.kind === 'string' || type.kind === 'openArray') {
    if (which === 'low') return integerConstant(0);
    return place && isOpen(type) ? highOf(place) : integerConstant(type.size - 1);
  }
  const range = type.kind === 'array' ? type.index : type;
  if (!isOrdinal(range)) return parser.tokens.fail(ErrorCode.OrdinalTypeExpected);
  return range.kind === 'integer' ? integerConstant(range[which]) : ordinalConstant(range, range[which]);
}

/** A typed pointer moves by the size of what it points to. */
function step(parser: Parser, kind: 'increment' | 'decrement'): SimpleStatement {
  const { tokens } = parser;
  const target = variable(parser);
  const { type } = target;
  if (!isOrdinal(type) && (type.kind !== 'pointer' || type.target.kind === 'untyped')) {
    return tokens.fail(ErrorCode.OrdinalVariableExpected);
  }
  const count = tokens.accept(',') ? integerExpression(parser) : integerConstant(1);
  if (type.kind !== 'pointer') {
    const amount = resize(count, { ...type, kind: 'integer', members: undefined });
    return { kind, target, amount, checked: needsRangeCheck(tokens, target, type.low, type.high) };
  }
  const unchecked = { switches: { ...tokens.switches, Q: false }, fail: tokens.fail.bind(tokens) };
  const bytes = type.target.size === 1 ? count : binary(unchecked, '*', count, integerConstant(type.target.size));
  return { kind, target, amount: fitted(bytes, WORD), checked: false };
}

function changeSet(parser: Parser, kind: 'include' | 'exclude'): SimpleStatement {
  const target = variable(parser);
  parser.tokens.expect(',');
  const element = expression(parser);
  checkElement(parser.tokens, element, target);
  return { kind, target, element: checkedWithin(parser.tokens, element, (target.type as SetType).element ?? BYTE) };
}
