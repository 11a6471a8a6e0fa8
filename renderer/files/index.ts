import { acceptDrops, DropHint } from './dropping';
import './files.css';
import {
  FileArchive,
  FileCode,
  FileInput,
  FilePlus,
  Folder,
  FolderOpen,
  FolderPlus,
  FolderSearch,
  History,
  RotateCcw,
} from 'lucide-react';
import { taskOfFile, useApp, useTasks } from '../app-state';
import { activeDocument, keepDrafts } from '../editor';
import { call, on } from '../host';
import { folderOf, isLibrary, nameOf } from '../paths';
import { type Command, type Feature, pick } from '../shell';
import * as actions from './file-actions';
import { FilesPanel } from './files-panel';
import { showHistory } from './history-dialog';
import { addFiles } from './importing';
import { messages } from './messages';

export { findFile, useFiles } from './file-actions';

const activePath = () => activeDocument()?.path ?? '';
const hasOwnFile = () => activePath() !== '' && !isLibrary(activePath());
const isDesktop = () => useApp.getState().desktop;

async function pickFile(): Promise<void> {
  await actions.listFiles();
  const files = actions.useFiles.getState().filter(({ kind }) => kind === 'file');
  const open = (path: string) => ({
    label: nameOf(path),
    detail: folderOf(path),
    icon: FileCode,
    run: () => actions.openEntry(path),
  });
  const fromOutside = { label: messages.add, icon: FileInput, run: addFiles };
  return pick(messages.typeFileName, [...files.map(({ path }) => open(path)), fromOutside]);
}

async function returnToOwnFolder(): Promise<void> {
  await keepDrafts();
  await call('app.openFolder', { folder: useApp.getState().student.folder, keep: false });
}

// biome-ignore format: a table
const commands: Command[] = [
  { id: 'file.new', title: messages.newFile, icon: FilePlus, menu: ['file', 0], keys: ['Ctrl+N'],
    run: () => actions.newFile() },
  { id: 'file.newFolder', title: messages.newFolder, icon: FolderPlus, run: () => actions.newFolder() },
  { id: 'file.open', title: messages.open, icon: FileCode, menu: ['file', 0], keys: ['Ctrl+O', 'F3'], run: pickFile },
  { id: 'file.add', title: messages.add, icon: FileInput, menu: ['file', 0], run: addFiles },
  { id: 'file.saveAs', title: messages.saveAs, menu: ['file', 1], keys: ['Ctrl+Shift+S'], enabled: hasOwnFile,
    run: () => actions.saveAs(activePath(), activeDocument()?.text ?? '') },
  { id: 'file.history', title: messages.history, icon: History, menu: ['file', 2], enabled: hasOwnFile,
    run: () => showHistory(activePath()) },
  { id: 'file.allHistory', title: messages.allHistory, icon: History, menu: ['file', 2], run: () => showHistory() },
  { id: 'file.reset', title: messages.reset, icon: RotateCcw, menu: ['file', 2],
    enabled: () => taskOfFile(useTasks.getState(), activePath()) !== undefined,
    run: () => actions.resetToTemplate(activePath()) },
  { id: 'file.zip', title: messages.zip, icon: FileArchive, menu: ['file', 3], run: actions.exportZip },
  { id: 'file.reveal', title: messages.reveal, icon: FolderSearch, menu: ['file', 3], enabled: isDesktop,
    run: () => call('files.reveal', {}) },
  { id: 'file.openFolder', title: messages.openFolder, icon: FolderOpen, menu: ['file', 3], enabled: isDesktop,
    run: actions.openFolder },
  { id: 'file.ownFolder', title: messages.ownFolder,
    enabled: () => useApp.getState().folder !== useApp.getState().student.folder, run: returnToOwnFolder },
];

export const files: Feature = {
  commands,
  sidebar: [{ id: 'files', title: messages.files, icon: Folder, View: FilesPanel }],
  slots: { status: DropHint },
  start() {
    on('files.changed', actions.listFiles);
    // On a network drive no word of a change may come.
    addEventListener('focus', () => actions.listFiles().catch(() => undefined));
    acceptDrops();
    return actions.listFiles();
  },
};
