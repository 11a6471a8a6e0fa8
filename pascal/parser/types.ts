import { failMismatch } from '../checker/compatibility';
import { ordinalConstant, ordinalsAgree, subrange } from '../checker/ordinals';
import { ErrorCode } from '../errors/codes';
import { MAX_STRING_LENGTH, MAX_STRUCTURE_BYTES } from '../model/limits';
import type { Constant, Declaration } from '../model/symbols';
import {
  BYTE,
  FILE,
  isOrdinal,
  OPEN_STRING,
  type OrdinalType,
  POINTER,
  type PointerType,
  STRING,
  type Type,
  UNTYPED,
} from '../model/types';
import type { Token, TokenKind } from '../scanner/tokens';
import { isBuiltIn } from './calls';
import { inParentheses, integerConstantExpression, subrangeBound } from './expressions';
import { signature } from './headings';
import { MAGIC_FUNCTIONS } from './magic';
import { type Parser, positionOf } from './parser';
import { recordType } from './records';

const STARTS_SUBRANGE = new Set<TokenKind>(['integerLiteral', 'realLiteral', 'stringLiteral', '+', '-', 'not']);
const NEVER_IN_TYPES = new Set(['New', 'Mem', 'MemW', 'MemL', 'Port', 'PortW']);

/** A `^Name` whose name is looked up only when the type section ends. */
export interface OpenPointer {
  readonly type: PointerType;
  readonly name: Token;
}

/** The type of a variable, constant or field, in which no pointer may wait for a later declaration. */
export function finishedType(parser: Parser): Type {
  const pointers: OpenPointer[] = [];
  const result = type(parser, pointers);
  resolvePointers(parser, pointers);
  return result;
}

export function resolvePointers(parser: Parser, pointers: readonly OpenPointer[]): void {
  for (const { type, name } of pointers) {
    const declaration = parser.scope.find(name.upper);
    if (declaration?.kind === 'type') {
      type.target = declaration.type;
      parser.mention(name, declaration);
    } else if (!parser.surroundings.observer) {
      parser.tokens.fail(ErrorCode.UndefinedPointerBase, undefined, { name: name.text });
    }
  }
}

export function type(parser: Parser, pointers: OpenPointer[]): Type {
  return parser.restoring(() => {
    const { tokens } = parser;
    parser.descend();
    tokens.accept('packed');
    switch (tokens.current.kind) {
      case 'identifier':
        return namedType(parser);
      case '(':
        return inParentheses(parser, enumeration);
      case 'string':
        return stringType(parser);
      case 'array':
        tokens.next();
        tokens.expect('[');
        return arrayDimensions(parser, pointers);
      case 'record':
        return recordType(parser);
      case 'set':
        return setType(parser);
      case 'file':
        return fileType(parser, pointers);
      case '^':
        return pointerType(parser, pointers);
      case 'procedure':
      case 'function':
        return { kind: 'routine', size: POINTER.size, ...signature(parser, tokens.next().kind === 'function') };
      default:
        return STARTS_SUBRANGE.has(tokens.current.kind) ? subrangeType(parser) : tokens.fail(ErrorCode.BadType);
    }
  });
}

function namedType(parser: Parser): Type {
  const { declaration } = parser.peekName();
  if (declaration.kind === 'type' && declaration.type !== OPEN_STRING) {
    parser.tokens.next();
    return declaration.type;
  }
  return mayStartBound(parser, declaration) ? subrangeType(parser) : parser.tokens.fail(ErrorCode.BadType);
}

/** A constant does, and Turbo Pascal reads on after any standard function, even one that can never give a constant. */
function mayStartBound(parser: Parser, declaration: Declaration): boolean {
  if (declaration.kind === 'routine') return isBuiltIn(parser, declaration) && declaration.result !== undefined;
  if (declaration.kind === 'magic')
    return MAGIC_FUNCTIONS.has(declaration.name) && !NEVER_IN_TYPES.has(declaration.name);
  return declaration.kind === 'constant';
}

/** Where only the name of a type may stand. `string` and `file` count as names. */
export function typeIdentifier(parser: Parser, openStringAllowed = false): Type {
  const { tokens } = parser;
  if (tokens.accept('string')) return STRING;
  if (tokens.accept('file')) return FILE;
  const declaration = tokens.at('identifier') ? parser.peekName().declaration : undefined;
  if (declaration?.kind !== 'type' || (declaration.type === OPEN_STRING && !openStringAllowed)) {
    return tokens.fail(ErrorCode.TypeIdentifierExpected);
  }
  tokens.next();
  return declaration.type;
}

