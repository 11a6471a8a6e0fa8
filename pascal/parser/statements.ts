import { parseAsmBlock } from '../basm';
import { convert, needsRangeCheck, storedFloat } from '../checker/conversions';
import { machineType, ordinalsAgree, resize } from '../checker/ordinals';
import { fixedPart, isPlace, isWritable, variablePlace } from '../checker/places';
import { Scope } from '../checker/scope';
import { ErrorCode } from '../errors/codes';
import { type Remark, spanOf } from '../errors/failure';
import { messages } from '../errors/messages';
import type { Label } from '../model/symbols';
import type {
  Block,
  CaseStatement,
  Expression,
  ForStatement,
  Located,
  SimpleStatement,
  Statement,
} from '../model/tree';
import { INTEGER, isOrdinal, LONGINT, type OrdinalType } from '../model/types';
import { replacing } from '../scanner/pasted-text';
import type { TokenKind } from '../scanner/tokens';
import { call, isBuiltIn, signatureOf } from './calls';
import { designator, type Item, reference, requirePlace, selectors, variable } from './designators';
import { condition, constantExpression, expression, expressionFor, ordinalExpression } from './expressions';
import { inlineItems } from './inline';
import { MAGIC_PROCEDURES } from './magic';
import { type Parser, positionOf } from './parser';

/** Where the editor's parse picks up after an error: at the end of the statement, or at one inside it. */
const RESUME_AT = new Set<TokenKind>([
  ';',
  'end',
  'until',
  'begin',
  'if',
  'while',
  'for',
  'with',
  'case',
  'repeat',
  'asm',
  'procedure',
  'function',
]);

/** Marks the start of a statement. */
function here({ tokens }: Parser): Located {
  tokens.beginStatement();
  return { position: positionOf(tokens.current), switches: tokens.switches };
}

/** The statements of a routine or module, from `begin` or `asm` to past `end`. */
export function statementPart(parser: Parser, opening: 'begin' | 'asm'): Block {
  const { tokens } = parser;
  tokens.require(opening);
  const located = here(parser);
  let statements: Statement[];
  if (opening === 'asm') {
    statements = [{ ...located, ...asmBlock(parser) }];
  } else {
    tokens.next();
    statements = statementList(parser, 'end');
  }
  const end = positionOf(tokens.next());
  tokens.endStatementPart();
  const missing = parser.block.labels.find((label) => label.used && !label.defined);
  if (missing && !parser.surroundings.observer)
    tokens.fail(ErrorCode.UndefinedLabel, undefined, { name: missing.name });
  return { kind: 'block', ...located, statements, end };
}

// statement-list = statement { ";" statement }
/** Stops on the closing word. `strayCode` is the error for a token that starts no statement. */
function statementList(parser: Parser, closing: 'end' | 'until', strayCode = ErrorCode.BadStatement): Statement[] {
  const { tokens } = parser;
  const statements: Statement[] = [];
  const step = () => {
    const found = statement(parser);
    if (found) statements.push(found);
    if (tokens.at(closing) || tokens.accept(';')) return true;
    if (found) tokens.expect(';');
    return tokens.fail(strayCode, undefined, explainStray(parser));
  };
  while (!tokens.at(closing)) {
    const first = tokens.current;
    if (parser.recovering(step, RESUME_AT) || tokens.at(closing)) continue;
    // Only the editor comes here. A heading or another closing word means that this list was never closed.
    if (tokens.at('procedure') || tokens.at('function') || tokens.at('end')) tokens.fail(ErrorCode.EndExpected);
    if (tokens.current === first) tokens.next();
  }
  if (tokens.previous.kind === ';') tokens.beginStatement();
  return statements;
}

function explainStray(parser: Parser): Remark {
  const { current, previous, lineText } = parser.tokens;
  if (current.kind === 'else' && previous.kind === ';') {
    return { explanation: messages.semicolonBeforeElse, fix: replacing(spanOf(previous), '') };
  }
  const rest = lineText.slice(current.column - 1);
  if (rest.startsWith('//')) {
    return {
      explanation: messages.slashComment,
      fix: replacing({ ...spanOf(current), length: rest.length }, `{${rest.slice(2)} }`),
    };
  }
  const isConstant = current.kind === 'identifier' && parser.peekName().declaration.kind === 'constant';
  return isConstant ? { explanation: messages.constantAssigned(current.text) } : {};
}

/** Nothing, if the current token starts no statement. */
function statement(parser: Parser): Statement | undefined {
  return parser.restoring(locatedStatement);
}

function locatedStatement(parser: Parser): Statement | undefined {
  const { tokens } = parser;
  const located = here(parser);
  parser.descend();
  if (tokens.accept('begin')) {
    const statements = statementList(parser, 'end');
    return { kind: 'block', ...located, statements, end: positionOf(tokens.next()) };
  }
  if (tokens.accept('with')) return withStatement(parser, located);
  const simple = simpleStatement(parser);
  return simple && Object.assign(simple, located);
}

function statementOrEmpty(parser: Parser): Statement {
  const located = here(parser);
  return statement(parser) ?? { kind: 'block', ...located, statements: [], end: located.position };
}

