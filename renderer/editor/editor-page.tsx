import type { StateEffect } from '@codemirror/state';
import { closeHoverTooltips } from '@codemirror/view';
import { type MouseEvent, useCallback } from 'react';
import { showMenu } from '../components';
import { isLibrary } from '../paths';
import { commandById, menuItemFor } from '../shell';
import { DiskBar, ErrorBar, LibraryBar, RefusalBar } from './bars';
import type { OpenDocument } from './document';
import { useDocuments } from './documents';
import { recheck } from './errors';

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
      <RefusalBar document={document} />
      <div ref={attach} className="editor" role="none" onContextMenu={showContextMenu} />
      <ErrorBar document={document} />
    </>
  );
}
