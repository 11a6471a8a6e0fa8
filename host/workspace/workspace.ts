import fs from 'node:fs';
import { posix } from 'node:path';
import { packArchive } from '../../assignments';
import { type DrivePath, nameOf, parentOf } from '../../emulator';
import { UserError } from '../../text';
import { DiskError, onDisk } from '../disk/disk-error';
import { makeFolder, readFile, readFileIfThere, rename, writeFile } from '../disk/files';
import { Folder, type FolderEntry } from '../disk/folder';
import { FolderDrive } from '../disk/folder-drive';
import { fingerprint, keptFolder, type Places } from '../places';
import { type FileEntry, type HistoryReason, MAX_TEXT_LENGTH, type SaveResult, type TextFile } from '../protocol';
import { Drafts } from './drafts';
import { History } from './history';
import { messages } from './messages';
import { toBytes, toTextFile } from './text-file';

/** The most that is listed, and the most that is zipped or deleted in one go. */
export const MAX_FILES = 5000;
const MAX_MEGABYTES = 200;

/** The folder that is drive C:. Whatever replaces or removes a file here first puts it in the local history. */
export class Workspace {
  readonly folder: Folder;
  readonly history: History;
  readonly drafts: Drafts;

  constructor(
    readonly root: string,
    places: Pick<Places, 'profile'>,
  ) {
    this.folder = new Folder(root);
    this.history = new History(keptFolder(places, root));
    this.drafts = new Drafts(keptFolder(places, root));
  }

  /** The same files, for programs and the prompt. */
  drive(): FolderDrive {
    return new FolderDrive(this.folder, (file, bytes) => this.history.keep(file, bytes, 'program'));
  }

  list(): FileEntry[] {
    const entries: FileEntry[] = [];
    for (const { path, stats } of this.folder.walk()) {
      const kind = stats.isFile() ? 'file' : 'folder';
      if (entries.push({ path, kind, size: stats.size, modified: stats.mtimeMs }) === MAX_FILES) break;
    }
    return entries;
  }

  /** The path of what is there under this name in any letter case: to DOS and to Windows they are one file. */
  find(path: DrivePath): DrivePath | undefined {
    if (this.folder.stats(path)) return path;
    if (!this.folder.stats(parentOf(path))) return undefined;
    return this.folder.list(parentOf(path)).find(({ name }) => name.toUpperCase() === nameOf(path).toUpperCase())?.path;
  }

  read(path: DrivePath): TextFile {
    return toTextFile(path, readFile(this.folder.locate(path), MAX_TEXT_LENGTH));
  }

  /** `revision` names the bytes that the text was edited from. If the disk has others now, nothing is written. */
  save(path: DrivePath, text: string, revision: string | null): SaveResult {
    const old = readFileIfThere(this.folder.locate(path));
    const { bytes, widened } = toBytes(text, old);
    if (old && fingerprint(old) !== revision && fingerprint(old) !== fingerprint(bytes)) {
      this.history.keep(path, bytes, 'conflict');
      return { kind: 'conflict', disk: toTextFile(path, old) };
    }
    this.replace(path, bytes, 'replaced');
    this.history.keep(path, bytes, 'saved');
    this.drafts.remove(path);
    return { kind: 'saved', file: toTextFile(path, bytes), widened };
  }

  create(path: DrivePath, text: string): TextFile {
    writeFile(this.freePlace(path), toBytes(text).bytes);
    return this.read(path);
  }

  createFolder(path: DrivePath): void {
    makeFolder(this.freePlace(path));
  }

  /** Under another name if this one is taken. Gives the path that the file got. */
  import(wanted: DrivePath, bytes: Uint8Array): DrivePath {
    const extension = posix.extname(wanted);
    const stem = wanted.slice(0, wanted.length - extension.length);
    let path = wanted;
    for (let copy = 2; this.find(path); copy++) path = `${stem}-${copy}${extension}`;
    writeFile(this.folder.locate(path), bytes);
    return path;
  }

  /** Writes a file whatever is there, which goes to the history for this reason. */
  replace(path: DrivePath, bytes: Uint8Array, reason: HistoryReason): void {
    const place = this.folder.locate(path);
    const old = readFileIfThere(place);
    if (old) this.history.keep(path, old, reason);
    writeFile(place, bytes);
  }

  rename(from: DrivePath, to: DrivePath): void {
    if (from === to) return;
    if (to.startsWith(`${from}/`)) throw new UserError(messages.intoItself(from));
    const files = this.filesAt(from);
    const onlyCaseDiffers =
      from.toUpperCase() === to.toUpperCase() && !this.folder.list(parentOf(to)).some(({ path }) => path === to);
    const place = onlyCaseDiffers ? this.folder.locate(to) : this.freePlace(to);
    onDisk(from, () => rename(this.folder.locate(from), place));
    for (const file of files) {
      const path = to + file.slice(from.length);
      const draft = this.drafts.find(file);
      if (draft) this.drafts.put({ ...draft, path });
      this.drafts.remove(file);
      this.history.rename(file, path);
    }
  }

  delete(path: DrivePath): void {
    const files = this.filesAt(path);
    for (const file of files) {
      this.history.keep(file, readFile(this.folder.locate(file)), 'deleted');
      this.discardDraft(file);
    }
    // One by one, not recursively: a hidden file is in no history, so it stays and so does its folder.
    const folders = this.folder.stats(path)?.isDirectory() ? [path, ...this.foldersBelow(path)] : [];
    for (const file of files) onDisk(file, () => fs.unlinkSync(this.folder.locate(file)));
    for (const folder of folders.reverse()) this.removeIfEmpty(folder);
  }

  discardDraft(path: DrivePath): void {
    const draft = this.drafts.find(path);
    if (draft) this.history.keep(path, toBytes(draft.text).bytes, 'discarded');
    this.drafts.remove(path);
  }

  /** An `unsaved` text stands in for its file. */
  zip(unsaved: { path: DrivePath; text: string }[] = []): Uint8Array {
    const contentOf = (file: DrivePath) => {
      const saved = readFile(this.folder.locate(file));
      const newer = unsaved.find(({ path }) => path === file);
      return newer ? toBytes(newer.text, saved).bytes : saved;
    };
    return packArchive(Object.fromEntries(this.filesAt('').map((file) => [file, contentOf(file)])));
  }

  private freePlace(path: DrivePath): string {
    const taken = this.find(path);
    if (taken) throw new DiskError('EEXIST', taken);
    return this.folder.locate(path);
  }

  /** The file itself, or all the files below the folder. */
  private filesAt(path: DrivePath): DrivePath[] {
    const stats = this.folder.stats(path);
    if (!stats) throw new DiskError('ENOENT', path);
    if (stats.isFile()) return [path];
    const files: FolderEntry[] = [];
    let size = 0;
    for (const entry of this.folder.walk(path)) {
      if (!entry.stats.isFile()) continue;
      size += entry.stats.size;
      if (files.push(entry) > MAX_FILES || size > MAX_MEGABYTES << 20) {
        throw new UserError(messages.tooMuch(MAX_FILES, MAX_MEGABYTES));
      }
    }
    return files.map((file) => file.path);
  }

  private foldersBelow(path: DrivePath): DrivePath[] {
    return [...this.folder.walk(path)].filter(({ stats }) => stats.isDirectory()).map((entry) => entry.path);
  }

  private removeIfEmpty(folder: DrivePath): void {
    const place = this.folder.locate(folder);
    onDisk(folder, () => {
      if (fs.readdirSync(place).length > 0) throw new UserError(messages.hiddenFiles(folder));
      fs.rmdirSync(place);
    });
  }
}