function simpleStatement(parser: Parser): SimpleStatement | undefined {
  const { tokens } = parser;
  switch (tokens.current.kind) {
    case 'if':
      return ifStatement(parser);
    case 'while':
      return whileStatement(parser);
    case 'repeat':
      return repeatStatement(parser);
    case 'for':
      return forStatement(parser);
    case 'case':
      return caseStatement(parser);
    case 'goto':
      return gotoStatement(parser);
    case 'asm': {
      const block = asmBlock(parser);
      tokens.next();
      return block;
    }
    case 'inline':
      return { kind: 'inline', items: inlineItems(parser) };
    case 'integerLiteral':
      return parser.labelKey() === undefined ? undefined : labelled(parser, peekLabel(parser));
    case 'identifier':
      return namedStatement(parser);
    default: {
      const item = designator(parser);
      return item && assignmentOrCall(parser, item);
    }
  }
}

function namedStatement(parser: Parser): SimpleStatement | undefined {
  const { tokens } = parser;
  const { declaration } = parser.peekName();
  if (declaration.kind === 'label') return labelled(parser, declaration);
  const magic = declaration.kind === 'magic' && MAGIC_PROCEDURES.get(declaration.name);
  if (magic) {
    tokens.next();
    return magic(parser);
  }
  if (declaration.kind === 'routine') {
    // At the start of a statement, the name of an enclosing function is its result.
    const result = parser.enclosingFrame((frame) => frame.routine === declaration)?.result;
    if (result) {
      tokens.next();
      return assignmentOrCall(parser, selectors(parser, variablePlace(result)));
    }
    if (isBuiltIn(parser, declaration) && !declaration.result) {
      return assignmentOrCall(parser, { kind: 'callable', routine: declaration, position: positionOf(tokens.next()) });
    }
  }
  const item = designator(parser);
  return item && assignmentOrCall(parser, item);
}

// assignment = variable ":=" expression;  procedure-statement = designator [ arguments ]
function assignmentOrCall(parser: Parser, item: Item): SimpleStatement {
  const { tokens } = parser;
  const called = signatureOf(item) && (item.kind === 'callable' || !tokens.at(':=')) ? call(parser, item) : item;
  if (called.kind === 'call') {
    const routine = called.callee.kind === 'indirect' ? undefined : called.callee.routine;
    const isFunction = called.type.kind !== 'untyped' && routine?.form !== 'constructor';
    const droppable = tokens.switches.X && !tokens.at(':=') && !(routine && isBuiltIn(parser, routine));
    return isFunction && !droppable ? tokens.fail(ErrorCode.NotAVariable) : { kind: 'evaluate', call: called };
  }
  const target = called.kind === 'port' ? called : requirePlace(parser, called, isWritable);
  const { type } = target;
  if (type.kind === 'file' || type.kind === 'untyped') tokens.fail(ErrorCode.IllegalAssignment);
  tokens.expect(':=');
  const value =
    type.kind === 'real' && type.format !== 'real'
      ? storedFloat(tokens, expression(parser), type)
      : expressionFor(parser, type);
  return { kind: 'assign', target, value };
}

// if-statement = "if" expression "then" statement [ "else" statement ]
function ifStatement(parser: Parser): SimpleStatement {
  const { tokens } = parser;
  tokens.next();
  const test = condition(parser);
  tokens.expect('then');
  const whenTrue = statementOrEmpty(parser);
  return {
    kind: 'if',
    condition: test,
    whenTrue,
    whenFalse: tokens.accept('else') ? statementOrEmpty(parser) : undefined,
  };
}

// while-statement = "while" expression "do" statement
function whileStatement(parser: Parser): SimpleStatement {
  parser.tokens.next();
  return { kind: 'while', condition: condition(parser), body: loopBody(parser) };
}

function loopBody(parser: Parser): Statement {
  parser.tokens.expect('do');
  parser.enclosingLoops++;
  return statementOrEmpty(parser);
}

// repeat-statement = "repeat" statement-list "until" expression
function repeatStatement(parser: Parser): SimpleStatement {
  const { tokens } = parser;
  const located = here(parser);
  tokens.next();
  parser.enclosingLoops++;
  const body: Block = {
    kind: 'block',
    ...located,
    statements: statementList(parser, 'until'),
    end: positionOf(tokens.next()),
  };
  return { kind: 'repeat', body, condition: condition(parser) };
}

// for-statement = "for" variable ":=" expression ( "to" | "downto" ) expression "do" statement
function forStatement(parser: Parser): ForStatement {
  const { tokens } = parser;
  tokens.next();
  const counter = variable(parser);
  const storage = fixedPart(counter)?.variable.storage;
  const direct =
    storage?.kind === 'global' || (storage?.kind === 'frame' && storage.level === parser.level && !storage.indirect);
  if (!direct || !isOrdinal(counter.type)) tokens.fail(ErrorCode.BadCounter);
  tokens.expect(':=');
  const first = convert(tokens, ordinalExpression(parser), counter.type);
  const downward = tokens.accept('downto');
  if (!downward) tokens.expect('to');
  const last = convert(tokens, ordinalExpression(parser), counter.type);
  return { kind: 'for', counter, first, last, downward, body: loopBody(parser) };
}

