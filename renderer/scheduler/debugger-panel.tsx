import { Bug, X } from 'lucide-react';
import { type SubmitEvent, useCallback, useState } from 'react';
import { create } from 'zustand';
import type { Inspection, Overview, ValueView } from '../../lab';
import { Empty, IconButton, Scroller, Select } from '../components';
import { revealSource } from '../editor';
import { call } from '../host';
import { useText } from '../language';
import { useMachine } from '../machine';
import { nameOf } from '../paths';
import { MachineView } from './machine-view';
import { messages } from './messages';
import { useLive, useOverview } from './run-state';
import { MAIN, threadTitle } from './thread-parts';

const REFRESH_MS = 250;
const MAX_WATCHES = 50;
const MAX_WATCH_LENGTH = 200;

const useWatches = create(() => ({ watches: [] as string[] }));
/** Without a choice, the debugger follows the running thread and its innermost frame. */
const useFocus = create<{ thread?: number; frame?: number }>(() => ({}));

export function followRunningThread(): void {
  useFocus.setState({}, true);
}

export function DebuggerPanel() {
  const isAtPrompt = useMachine((machine) => machine.phase === 'prompt');
  const overview = useOverview();
  const { watches } = useWatches();
  const { thread, frame } = useFocus();
  const [memory, setMemory] = useState('');
  const ask = useCallback(
    () => call('inspect.thread', { thread, frame, watches, memory }),
    [thread, frame, watches, memory],
  );
  const inspection = useLive(ask, REFRESH_MS);
  if (isAtPrompt) return <Empty icon={Bug} text={messages.notPaused} />;
  if (!overview || !inspection) return null;
  return (
    <div className="debugger-panel">
      <Calls overview={overview} inspection={inspection} />
      <Variables inspection={inspection} />
      <MachineView inspection={inspection} memory={memory} onMemory={setMemory} />
    </div>
  );
}

function Calls({ overview, inspection }: { overview: Overview; inspection: Inspection }) {
  const t = useText();
  const threads = [{ handle: MAIN, name: '' }, ...overview.threads.filter(({ stack }) => stack)];
  const choices = threads.map(({ handle, name }) => ({
    value: handle,
    label: `${t(threadTitle(handle, name))}${handle === overview.thread && threads.length > 1 ? ' ●' : ''}`,
  }));
  const frames = inspection.frames.map((frame, depth) => ({ ...frame, depth }));
  return (
    <section aria-label={t(messages.callStack)}>
      <div className="row column-head">
        <h2 className="caption">{t(messages.callStack)}</h2>
        <Select
          label={messages.thread}
          choices={choices}
          value={inspection.thread}
          onChange={(thread) => useFocus.setState({ thread }, true)}
        />
      </div>
      <ol className="scroll call-stack">
        {frames.map(({ routine, author, at, depth }) => (
          <li key={depth}>
            <button
              type="button"
              className="list-item"
              aria-current={depth === inspection.frame}
              onClick={() => {
                useFocus.setState({ thread: inspection.thread, frame: depth });
                if (at) revealSource(at, { focus: false });
              }}
            >
              <span className={`grow truncate ${author === 'student' ? '' : 'muted'}`}>{routine}</span>
              <span className="small muted">{at && `${nameOf(at.file)}:${at.line}`}</span>
            </button>
          </li>
        ))}
      </ol>
    </section>
  );
}

function Variables({ inspection }: { inspection: Inspection }) {
  const t = useText();
  const { watches } = useWatches();
  const [draft, setDraft] = useState('');

  function addWatch(event: SubmitEvent) {
    event.preventDefault();
    if (draft.trim()) useWatches.setState({ watches: [...new Set([...watches, draft.trim()])].slice(-MAX_WATCHES) });
    setDraft('');
  }

  return (
    <section aria-label={t(messages.variables)}>
      <form className="row column-head" onSubmit={addWatch}>
        <h2 className="caption">{t(messages.variables)}</h2>
        <input
          className="input grow"
          aria-label={t(messages.addWatch)}
          placeholder={t(messages.addWatch)}
          spellCheck={false}
          maxLength={MAX_WATCH_LENGTH}
          value={draft}
          onChange={({ target }) => setDraft(target.value)}
        />
      </form>
      <Scroller className="values" label={messages.values}>
        <ul>
          {inspection.watches.map((watch) => (
            <li key={watch.name} className="watch">
              {'error' in watch ? (
                <div className="value">
                  <span>{watch.name}</span>
                  <em className="muted truncate">{t(watch.error)}</em>
                </div>
              ) : (
                <Value value={watch} />
              )}
              <IconButton
                icon={X}
                label={messages.removeWatch(watch.name)}
                onClick={() => useWatches.setState({ watches: watches.filter((each) => each !== watch.name) })}
              />
            </li>
          ))}
          {inspection.variables.map((variable) => (
            <li key={variable.name}>
              <Value value={variable} />
            </li>
          ))}
        </ul>
      </Scroller>
    </section>
  );
}

function Value({ value: { name, text, parts } }: { value: ValueView }) {
  const [isOpen, setOpen] = useState(false);
  const line = (
    <>
      <span>{name}</span>
      <span className="truncate" title={text}>
        {text}
      </span>
    </>
  );
  if (!parts) return <div className="value">{line}</div>;
  return (
    <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary className="value">{line}</summary>
      {isOpen && parts.map((part) => <Value key={part.name} value={part} />)}
    </details>
  );
}
