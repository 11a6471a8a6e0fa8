import {
  closeSearchPanel,
  findNext,
  findPrevious,
  getSearchQuery,
  replaceAll,
  replaceNext,
  SearchQuery,
  setSearchQuery,
} from '@codemirror/search';
import type { EditorState } from '@codemirror/state';
import { EditorView, type Panel } from '@codemirror/view';
import { ArrowDown, ArrowUp, CaseSensitive, Replace, ReplaceAll, WholeWord, X } from 'lucide-react';
import type { KeyboardEvent } from 'react';
import { flushSync } from 'react-dom';
import { IconButton } from '../components';
import { useText } from '../language';
import { messages } from './messages';
import { reactElement } from './react-element';

const MOST_COUNTED = 999;

export function createFindPanel(view: EditorView): Panel {
  const panelFor = (state: EditorState) => <FindPanel view={view} state={state} />;
  const { dom, render, destroy } = reactElement(panelFor(view.state));
  const draw = (state: EditorState) => render(panelFor(state));
  return {
    dom,
    top: true,
    mount: () => dom.querySelector('input')?.select(),
    update({ state, startState }) {
      // CodeMirror selects the field's text straight after it has set a query, so that text must be there by then.
      if (getSearchQuery(state) !== getSearchQuery(startState)) flushSync(() => draw(state));
      else if (state !== startState) draw(state);
    },
    destroy,
  };
}

function matchesOf(query: SearchQuery, state: EditorState): { from: number; to: number }[] {
  const matches = [];
  const cursor = query.valid ? query.getCursor(state) : undefined;
  for (let step = cursor?.next(); step && !step.done && matches.length < MOST_COUNTED; step = cursor?.next()) {
    matches.push(step.value);
  }
  return matches;
}

function FindPanel({ view, state }: { view: EditorView; state: EditorState }) {
  const t = useText();
  const query = getSearchQuery(state);
  const matches = matchesOf(query, state);
  const current = matches.findIndex(({ from }) => from === state.selection.main.from) + 1;

  function change(part: Partial<ConstructorParameters<typeof SearchQuery>[0]>) {
    const { search, replace, caseSensitive, wholeWord } = query;
    const next = new SearchQuery({ search, replace, caseSensitive, wholeWord, literal: true, ...part });
    view.dispatch({ effects: setSearchQuery.of(next) });
    const found = matchesOf(next, view.state);
    const match = found.find(({ from }) => from >= view.state.selection.main.from) ?? found.at(0);
    if (!match || 'replace' in part) return;
    view.dispatch({
      selection: { anchor: match.from, head: match.to },
      effects: EditorView.scrollIntoView(match.from),
    });
  }

  const keysOf = (onEnter: (view: EditorView) => boolean) => (event: KeyboardEvent) => {
    if (event.key !== 'Enter') return;
    event.preventDefault();
    (event.shiftKey ? findPrevious : onEnter)(view);
  };

  return (
    <search className="find-panel" onKeyDown={({ key }) => key === 'Escape' && closeSearchPanel(view)}>
      <input
        className="input"
        main-field="true"
        aria-label={t(messages.findWhat)}
        placeholder={t(messages.findWhat)}
        spellCheck={false}
        value={query.search}
        onChange={({ target }) => change({ search: target.value })}
        onKeyDown={keysOf(findNext)}
      />
      <div className="row">
        <IconButton
          icon={CaseSensitive}
          label={messages.matchCase}
          aria-pressed={query.caseSensitive}
          onClick={() => change({ caseSensitive: !query.caseSensitive })}
        />
        <IconButton
          icon={WholeWord}
          label={messages.wholeWord}
          aria-pressed={query.wholeWord}
          onClick={() => change({ wholeWord: !query.wholeWord })}
        />
        <output className="muted small">{query.search && `${current} / ${matches.length}`}</output>
        <IconButton
          icon={ArrowUp}
          label={messages.findPrevious}
          shortcut="Shift+Enter"
          onClick={() => findPrevious(view)}
        />
        <IconButton icon={ArrowDown} label={messages.findNext} shortcut="Enter" onClick={() => findNext(view)} />
        <IconButton icon={X} label={messages.closeFind} shortcut="Esc" onClick={() => closeSearchPanel(view)} />
      </div>
      {!state.readOnly && (
        <>
          <input
            className="input"
            name="replace"
            aria-label={t(messages.replaceWith)}
            placeholder={t(messages.replaceWith)}
            spellCheck={false}
            value={query.replace}
            onChange={({ target }) => change({ replace: target.value })}
            onKeyDown={keysOf(replaceNext)}
          />
          <div className="row">
            <IconButton icon={Replace} label={messages.replaceOne} onClick={() => replaceNext(view)} />
            <IconButton icon={ReplaceAll} label={messages.replaceAll} onClick={() => replaceAll(view)} />
          </div>
        </>
      )}
    </search>
  );
}
