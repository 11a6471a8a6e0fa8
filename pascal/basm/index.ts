/** The built-in assembler: reads what stands between `asm` and `end`. */

import type { Item } from '../assembler/assemble';
import { appendWord, type Chunk, emptyChunk } from '../assembler/encode';
import { FLOAT_INSTRUCTIONS, INSTRUCTIONS, type Mnemonic, PREFIXES } from '../assembler/instruction-set';
import { ErrorCode } from '../errors/codes';
import { LIBRARY_FOLDER } from '../model/source';
import type { Token } from '../scanner/tokens';
import { isOperator, OperandParser } from './expression';
import { instruction, JUMPS, jumpToLabel } from './instruction';
import { AsmNames } from './names';
import { type AsmBlock, type AsmContext, StatementTokens, type Value } from './syntax';

const DATA_SIZES = new Map(Object.entries({ db: 1, dw: 2, dd: 4 }));

// asm-block = { statement (";" | end of line) }
export function parseAsmBlock(context: AsmContext): AsmBlock {
  const { tokens } = context;
  const names = new AsmNames(context);
  const items: Item[] = [names.start];
  while (tokens.current.kind !== 'end') {
    if (tokens.current.kind === 'endOfFile') tokens.expect('end');
    if (!tokens.accept(';')) new StatementParser(context, names, items).statement();
  }
  return { items };
}

class StatementParser {
  private readonly tokens: StatementTokens;
  private readonly operands: OperandParser;
  /** Taken now, since looking for the end of the statement may read a directive on the next line. */
  private readonly switches;

  constructor(
    private readonly context: AsmContext,
    private readonly names: AsmNames,
    private readonly items: Item[],
  ) {
    this.tokens = new StatementTokens(context.tokens);
    this.operands = new OperandParser(this.tokens, names);
    this.switches = context.tokens.switches;
  }

  // statement = { label ":" } { prefix } [ operation ]
  statement(): void {
    const { tokens, items } = this;
    let isMarked = false;
    while (tokens.current) {
      const word = tokens.next();
      if (word.kind !== 'identifier') tokens.fail(ErrorCode.Syntax);
      if (tokens.accept(':')) {
        items.push(this.names.defineLabel(word));
        continue;
      }
      if (!isMarked) items.push({ kind: 'line', position: word });
      isMarked = true;
      const name = word.upper.toLowerCase();
      if (Object.hasOwn(PREFIXES, name)) items.push(instruction(name as Mnemonic, [], true, tokens));
      else items.push(this.operation(name, word));
    }
  }

  // operation = ("DB" | "DW" | "DD" | mnemonic) [ expression { "," expression } ]
  private operation(name: string, word: Token): Item {
    const { tokens, switches } = this;
    const size = DATA_SIZES.get(name);
    if (size) return this.data(size);
    const when = JUMPS.get(name);
    if (when) return jumpToLabel(when, this.operandList()) ?? tokens.fail(ErrorCode.AsmOperands);

    const mnemonic = name === 'ret' ? this.returnMnemonic() : name;
    if (!isMnemonic(mnemonic)) return tokens.fail(ErrorCode.Syntax);
    // System serves programs of both kinds, so it has 8087 code although it is compiled for the 6-byte Real.
    if (mnemonic in FLOAT_INSTRUCTIONS && !switches.N && !word.file.startsWith(LIBRARY_FOLDER)) {
      tokens.fail(ErrorCode.NeedsCoprocessor);
    }
    const values = this.operandList();
    return (mnemonic === 'jmp' && jumpToLabel('always', values)) || instruction(mnemonic, values, switches.G, tokens);
  }

  private returnMnemonic(): Mnemonic {
    return this.context.routine?.far ? 'retf' : 'retn';
  }

  private operandList(): Value[] {
    const values: Value[] = [];
    if (this.tokens.current) {
      do values.push(this.operands.expression());
      while (this.tokens.accept(','));
    }
    this.expectEnd();
    return values;
  }

  private data(size: number): Chunk {
    const { tokens } = this;
    const chunk = emptyChunk();
    do {
      const text = size === 1 && tokens.current?.kind === 'stringLiteral' ? tokens.next() : undefined;
      if (text?.text && (!tokens.current || tokens.current.kind === ',')) {
        for (const character of text.text) chunk.bytes.push(character.charCodeAt(0));
      } else this.appendDatum(chunk, size, this.operands.expression(text));
    } while (tokens.accept(','));
    this.expectEnd();
    return chunk;
  }

  /** A variable or label stands for its address here. */
  private appendDatum(chunk: Chunk, size: number, value: Value): void {
    const { number, target, part, fixedSegment } = value;
    if (size === 1) {
      if (target) this.tokens.fail(ErrorCode.AsmOperands);
      if (number < -0x80 || number > 0xff) this.tokens.fail(ErrorCode.OutOfRange);
      chunk.bytes.push(number & 0xff);
      return;
    }
    appendWord(chunk, number, target, part);
    if (size === 2) return;
    if (target && value.class === 'memory') appendWord(chunk, 0, target, 'segment');
    else appendWord(chunk, fixedSegment ?? number >> 16);
  }

  /** A stray name that is unknown or unusable is reported as such, and anything else as bad syntax. */
  private expectEnd(): void {
    const stray = this.tokens.current;
    if (!stray) return;
    const meaning = stray.kind === 'identifier' && !isOperator(stray) ? this.names.lookUp(stray) : undefined;
    if (meaning && 'kind' in meaning) this.names.valueOf(meaning, stray);
    this.tokens.fail(ErrorCode.Syntax, stray);
  }
}

function isMnemonic(name: string): name is Mnemonic {
  return Object.hasOwn(INSTRUCTIONS, name);
}
