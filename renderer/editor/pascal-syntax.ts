/**
 * Colours for Turbo Pascal and its built-in assembler. It goes by the words alone, so it is instant and survives
 * broken text; everything that needs meaning comes from the compiler.
 */
import { StreamLanguage, type StringStream } from '@codemirror/language';
import { tagHighlighter, tags } from '@lezer/highlight';

const words = (list: string) => new Set(list.split(/\s+/));

const KEYWORDS = words(`and array asm begin case const constructor destructor div do downto else end file for function
  goto if implementation in inherited inline interface label mod nil not object of or packed procedure program record
  repeat set shl shr string then to type unit until uses var while with xor
  absolute assembler external far forward interrupt near private public virtual`);
const ROUTINE_HEADS = words('procedure function constructor destructor');
const TYPES = words(`boolean byte bytebool char comp double extended integer longbool longint openstring pchar pointer
  real shortint single text word wordbool`);
const CONSTANTS = words('true false');

const REGISTERS = words('ax bx cx dx si di bp sp al ah bl bh cl ch dl dh cs ds es ss st');
const OPERAND_WORDS = words(
  'and byte dword far high low mod near not offset or ptr qword seg shl shr short tbyte type word xor',
);
const PREFIXES = words('lock rep repe repne repnz repz segcs segds seges segss');

interface State {
  /** The comment or directive that an earlier line left open. */
  open?: { closer: string; style: 'comment' | 'meta' };
  /** In assembler: whether the next word is an instruction or an operand. */
  assembler?: 'instruction' | 'operand';
  afterRoutineHead: boolean;
}

function token(stream: StringStream, state: State): string | null {
  if (stream.sol() && state.assembler) state.assembler = 'instruction';
  if (!state.open && stream.eatSpace()) return null;
  if (!state.open && stream.match(/^(\{|\(\*)/)) {
    state.open = { closer: stream.current() === '{' ? '}' : '*)', style: stream.peek() === '$' ? 'meta' : 'comment' };
  }
  if (state.open) {
    const { closer, style } = state.open;
    if (stream.skipTo(closer) && stream.match(closer)) state.open = undefined;
    else stream.skipToEnd();
    return style;
  }
  if (stream.match(/^('[^']*'?|#\$[\da-f]+|#\d+)/i)) return 'string';
  return state.assembler ? assemblerToken(stream, state) : pascalToken(stream, state);
}

function pascalToken(stream: StringStream, state: State): string | null {
  const { afterRoutineHead } = state;
  state.afterRoutineHead = false;
  if (stream.match(/^(\$[\da-f]+|\d+(\.\d+)?(e[+-]?\d+)?)/i)) return 'number';
  if (!stream.match(afterRoutineHead ? /^[\w.]+/ : /^\w+/)) {
    stream.next();
    return null;
  }
  const word = stream.current().toLowerCase();
  state.afterRoutineHead = ROUTINE_HEADS.has(word);
  if (word === 'asm') state.assembler = 'instruction';
  if (KEYWORDS.has(word)) return 'keyword';
  if (TYPES.has(word)) return 'typeName';
  if (CONSTANTS.has(word)) return 'number';
  return afterRoutineHead ? 'labelName' : 'variableName';
}

function assemblerToken(stream: StringStream, state: State): string | null {
  if (stream.match(/^"[^"]*"?/)) return 'string';
  if (stream.match(/^[$\d]\w*/)) return 'number';
  if (!stream.match(/^[@&\w]+/)) {
    if (stream.next() === ';') state.assembler = 'instruction';
    return null;
  }
  const word = stream.current().toLowerCase();
  if (word === 'end') {
    state.assembler = undefined;
    return 'keyword';
  }
  if (REGISTERS.has(word)) return 'typeName';
  if (word.startsWith('@') || (state.assembler === 'instruction' && stream.peek() === ':')) return 'labelName';
  if (state.assembler === 'operand') return OPERAND_WORDS.has(word) ? 'keyword' : 'variableName';
  if (!PREFIXES.has(word)) state.assembler = 'operand';
  return 'macroName';
}

export const pascal = StreamLanguage.define<State>({
  name: 'pascal',
  startState: () => ({ afterRoutineHead: false }),
  token,
});

/** The classes that `editor.css` colours. */
export const highlighter = tagHighlighter([
  { tag: tags.keyword, class: 'syntax-keyword' },
  { tag: tags.typeName, class: 'syntax-type' },
  { tag: tags.string, class: 'syntax-string' },
  { tag: tags.number, class: 'syntax-number' },
  { tag: tags.comment, class: 'syntax-comment' },
  { tag: tags.meta, class: 'syntax-directive' },
  { tag: tags.macroName, class: 'syntax-instruction' },
  { tag: tags.labelName, class: 'syntax-routine' },
]);
