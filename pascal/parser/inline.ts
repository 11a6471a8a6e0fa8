import { type BinaryOperator, binary } from '../checker/operators';
import { isConstant } from '../checker/places';
import { ErrorCode } from '../errors/codes';
import type { Storage } from '../model/symbols';
import type { InlineItem } from '../model/tree';
import { BYTE } from '../model/types';
import { factor, inParentheses, MULTIPLYING } from './expressions';
import type { Parser } from './parser';

// inline = "inline" "(" element { "/" element } ")"
export function inlineItems(parser: Parser): InlineItem[] {
  parser.tokens.expect('inline');
  return inParentheses(parser, () => {
    const items: InlineItem[] = [];
    do items.push(parser.restoring(element));
    while (parser.tokens.accept('/'));
    return items;
  });
}

// element = [ "<" | ">" ] ( constant | variable-identifier ) { ( "+" | "-" ) constant }
function element(parser: Parser): InlineItem {
  const { tokens } = parser;
  const forced = tokens.accept('<') ? 1 : tokens.accept('>') ? 2 : undefined;
  const declaration = tokens.at('identifier') ? parser.peekName().declaration : undefined;
  const storage: Storage | undefined = declaration?.kind === 'variable' ? declaration.storage : undefined;
  if (storage?.kind === 'global' && forced === 1) tokens.fail(ErrorCode.BadInline);
  if (storage) tokens.next();
  let value = storage ? storage.offset : product(parser);
  while (tokens.at('+') || tokens.at('-')) value += (tokens.next().kind === '+' ? 1 : -1) * product(parser);
  const size = forced ?? (storage || value < BYTE.low || value > BYTE.high ? 2 : 1);
  return {
    size,
    value: value & (size === 1 ? 0xff : 0xffff),
    linkName: storage?.kind === 'global' ? storage.linkName : undefined,
  };
}

/** A term in which `/` is no operator. */
function product(parser: Parser): number {
  const { tokens } = parser;
  let value = factor(parser);
  while (MULTIPLYING.has(tokens.current.kind) && !tokens.at('/')) {
    value = binary(tokens, tokens.next().kind as BinaryOperator, value, factor(parser));
  }
  if (!isConstant(value)) tokens.fail(ErrorCode.NotConstant);
  return value.kind === 'ordinal' && value.type.kind === 'integer'
    ? value.value
    : tokens.fail(ErrorCode.IntegerConstantExpected);
}
