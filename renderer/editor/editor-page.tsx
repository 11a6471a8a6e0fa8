import type { StateEffect } from '@codemirror/state';
import { closeHoverTooltips } from '@codemirror/view';
import { Copy, Lightbulb, Lock } from 'lucide-react';
import { type MouseEvent, useCallback } from 'react';
import { useStore } from 'zustand';
import type { TextFile } from '../../host';
import { Button, Dialog, Notice, showMenu, showOverlay, toast } from '../components';
import { call } from '../host';
import { useText } from '../language';
import { isLibrary, nameOf } from '../paths';
import { commandById, menuItemFor } from '../shell';
import { Code } from './code';
import { Comparison } from './comparison';
import type { OpenDocument } from './document';
import { openFile, revealSource, useActiveDocument, useDocuments } from './documents';
import { fixNearest, recheck } from './errors';
import { messages } from './messages';

const CONTEXT_MENU = [
  ['edit.definition', 'help.library', 'debug.breakpoint'],
  ['edit.cut', 'edit.copy', 'edit.paste'],
  ['edit.comment', 'file.history'],
];

const scrollPlaces = new WeakMap<OpenDocument, StateEffect<unknown>>();

export function EditorPage({ argument: path }: { argument: string }) {
  const document = useDocuments().get(path);
  return document && <Editor document={document} />;
}

function Editor({ document }: { document: OpenDocument }) {
  const { view } = document;

  const attach = useCallback(
    (parent: HTMLDivElement) => {
      parent.append(view.dom);
      view.dispatch({ effects: scrollPlaces.get(document) });
      recheck(document);
      return () => {
        scrollPlaces.set(document, view.scrollSnapshot());
        view.dispatch({ effects: closeHoverTooltips });
      };
    },
    [document, view],
  );

  function showContextMenu(event: MouseEvent) {
    if (!view.contentDOM.contains(event.target as Node)) return;
    const anchor = view.posAtCoords({ x: event.clientX, y: event.clientY });
    if (anchor !== null && view.state.selection.main.empty) view.dispatch({ selection: { anchor } });
    return showMenu(
      event,
      CONTEXT_MENU.map((group) => group.map(commandById).map(menuItemFor)),
    );
  }

  return (
    <>
      {isLibrary(document.path) ? <LibraryBar document={document} /> : <DiskBar document={document} />}
      <div ref={attach} className="editor" role="none" onContextMenu={showContextMenu} />
      <ErrorBar document={document} />
    </>
  );
}

function LibraryBar({ document }: { document: OpenDocument }) {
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

function DiskBar({ document }: { document: OpenDocument }) {
  const t = useText();
  const conflict = useStore(document.status, (status) => status.conflict);
  const gone = useStore(document.status, (status) => !status.base);

  async function keepBoth() {
    const copy = await call('files.import', { path: document.path, bytes: new TextEncoder().encode(document.text) });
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
          {t(messages.conflict)}{' '}
          <button type="button" className="link" onClick={() => compare(conflict)}>
            {t(messages.compare)}
          </button>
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

function ErrorBar({ document }: { document: OpenDocument }) {
  const t = useText();
  const error = useStore(document.status, (status) => status.buildError ?? status.diagnostics?.error);
  if (!error) return null;
  const here = error.file === document.path;
  return (
    <Notice tone="danger">
      <p>
        <strong>{t(messages.errorTitle(error))}</strong>{' '}
        <button type="button" className="link" onClick={() => revealSource(error)}>
          {t(messages.place(here ? undefined : nameOf(error.file), error.line))}
        </button>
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

export function EditorStatus() {
  const document = useActiveDocument();
  return document && <DocumentStatus document={document} />;
}

function DocumentStatus({ document }: { document: OpenDocument }) {
  const t = useText();
  const { line, column, base, diagnostics, signature } = useStore(document.status);
  const warnings = diagnostics?.warnings ?? [];
  return (
    <>
      {signature && (
        <span className="truncate parameter-hint">
          <Code source={signature} />
        </span>
      )}
      {warnings.length > 0 && (
        <button type="button" className="link" title={t(warnings[0].message)} onClick={() => revealSource(warnings[0])}>
          {t(messages.warnings(warnings.length))}
        </button>
      )}
      <span>{t(messages.cursor(line, column))}</span>
      {base?.encoding && <span title={t(messages.encoding)}>{`${base.encoding} · ${base.lineEnd}`}</span>}
    </>
  );
}
