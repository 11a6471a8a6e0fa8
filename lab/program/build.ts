import { type Drive, type DrivePath, nameOf, parentOf, unlessDriveRefuses } from '../../emulator';
import {
  type CompileError,
  type CompileOptions,
  type CompileWarning,
  compile,
  type DebugInfo,
  type SourceFiles,
} from '../../pascal';
import { decodeText, UserError } from '../../text';
import { messages } from './messages';

export interface Program {
  /** The file that was asked for: PAS, EXE or COM. */
  file: DrivePath;
  /** Where the EXE is, or would be: building writes nothing. */
  path: DrivePath;
  image: Uint8Array;
  /** Absent for an EXE or COM, whose threads cannot be watched. */
  debugInfo?: DebugInfo;
  /** A fingerprint of the text of every file that the compiler read. */
  sources: Record<DrivePath, string>;
}

export type BuildOptions = Omit<CompileOptions, 'main' | 'files'>;

export type Build = { warnings: readonly CompileWarning[] } & (
  | { kind: 'program'; program: Program }
  | { kind: 'unit' }
  | { kind: 'error'; error: CompileError }
);

/** Compiles a PAS, or takes an EXE or COM as it is. Throws `UserError` for any other file, or a missing one. */
export function buildProgram(drive: Drive, file: DrivePath, options: BuildOptions = {}): Build {
  const disk = sourceFilesOf(drive);
  const bytes = disk.read(file);
  if (!bytes) throw new UserError(messages.noSuchFile(file));
  if (/\.(exe|com)$/i.test(file)) {
    return { kind: 'program', program: { file, path: file, image: bytes, sources: {} }, warnings: [] };
  }
  if (!/\.pas$/i.test(file)) throw new UserError(messages.notAProgram(file));

  const sources: Program['sources'] = {};
  const read = (path: DrivePath) => {
    const source = disk.read(path);
    if (source) sources[path] = fingerprint(new TextEncoder().encode(decodeText(source).text));
    return source;
  };
  const result = compile({ ...options, main: file, files: { read, list: disk.list } });
  if (result.kind !== 'program') return result;
  const path = file.replace(/pas$/i, 'EXE');
  const program = { file, path, image: result.exe, debugInfo: result.debugInfo, sources };
  return { kind: 'program', program, warnings: result.warnings };
}

/** A drive as the compiler reads it. Each folder is listed once, so take a new one for each compilation. */
export function sourceFilesOf(drive: Drive): SourceFiles {
  const folders = new Map<DrivePath, Set<string>>();
  const namesIn = (folder: DrivePath) => {
    const names = folders.get(folder) ?? new Set(unlessDriveRefuses(() => drive.list(folder))?.map(({ name }) => name));
    folders.set(folder, names);
    return names;
  };
  return {
    list: (folder) => [...namesIn(folder)],
    read: (path) =>
      namesIn(parentOf(path)).has(nameOf(path)) ? unlessDriveRefuses(() => drive.read(path)) : undefined,
  };
}

/** FNV-1a. It tells whether a file has changed, and is no defence against forgery. */
export function fingerprint(bytes: Uint8Array): string {
  let hash = 0x811c9dc5;
  for (const byte of bytes) hash = Math.imul(hash ^ byte, 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, '0');
}
