/** What can be done to the files of the workspace. */
import { create } from 'zustand';
import type { FileEntry } from '../../host';
import { ask, askText, offer, toast } from '../components';
import { closeFiles, followRename, keepDrafts, openFile, replaceFile, saveAll, unsavedTexts } from '../editor';
import { call } from '../host';
import { startRun } from '../machine';
import { folderOf, isExecutable, isPascal, joinPath, nameOf } from '../paths';
import { messages } from './messages';

export const useFiles = create<FileEntry[]>(() => []);

export async function listFiles(): Promise<void> {
  useFiles.setState(await call('files.list', {}), true);
}

export function findFile(files: FileEntry[], path: string | null): FileEntry | undefined {
  return files.find((file) => file.path.toUpperCase() === path?.toUpperCase());
}

export async function openEntry(path: string): Promise<unknown> {
  if (!isExecutable(path)) return openFile(path);
  toast('info', messages.isProgram(nameOf(path)), { label: messages.run, run: () => startRun({ path }) });
}

function freeName(folder: string): string {
  for (let number = 1; ; number++) {
    const name = `PROG${number}.PAS`;
    if (!findFile(useFiles.getState(), joinPath(folder, name))) return name;
  }
}

function skeleton(path: string): string {
  const name = nameOf(path).replace(/\.\w+$/, '');
  return `program ${/^[a-z_]\w*$/i.test(name) ? name : 'Untitled'};\n\nbegin\n  \nend.\n`;
}

/** A name without an ending means a Pascal file. */
const withEnding = (name: string) => (name.includes('.') ? name.trim() : `${name.trim()}.PAS`);

export async function newFile(folder = ''): Promise<void> {
  let path = '';
  const created = await askText({
    title: messages.newFile,
    label: messages.name,
    hint: messages.nameHint,
    confirm: messages.create,
    initial: freeName(folder),
    async accept(name) {
      path = joinPath(folder, withEnding(name));
      await call('files.create', { path, text: isPascal(path) ? skeleton(path) : '' });
    },
  });
  if (!created) return;
  const { view, text } = await openFile(path);
  view.dispatch({ selection: { anchor: Math.max(0, text.lastIndexOf('\nend.')) } });
  await listFiles();
}

export function newFolder(folder = ''): Promise<boolean> {
  return askText({
    title: messages.newFolder,
    label: messages.name,
    confirm: messages.create,
    accept: (name) => call('files.createFolder', { path: joinPath(folder, name.trim()) }).then(listFiles),
  });
}

export async function move(from: string, to: string): Promise<void> {
  if (from === to || !(await saveAll(from))) return;
  await call('files.rename', { from, to });
  await followRename(from, to);
  await listFiles();
}

export function rename(path: string): Promise<boolean> {
  return askText({
    title: messages.renameTitle(nameOf(path)),
    label: messages.newName,
    confirm: messages.renameConfirm,
    initial: nameOf(path),
    accept: (name) => move(path, joinPath(folderOf(path), name.trim())),
  });
}

/** The new file takes the text as it is in the editor; the old one stays as it was saved. */
export async function saveAs(path: string, text: string): Promise<void> {
  let copy = '';
  const created = await askText({
    title: messages.saveAs,
    label: messages.newName,
    confirm: messages.create,
    initial: nameOf(path),
    async accept(name) {
      copy = joinPath(folderOf(path), withEnding(name));
      await call('files.create', { path: copy, text });
    },
  });
  if (created) await openFile(copy);
}

export async function remove({ path, kind }: FileEntry): Promise<void> {
  const sure = await ask({
    title: messages.deleteTitle(nameOf(path)),
    text: kind === 'folder' ? messages.deleteFolder : messages.deleteFile,
    answers: [{ value: true, label: messages.delete, danger: true }],
  });
  if (!sure) return;
  await call('files.delete', { path });
  await closeFiles(path);
  await listFiles();
}

export async function resetToTemplate(path: string): Promise<void> {
  const sure = await ask({
    title: messages.resetTitle(nameOf(path)),
    text: messages.resetExplanation,
    answers: [{ value: true, label: messages.resetConfirm }],
  });
  if (!sure) return;
  await replaceFile(path, () => call('tasks.reset', { path }));
  await openFile(path);
}

export async function exportZip(): Promise<void> {
  // A zip is the way out of a folder that cannot be written, so it takes what could not be saved too.
  await saveAll();
  offer(await call('files.exportZip', { unsaved: unsavedTexts() }));
}

export async function openFolder(): Promise<void> {
  const folder = await call('app.pickFolder', {});
  if (!folder) return;
  const keep = await ask({
    title: messages.openFolderTitle,
    text: messages.openFolderExplanation(folder),
    answers: [
      { value: false, label: messages.justNow },
      { value: true, label: messages.fromNowOn },
    ],
  });
  if (keep === undefined) return;
  await keepDrafts();
  await call('app.openFolder', { folder, keep });
}
