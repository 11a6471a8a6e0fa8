import { indentSelection } from '@codemirror/commands';
import { ensureSyntaxTree, indentService } from '@codemirror/language';
import { EditorState, type Extension, type StateCommand } from '@codemirror/state';

const OPENERS = new Set(['begin', 'case', 'record', 'object', 'repeat', 'asm']);
const CLOSERS = new Set(['end', 'until']);
const CLOSING_LINE = /^\s*(end|until)\b/i;
const OPENING_LINE = /\b(begin|of|record|repeat|asm|var|const|type)\s*(\{.*\}\s*)?$/i;

/** Where the innermost block that is still open at this offset begins. */
function openBlock(state: EditorState, offset: number): number | undefined {
  const open: { word: string; from: number }[] = [];
  ensureSyntaxTree(state, offset)?.iterate({
    to: offset,
    enter({ name, from, to }) {
      if (name !== 'keyword' || to > offset) return;
      const word = state.sliceDoc(from, to).toLowerCase();
      // The `case` of a variant record shares the record's `end`.
      if (OPENERS.has(word) && !(word === 'case' && open.at(-1)?.word === 'record')) open.push({ word, from });
      if (CLOSERS.has(word)) open.pop();
    },
  });
  return open.at(-1)?.from;
}

/**
 * For Enter. A bare `end`, as before `else`, could still have grown into a name such as `EndX`, so it goes to its
 * place only now. It leaves the key to the next binding, which breaks the line.
 */
export const placeBareEnd: StateCommand = (editor) => {
  const { head, empty } = editor.state.selection.main;
  const { text, to } = editor.state.doc.lineAt(head);
  if (empty && head === to && /^\s*end$/i.test(text)) indentSelection(editor);
  return false;
};

/** A line is indented like the one above, or a step more after `begin`; `end` goes back under its `begin`. */
export const indentation: Extension = [
  indentService.of((context, offset) => {
    const line = context.lineAt(offset, 1);
    const block = CLOSING_LINE.test(line.text) ? openBlock(context.state, line.from) : undefined;
    if (block !== undefined) return context.lineIndent(block, -1);
    let above = context.lineAt(Math.max(0, line.from - 1), -1);
    while (above.from > 0 && above.text.trim() === '') above = context.lineAt(above.from - 1, -1);
    return context.lineIndent(above.from, -1) + (OPENING_LINE.test(above.text) ? context.unit : 0);
  }),
  EditorState.languageData.of(() => [{ indentOnInput: /^\s*(end[;. ]|until )$/i }]),
];
