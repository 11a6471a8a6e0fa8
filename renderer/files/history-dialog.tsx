import { History } from 'lucide-react';
import { useCallback, useState } from 'react';
import type { HistoryEntry } from '../../host';
import { Button, CancelButton, Dialog, Empty, moveFocus, showOverlay, useLoaded } from '../components';
import { Comparison, keepDrafts, openFile, replaceFile } from '../editor';
import { call } from '../host';
import { useLanguage, useText } from '../language';
import { nameOf } from '../paths';
import { HISTORY_REASONS, messages } from './messages';

const MOST_SHOWN = 300;

/** The earlier versions of a file, or of every file. */
export async function showHistory(path?: string): Promise<void> {
  await keepDrafts();
  const entries = (await call('history.list', { path })).slice(0, MOST_SHOWN);
  const restored = await showOverlay<string>((close) => (
    <HistoryDialog path={path} entries={entries} onClose={close} />
  ));
  if (restored) await openFile(restored);
}

async function textNow(path: string): Promise<string> {
  const draft = (await call('drafts.list', {})).find((candidate) => candidate.path === path);
  return (draft ?? (await call('files.read', { path }).catch(() => undefined)))?.text ?? '';
}

function HistoryDialog({
  path,
  entries,
  onClose,
}: {
  path?: string;
  entries: HistoryEntry[];
  onClose(restored?: string): void;
}) {
  const t = useText();
  const clock = new Intl.DateTimeFormat(useLanguage(), { dateStyle: 'medium', timeStyle: 'medium', hourCycle: 'h23' });
  const [chosen, setChosen] = useState(entries.at(0));
  const texts = useLoaded(
    useCallback(
      async () => chosen && { old: await call('history.read', { id: chosen.id }), now: await textNow(chosen.path) },
      [chosen],
    ),
  );

  async function restore() {
    if (!chosen) return;
    await replaceFile(chosen.path, () => call('history.restore', { id: chosen.id }));
    onClose(chosen.path);
  }

  const actions = (
    <>
      <p className="grow muted">{t(messages.restoreHint)}</p>
      <CancelButton onClick={onClose} />
      <Button type="submit" look="primary" label={messages.restore} />
    </>
  );

  return (
    <Dialog
      title={messages.historyOf(path && nameOf(path))}
      size={chosen ? 'large' : 'small'}
      actions={chosen && actions}
      onSubmit={restore}
      onClose={onClose}
    >
      {chosen ? (
        <div className="master-detail">
          <div className="scroll" role="none" onKeyDown={(event) => moveFocus(event, 'button', 'column')?.click()}>
            {entries.map((entry) => (
              <button
                key={entry.id}
                type="button"
                className="list-item history-entry"
                aria-current={entry === chosen}
                tabIndex={entry === chosen ? 0 : -1}
                data-autofocus={entry === chosen || undefined}
                onClick={() => setChosen(entry)}
              >
                {path === undefined && <strong className="truncate">{entry.path}</strong>}
                <span>{clock.format(entry.time)}</span>
                <span className="muted small">{t(HISTORY_REASONS[entry.reason])}</span>
              </button>
            ))}
          </div>
          {texts && (
            <Comparison
              before={{ text: texts.now, label: messages.onlyNow }}
              after={{ text: texts.old, label: messages.onlyThen }}
            />
          )}
        </div>
      ) : (
        <Empty icon={History} text={messages.noHistory} />
      )}
    </Dialog>
  );
}