// enumeration = "(" identifier { "," identifier } ")"
function enumeration(parser: Parser): Type {
  const names: Token[] = [];
  do names.push(parser.reserve());
  while (parser.tokens.accept(','));
  const members: Constant[] = [];
  const result = subrange('enum', 0, names.length - 1, members);
  for (const [index, name] of names.entries()) {
    const value = ordinalConstant(result, index);
    members.push(parser.define(name, { kind: 'constant', name: name.text, position: positionOf(name), value }));
  }
  return result;
}

// subrange = constant ".." constant
function subrangeType(parser: Parser): Type {
  const { tokens } = parser;
  const low = subrangeBound(parser);
  if (low.kind !== 'ordinal') return tokens.fail(ErrorCode.BadSubrangeBase);
  tokens.expect('..');
  const high = subrangeBound(parser);
  if (high.kind !== 'ordinal' || !ordinalsAgree(low.type, high.type)) return failMismatch(tokens, high, low.type);
  if (low.value > high.value) tokens.fail(ErrorCode.BoundsReversed);
  return subrange(low.type.kind, low.value, high.value, low.type.members);
}

// string-type = "string" [ "[" constant "]" ]
function stringType(parser: Parser): Type {
  const { tokens } = parser;
  tokens.next();
  if (!tokens.accept('[')) return STRING;
  const length = integerConstantExpression(parser);
  if (length < 1 || length > MAX_STRING_LENGTH) tokens.fail(ErrorCode.BadStringLength);
  tokens.expect(']');
  return { kind: 'string', size: length + 1 };
}

function ordinalType(parser: Parser): OrdinalType {
  const result = finishedType(parser);
  return isOrdinal(result) && result.size <= 2 ? result : parser.tokens.fail(ErrorCode.OrdinalTypeExpected);
}

// array-type = "array" "[" ordinal-type { "," ordinal-type } "]" "of" type
function arrayDimensions(parser: Parser, pointers: OpenPointer[]): Type {
  const { tokens } = parser;
  parser.descend();
  const index = ordinalType(parser);
  const more = tokens.accept(',');
  if (!more) {
    tokens.expect(']');
    tokens.expect('of');
  }
  const element = more ? arrayDimensions(parser, pointers) : type(parser, pointers);
  return { kind: 'array', size: checkedSize(parser, (index.high - index.low + 1) * element.size), index, element };
}

export function checkedSize(parser: Parser, size: number): number {
  return size > MAX_STRUCTURE_BYTES ? parser.tokens.fail(ErrorCode.StructureTooLarge) : size;
}

// set-type = "set" "of" ordinal-type
function setType(parser: Parser): Type {
  parser.tokens.next();
  parser.tokens.expect('of');
  const element = ordinalType(parser);
  if (element.low < BYTE.low || element.high > BYTE.high) parser.tokens.fail(ErrorCode.SetBaseOutOfRange);
  const firstByte = element.low >> 3;
  return { kind: 'set', size: (element.high >> 3) - firstByte + 1, element, firstByte };
}

// file-type = "file" [ "of" type ]
function fileType(parser: Parser, pointers: OpenPointer[]): Type {
  const { tokens } = parser;
  tokens.next();
  if (!tokens.accept('of')) return FILE;
  const element = type(parser, pointers);
  if (element.kind === 'file' || element.kind === 'object') tokens.fail(ErrorCode.BadFileComponent);
  return { kind: 'file', size: FILE.size, form: 'typed', element };
}

// pointer-type = "^" type-identifier
function pointerType(parser: Parser, pointers: OpenPointer[]): Type {
  const { tokens, scope } = parser;
  tokens.next();
  const result: PointerType = { kind: 'pointer', size: POINTER.size, target: UNTYPED };
  parser.surroundings.observer?.offer(tokens.current, () => scope.declarations());
  if (tokens.at('string') || tokens.at('file')) result.target = typeIdentifier(parser);
  else pointers.push({ type: result, name: tokens.expect('identifier') });
  return result;
}
