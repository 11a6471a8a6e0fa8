import { schedulerReading } from '../../assignments';
import { nameOf, parentOf } from '../../emulator';
import { type BuildOptions, sourceFilesOf } from '../../lab';
import { type CompileOptions, complete, diagnose, hover, libraryHelp, librarySource } from '../../pascal';
import { type Language, UserError } from '../../text';
import { Folder } from '../disk/folder';
import { FolderDrive } from '../disk/folder-drive';
import { messages } from '../messages';

/** A file as the editor has it, among the others of its workspace. */
export interface EditedFile {
  root: string;
  path: string;
  /** The unsaved texts by path, this file's among them. */
  texts: Map<string, string>;
  options: BuildOptions;
}

interface Cursor {
  line: number;
  column: number;
}

const SCHEDULER = 'H314TASK.PAS';

export const editorJobs = {
  diagnose: (file: EditedFile) => diagnose(compileOptions(file)),
  complete: ({ line, column, ...file }: EditedFile & Cursor) =>
    complete(compileOptions(file), { file: file.path, line, column }),
  hover: ({ line, column, ...file }: EditedFile & Cursor) =>
    hover(compileOptions(file), { file: file.path, line, column }) ?? null,
  helpIndex: (_: null) => libraryHelp(),

  librarySource({ path, language }: { path: string; language: Language }): string {
    const source = librarySource(path)?.replaceAll('\r\n', '\n');
    if (source === undefined) throw new UserError(messages.noLibraryFile(path));
    return nameOf(path).toUpperCase() === SCHEDULER ? schedulerReading(source, language) : source;
  },
};

export type EditorJobs = typeof editorJobs;

function compileOptions({ root, path, texts, options }: EditedFile): CompileOptions {
  const disk = sourceFilesOf(new FolderDrive(new Folder(root)));
  const read = (file: string) => (texts.has(file) ? new TextEncoder().encode(texts.get(file)) : disk.read(file));
  const list = (folder: string) => {
    const unsaved = [...texts.keys()].filter((file) => parentOf(file) === folder).map(nameOf);
    return [...new Set([...disk.list(folder), ...unsaved])];
  };
  return { ...options, main: path, files: { read, list } };
}
