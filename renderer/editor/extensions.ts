/** How an editor is set up for a file. */
import { acceptCompletion, completionKeymap, selectedCompletion } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap, indentLess, indentMore, redo } from '@codemirror/commands';
import { bracketMatching, indentOnInput, indentUnit, syntaxHighlighting } from '@codemirror/language';
import { closeSearchPanel, highlightSelectionMatches, search } from '@codemirror/search';
import { Compartment, EditorState, type Extension } from '@codemirror/state';
import {
  drawSelection,
  dropCursor,
  EditorView,
  highlightActiveLine,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  tooltips,
} from '@codemirror/view';
import { say } from '../language';
import { isLibrary, isPascal, nameOf } from '../paths';
import { runCommand } from '../shell';
import { completion } from './completion';
import type { OpenDocument } from './document';
import { errorsAsYouType } from './errors';
import { createFindPanel } from './find-panel';
import { hover, parameterHint } from './hints';
import { indentation, placeBareEnd } from './indentation';
import { marks } from './marks';
import { messages, PHRASES } from './messages';
import { highlighter, pascal } from './pascal-syntax';
import { wrapping } from './wrapping';

const INDENT = '  ';
/** Pixels kept clear around the cursor, so that the error bar does not come up over it. */
const CURSOR_MARGIN = { x: 5, y: 48 };

const wording = new Compartment();

function wordingFor(path: string): Extension {
  return [
    EditorState.phrases.of(Object.fromEntries(PHRASES.map((phrase) => [phrase.en, say(phrase)]))),
    EditorView.contentAttributes.of({
      'aria-label': say(messages.textOf(nameOf(path))),
      'data-pane-focus': '',
      tabindex: '0',
    }),
  ];
}

export function reword({ view, path }: OpenDocument): void {
  view.dispatch({ effects: wording.reconfigure(wordingFor(path)) });
}

/** Enter after a word that is already whole, such as `begin`, is meant as a new line. */
function acceptUnlessTyped(view: EditorView): boolean {
  const { state } = view;
  const word = state.wordAt(state.selection.main.head);
  const typed = word && state.sliceDoc(word.from, word.to).toLowerCase();
  return selectedCompletion(state)?.label.toLowerCase() !== typed && acceptCompletion(view);
}

function insertIndent(view: EditorView): boolean {
  if (view.state.readOnly) return false;
  if (!view.state.selection.main.empty) return indentMore(view);
  view.dispatch(view.state.replaceSelection(INDENT), { userEvent: 'input', scrollIntoView: true });
  return true;
}

const keys = keymap.of([
  { key: 'Enter', run: acceptUnlessTyped },
  { key: 'Enter', run: placeBareEnd },
  { key: 'Tab', run: (view) => acceptCompletion(view) || insertIndent(view), shift: indentLess },
  ...completionKeymap.filter(({ key }) => key !== 'Enter'),
  { key: 'Escape', run: closeSearchPanel },
  { key: 'Mod-Shift-z', run: redo },
  ...historyKeymap,
  ...defaultKeymap,
]);

const pointer = EditorView.domEventHandlers({
  click({ ctrlKey, metaKey }) {
    if (ctrlKey || metaKey) runCommand('edit.definition');
  },
  // A dropped file goes into the workspace, not into the text.
  drop: ({ dataTransfer }) => dataTransfer?.types.includes('Files'),
});

export function extensionsFor(open: OpenDocument): Extension {
  const { path } = open;
  const editable = !isLibrary(path);
  const isSource = /\.(pas|inc|bak)$/i.test(path);
  return [
    isSource ? [pascal, syntaxHighlighting(highlighter), indentation, indentOnInput(), marks(path)] : [],
    isPascal(path) ? [hover(open), parameterHint(open), editable ? [errorsAsYouType(open), completion(open)] : []] : [],
    EditorState.readOnly.of(!editable),
    EditorState.tabSize.of(8),
    indentUnit.of(INDENT),
    lineNumbers(),
    wrapping,
    highlightActiveLine(),
    highlightActiveLineGutter(),
    highlightSpecialChars(),
    highlightSelectionMatches(),
    drawSelection(),
    dropCursor(),
    bracketMatching({ brackets: '()[]' }),
    history(),
    search({ literal: true, createPanel: createFindPanel }),
    tooltips({ parent: document.body }),
    EditorView.cursorScrollMargin.of(CURSOR_MARGIN),
    keys,
    pointer,
    wording.of(wordingFor(path)),
  ];
}
