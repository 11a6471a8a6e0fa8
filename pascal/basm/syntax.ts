import type { Item } from '../assembler/assemble';
import type { Immediate, Register, Target } from '../assembler/operands';
import { ErrorCode } from '../errors/codes';
import type { Span } from '../model/source';
import type { Declaration, Label, Routine } from '../model/symbols';
import type { Type } from '../model/types';
import type { Token, TokenKind, TokenStream } from '../scanner/tokens';

/**
 * What the built-in assembler gets. The stream stands on the first token after `asm`, and must be left on `end`.
 * Until then every word but `end` is an 'identifier' and may hold `@` or start with `&` (both kept in `upper`);
 * numbers may end in B, O, Q, D or H; and strings may be in double quotes.
 */
export interface AsmContext {
  readonly tokens: TokenStream;
  /**
   * A Pascal name in scope. Fields of Self and of `with` subjects come as 'field'; `@RESULT` gives the function's
   * result variable, if it has one.
   */
  lookup(upperName: string): Declaration | undefined;
  /** Of the routine that the block is in; 0 in a module's own statements. */
  readonly level: number;
  /** The labels of that routine or module, each of which must be defined if it is used. The assembler adds its own. */
  readonly labels: Label[];
  /** That routine, and the sizes of its frame as in `RoutineBody`. */
  readonly routine?: Routine;
  readonly parameterBytes: number;
  readonly localBytes: number;
}

/** An `asm` statement. All is known when it is read, so it is already machine code, with labels and jumps between. */
export interface AsmBlock {
  readonly items: readonly Item[];
}

/** What an operand or a part of one comes to. */
export interface Value {
  /** A 'constant' may hold an address that the linker supplies; 'memory' is what lies at the address. */
  readonly class: 'constant' | 'memory' | 'register';
  readonly number: number;
  readonly target?: Target;
  readonly part?: Immediate['part'];
  readonly register?: Register;
  readonly base?: Register;
  readonly index?: Register;
  readonly segment?: Register;
  /** The segment of an `absolute` variable. */
  readonly fixedSegment?: number;
  /** What TYPE gives: a size in bytes, 0 if unknown, or one of `Distance`. */
  readonly size: number;
  /** The record or object whose fields may follow a full stop. */
  readonly type?: Type;
}

/** What code has in place of a size. */
export enum Distance {
  Label = 0xfffd,
  Far = 0xfffe,
  Near = 0xffff,
}

/** The tokens of one assembler statement, which a semicolon or the end of the line closes. */
export class StatementTokens {
  /** The last token read. Errors fall on it, since the next may be on another line. */
  private last: Token | undefined;

  constructor(private readonly tokens: TokenStream) {}

  /** Nothing at the end of the statement. */
  get current(): Token | undefined {
    const { current } = this.tokens;
    const closes = current.kind === ';' || current.kind === 'end' || current.kind === 'endOfFile';
    return closes || (this.last && current.startsLine) ? undefined : current;
  }

  next(): Token {
    if (!this.current) this.fail(ErrorCode.Syntax);
    return (this.last = this.tokens.next());
  }

  accept(kind: TokenKind): boolean {
    return this.current?.kind === kind && !!this.next();
  }

  expect(kind: TokenKind): void {
    if (!this.accept(kind)) this.fail(ErrorCode.Syntax, this.current);
  }

  fail(code: ErrorCode, at: Span | undefined = this.last): never {
    return this.tokens.fail(code, at);
  }
}
