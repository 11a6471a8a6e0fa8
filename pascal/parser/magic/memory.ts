import { binary } from '../../checker/operators';
import { integerConstant, ordinalConstant } from '../../checker/ordinals';
import { isOpen } from '../../checker/places';
import { ErrorCode } from '../../errors/codes';
import type { Routine } from '../../model/symbols';
import type { Call, Callee, Expression } from '../../model/tree';
import {
  BOOLEAN,
  BYTE,
  hasVmt,
  LONGINT,
  type ObjectType,
  POINTER,
  type PointerType,
  type Type,
  UNTYPED,
  WORD,
} from '../../model/types';
import { argumentList, highOf } from '../calls';
import { addressOf, place, variable } from '../designators';
import { inParentheses, integerExpression, NIL, pointerExpression } from '../expressions';
import { type Parser, positionOf } from '../parser';
import { typeIdentifier } from '../types';
import { type FunctionRules, intrinsic, intrinsicStatement, type ProcedureRules } from './rules';

export const MEMORY_FUNCTIONS: FunctionRules = {
  SizeOf: (parser) => inParentheses(parser, sizeOf),
  TypeOf: (parser) => inParentheses(parser, typeOf),
  Addr: (parser) => inParentheses(parser, addressOf),
  Seg: (parser) => halfOfAddress(parser, 'segment'),
  Ofs: (parser) => halfOfAddress(parser, 'offset'),
  Ptr: (parser) => inParentheses(parser, () => pointerFromHalves(parser, ',')),
  CSeg: () => intrinsic('cseg', WORD, []),
  DSeg: () => intrinsic('dseg', WORD, []),
  SSeg: () => intrinsic('sseg', WORD, []),
  SPtr: () => intrinsic('sptr', WORD, []),
  Assigned: (parser) => inParentheses(parser, assigned),
  New: (parser) => inParentheses(parser, () => allocation(parser, pointerTypeIdentifier(parser))),
  Mem: (parser) => memory(parser, BYTE),
  MemW: (parser) => memory(parser, WORD),
  MemL: (parser) => memory(parser, LONGINT),
  Port: (parser) => port(parser, BYTE),
  PortW: (parser) => port(parser, WORD),
};

export const MEMORY_PROCEDURES: ProcedureRules = {
  New: (parser) =>
    inParentheses(parser, () => {
      const target = variable(parser);
      if (target.type.kind !== 'pointer') return parser.tokens.fail(ErrorCode.PointerVariableExpected);
      return { kind: 'assign', target, value: allocation(parser, target.type) };
    }),
  Dispose: (parser) =>
    inParentheses(parser, () => {
      const pointer = pointerExpression(parser);
      const { target } = pointer.type as PointerType;
      if (target.kind !== 'object' || !parser.tokens.accept(',')) {
        return intrinsicStatement('free', [pointer, ordinalConstant(WORD, target.size)]);
      }
      return {
        kind: 'evaluate',
        call: lifecycleCall(parser, target, UNTYPED, { kind: 'dereference', type: target, pointer }),
      };
    }),
};

/** The argument of SizeOf, TypeOf, Low or High. */
export function typeOrPlace(parser: Parser): { type: Type; place?: Expression } {
  const { tokens } = parser;
  if (tokens.at('string') || tokens.at('file')) return { type: typeIdentifier(parser) };
  const declaration = tokens.at('identifier') ? parser.peekName().declaration : undefined;
  if (declaration?.kind === 'type') {
    tokens.next();
    return { type: declaration.type };
  }
  const found = place(parser);
  return { type: found.type, place: found };
}

function sizeOf(parser: Parser): Expression {
  const { type, place } = typeOrPlace(parser);
  if (place && hasVmt(type)) return intrinsic('sizeOf', WORD, [place]);
  if (!place || !isOpen(type)) return integerConstant(type.size);
  const count = binary(parser.tokens, '+', highOf(place), integerConstant(1));
  return type.kind === 'openArray' ? binary(parser.tokens, '*', count, integerConstant(type.element.size)) : count;
}

function typeOf(parser: Parser): Expression {
  const { type, place } = typeOrPlace(parser);
  if (!hasVmt(type)) return parser.tokens.fail(ErrorCode.ObjectTypeExpected);
  return place ? intrinsic('typeOf', POINTER, [place]) : { kind: 'vmtAddress', type: POINTER, objectType: type };
}

function halfOfAddress(parser: Parser, half: 'segment' | 'offset'): Expression {
  return intrinsic(half, WORD, [inParentheses(parser, addressOf)]);
}

function pointerFromHalves(parser: Parser, separator: ',' | ':'): Expression {
  const segment = integerExpression(parser, WORD);
  parser.tokens.expect(separator);
  const offset = integerExpression(parser, WORD);
  if (segment.kind !== 'ordinal' || offset.kind !== 'ordinal') return intrinsic('ptr', POINTER, [segment, offset]);
  return { kind: 'pointer', type: POINTER, segment: segment.value, offset: offset.value };
}

function assigned(parser: Parser): Expression {
  const operand = place(parser);
  if (operand.type.kind !== 'pointer' && operand.type.kind !== 'routine')
    parser.tokens.fail(ErrorCode.PointerOrRoutineExpected);
  return { kind: 'compare', type: BOOLEAN, operator: '<>', left: { kind: 'cast', type: POINTER, operand }, right: NIL };
}

function memory(parser: Parser, type: Type): Expression {
  parser.tokens.expect('[');
  const pointer = pointerFromHalves(parser, ':');
  parser.tokens.expect(']');
  return { kind: 'dereference', type, pointer };
}

function port(parser: Parser, type: Type): Expression {
  parser.tokens.expect('[');
  const number = integerExpression(parser, WORD);
  parser.tokens.expect(']');
  return { kind: 'port', type, port: number };
}

function pointerTypeIdentifier(parser: Parser): PointerType {
  const type = typeIdentifier(parser);
  return type.kind === 'pointer' ? type : parser.tokens.fail(ErrorCode.PointerTypeExpected);
}

function allocation(parser: Parser, type: PointerType): Expression {
  const { target } = type;
  if (target.kind === 'object' && parser.tokens.accept(',')) return lifecycleCall(parser, target, type);
  return intrinsic('allocate', type, [ordinalConstant(WORD, target.size)]);
}

/** The constructor in `New(P, Init)`, or, given the instance, the destructor in `Dispose(P, Done)`. */
function lifecycleCall(parser: Parser, objectType: ObjectType, type: Type, self?: Expression): Call {
  const { tokens } = parser;
  const routine = parser.peekMember(objectType) as Routine | undefined;
  if (routine?.form !== (self ? 'destructor' : 'constructor')) {
    return tokens.fail(self ? ErrorCode.DestructorExpected : ErrorCode.ConstructorExpected);
  }
  const position = positionOf(tokens.next());
  const virtual = routine.dispatch !== undefined;
  const callee: Callee = {
    kind: 'method',
    routine,
    self,
    virtual,
    checked: virtual && tokens.switches.R,
    vmt: objectType,
  };
  return { kind: 'call', type, callee, arguments: argumentList(parser, routine), position, ioChecked: false };
}
