/** Errors as you type, and their quick fixes. */
import { completionStatus } from '@codemirror/autocomplete';
import { type Diagnostic, linter } from '@codemirror/lint';
import { type EditorState, type Extension, StateEffect, type Transaction } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import type { CompileError, CompileWarning, QuickFix } from '../../pascal';
import { call } from '../host';
import { say } from '../language';
import type { OpenDocument } from './document';
import { messages } from './messages';
import { offsetOf, rangeOf } from './places';
import { silently } from './questions';

/** Long enough not to scold a line that is still being typed. */
const CHECK_DELAY_MS = 600;

const isCompleting = (state: EditorState) => completionStatus(state) === 'active';

const checkAgain = StateEffect.define();
const asksForCheck = ({ reconfigured, effects }: Transaction) =>
  reconfigured || effects.some((effect) => effect.is(checkAgain));

/** A text's errors depend on its units and on the compiler's settings too, which the editor does not see change. */
export function recheck(document: OpenDocument | undefined): void {
  document?.view.dispatch({ effects: checkAgain.of(null) });
}

function applyFix(view: EditorView, { span, replacement }: QuickFix, shift = 0): void {
  const { from, to } = rangeOf(view.state.doc, span);
  const changes = { from: from + shift, to: to + shift, insert: replacement };
  view.dispatch({ changes, selection: { anchor: changes.from + replacement.length }, scrollIntoView: true });
  view.focus();
}

/** Mends the problem nearest to the cursor. It asks afresh, since the text may have changed since the last check. */
export async function fixNearest({ path, view }: OpenDocument): Promise<boolean> {
  const { doc, selection } = view.state;
  const { error, warnings } = await call('editor.diagnose', { path, text: doc.toString() });
  const distance = ({ span }: QuickFix) => Math.abs(offsetOf(doc, span) - selection.main.head);
  const fixes = [error, ...warnings].flatMap((problem) => (problem?.fix?.span.file === path ? problem.fix : []));
  const [nearest] = fixes.sort((first, second) => distance(first) - distance(second));
  if (nearest && view.state.doc === doc) applyFix(view, nearest);
  return nearest !== undefined;
}

function underline({ doc }: EditorState, problem: CompileError | CompileWarning): Diagnostic {
  const range = rangeOf(doc, problem);
  const { fix } = problem;
  const actions = fix && [
    { name: say(fix.title), apply: (view: EditorView, from: number) => applyFix(view, fix, from - range.from) },
  ];
  if (!('code' in problem)) return { ...range, actions, severity: 'warning', message: say(problem.message) };
  return {
    ...range,
    actions,
    severity: 'error',
    message: `${say(messages.errorTitle(problem))}\n${say(problem.explanation)}`,
  };
}

export function errorsAsYouType({ path, status }: OpenDocument): Extension {
  return linter(
    async ({ state }) => {
      const text = state.doc.toString();
      // A name that is being completed is not yet a mistake.
      const worthChecking = text.trim() !== '' && !isCompleting(state);
      const diagnostics = worthChecking ? await call('editor.diagnose', { path, text }).catch(silently) : null;
      status.setState({ diagnostics: diagnostics ?? undefined });
      const problems = [diagnostics?.error ?? [], diagnostics?.warnings ?? []].flat();
      return problems.filter(({ file }) => file === path).map((problem) => underline(state, problem));
    },
    {
      delay: CHECK_DELAY_MS,
      needsRefresh: ({ transactions, startState, state }) =>
        transactions.some(asksForCheck) || isCompleting(startState) !== isCompleting(state),
    },
  );
}
