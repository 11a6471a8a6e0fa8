import { failMismatch } from '../checker/compatibility';
import {
  asBoolean,
  asString,
  checkedWithin,
  convert,
  isNumber,
  stringConstant,
  toOrdinal,
} from '../checker/conversions';
import { realConstant } from '../checker/folding';
import { type BinaryOperator, binary, fullSetOf, negate, not } from '../checker/operators';
import { integerConstant, ordinalConstant, ordinalsAgree } from '../checker/ordinals';
import { isConstant } from '../checker/places';
import { ErrorCode } from '../errors/codes';
import { floatOfDecimal, roundFloat } from '../model/float';
import { addElements } from '../model/set-bits';
import type { ConstantExpression, Expression } from '../model/tree';
import { BYTE, CHAR, FULL_SET_BYTES, isOrdinal, type OrdinalType, POINTER, type Type } from '../model/types';
import type { TokenKind } from '../scanner/tokens';
import { evaluate } from './calls';
import { designator, routineValue, selectors } from './designators';
import type { Parser } from './parser';

const RELATIONAL = new Set<TokenKind>(['=', '<>', '<', '<=', '>', '>=', 'in']);
const ADDING = new Set<TokenKind>(['+', '-', 'or', 'xor']);
export const MULTIPLYING = new Set<TokenKind>(['*', '/', 'div', 'mod', 'and', 'shl', 'shr']);
/** Past this power of ten, no line has digits enough to bring a number back within Extended's range. */
const MAX_DECIMAL_POWER = 5100;

export const NIL: Expression = { kind: 'pointer', type: POINTER, segment: 0, offset: 0 };

export function expression(parser: Parser): Expression {
  return parser.restoring(relation);
}

// expression = simple-expression [ relational-operator simple-expression ]
function relation(parser: Parser): Expression {
  const { tokens } = parser;
  parser.descend();
  const left = simpleExpression(parser);
  if (!RELATIONAL.has(tokens.current.kind)) return left;
  return binary(tokens, tokens.next().kind as BinaryOperator, left, simpleExpression(parser));
}

// simple-expression = term { adding-operator term }
function simpleExpression(parser: Parser): Expression {
  return chain(parser, ADDING, term);
}

// term = factor { multiplying-operator factor }
function term(parser: Parser): Expression {
  return chain(parser, MULTIPLYING, factor);
}

function chain(parser: Parser, operators: Set<TokenKind>, operand: (parser: Parser) => Expression): Expression {
  const { tokens } = parser;
  let left = operand(parser);
  while (operators.has(tokens.current.kind)) {
    left = binary(tokens, tokens.next().kind as BinaryOperator, left, parser.restoring(operand));
    if (!isConstant(left)) parser.enclose();
  }
  return left;
}

// factor = ( "+" | "-" | "not" ) factor | ( constant | set-constructor | designator ) { selector }
export function factor(parser: Parser): Expression {
  const { tokens } = parser;
  const { kind } = tokens.current;
  if (kind === '+' || kind === '-' || kind === 'not') {
    parser.descend();
    tokens.next();
    const operand = factor(parser);
    return kind === '+' ? operand : kind === '-' ? negate(tokens, operand) : not(tokens, operand);
  }
  const value = constant(parser) ?? (tokens.at('[') ? setConstructor(parser) : undefined);
  return evaluate(
    parser,
    value ? selectors(parser, value) : (designator(parser) ?? tokens.fail(ErrorCode.BadExpression)),
  );
}

function constant(parser: Parser): Expression | undefined {
  const { tokens } = parser;
  if (tokens.at('^')) tokens.rereadAsString();
  switch (tokens.current.kind) {
    case 'integerLiteral':
      return integerConstant(tokens.next().value);
    case 'realLiteral':
      return realLiteral(parser);
    case 'stringLiteral': {
      const { text } = tokens.next();
      if (text.length === 1) return ordinalConstant(CHAR, text.charCodeAt(0));
      return stringConstant(new Uint8Array(text.length).map((_, at) => text.charCodeAt(at)));
    }
    case 'nil':
      tokens.next();
      return NIL;
    case 'identifier': {
      const { declaration } = parser.peekName();
      if (declaration.kind !== 'constant') return undefined;
      tokens.next();
      return declaration.value;
    }
    default:
      return undefined;
  }
}

