import { descendsFrom, failMismatch } from '../checker/compatibility';
import { charArrayOfLength, checkedWithin, constantText, toOrdinal } from '../checker/conversions';
import { fitted, ordinalConstant } from '../checker/ordinals';
import { isOpen } from '../checker/places';
import { ErrorCode } from '../errors/codes';
import { messages } from '../errors/messages';
import type { Parameter, Routine } from '../model/symbols';
import type { Argument, Call, Callee, Expression } from '../model/tree';
import {
  BOOLEAN,
  BYTE,
  CHAR,
  type ObjectType,
  type OpenArrayType,
  type Signature,
  type Type,
  UNTYPED,
  WORD,
} from '../model/types';
import { type Callable, type Item, place, variable } from './designators';
import {
  expression,
  expressionFor,
  inParentheses,
  integerExpression,
  ordinalExpression,
  pointerExpression,
  stringExpression,
} from './expressions';
import { type Parser, positionOf } from './parser';

const SETS_IO_RESULT = ['SYSTEM.CHDIR', 'SYSTEM.MKDIR', 'SYSTEM.RMDIR'];
/** No other routine in System's interface has a parameter of this name. */
const FILLCHAR_VALUE = 'Value';

/** System's routines are part of Turbo Pascal's compiler: they have no address, and errors of their own. */
export function isBuiltIn(parser: Parser, routine: Routine): boolean {
  return routine.linkName.startsWith('SYSTEM.') && parser.linkName !== 'SYSTEM';
}

/** Of a routine or a procedural value; nothing for what cannot be called. */
export function signatureOf(item: Item): Signature | undefined {
  return item.kind === 'callable' ? item.routine : item.type.kind === 'routine' ? item.type : undefined;
}

/** The value of an item in an expression: a function is called. */
export function evaluate(parser: Parser, item: Item): Expression {
  const signature = signatureOf(item);
  if (!signature) return item as Expression;
  const constructs = item.kind === 'callable' && item.routine.form === 'constructor';
  return signature.result || constructs ? call(parser, item) : parser.tokens.fail(ErrorCode.BadRoutineReference);
}

/** Reads the arguments of an item that can be called. */
export function call(parser: Parser, item: Item): Call {
  const { tokens } = parser;
  if (item.kind !== 'callable') {
    const signature = item.type as Signature;
    const position = positionOf(tokens.previous);
    const callee: Callee = { kind: 'indirect', target: item };
    return {
      kind: 'call',
      type: signature.result ?? UNTYPED,
      callee,
      arguments: argumentList(parser, signature),
      position,
      ioChecked: false,
    };
  }
  const { routine, position } = item;
  if (routine.interrupt) tokens.fail(ErrorCode.InterruptCalled);
  const values = argumentList(parser, routine, isBuiltIn(parser, routine));
  const callee: Callee = routine.owner ? methodCallee(parser, item) : { kind: 'routine', routine };
  const ioChecked = tokens.switches.I && SETS_IO_RESULT.includes(routine.linkName);
  const type = routine.form === 'constructor' ? BOOLEAN : (routine.result ?? UNTYPED);
  return {
    kind: 'call',
    type,
    callee,
    arguments: values,
    position,
    ioChecked,
  };
}

function methodCallee({ tokens }: Parser, { routine, self, qualified }: Callable): Callee {
  if (!self) return tokens.fail(ErrorCode.BadRoutineReference);
  const virtual = routine.dispatch !== undefined && !qualified;
  const vmt = routine.form === 'constructor' && !qualified ? (self.type as ObjectType) : undefined;
  return { kind: 'method', routine, self, virtual, checked: virtual && tokens.switches.R, vmt };
}

// arguments = [ "(" argument { "," argument } ")" ]
export function argumentList(parser: Parser, { parameters }: Signature, builtIn = false): Argument[] {
  if (parameters.length === 0) return [];
  return inParentheses(parser, () =>
    parameters.map((parameter, index) => {
      if (index > 0) parser.tokens.expect(',');
      return (builtIn && builtInArgument(parser, parameter)) || argument(parser, parameter);
    }),
  );
}

function argument(parser: Parser, { type, mode }: Parameter): Argument {
  const { tokens } = parser;
  if (type.kind === 'openArray') return openArray(parser, type, mode === 'var' ? variable(parser) : expression(parser));
  if (type.kind === 'untyped') return { value: mode === 'var' ? variable(parser) : place(parser) };
  if (mode !== 'var') return { value: expressionFor(parser, type) };
  const value = variable(parser);
  const anyString = type.kind === 'string' && value.type.kind === 'string' && (type.open || !tokens.switches.V);
  if (!anyString && value.type !== type && !descendsFrom(value.type, type))
    failMismatch(tokens, value, type, messages.notIdentical);
  return isOpen(type) ? { value, high: highOf(value) } : { value };
}

/** A single value passes for an array of one. */
function openArray({ tokens }: Parser, type: OpenArrayType, value: Expression): Argument {
  const from = value.type;
  if ((from.kind === 'array' || from.kind === 'openArray') && from.element === type.element)
    return { value, high: highOf(value) };
  const bytes = type.element === CHAR ? constantText(value) : undefined;
  if (bytes) {
    const high = ordinalConstant(WORD, Math.max(bytes.length - 1, 0));
    const padded = bytes.length > 0 ? bytes : Uint8Array.of(0);
    return { value: { kind: 'characters', type: charArrayOfLength(padded.length, CHAR), bytes: padded }, high };
  }
  return from === type.element ? { value, high: ordinalConstant(WORD, 0) } : failMismatch(tokens, value, type);
}

/** The Word that goes with an array or string passed as an open one. */
export function highOf(value: Expression): Expression {
  const type: Type = value.type;
  if (isOpen(type)) return { kind: 'intrinsic', type: WORD, name: 'high', arguments: [value], checked: false };
  return ordinalConstant(WORD, type.kind === 'array' ? type.index.high - type.index.low : type.size - 1);
}

/** System's routines take any string or pointer variable, and FillChar any ordinal. */
function builtInArgument(parser: Parser, { type, mode, name }: Parameter): Argument | undefined {
  const { tokens } = parser;
  if (mode === 'var') {
    if (type.kind !== 'string' && type.kind !== 'pointer') return undefined;
    const value = variable(parser);
    if (value.type.kind !== type.kind) {
      tokens.fail(type.kind === 'string' ? ErrorCode.StringVariableExpected : ErrorCode.PointerVariableExpected);
    }
    return isOpen(type) ? { value, high: highOf(value) } : { value };
  }
  if (name === FILLCHAR_VALUE) return { value: fitted(checkedWithin(tokens, ordinalExpression(parser), BYTE), BYTE) };
  switch (type.kind) {
    case 'integer':
      return { value: integerExpression(parser, type) };
    case 'string':
      return { value: stringExpression(parser) };
    case 'pointer':
      return { value: pointerExpression(parser) };
    case 'char': {
      const value = expression(parser);
      return {
        value: value.type.kind === 'char' ? toOrdinal(tokens, value, type) : tokens.fail(ErrorCode.CharacterExpected),
      };
    }
    default:
      return undefined;
  }
}