// case-statement = "case" expression "of" arm { ";" arm } [ ";" ] [ "else" statement-list ] "end"
function caseStatement(parser: Parser): CaseStatement {
  const { tokens } = parser;
  tokens.next();
  const value = ordinalExpression(parser);
  const range = value.type.size === LONGINT.size ? INTEGER : machineType(value.type);
  const selector = needsRangeCheck(tokens, value, range.low, range.high) ? resize(value, range, true) : value;
  tokens.expect('of');
  const arms: CaseStatement['arms'][number][] = [];
  do {
    const ranges = [];
    do {
      const low = caseLabel(parser, value.type, range);
      ranges.push({ low, high: tokens.accept('..') ? caseLabel(parser, value.type, range) : low });
    } while (tokens.accept(','));
    tokens.expect(':');
    arms.push({ ranges, body: parser.recovering(statementOrEmpty, RESUME_AT) ?? statementOrEmpty(parser) });
  } while (tokens.accept(';') && !tokens.at('else') && !tokens.at('end'));
  const located = here(parser);
  const statements = tokens.accept('else') ? statementList(parser, 'end', ErrorCode.SemicolonExpected) : undefined;
  const end = positionOf(tokens.expect('end'));
  return { kind: 'case', selector, arms, otherwise: statements && { kind: 'block', ...located, statements, end } };
}

function caseLabel(parser: Parser, selector: OrdinalType, { low, high }: OrdinalType): number {
  const label = constantExpression(parser);
  if (label.kind !== 'ordinal' || !ordinalsAgree(selector, label.type))
    return parser.tokens.fail(ErrorCode.CaseTypeMismatch);
  return label.value < low || label.value > high ? parser.tokens.fail(ErrorCode.CaseOutOfRange) : label.value;
}

// with-statement = "with" variable { "," variable } "do" statement
function withStatement(parser: Parser, located: Located): Statement {
  const { tokens } = parser;
  const item = reference(parser);
  const subject = item.kind === 'callable' ? undefined : item;
  if (subject && !isPlace(subject)) tokens.fail(ErrorCode.NotAVariable);
  if (subject?.type.kind !== 'record' && subject?.type.kind !== 'object') return tokens.fail(ErrorCode.RecordExpected);
  // A subject that nothing can move needs no address kept for it.
  const fixed = fixedPart(subject) !== undefined;
  const opened: Expression = fixed ? subject : { kind: 'withSubject', type: subject.type, subject };
  parser.scope = Scope.opening(parser.scope, opened, parser.linkName);
  parser.descend();
  const more = tokens.accept(',');
  if (!more) tokens.expect('do');
  const body = more ? withStatement(parser, located) : statementOrEmpty(parser);
  return fixed ? body : { kind: 'with', ...located, subject, body };
}

function peekLabel(parser: Parser): Label {
  const { tokens } = parser;
  const key = parser.labelKey() ?? tokens.fail(ErrorCode.LabelExpected);
  const declaration = tokens.at('identifier') ? parser.peekName().declaration : parser.scope.find(key);
  if (!declaration) return tokens.fail(ErrorCode.UnknownIdentifier, undefined, { name: key });
  return declaration.kind === 'label' ? declaration : tokens.fail(ErrorCode.LabelExpected);
}

// labelled-statement = label ":" statement
function labelled(parser: Parser, label: Label): SimpleStatement {
  const { tokens } = parser;
  if (label.level !== parser.level) tokens.fail(ErrorCode.LabelOfAnotherBlock);
  if (label.defined) tokens.fail(ErrorCode.LabelDefinedTwice);
  label.defined = true;
  tokens.next();
  tokens.expect(':');
  return { kind: 'labelled', label, body: statementOrEmpty(parser) };
}

// goto-statement = "goto" label
function gotoStatement(parser: Parser): SimpleStatement {
  const { tokens } = parser;
  tokens.next();
  const label = peekLabel(parser);
  tokens.next();
  if (label.level !== parser.level) tokens.fail(ErrorCode.LabelOfAnotherBlock);
  label.used = true;
  return { kind: 'goto', label };
}

/** From `asm` to its `end`, which stays current. */
function asmBlock(parser: Parser): SimpleStatement {
  const { tokens, scope, level } = parser;
  const { frame, labels } = parser.block;
  const lookup = (upperName: string) => {
    const declaration = upperName === '@RESULT' ? frame?.result : scope.find(upperName);
    const token = [tokens.previous, tokens.current].find(({ upper }) => upper === upperName);
    if (declaration && token) parser.mention(token, declaration);
    return declaration;
  };
  tokens.inAssembler = true;
  tokens.next();
  const sizes = { parameterBytes: frame?.parameterBytes ?? 0, localBytes: frame?.localBytes ?? 0 };
  const block = parseAsmBlock({ tokens, lookup, level, labels, routine: frame?.routine, ...sizes });
  tokens.inAssembler = false;
  return { kind: 'asm', block };
}
