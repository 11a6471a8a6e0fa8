/** Read, Write, Str and Val. */
import { failMismatch } from '../../checker/compatibility';
import { asPChar, asString, isNumber, requireCoprocessorFor, toReal, workingReal } from '../../checker/conversions';
import { fitted } from '../../checker/ordinals';
import { isZeroBased, variablePlace } from '../../checker/places';
import { ErrorCode } from '../../errors/codes';
import { messages } from '../../errors/messages';
import type { Variable } from '../../model/symbols';
import type { Expression, Formatted, SimpleStatement } from '../../model/tree';
import { BOOLEAN, type FileType, INTEGER, LONGINT, type Type } from '../../model/types';
import { variable } from '../designators';
import { expression, inParentheses, integerExpression, numberExpression } from '../expressions';
import type { Parser } from '../parser';
import type { ProcedureRules } from './rules';

export const INPUT_OUTPUT_PROCEDURES: ProcedureRules = {
  Write: (parser) => write(parser, false),
  WriteLn: (parser) => write(parser, true),
  Read: (parser) => read(parser, false),
  ReadLn: (parser) => read(parser, true),
  Str: (parser) => inParentheses(parser, str),
  Val: (parser) => inParentheses(parser, val),
};

export function standardFile(parser: Parser, name: 'INPUT' | 'OUTPUT'): Expression {
  const file = parser.system?.members.get(name) as Variable | undefined;
  return file ? variablePlace(file) : parser.tokens.fail(ErrorCode.FileExpected);
}

/** A string, or text that ends with a zero. */
export function stringOrPChar(parser: Parser): Expression {
  const value = expression(parser);
  return asPChar(parser.tokens, value) ?? asString(value) ?? parser.tokens.fail(ErrorCode.StringExpected);
}

/** The Integer or Word in which Val and the Block routines leave a count. */
export function countVariable(parser: Parser): Expression {
  const count = variable(parser);
  return count.type.kind === 'integer' && count.type.size === 2
    ? count
    : parser.tokens.fail(ErrorCode.IntegerVariableExpected);
}

function holdsText({ tokens }: Parser, type: Type): boolean {
  return type.kind === 'string' || (tokens.switches.X && isZeroBased(type));
}

/**
 * `( [ file "," ] item { "," item } )`, or nothing at all. Whether the first argument is the file shows only once it has
 * been read, so `value` reads an argument and `finish` makes an item of it.
 */
function textArguments<Item>(
  parser: Parser,
  value: (parser: Parser) => Expression,
  finish: (parser: Parser, value: Expression) => Item,
): { file?: Expression; items: Item[] } {
  const { tokens } = parser;
  if (!tokens.accept('(')) return { items: [] };
  const first = value(parser);
  const file = first.type.kind === 'file' ? first : undefined;
  if (file && (file.type as FileType).form !== 'text') return { file, items: [] };
  const items = file ? [] : [finish(parser, first)];
  while (tokens.accept(',')) items.push(finish(parser, value(parser)));
  tokens.expect(')');
  return { file, items };
}

function write(parser: Parser, line: boolean): SimpleStatement {
  const { file = standardFile(parser, 'OUTPUT'), items } = textArguments(parser, expression, formatted);
  return (file.type as FileType).form === 'text'
    ? { kind: 'writeText', file, items, line }
    : records(parser, 'writeRecords', file, line);
}

function read(parser: Parser, line: boolean): SimpleStatement {
  const { file = standardFile(parser, 'INPUT'), items: targets } = textArguments(parser, variable, readable);
  return (file.type as FileType).form === 'text'
    ? { kind: 'readText', file, targets, line }
    : records(parser, 'readRecords', file, line);
}

/** The rest of the arguments, after a file that is not text. */
function records(
  parser: Parser,
  kind: 'readRecords' | 'writeRecords',
  file: Expression,
  line: boolean,
): SimpleStatement {
  const { tokens } = parser;
  const { form, element } = file.type as FileType;
  if (line || form !== 'typed') tokens.fail(ErrorCode.BadFileType);
  const places: Expression[] = [];
  tokens.expect(',');
  do {
    const place = variable(parser);
    places.push(place.type === element ? place : failMismatch(tokens, place, element, messages.notIdentical));
  } while (tokens.accept(','));
  tokens.expect(')');
  return { kind, file, places };
}

function readable(parser: Parser, target: Expression): Expression {
  const { type } = target;
  requireCoprocessorFor(parser.tokens, type);
  return isNumber(type) || type.kind === 'char' || holdsText(parser, type)
    ? target
    : parser.tokens.fail(ErrorCode.NotReadableOrWritable);
}

// item = expression [ ":" width [ ":" decimals ] ]
function formatted(parser: Parser, item: Expression): Formatted {
  const { tokens } = parser;
  const value = writable(parser, item) ?? tokens.fail(ErrorCode.NotReadableOrWritable);
  const width = tokens.accept(':') ? integerExpression(parser, INTEGER) : undefined;
  const decimals =
    width && value.type.kind === 'real' && tokens.accept(':') ? integerExpression(parser, INTEGER) : undefined;
  return { value, width, decimals };
}

function writable({ tokens }: Parser, value: Expression): Expression | undefined {
  switch (value.type.kind) {
    case 'integer':
      return fitted(value, LONGINT);
    case 'real':
      return toReal(tokens, value, workingReal(tokens));
    case 'boolean':
      return fitted(value, BOOLEAN);
    case 'char':
      return value;
    default:
      return asPChar(tokens, value) ?? asString(value);
  }
}

function str(parser: Parser): SimpleStatement {
  const item = formatted(parser, numberExpression(parser));
  parser.tokens.expect(',');
  const target = variable(parser);
  return holdsText(parser, target.type)
    ? { kind: 'str', item, target }
    : parser.tokens.fail(ErrorCode.StringVariableExpected);
}

function val(parser: Parser): SimpleStatement {
  const { tokens } = parser;
  const source = stringOrPChar(parser);
  tokens.expect(',');
  const target = variable(parser);
  if (!isNumber(target.type)) tokens.fail(ErrorCode.NumberVariableExpected);
  requireCoprocessorFor(tokens, target.type);
  tokens.expect(',');
  return { kind: 'val', source, target, code: countVariable(parser) };
}
