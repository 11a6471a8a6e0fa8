import './editor.css';
import { FileCode } from 'lucide-react';
import { useApp } from '../app-state';
import { call, on } from '../host';
import { useLanguage } from '../language';
import { nameOf } from '../paths';
import type { Feature } from '../shell';
import { commands } from './commands';
import {
  activeDocument,
  askToClose,
  FILE_PAGE,
  followLanguage,
  openFile,
  recentFiles,
  refreshFiles,
  restoreDocuments,
} from './documents';
import { EditorPage } from './editor-page';
import { EditorStatus } from './editor-status';
import { recheck } from './errors';

export { Code } from './code';
export { Comparison } from './comparison';
export {
  activeDocument,
  closeFiles,
  cursorPlace,
  followRename,
  forgetBuildErrors,
  keepDrafts,
  openFile,
  recentFiles,
  replaceFile,
  revealSource,
  saveAll,
  showCompileError,
  unsavedTexts,
  useActiveDocument,
} from './documents';
export { Listing } from './listing';
export { setExecutionLine, useMarks } from './marks';

async function openRequestedFile(): Promise<void> {
  const path = await call('app.takeFileToOpen', {});
  if (path) await openFile(path);
}

export const editor: Feature = {
  commands,
  pages: [{ id: FILE_PAGE, icon: FileCode, title: nameOf, View: EditorPage, beforeClose: askToClose }],
  slots: { statusEnd: EditorStatus },
  async start() {
    await restoreDocuments();
    on('files.changed', refreshFiles);
    on('files.changed', () => recheck(activeDocument()));
    useApp.subscribe((now, before) => now.preferences !== before.preferences && recheck(activeDocument()));
    addEventListener('focus', () => refreshFiles(recentFiles()));
    on('app.fileToOpen', openRequestedFile);
    useLanguage.subscribe(followLanguage);
    await openRequestedFile();
  },
};
