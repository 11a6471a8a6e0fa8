import type { Remark } from '../errors/failure';
import type { Span } from '../model/source';
import type { Switches } from '../model/switches';

export const RESERVED_WORDS = [
  'and',
  'array',
  'asm',
  'begin',
  'case',
  'const',
  'constructor',
  'destructor',
  'div',
  'do',
  'downto',
  'else',
  'end',
  'file',
  'for',
  'function',
  'goto',
  'if',
  'implementation',
  'in',
  'inherited',
  'inline',
  'interface',
  'label',
  'mod',
  'nil',
  'not',
  'object',
  'of',
  'or',
  'packed',
  'procedure',
  'program',
  'record',
  'repeat',
  'set',
  'shl',
  'shr',
  'string',
  'then',
  'to',
  'type',
  'unit',
  'until',
  'uses',
  'var',
  'while',
  'with',
  'xor',
] as const;

type Operator = '+' | '-' | '*' | '/' | '=' | '<>' | '<' | '<=' | '>' | '>=' | '^' | '@' | ':=';
type Separator = '(' | ')' | '[' | ']' | '.' | '..' | ',' | ':' | ';';
type Valued = 'identifier' | 'integerLiteral' | 'realLiteral' | 'stringLiteral';
export type TokenKind = (typeof RESERVED_WORDS)[number] | Operator | Separator | Valued | 'endOfFile';

export interface Token extends Span {
  readonly kind: TokenKind;
  /** A word or number as written. Of a string: its characters, each being the char code of its CP866 byte. */
  readonly text: string;
  /** A word in upper case; otherwise empty. */
  readonly upper: string;
  /** An integer's value as a signed 32-bit number. */
  readonly value: number;
  /** A line break outside any comment came before it. In assembler that ends a statement. */
  readonly startsLine: boolean;
}

export interface TokenStream {
  /** The token that the parser is looking at. Nothing after it has been read. */
  readonly current: Token;
  readonly switches: Switches;
  /** Steps on, and returns the token that was current. */
  next(): Token;
  /** Steps over the current token if it is of this kind. */
  accept(kind: TokenKind): boolean;
  /** The same, but fails with Turbo Pascal's "... expected" if it is not. */
  expect(kind: TokenKind): Token;
  /** Stops compiling with Turbo Pascal's error of this number, at the current token unless told otherwise. */
  fail(code: number, at?: Span, remark?: Remark): never;
}