function realLiteral({ tokens }: Parser): Expression {
  const [digits, exponent = ''] = tokens.current.text.split(/e/i);
  const [whole, fraction = ''] = digits.split('.');
  const power = Math.max(-MAX_DECIMAL_POWER, Math.min(MAX_DECIMAL_POWER, (Number(exponent) || 0) - fraction.length));
  const value =
    roundFloat(floatOfDecimal(BigInt(whole + fraction), power), 'extended') ?? tokens.fail(ErrorCode.BadReal);
  tokens.next();
  return realConstant(value);
}

// set-constructor = "[" [ member { "," member } ] "]";  member = expression [ ".." expression ]
function setConstructor(parser: Parser): Expression {
  const { tokens } = parser;
  const bits = new Uint8Array(FULL_SET_BYTES);
  const members: { low: Expression; high?: Expression }[] = [];
  let elementType: OrdinalType | undefined;
  const element = () => {
    const value = ordinalExpression(parser);
    const first = elementType ?? value.type;
    if (!ordinalsAgree(first, value.type)) failMismatch(tokens, value, first);
    elementType = first;
    return checkedWithin(tokens, value, BYTE);
  };
  tokens.expect('[');
  if (!tokens.at(']')) {
    do {
      const low = element();
      const high = tokens.accept('..') ? element() : undefined;
      const last = high ?? low;
      if (low.kind !== 'ordinal' || last.kind !== 'ordinal') members.push({ low, high });
      else addElements(bits, low.value, last.value);
    } while (tokens.accept(','));
  }
  tokens.expect(']');
  const type = fullSetOf(elementType);
  return members.length === 0 ? { kind: 'set', type, bits } : { kind: 'setOf', type, bits, members };
}

/** An expression to be assigned to that type. For a procedural type a routine's name means the routine, not a call. */
export function expressionFor(parser: Parser, type: Type): Expression {
  return type.kind === 'routine' ? routineValue(parser, type) : convert(parser.tokens, expression(parser), type);
}

export function constantExpression(parser: Parser): ConstantExpression {
  return requireConstant(parser, expression(parser));
}

/** A bound of a subrange holds no comparison, or `const N: 1..5 = 3` would be read as `1..(5 = 3)`. */
export function subrangeBound(parser: Parser): ConstantExpression {
  return requireConstant(parser, parser.restoring(simpleExpression));
}

function requireConstant(parser: Parser, value: Expression): ConstantExpression {
  return isConstant(value) && (value.kind !== 'characters' || value.type.kind === 'string')
    ? value
    : parser.tokens.fail(ErrorCode.NotConstant);
}

export function integerConstantExpression(parser: Parser): number {
  const value = constantExpression(parser);
  return value.kind === 'ordinal' && value.type.kind === 'integer'
    ? value.value
    : parser.tokens.fail(ErrorCode.IntegerConstantExpected);
}

export function condition(parser: Parser): Expression {
  const value = expression(parser);
  return value.type.kind === 'boolean' ? asBoolean(value) : parser.tokens.fail(ErrorCode.BooleanExpected);
}

export function ordinalExpression(parser: Parser): Expression & { type: OrdinalType } {
  const value = expression(parser);
  if (!isOrdinal(value.type)) parser.tokens.fail(ErrorCode.OrdinalExpected);
  return (value.type.kind === 'boolean' ? asBoolean(value) : value) as Expression & { type: OrdinalType };
}

/** Converted to the type, if one is given. */
export function integerExpression(parser: Parser, type?: OrdinalType): Expression {
  const value = expression(parser);
  if (value.type.kind !== 'integer') parser.tokens.fail(ErrorCode.IntegerExpected);
  return type ? toOrdinal(parser.tokens, value, type) : value;
}

export function numberExpression(parser: Parser): Expression {
  const value = expression(parser);
  return isNumber(value.type) ? value : parser.tokens.fail(ErrorCode.NumberExpected);
}

export function stringExpression(parser: Parser): Expression {
  return asString(expression(parser)) ?? parser.tokens.fail(ErrorCode.StringExpected);
}

export function pointerExpression(parser: Parser): Expression {
  const value = expression(parser);
  return value.type.kind === 'pointer' ? value : parser.tokens.fail(ErrorCode.PointerExpected);
}

/** Reads `( ... )` around a rule. */
export function inParentheses<Result>(parser: Parser, rule: (parser: Parser) => Result): Result {
  parser.tokens.expect('(');
  const result = rule(parser);
  parser.tokens.expect(')');
  return result;
}
