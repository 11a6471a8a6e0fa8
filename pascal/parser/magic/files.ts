import { ordinalConstant } from '../../checker/ordinals';
import { ErrorCode } from '../../errors/codes';
import type { Expression, IntrinsicName, SimpleStatement } from '../../model/tree';
import { BOOLEAN, type FileType, LONGINT, type Type, WORD } from '../../model/types';
import { variable } from '../designators';
import { inParentheses, integerExpression } from '../expressions';
import type { Parser } from '../parser';
import { countVariable, standardFile, stringOrPChar } from './input-output';
import { type FunctionRules, intrinsic, intrinsicStatement, type ProcedureRules } from './rules';

type Forms = readonly FileType['form'][];
/** Reads the arguments after the file. */
type Rest = (parser: Parser, file: FileType) => Expression[];

const ANY: Forms = ['text', 'typed', 'untyped'];
const TEXT_ONLY: Forms = ['text'];
const BINARY: Forms = ['typed', 'untyped'];
const DEFAULT_RECORD_BYTES = 128;

export const FILE_FUNCTIONS: FunctionRules = {
  Eof: (parser) => fileTest(parser, 'eof', ANY),
  Eoln: (parser) => fileTest(parser, 'eoln', TEXT_ONLY),
  SeekEof: (parser) => fileTest(parser, 'seekEof', TEXT_ONLY),
  SeekEoln: (parser) => fileTest(parser, 'seekEoln', TEXT_ONLY),
  FilePos: (parser) => fileFunction(parser, 'filePos', BINARY, LONGINT),
  FileSize: (parser) => fileFunction(parser, 'fileSize', BINARY, LONGINT),
};

export const FILE_PROCEDURES: ProcedureRules = {
  Assign: (parser) => intrinsicStatement('assign', fileArguments(parser, ANY, fileName)),
  SetTextBuf: (parser) => intrinsicStatement('setTextBuf', fileArguments(parser, TEXT_ONLY, textBuffer)),
  Rename: (parser) => fileProcedure(parser, 'rename', ANY, fileName),
  Reset: (parser) => fileProcedure(parser, 'reset', ANY, recordSize),
  Rewrite: (parser) => fileProcedure(parser, 'rewrite', ANY, recordSize),
  Append: (parser) => fileProcedure(parser, 'append', TEXT_ONLY),
  Flush: (parser) => fileProcedure(parser, 'flush', TEXT_ONLY),
  Close: (parser) => fileProcedure(parser, 'close', ANY),
  Erase: (parser) => fileProcedure(parser, 'erase', ANY),
  Truncate: (parser) => fileProcedure(parser, 'truncate', BINARY),
  Seek: (parser) => fileProcedure(parser, 'seek', BINARY, recordNumber),
  BlockRead: (parser) => fileProcedure(parser, 'blockRead', ['untyped'], block),
  BlockWrite: (parser) => fileProcedure(parser, 'blockWrite', ['untyped'], block),
};

function fileArguments(parser: Parser, forms: Forms, rest: Rest = () => []): Expression[] {
  return inParentheses(parser, () => {
    const file = variable(parser);
    if (file.type.kind !== 'file') return parser.tokens.fail(ErrorCode.FileExpected);
    if (!forms.includes(file.type.form)) parser.tokens.fail(ErrorCode.BadFileType);
    return [file, ...rest(parser, file.type)];
  });
}

function fileProcedure(parser: Parser, name: IntrinsicName, forms: Forms, rest?: Rest): SimpleStatement {
  return intrinsicStatement(name, fileArguments(parser, forms, rest), parser.tokens.switches.I);
}

function fileFunction(parser: Parser, name: IntrinsicName, forms: Forms, type: Type): Expression {
  return intrinsic(name, type, fileArguments(parser, forms), parser.tokens.switches.I);
}

function fileTest(parser: Parser, name: IntrinsicName, forms: Forms): Expression {
  if (parser.tokens.at('(')) return fileFunction(parser, name, forms, BOOLEAN);
  return intrinsic(name, BOOLEAN, [standardFile(parser, 'INPUT')], parser.tokens.switches.I);
}

function fileName(parser: Parser): Expression[] {
  parser.tokens.expect(',');
  return [stringOrPChar(parser)];
}

function recordSize(parser: Parser, { form, element }: FileType): Expression[] {
  if (form === 'text') return [];
  if (form === 'typed') return [ordinalConstant(WORD, element.size)];
  return [parser.tokens.accept(',') ? integerExpression(parser, WORD) : ordinalConstant(WORD, DEFAULT_RECORD_BYTES)];
}

function recordNumber(parser: Parser): Expression[] {
  parser.tokens.expect(',');
  return [integerExpression(parser, LONGINT)];
}

function textBuffer(parser: Parser): Expression[] {
  parser.tokens.expect(',');
  const buffer = variable(parser);
  return [
    buffer,
    parser.tokens.accept(',') ? integerExpression(parser, WORD) : ordinalConstant(WORD, buffer.type.size),
  ];
}

function block(parser: Parser): Expression[] {
  const { tokens } = parser;
  tokens.expect(',');
  const buffer = variable(parser);
  tokens.expect(',');
  const count = integerExpression(parser, WORD);
  return tokens.accept(',') ? [buffer, count, countVariable(parser)] : [buffer, count];
}
