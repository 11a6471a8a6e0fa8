import { integerConstant } from '../checker/ordinals';
import { ErrorCode } from '../errors/codes';
import { MAX_STRUCTURE_BYTES } from '../model/limits';
import type { Storage, Variable } from '../model/symbols';
import type { Data } from '../model/tree';
import { type Type, WORD } from '../model/types';
import type { Token, TokenKind } from '../scanner/tokens';
import { constantExpression, integerConstantExpression } from './expressions';
import { isRoutineForm } from './headings';
import { objectType } from './objects';
import { type Parser, positionOf } from './parser';
import { routineDeclaration } from './routines';
import { typedConstant } from './typed-constants';
import { finishedType, type OpenPointer, resolvePointers, type } from './types';

/** Where the editor's parse picks up after an error in a section, and in one declaration of it. */
const SECTION_STARTS = new Set<TokenKind>([
  'const',
  'type',
  'var',
  'label',
  'procedure',
  'function',
  'constructor',
  'destructor',
  'begin',
  'asm',
  'implementation',
]);
const DECLARATION_ENDS = new Set<TokenKind>([...SECTION_STARTS, ';']);

// declarations = { label-section | const-section | type-section | var-section | routine }
export function declarations(parser: Parser): void {
  const { tokens } = parser;
  for (;;) {
    const { kind } = tokens.current;
    if (kind === 'const') section(parser, constantDeclaration);
    else if (kind === 'var') section(parser, variableDeclaration);
    else if (kind === 'type') typeSection(parser);
    else if (kind === 'label' && !parser.inInterface) parser.recovering(labelSection, SECTION_STARTS);
    else if (isRoutineForm(kind)) parser.recovering(routineDeclaration, SECTION_STARTS);
    else if (!parser.surroundings.observer || SECTION_STARTS.has(kind) || kind === 'endOfFile') return;
    else parser.recovering(() => tokens.fail(ErrorCode.BeginExpected), SECTION_STARTS);
  }
}

// section = keyword declaration ";" { declaration ";" }
function section(parser: Parser, declaration: (parser: Parser) => void): void {
  const { tokens } = parser;
  const step = () => {
    declaration(parser);
    return tokens.expect(';');
  };
  tokens.next();
  do if (!parser.recovering(step, DECLARATION_ENDS)) tokens.accept(';');
  while (tokens.at('identifier'));
}

// label-section = "label" label { "," label } ";"
function labelSection(parser: Parser): void {
  const { tokens, level } = parser;
  do {
    tokens.next();
    const key = parser.labelKey() ?? tokens.fail(ErrorCode.IdentifierExpected);
    const name = parser.reserve(key);
    const label = parser.define(
      name,
      { kind: 'label', name: name.text, position: positionOf(name), level, defined: false, used: false },
      key,
    );
    parser.block.labels.push(label);
  } while (tokens.at(','));
  tokens.expect(';');
}

// constant-declaration = identifier ( "=" constant | ":" type "=" typed-constant )
function constantDeclaration(parser: Parser): void {
  const { tokens } = parser;
  const name = parser.reserve();
  const constantType = tokens.accept(':') ? finishedType(parser) : undefined;
  tokens.expect('=');
  if (constantType) {
    const initial = typedConstant(parser, constantType);
    defineVariable(parser, name, constantType, globalStorage(parser, name), initial);
    return;
  }
  const found = constantExpression(parser);
  // A cast fixes the type of an integer only within its own expression.
  const value = found.kind === 'ordinal' && found.type.kind === 'integer' ? integerConstant(found.value) : found;
  parser.define(name, { kind: 'constant', name: name.text, position: positionOf(name), value });
}

// type-declaration = identifier "=" ( type | object-type )
function typeSection(parser: Parser): void {
  const { tokens } = parser;
  const pointers: OpenPointer[] = [];
  section(parser, () => {
    const name = parser.reserve();
    tokens.expect('=');
    const declared = tokens.at('object') ? objectType(parser, name) : type(parser, pointers);
    declared.name ??= name.text;
    parser.define(name, { kind: 'type', name: name.text, position: positionOf(name), type: declared });
  });
  resolvePointers(parser, pointers);
}

// variable-declaration = identifier { "," identifier } ":" type [ "absolute" address ]
function variableDeclaration(parser: Parser): void {
  const { tokens } = parser;
  const { frame } = parser.block;
  const names: Token[] = [];
  do names.push(parser.reserve());
  while (tokens.accept(','));
  tokens.expect(':');
  const variableType = finishedType(parser);
  const overlaid = tokens.acceptWord('ABSOLUTE') ? absoluteAddress(parser) : undefined;
  for (const name of names) {
    if (overlaid) defineAlias(parser, name, variableType, overlaid);
    else defineVariable(parser, name, variableType, frame?.allocate(variableType) ?? globalStorage(parser, name));
    if (!overlaid && !frame) parser.variableBytes += variableType.size;
  }
  if ((frame ? frame.localBytes - 1 : parser.variableBytes) > MAX_STRUCTURE_BYTES)
    tokens.fail(ErrorCode.TooManyVariables);
}

type Overlaid = Pick<Variable, 'storage' | 'mode'>;

// address = variable-identifier | constant ":" constant
function absoluteAddress(parser: Parser): Overlaid {
  const { tokens } = parser;
  const declaration = tokens.at('identifier') ? parser.peekName().declaration : undefined;
  if (declaration?.kind === 'variable') {
    tokens.next();
    return { storage: declaration.storage, mode: declaration.mode === 'const' ? 'const' : undefined };
  }
  const segment = integerConstantExpression(parser) & WORD.high;
  tokens.expect(':');
  return { storage: { kind: 'absolute', segment, offset: integerConstantExpression(parser) & WORD.high } };
}

function globalStorage(parser: Parser, name: Token): Storage {
  return { kind: 'global', linkName: parser.linkNameOf(name.upper), offset: 0 };
}

/** A variable that takes no room of its own. */
function defineAlias(parser: Parser, name: Token, type: Type, overlaid: Overlaid): Variable {
  const variable = parser.define(name, {
    kind: 'variable',
    name: name.text,
    position: positionOf(name),
    type,
    ...overlaid,
  });
  parser.block.variables.push(variable);
  return variable;
}

function defineVariable(parser: Parser, name: Token, type: Type, storage: Storage, initial?: Data): void {
  const variable = defineAlias(parser, name, type, { storage });
  if (storage.kind !== 'global') return;
  parser.globals.push({
    linkName: storage.linkName,
    variable,
    aligned: parser.tokens.switches.A && type.size > 1,
    initial,
  });
}
