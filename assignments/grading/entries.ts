/** Finding the programs among whatever a class has sent. */
import { type Drive, type DrivePath, joinPath, listTokens, unlessDriveRefuses } from '../../lab';
import { decodeText, UserError } from '../../text';
import { viewOf } from '../drive-view';
import { openArchive } from '../hand-in/archive';
import { MANIFEST_FILE, manifestFormat } from '../hand-in/hand-in';
import { messages } from './messages';
import type { Entry } from './results';

export const MAX_CLASS_FILES = 20_000;
/** A unit says what it is within this much of its start. */
const HEADING_LENGTH = 1 << 16;

export const isZip = ({ archive, file }: Entry) => archive === undefined && /\.zip$/i.test(file);

/**
 * Hand-ins, loose programs and archives, in any depth of folders. Units belong to the programs beside them. A hand-in
 * owns its whole folder, unless that is the class's own: somebody has then unpacked it among the others.
 */
export function findEntries(drive: Drive, top: 'class' | 'zip' = 'class'): Entry[] {
  const entries: Entry[] = [];
  const folders: DrivePath[] = [''];
  let seen = 0;
  for (const folder of folders) {
    const listing = (unlessDriveRefuses(() => drive.list(folder)) ?? []).toSorted((a, b) => (a.name < b.name ? -1 : 1));
    seen += listing.length;
    if (seen > MAX_CLASS_FILES) throw new UserError(messages.tooManyFiles(MAX_CLASS_FILES));
    if (listing.some(({ name }) => name === MANIFEST_FILE)) {
      entries.push(...declaredIn(drive, folder));
      if (folder !== '' || top === 'zip') continue;
    }
    for (const { name: file, kind } of listing) {
      if (kind === 'directory') folders.push(joinPath(folder, file));
      else if (/\.(rar|7z|tar|t?gz)$/i.test(file)) entries.push({ folder, file, problem: messages.packed });
      else if (/\.zip$/i.test(file) || isProgram(drive, joinPath(folder, file))) entries.push({ folder, file });
    }
  }
  const declared = new Set(entries.filter((entry) => entry.declared).map(pathOf));
  return entries.filter((entry) => entry.declared || !declared.has(pathOf(entry)));
}

/** Throws `UserError` for a zip that cannot be opened or has nothing to check. */
export function entriesInZip(drive: Drive, zip: Entry): Entry[] {
  const archive = joinPath(zip.folder, zip.file);
  const entries = findEntries(openArchive(drive.read(archive)), 'zip');
  if (entries.length === 0) throw new UserError(messages.noProgram);
  return entries.map((entry) => ({ ...entry, archive, ...(isZip(entry) && { problem: messages.packed }) }));
}

/** What the entry's program has for drive C:. */
export function driveOf(classDrive: Drive, { archive, folder }: Entry) {
  return viewOf(archive === undefined ? classDrive : openArchive(classDrive.read(archive)), folder);
}

export function pathOf({ archive, folder, file }: Entry): string {
  return [archive, folder, file].filter(Boolean).join('/');
}

function declaredIn(drive: Drive, folder: DrivePath): Entry[] {
  try {
    const bytes = unlessDriveRefuses(() => drive.read(joinPath(folder, MANIFEST_FILE))) ?? new Uint8Array();
    const { name, group, programs, switches, unitPath } = manifestFormat.decode(bytes, MANIFEST_FILE);
    const options = { switches, unitPath };
    return programs.map(({ task, file }) => ({ folder, file, declared: { name, group, task, options } }));
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return [{ folder, file: MANIFEST_FILE, problem: error.text }];
  }
}

/** A .PAS that cannot be read, or is no Pascal at all, counts too: its row will say what is wrong. */
function isProgram(drive: Drive, path: DrivePath): boolean {
  if (!/\.pas$/i.test(path)) return false;
  const bytes = unlessDriveRefuses(() => drive.read(path)) ?? new Uint8Array();
  return listTokens(decodeText(bytes.subarray(0, HEADING_LENGTH)).text)[0]?.kind !== 'unit';
}
