/** Designators: a name, a cast or a parenthesis, and the `[]`, `.` and `^` after it. */

import { descendsFrom, failMismatch, signaturesAgree } from '../checker/compatibility';
import { cast, castsValues, checkedWithin, checkRange, needsRangeCheck } from '../checker/conversions';
import { movePChar } from '../checker/operators';
import { ordinalsAgree, subrange } from '../checker/ordinals';
import { isOpen, isPlace, isWritable, variablePlace } from '../checker/places';
import { ErrorCode } from '../errors/codes';
import type { Position } from '../model/source';
import type { Routine } from '../model/symbols';
import type { Expression } from '../model/tree';
import {
  CHAR,
  type ObjectType,
  type OrdinalType,
  PCHAR,
  POINTER,
  type RoutineType,
  type Type,
  WORD,
} from '../model/types';
import { call, isBuiltIn, signatureOf } from './calls';
import { expression, inParentheses, NIL } from './expressions';
import { MAGIC_FUNCTIONS } from './magic';
import { type Parser, positionOf } from './parser';
import { typeIdentifier } from './types';

/** A routine that has been named. What comes next decides whether it is called. */
export interface Callable {
  readonly kind: 'callable';
  readonly routine: Routine;
  readonly position: Position;
  /** A method's instance. */
  readonly self?: Expression;
  /** The method was named through its type or `inherited`, so the VMT has no say. */
  readonly qualified?: boolean;
}

export type Item = Expression | Callable;

/** Nothing, if the current token cannot start one. With `forVariable`, only a variable or a routine will do. */
export function designator(parser: Parser, forVariable = false): Item | undefined {
  if (parser.tokens.at('@')) return selectors(parser, parser.restoring(addressOperator));
  const start = primary(parser);
  return start && selectors(parser, start, forVariable);
}

function primary(parser: Parser): Item | undefined {
  const { tokens } = parser;
  switch (tokens.current.kind) {
    case 'identifier':
      return named(parser);
    case '(':
      return inParentheses(parser, expression);
    case 'string':
    case 'file':
      return typeCast(parser, typeIdentifier(parser));
    case 'inherited': {
      const parent = parser.enclosingFrame((frame) => frame.self !== undefined)?.routine.owner?.parent;
      if (!parent) tokens.fail(ErrorCode.NoInheritedMethods);
      tokens.next();
      return qualifiedMethod(parser, parent as ObjectType);
    }
    default:
      return undefined;
  }
}

function named(parser: Parser): Item | undefined {
  const { tokens } = parser;
  const { declaration, holder } = parser.peekName();
  const subject = holder.opened?.subject;
  switch (declaration.kind) {
    case 'variable':
      tokens.next();
      return variablePlace(declaration);
    case 'field':
      tokens.next();
      return { kind: 'field', type: declaration.type, record: subject as Expression, field: declaration };
    case 'routine':
      if (isBuiltIn(parser, declaration) && !declaration.result) return undefined;
      return { kind: 'callable', routine: declaration, self: subject, position: positionOf(tokens.next()) };
    case 'type':
      tokens.next();
      if (declaration.type.kind === 'object' && tokens.accept('.')) return qualifiedMethod(parser, declaration.type);
      return typeCast(parser, declaration.type);
    case 'magic': {
      const rule = MAGIC_FUNCTIONS.get(declaration.name);
      if (!rule) return undefined;
      tokens.next();
      return parser.restoring(() => {
        parser.descend();
        return rule(parser);
      });
    }
    default:
      return undefined;
  }
}

// typecast = type-identifier "(" ( expression | variable ) ")"
function typeCast(parser: Parser, type: Type): Expression {
  return cast(parser.tokens, inParentheses(parser, castsValues(type) ? expression : place), type);
}

/** `TShape.Draw` works on Self, so it can be called only inside a method of that type or a descendant. */
function qualifiedMethod(parser: Parser, type: ObjectType): Callable {
  const routine = parser.peekMember(type);
  if (routine?.kind !== 'routine') return parser.tokens.fail(ErrorCode.MethodExpected);
  const self = parser.enclosingFrame((frame) => descendsFrom(frame.routine.owner, type))?.self;
  const position = positionOf(parser.tokens.next());
  return { kind: 'callable', routine, position, self: self && variablePlace(self), qualified: true };
}

// selector = "[" expression { "," expression } "]" | "." identifier | "^" | arguments
export function selectors(parser: Parser, start: Item, forVariable = false): Item {
  const { tokens } = parser;
  let item = start;
  for (;;) {
    const { kind } = tokens.current;
    if (kind !== '[' && kind !== '.' && kind !== '^' && kind !== '(') return item;
    const signature = signatureOf(item);
    if (signature) {
      if (!signature.result || (kind === '(' && signature.parameters.length === 0)) return item;
      // A function leads on to a variable only through `^`, so Turbo Pascal does not call it for an index or a field.
      if (forVariable && (kind === '[' || kind === '.')) return item;
      item = call(parser, item);
    } else if (kind === '(') {
      return item;
    } else {
      const value = item as Expression;
      item = kind === '[' ? indexes(parser, value) : kind === '.' ? member(parser, value) : dereference(parser, value);
    }
    parser.enclose();
  }
}

