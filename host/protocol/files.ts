import * as z from 'zod';
import { bytes, call, type Download, path, text } from './call';

export interface FileEntry {
  path: string;
  kind: 'file' | 'folder';
  size: number;
  /** Milliseconds since 1970. */
  modified: number;
}

export interface TextFile {
  path: string;
  /** Lines end in `\n` here, whatever they end in on the disk. */
  text: string;
  /** For the status bar: `CP866`, `UTF-8`, and so on; `CRLF`, `LF` or `CR`. */
  encoding: string;
  lineEnd: string;
  /** Names the bytes on the disk, so that a save can tell whether they have changed since. */
  revision: string;
}

export type SaveResult =
  /** `widened`: the text had characters that the file's encoding lacks, so the file is now UTF-8. */
  | { kind: 'saved'; file: TextFile; widened: boolean }
  /** Nothing was written. The editor's text is already in the local history, so either side may now be chosen. */
  | { kind: 'conflict'; disk: TextFile };

/** Unsaved text, kept outside the workspace so that it outlives a kill. */
export interface Draft {
  path: string;
  text: string;
  /** The revision that the text was edited from. */
  revision: string | null;
}

/** Why a text is in the local history: it was saved, or it was about to be lost in this way. */
export const HISTORY_REASONS = ['saved', 'replaced', 'deleted', 'reset', 'conflict', 'program', 'discarded'] as const;
export type HistoryReason = (typeof HISTORY_REASONS)[number];

export interface HistoryEntry {
  id: string;
  path: string;
  time: number;
  reason: HistoryReason;
  size: number;
}

const revision = z.string().max(100).nullable();

export const fileCalls = {
  /** Everything in the workspace, each folder before what it holds. */
  'files.list': call({}).returns<FileEntry[]>(),
  'files.read': call({ path }).returns<TextFile>(),
  /** Saves atomically and drops the draft. To win a conflict, save again with the disk's revision. */
  'files.save': call({ path, text, revision }).returns<SaveResult>(),
  /** Never over an existing file. */
  'files.create': call({ path, text }).returns<TextFile>(),
  'files.createFolder': call({ path }).returns(),
  'files.rename': call({ from: path, to: path }).returns(),
  /** What is deleted stays in the local history. */
  'files.delete': call({ path }).returns(),
  /** A file dragged in. If its name is taken it gets another; the answer is the path it got. */
  'files.import': call({ path, bytes }).returns<string>(),
  /** Shows a file, or else the workspace, in the system's file manager. */
  'files.reveal': call({ path: path.optional() }).returns(),
  /** `unsaved`: texts that could not be saved, which go into the zip in place of their files. */
  'files.exportZip': call({ unsaved: z.array(z.object({ path, text })).max(1000).optional() }).returns<Download>(),

  'drafts.list': call({}).returns<Draft[]>(),
  'drafts.put': call({ path, text, revision }).returns(),
  /** The user chose not to save. The text goes to the local history. */
  'drafts.discard': call({ path }).returns(),

  /** Newest first. Without a path: of every file, deleted ones too. */
  'history.list': call({ path: path.optional() }).returns<HistoryEntry[]>(),
  'history.read': call({ id: z.string().max(200) }).returns<string>(),
  /** Puts that version back under its path; what is there now goes to the history. */
  'history.restore': call({ id: z.string().max(200) }).returns<string>(),
};

export interface FileEvents {
  /** These paths were made, changed or removed, by anyone. Compare revisions to tell your own save from another's. */
  'files.changed': string[];
}
