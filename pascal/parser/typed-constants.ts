import { constantText, convert } from '../checker/conversions';
import { isCharArray, isConstant, isZeroBased } from '../checker/places';
import { StaticData } from '../checker/static-data';
import { ErrorCode } from '../errors/codes';
import { MAX_STRING_LENGTH, MAX_TYPED_CONSTANT_BYTES } from '../model/limits';
import type { Data, Expression } from '../model/tree';
import { type ArrayType, type ObjectType, type RecordType, type Type, WORD } from '../model/types';
import { constantExpression, expression, expressionFor, inParentheses } from './expressions';
import type { Parser } from './parser';

export function typedConstant(parser: Parser, type: Type): Data {
  parser.typedConstantBytes += type.size;
  if (parser.typedConstantBytes > MAX_TYPED_CONSTANT_BYTES) parser.tokens.fail(ErrorCode.DataTooLarge);
  const data = new StaticData(type.size);
  initialise(parser, data, 0, type);
  return data;
}

// typed-constant = constant | address-constant | array-constant | record-constant
function initialise(parser: Parser, data: StaticData, at: number, type: Type): void {
  const { tokens } = parser;
  if (type.kind === 'file') tokens.fail(ErrorCode.FileConstant);
  else if (type.kind === 'record' || type.kind === 'object')
    structure(parser, () => fieldValues(parser, data, at, type));
  else if (takesText(parser, type) && !tokens.at('(')) data.bytes.set(characters(parser, type), at);
  else if (type.kind === 'array') structure(parser, () => elementValues(parser, data, at, type));
  else if (type.kind === 'string') data.store(at, type, { kind: 'characters', type, bytes: text(parser) });
  else if (!data.store(at, type, simpleValue(parser, type))) tokens.fail(ErrorCode.NotConstant);
}

function takesText({ tokens }: Parser, type: Type): boolean {
  return isCharArray(type) && (type.size <= MAX_STRING_LENGTH || (tokens.switches.X && isZeroBased(type)));
}

function structure(parser: Parser, parts: () => void): void {
  parser.restoring(() => {
    parser.descend();
    inParentheses(parser, parts);
  });
}

function simpleValue(parser: Parser, type: Type): Expression {
  if (type.kind === 'routine') return expressionFor(parser, type);
  const value = expression(parser);
  const mayBeAddress = type.kind === 'pointer' || type.kind === 'integer';
  if (!isConstant(value) && !mayBeAddress) parser.tokens.fail(ErrorCode.NotConstant);
  return convert(parser.tokens, value, type);
}

function text(parser: Parser): Uint8Array {
  return constantText(constantExpression(parser)) ?? parser.tokens.fail(ErrorCode.StringConstantExpected);
}

/** The extended syntax lets the text be shorter than the array, and fills the rest with zeros. */
function characters(parser: Parser, type: Type): Uint8Array {
  const bytes = text(parser);
  const fits = parser.tokens.switches.X ? bytes.length <= type.size : bytes.length === type.size;
  return fits ? bytes : parser.tokens.fail(ErrorCode.StringLengthMismatch);
}

// array-constant = "(" typed-constant { "," typed-constant } ")"
function elementValues(parser: Parser, data: StaticData, at: number, { index, element }: ArrayType): void {
  for (let count = 0; count <= index.high - index.low; count++) {
    if (count > 0) parser.tokens.expect(',');
    initialise(parser, data, at + count * element.size, element);
  }
}

// record-constant = "(" [ identifier ":" typed-constant { ";" identifier ":" typed-constant } ] ")"
/** Each field must start where the last ended, which is how Turbo Pascal keeps them in order. The rest are zero. */
function fieldValues(parser: Parser, data: StaticData, at: number, type: RecordType | ObjectType): void {
  const { tokens } = parser;
  const link = type.kind === 'object' ? type.vmtLinkOffset : undefined;
  if (type.kind === 'object' && link !== undefined) {
    data.references.push({ at: at + link, part: 'offset', target: { kind: 'data', linkName: type.linkName } });
  }
  if (tokens.at(')')) return;
  let next = 0;
  do {
    if (tokens.accept(')')) tokens.fail(ErrorCode.FieldOrder);
    const member = parser.peekMember(type);
    const field = member?.kind === 'field' ? member : tokens.fail(ErrorCode.FieldExpected);
    tokens.next();
    if (next === link) next += WORD.size;
    if (field.offset !== next) tokens.fail(ErrorCode.FieldOrder);
    tokens.expect(':');
    initialise(parser, data, at + field.offset, field.type);
    next += field.type.size;
  } while (tokens.accept(';'));
}
