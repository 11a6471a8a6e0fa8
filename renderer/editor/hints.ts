/** What the name under the pointer is, and what the call under the cursor takes. */
import type { EditorState, Extension } from '@codemirror/state';
import { EditorView, type HoverTooltipSource, hoverTooltip } from '@codemirror/view';
import type { OpenDocument } from './document';
import { nameTooltip } from './name-card';
import { rangeOf } from './places';
import { nameAt, silently } from './questions';

/** How far back, in characters, the bracket of a call is looked for. */
const CALL_REACH = 400;
/** Brackets and semicolons, and the strings and comments in which they do not count. */
const CALL_SIGNS = /'[^'\n]*'?|\{[^}]*\}?|\(\*.*?\*\)|\w*\(|[);]/gs;

/** Where the name of the innermost call that is open at this offset ends. */
function openCallAt({ doc }: EditorState, offset: number): number | undefined {
  const start = doc.lineAt(Math.max(0, offset - CALL_REACH)).from;
  const open: number[] = [];
  for (const { 0: sign, index } of doc.sliceString(start, offset).matchAll(CALL_SIGNS)) {
    if (sign === ';') open.length = 0;
    else if (sign === ')') open.pop();
    else if (/^\w*\($/.test(sign)) open.push(sign === '(' ? -1 : start + index + sign.length - 1);
  }
  return open.findLast((end) => end >= 0);
}

/** While the cursor is among a call's arguments, the status bar shows the routine's parameters. */
export function parameterHint(open: OpenDocument): Extension {
  let asked: string | undefined;
  return EditorView.updateListener.of(async ({ state, docChanged, selectionSet }) => {
    if (!docChanged && !selectionSet) return;
    const end = openCallAt(state, state.selection.main.head);
    const word = end === undefined ? null : state.wordAt(end);
    const wanted = word ? `${word.from} ${state.sliceDoc(word.from, word.to)}` : undefined;
    if (wanted === asked) return;
    asked = wanted;
    const name = word && (await nameAt(open, word.from).catch(silently));
    if (wanted === asked) open.status.setState({ signature: name?.kind === 'routine' ? name.signature : undefined });
  });
}

export function hover(open: OpenDocument): Extension {
  const source: HoverTooltipSource = async ({ state }, offset) => {
    const name = await nameAt(open, offset).catch(silently);
    if (!name || name.kind === 'keyword') return null;
    const { from, to } = rangeOf(state.doc, name.span);
    return { pos: from, end: to, above: true, create: () => nameTooltip(name) };
  };
  return hoverTooltip(source, { hideOnChange: true });
}
