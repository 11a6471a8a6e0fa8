/** What stands above and under a file's text when there is something to say about it. */
import { Copy, Lightbulb, Lock } from 'lucide-react';
import { useStore } from 'zustand';
import type { TextFile } from '../../host';
import { Button, Dialog, download, Link, Notice, showOverlay, toast } from '../components';
import { call } from '../host';
import { useText } from '../language';
import { nameOf } from '../paths';
import { Comparison } from './comparison';
import type { OpenDocument } from './document';
import { openFile, revealSource } from './documents';
import { fixNearest } from './errors';
import { messages } from './messages';

export function LibraryBar({ document }: { document: OpenDocument }) {
  const t = useText();

  async function copyToWorkspace() {
    const path = nameOf(document.path);
    await call('files.create', { path, text: document.text });
    await openFile(path);
    toast('info', messages.copyWins(path));
  }

  return (
    <div className="row small muted library-bar">
      <Lock />
      <span className="grow truncate">{t(messages.libraryUnit)}</span>
      {/H314TASK/i.test(document.path) && (
        <Button look="quiet" icon={Copy} label={messages.editCopy} onClick={copyToWorkspace} />
      )}
    </div>
  );
}

export function DiskBar({ document }: { document: OpenDocument }) {
  const t = useText();
  const conflict = useStore(document.status, (status) => status.conflict);
  const gone = useStore(document.status, (status) => !status.base);

  async function keepBoth() {
    const copy = await call('files.import', { path: document.path, bytes: document.bytes });
    await document.resolveConflict('disk');
    await openFile(copy);
  }

  const compare = (disk: TextFile) =>
    showOverlay((close) => (
      <Dialog title={nameOf(document.path)} size="large" onClose={close}>
        <Comparison
          before={{ text: disk.text, label: messages.onlyOnDisk }}
          after={{ text: document.text, label: messages.onlyHere }}
        />
      </Dialog>
    ));

  if (conflict) {
    const actions = (
      <>
        <Button label={messages.keepMine} onClick={() => document.resolveConflict('editor')} />
        <Button label={messages.takeDisk} onClick={() => document.resolveConflict('disk')} />
        <Button label={messages.keepBoth} onClick={keepBoth} />
      </>
    );
    return (
      <Notice tone="warning" title={messages.conflictTitle} actions={actions}>
        <p>
          {t(messages.conflict)} <Link onClick={() => compare(conflict)}>{t(messages.compare)}</Link>
        </p>
      </Notice>
    );
  }
  return (
    gone && (
      <Notice
        tone="warning"
        text={messages.gone}
        actions={<Button label={messages.save} onClick={() => document.save()} />}
      />
    )
  );
}

export function RefusalBar({ document }: { document: OpenDocument }) {
  const refusal = useStore(document.status, (status) => status.refusal);
  if (!refusal) return null;
  const name = nameOf(document.path);
  const isSave = refusal.of === 'save';
  const actions = (
    <>
      <Button label={isSave ? messages.tryAgain : messages.save} onClick={() => document.save()} />
      <Button label={messages.saveElsewhere} onClick={() => download(name, document.bytes)} />
    </>
  );
  return (
    <Notice
      tone={isSave ? 'danger' : 'warning'}
      title={isSave ? messages.notSaved(name) : messages.noDraft}
      text={refusal.reason}
      actions={actions}
    />
  );
}

export function ErrorBar({ document }: { document: OpenDocument }) {
  const t = useText();
  const error = useStore(document.status, (status) => status.buildError ?? status.diagnostics?.error);
  if (!error) return null;
  const here = error.file === document.path;
  return (
    <Notice tone="danger">
      <p>
        <strong>{t(messages.errorTitle(error))}</strong>{' '}
        <Link onClick={() => revealSource(error)}>
          {t(messages.place(here ? undefined : nameOf(error.file), error.line))}
        </Link>
      </p>
      <p>{t(error.explanation)}</p>
      {error.fix && here && (
        <div className="notice-actions">
          <Button icon={Lightbulb} label={error.fix.title} shortcut="Ctrl+." onClick={() => fixNearest(document)} />
        </div>
      )}
    </Notice>
  );
}
