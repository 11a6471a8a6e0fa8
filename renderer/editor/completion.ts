import { autocompletion, type CompletionContext, type CompletionResult } from '@codemirror/autocomplete';
import { syntaxTree } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import type { NameInfo } from '../../pascal';
import { call } from '../host';
import type { OpenDocument } from './document';
import { nameTooltip } from './name-card';
import { offsetOf } from './places';
import { question, silently } from './questions';

/** Two letters of a name, or the dot before a field. */
const WORTH_COMPLETING = /[a-z_]\w+|(?<!\bend)(?<=[a-z_\]^]\w*)\.\w*/i;
const NOTHING_TO_COMPLETE = new Set(['comment', 'meta', 'string', 'number', 'labelName']);

/**
 * The names that hold what is typed, those that begin with it first. CodeMirror's own looser matching finds something
 * for nearly any new name, and Enter would then replace it.
 */
function offer(names: readonly NameInfo[], from: number, typed: string): CompletionResult {
  const placeIn = (name: string) => name.toLowerCase().indexOf(typed.toLowerCase());
  const rank = ({ name }: NameInfo) => (name.length === typed.length ? 0 : placeIn(name) === 0 ? 1 : 2);
  const fitting = names.filter(({ name }) => placeIn(name) >= 0).sort((first, second) => rank(first) - rank(second));
  return {
    from,
    filter: false,
    options: fitting.map((name) => ({
      label: name.name,
      type: name.kind,
      detail: name.unit,
      info: name.kind === 'keyword' ? undefined : () => nameTooltip(name),
    })),
    getMatch: ({ label }) => [placeIn(label), placeIn(label) + typed.length],
    update: (_old, start, end, { state }) => {
      const longer = state.sliceDoc(start, end);
      return /^\w+$/.test(longer) ? offer(names, start, longer) : null;
    },
  };
}

export function completion({ path }: OpenDocument): Extension {
  async function source(context: CompletionContext) {
    const { state, pos, explicit } = context;
    const inCode = !NOTHING_TO_COMPLETE.has(syntaxTree(state).resolveInner(pos, -1).name);
    if (!explicit && !(inCode && context.matchBefore(WORTH_COMPLETING))) return null;
    const found = await call('editor.complete', question(path, state, pos)).catch(silently);
    const from = found ? offsetOf(state.doc, found.span) : pos;
    return found && offer(found.names, from, state.sliceDoc(from, pos));
  }
  return autocompletion({ override: [source], defaultKeymap: false });
}
