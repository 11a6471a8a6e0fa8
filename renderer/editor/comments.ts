import type { ChangeSpec, StateCommand } from '@codemirror/state';

/** A line that is one whole comment. A directive is not one. */
const COMMENTED = /^(\s*)(?:(\{(?!\$) ?)[^}]*?( ?\})|(\(\*(?!\$) ?)(?:(?!\*\)).)*?( ?\*\)))\s*$/;

interface Line {
  from: number;
  text: string;
}

/** A line of code that closes both kinds of comment cannot go inside either. */
const canToggle = ({ text }: Line) =>
  text.trim() !== '' && (COMMENTED.test(text) || !(text.includes('}') && text.includes('*)')));

/** Pascal's comments do not nest, so each line gets the kind of brackets that it does not close itself. */
function comment({ from, text }: Line): ChangeSpec {
  const [open, close] = text.includes('}') ? ['(* ', ' *)'] : ['{ ', ' }'];
  return [
    { from: from + text.search(/\S/), insert: open },
    { from: from + text.trimEnd().length, insert: close },
  ];
}

function uncomment({ from, text }: Line): ChangeSpec {
  const [, indent, open, close] = (COMMENTED.exec(text) ?? []).filter((part) => part !== undefined);
  const [start, end] = [from + indent.length, from + text.trimEnd().length];
  return [
    { from: start, to: start + open.length },
    { from: end - close.length, to: end },
  ];
}

/**
 * Comments out the selected lines, or brings them back if all are comments. CodeMirror's own command puts one pair of
 * braces round them all, which the first comment among them would close.
 */
export const toggleComments: StateCommand = ({ state, dispatch }) => {
  const { from, to, empty } = state.selection.main;
  const first = state.doc.lineAt(from).number;
  const last = state.doc.lineAt(empty ? to : to - 1).number;
  const selected = Array.from({ length: last - first + 1 }, (_, index) => state.doc.line(first + index));
  const lines = selected.filter(canToggle);
  if (state.readOnly || lines.length === 0) return false;
  const areComments = lines.every(({ text }) => COMMENTED.test(text));
  dispatch(state.update({ changes: lines.map(areComments ? uncomment : comment), userEvent: 'input.comment' }));
  return true;
};
