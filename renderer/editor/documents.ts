/** The open files, and what other features may do with them. */
import { EditorView } from '@codemirror/view';
import { flushSync } from 'react-dom';
import { create } from 'zustand';
import type { Draft, TextFile } from '../../host';
import type { CompileError } from '../../pascal';
import { ask, toast } from '../components';
import { call } from '../host';
import { isLibrary, isWithin, nameOf } from '../paths';
import { activeTab, markTab, openPage, parseTab, replaceTab, tabId, usePages } from '../shell';
import { OpenDocument } from './document';
import { extensionsFor, reword } from './extensions';
import { moveBreakpoints } from './marks';
import { messages } from './messages';
import { offsetOf, type Place } from './places';

export const FILE_PAGE = 'file';

export const useDocuments = create<ReadonlyMap<string, OpenDocument>>(() => new Map());

const documentsIn = (root?: string) =>
  [...useDocuments.getState().values()].filter(({ path }) => root === undefined || isWithin(path, root));

function pathOfTab(tab: string | undefined): string | undefined {
  const open = parseTab(tab);
  return open?.page.id === FILE_PAGE ? open.argument : undefined;
}

export function activeDocument(): OpenDocument | undefined {
  return useDocuments.getState().get(pathOfTab(activeTab()) ?? '');
}

export function useActiveDocument(): OpenDocument | undefined {
  return useDocuments().get(usePages((pages) => pathOfTab(activeTab(pages))) ?? '');
}

/** The open files of the workspace, the last one shown first. */
export function recentFiles({ recent, tabs } = usePages.getState()): string[] {
  return [...recent, ...tabs].flatMap((tab) => pathOfTab(tab) ?? []).filter((path) => !isLibrary(path));
}

async function read(path: string): Promise<TextFile> {
  if (!isLibrary(path)) return call('files.read', { path });
  return { path, text: await call('editor.librarySource', { path }), encoding: '', lineEnd: '', revision: '' };
}

function add(path: string, source: { file?: TextFile; draft?: Draft }): OpenDocument {
  const known = useDocuments.getState().get(path);
  if (known) return known;
  const document = new OpenDocument(path, source, extensionsFor);
  const mark = () => markTab(tabId(FILE_PAGE, path), document.status.getState().dirty ? messages.unsaved : undefined);
  document.status.subscribe(mark);
  mark();
  useDocuments.setState((documents) => new Map(documents).set(path, document), true);
  return document;
}

/** Takes a closed document's tab away, or gives it to another path. */
function forget(document: OpenDocument, replacement?: string): void {
  replaceTab(tabId(FILE_PAGE, document.path), replacement && tabId(FILE_PAGE, replacement));
  useDocuments.setState((documents) => new Map([...documents].filter(([path]) => path !== document.path)), true);
}

/** Shows a file of the workspace, or a library unit. Without `focus` the keyboard stays where it is. */
export async function openFile(path: string, { focus = true } = {}): Promise<OpenDocument> {
  const document = useDocuments.getState().get(path) ?? add(path, { file: await read(path) });
  // The editor cannot take the focus until React has put it on the page.
  flushSync(() => openPage(FILE_PAGE, path));
  if (focus) document.view.focus();
  return document;
}

/** Opens a file with the cursor at a line. */
export async function revealSource(place: Place, options?: { focus?: boolean }): Promise<OpenDocument> {
  const document = await openFile(place.file, options);
  const anchor = offsetOf(document.view.state.doc, place);
  document.view.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { y: 'center' }) });
  return document;
}

export async function showCompileError(error: CompileError, options?: { focus?: boolean }): Promise<void> {
  (await revealSource(error, options)).status.setState({ buildError: error });
}

/** Before a build. The cause of the last one's error may have been mended in another file. */
export function forgetBuildErrors(): void {
  for (const { status } of documentsIn()) status.setState({ buildError: undefined });
}