function indexes(parser: Parser, array: Expression): Expression {
  let element = index(parser, array);
  while (parser.tokens.at(',')) {
    element = index(parser, element);
    parser.enclose();
  }
  parser.tokens.expect(']');
  return element;
}

/** From the `[` or `,` before the index. */
function index(parser: Parser, array: Expression): Expression {
  const { tokens } = parser;
  const { type } = array;
  const ofPChar = type === PCHAR && tokens.switches.X;
  const indexable = isPlace(array) && (type.kind === 'array' || type.kind === 'openArray' || type.kind === 'string');
  if (!ofPChar && !indexable) tokens.fail(ErrorCode.BadQualifier);
  tokens.next();
  const bounds = indexType(type);
  const value = expression(parser);
  if (!ordinalsAgree(bounds, value.type)) failMismatch(tokens, value, bounds);
  checkRange(tokens, value, bounds.low, bounds.high);
  if (ofPChar)
    return { kind: 'dereference', type: CHAR, pointer: movePChar('+', array, checkedWithin(tokens, value, WORD)) };
  const checked = isOpen(type) ? tokens.switches.R : needsRangeCheck(tokens, value, bounds.low, bounds.high);
  return { kind: 'index', type: 'element' in type && type.element ? type.element : CHAR, array, index: value, checked };
}

function indexType(type: Type): OrdinalType {
  if (type.kind === 'array') return type.index;
  return type.kind === 'string' && !type.open ? subrange('integer', 0, type.size - 1) : WORD;
}

function member(parser: Parser, record: Expression): Item {
  const { tokens } = parser;
  const { type } = record;
  if (type.kind !== 'record' && type.kind !== 'object') return tokens.fail(ErrorCode.BadQualifier);
  tokens.next();
  const found =
    parser.peekMember(type) ?? tokens.fail(ErrorCode.FieldExpected, undefined, { name: tokens.current.text });
  const position = positionOf(tokens.next());
  if (found.kind === 'routine') return { kind: 'callable', routine: found, position, self: record };
  return { kind: 'field', type: found.type, record, field: found };
}

function dereference({ tokens }: Parser, pointer: Expression): Expression {
  if (pointer.type.kind !== 'pointer') return tokens.fail(ErrorCode.BadQualifier);
  tokens.next();
  return { kind: 'dereference', type: pointer.type.target, pointer };
}

/** A designator where only a variable or a routine will do. */
export function reference(parser: Parser): Item {
  const { tokens } = parser;
  const first = tokens.current;
  return parser.restoring(() => {
    parser.descend();
    const item = designator(parser, true) ?? tokens.fail(ErrorCode.VariableExpected);
    return item.kind === 'port' ? tokens.fail(ErrorCode.VariableExpected, first) : item;
  });
}

/** Something with an address, which need not be changed. */
export function place(parser: Parser): Expression {
  return requirePlace(parser, reference(parser), isPlace);
}

/** Something that may be changed. */
export function variable(parser: Parser): Expression {
  return requirePlace(parser, reference(parser), isWritable);
}

export function requirePlace(parser: Parser, item: Item, test: (value: Expression) => boolean): Expression {
  return item.kind !== 'callable' && test(item) ? item : parser.tokens.fail(ErrorCode.NotAVariable);
}

// address = "@" designator
function addressOperator(parser: Parser): Expression {
  parser.tokens.next();
  const address = addressOf(parser);
  if (address.kind !== 'address' || !parser.tokens.switches.T) return address;
  return { ...address, type: { kind: 'pointer', size: POINTER.size, target: address.place.type } };
}

/** The operand of `@`, Addr, Seg or Ofs. Of a procedural variable, it is the variable itself seen as a pointer. */
export function addressOf(parser: Parser): Expression {
  const item = reference(parser);
  if (item.kind === 'callable') {
    if (isBuiltIn(parser, item.routine)) parser.tokens.fail(ErrorCode.NotAVariable);
    if (item.routine.inline || (item.self && !item.qualified)) parser.tokens.fail(ErrorCode.BadRoutineReference);
    return { kind: 'routineAddress', type: POINTER, routine: item.routine };
  }
  const operand = requirePlace(parser, item, isPlace);
  if (operand.type.kind === 'routine') return { kind: 'cast', type: POINTER, operand };
  return { kind: 'address', type: POINTER, place: operand };
}

/** What can be assigned to a procedural variable: nil, another such variable, or a far routine of the top level. */
export function routineValue(parser: Parser, type: RoutineType): Expression {
  const { tokens } = parser;
  if (tokens.accept('nil')) return { ...NIL, type } as Expression;
  const item = reference(parser);
  if (item.kind !== 'callable' || isBuiltIn(parser, item.routine)) {
    const value = requirePlace(parser, item, isPlace);
    return value.type.kind === 'routine' && signaturesAgree(type, value.type)
      ? value
      : failMismatch(tokens, value, type);
  }
  const { routine } = item;
  const storable = routine.far && routine.level === 1 && !routine.owner && !routine.interrupt && !routine.inline;
  if (!storable) tokens.fail(ErrorCode.BadRoutineReference);
  if (!signaturesAgree(type, routine)) tokens.fail(ErrorCode.TypeMismatch);
  return { kind: 'routineAddress', type, routine };
}
