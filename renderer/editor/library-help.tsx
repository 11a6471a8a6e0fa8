import { BookOpen, FileCode } from 'lucide-react';
import { useState } from 'react';
import type { NameInfo } from '../../pascal';
import { Button, Dialog, Empty, moveFocus, scrollToRow, showOverlay } from '../components';
import { call } from '../host';
import { useText } from '../language';
import { activeDocument, revealSource } from './documents';
import { messages } from './messages';
import { NameCard } from './name-card';
import { nameAt, silently } from './questions';

const MOST_SHOWN = 150;

/** F1: the library's index, open at the name under the cursor. */
export async function showLibraryHelp(): Promise<void> {
  const document = activeDocument();
  const [index, atCursor] = await Promise.all([
    call('editor.helpIndex', {}),
    document && nameAt(document).catch(silently),
  ]);
  // A routine whose unit is missing from `uses` means nothing to the compiler, but help on it is just what is wanted.
  const word = document?.view.state.wordAt(document.view.state.selection.main.head);
  const typed = (word && document?.text.slice(word.from, word.to).toLowerCase()) ?? '';
  const first = atCursor ?? index.find(({ name }) => name.toLowerCase() === typed);
  const source = await showOverlay<NameInfo>((close) => <LibraryHelp index={index} first={first} onClose={close} />);
  if (source?.definition) await revealSource(source.definition);
}

function search(index: NameInfo[], query: string): NameInfo[] {
  const wanted = query.trim().toLowerCase();
  const tests: ((entry: NameInfo) => boolean)[] = [
    ({ name }) => name.toLowerCase().startsWith(wanted),
    ({ name, unit }) => name.toLowerCase().includes(wanted) || unit?.toLowerCase() === wanted,
    ({ documentation }) => Object.values(documentation ?? {}).some((text) => text.toLowerCase().includes(wanted)),
  ];
  return [...new Set(tests.flatMap((test) => index.filter(test)))];
}

interface LibraryHelpProps {
  index: NameInfo[];
  first?: NameInfo;
  onClose(openSourceOf?: NameInfo): void;
}

function LibraryHelp({ index, first, onClose }: LibraryHelpProps) {
  const t = useText();
  const [query, setQuery] = useState('');
  const [chosen, setChosen] = useState(first);
  const neighbours = index.filter(
    ({ unit, kind }) => kind === 'routine' && unit?.toUpperCase() === (first?.unit ?? 'H314TASK').toUpperCase(),
  );
  const listed = (query.trim() ? search(index, query) : neighbours).slice(0, MOST_SHOWN);
  const shown = chosen ?? listed.at(0);

  return (
    <Dialog title={messages.libraryHelp} size="large" onClose={onClose}>
      <div className="master-detail">
        <div
          className="stack"
          role="none"
          onKeyDown={(event) => /^Arrow/.test(event.key) && moveFocus(event, 'input, button', 'column')}
        >
          <input
            data-autofocus
            className="input"
            type="search"
            aria-label={t(messages.searchLibrary)}
            placeholder={t(messages.searchLibrary)}
            spellCheck={false}
            value={query}
            onChange={({ target }) => {
              setQuery(target.value);
              setChosen(undefined);
            }}
          />
          <div className="scroll">
            {listed.map((entry) => {
              const current = entry.name === shown?.name && entry.unit === shown.unit;
              return (
                <button
                  key={`${entry.unit}.${entry.name}`}
                  ref={current ? scrollToRow : undefined}
                  type="button"
                  className="list-item"
                  aria-current={current}
                  tabIndex={current ? 0 : -1}
                  onFocus={() => setChosen(entry)}
                  onClick={() => setChosen(entry)}
                >
                  <code className="grow truncate">{entry.name}</code>
                  <span className="muted small">{entry.unit}</span>
                </button>
              );
            })}
          </div>
        </div>
        {shown ? (
          <div className="stack help-entry">
            <h3>{shown.name}</h3>
            <NameCard name={shown} />
            {shown.definition && <Button icon={FileCode} label={messages.showSource} onClick={() => onClose(shown)} />}
          </div>
        ) : (
          <Empty icon={BookOpen} text={messages.noSuchName} />
        )}
      </div>
    </Dialog>
  );
}