export function cursorPlace(): Required<Place> | undefined {
  const document = activeDocument();
  if (!document) return undefined;
  const { line, column } = document.status.getState();
  return { file: document.path, line, column };
}

/** Saves every file, or those in a folder. If one cannot be saved, shows it with the reason and resolves with false. */
export async function saveAll(root?: string): Promise<boolean> {
  for (const document of documentsIn(root)) {
    const { base } = document.status.getState();
    // A file that was deleted comes back only when it is asked for by name.
    if ((!base && document.path !== root) || (await document.save())) continue;
    await openFile(document.path);
    if (document.status.getState().conflict) toast('info', messages.resolveFirst(nameOf(document.path)));
    return false;
  }
  return true;
}

/** What the editor holds and the disk does not. */
export function unsavedTexts(): { path: string; text: string }[] {
  return documentsIn()
    .filter(({ status }) => status.getState().dirty && status.getState().base)
    .map(({ path, text }) => ({ path, text }));
}

/** Before the window starts afresh. */
export async function keepDrafts(): Promise<void> {
  await Promise.all(documentsIn().map((document) => document.keepDraft()));
}

export async function askToClose(path: string): Promise<boolean> {
  const document = useDocuments.getState().get(path);
  if (!document) return true;
  if (document.status.getState().dirty) {
    const answer = await ask({
      title: messages.saveQuestion(nameOf(path)),
      text: messages.saveExplanation,
      answers: [
        { value: 'discard', label: messages.dontSave },
        { value: 'save', label: messages.save },
      ],
    });
    if (answer === undefined || (answer === 'save' && !(await saveAll(path)))) return false;
  }
  await document.close({ discarded: true });
  forget(document);
  return true;
}

/** Closes a file that is gone, or all in such a folder. Unsaved text goes to the local history. */
export async function closeFiles(root: string): Promise<void> {
  for (const document of documentsIn(root)) {
    await document.close();
    forget(document);
  }
  moveBreakpoints(root);
}

/**
 * Has the host write a file anew. Unsaved text goes to the local history, and only once the file is replaced does it
 * leave the editor.
 */
export async function replaceFile(path: string, replace: () => Promise<unknown>): Promise<void> {
  await (useDocuments.getState().get(path)?.yieldTo(replace) ?? replace());
  moveBreakpoints(path);
}

/** Lets the tabs and the breakpoints follow a file or folder that has been renamed. */
export async function followRename(from: string, to: string): Promise<void> {
  moveBreakpoints(from, to);
  for (const document of documentsIn(from)) {
    const path = to + document.path.slice(from.length);
    add(path, { file: await read(path) });
    await document.close();
    forget(document, path);
  }
}

export async function refreshFiles(paths: string[]): Promise<void> {
  const touched = new Set(paths.flatMap((path) => documentsIn(path)));
  await Promise.all([...touched].map((document) => document.refresh()));
}

/** The editor's own words, and a library unit's comments, are in the reader's language. */
export async function followLanguage(): Promise<void> {
  documentsIn().forEach(reword);
  for (const document of documentsIn().filter(({ path }) => isLibrary(path))) document.show(await read(document.path));
}

/** Opens the files of the remembered tabs, and every file that has unsaved text from last time. */
export async function restoreDocuments(): Promise<void> {
  const drafts = await call('drafts.list', {});
  for (const { path } of drafts) openPage(FILE_PAGE, path);
  const paths = usePages.getState().tabs.flatMap((tab) => pathOfTab(tab) ?? []);
  await Promise.all(
    paths.map(async (path) => {
      const file = await read(path).catch(() => undefined);
      const draft = drafts.find((candidate) => candidate.path === path);
      if (file || draft) add(path, { file, draft });
      else replaceTab(tabId(FILE_PAGE, path));
    }),
  );
  const restored = documentsIn().filter(({ status }) => status.getState().dirty);
  if (restored.length > 0) toast('info', messages.restored(restored.map(({ path }) => nameOf(path))));
}
