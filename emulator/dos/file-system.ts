import {
  Attribute,
  type Drive,
  type DriveEntry,
  type DrivePath,
  type FileDetails,
  joinPath,
  nameOf,
  parentOf,
} from '../drive/drive';
import type { Notices } from '../notices';
import { attempt, Failure, fail } from './errors';
import { LIMITS } from './limits';
import { messages } from './messages';
import { type Device, deviceNamed, fold, isSafeName, isShortName, shortNameFor, trimName, truncateName } from './names';

/** Where a DOS path leads. There is an entry if something is there, and a device if the last name is one's. */
export interface Location {
  path: DrivePath;
  entry?: DriveEntry;
  device?: Device;
}

export interface ListedEntry extends DriveEntry {
  shortName: string;
}

/** Programs get DOS's way with a new name, capitals cut to eight and three. At the prompt it stays as typed. */
export type Naming = 'short' | 'long';

const ROOT: DriveEntry = { name: '', kind: 'directory', size: 0, modified: 0, attributes: 0 };
const SETTABLE_ATTRIBUTES = Attribute.ReadOnly | Attribute.Hidden | Attribute.System | Attribute.Archive;
const MAX_DOS_PATH = 260;

/**
 * Drive C: by DOS's rules. A path reaches the drive only as names that the drive itself has listed, followed by at
 * most one new name that is safe on every host. Nothing that a program writes is passed on, so no path can lead out.
 */
export class FileSystem {
  readonly state = {
    currentDirectory: '' as DrivePath,
    /** By directory and real name. */
    shortNames: new Map<DrivePath, Map<string, string>>(),
    addedBytes: 0,
    addedEntries: 0,
  };
  private readonly listings = new Map<DrivePath, DriveEntry[]>();
  private readonly shortListings = new Map<DrivePath, readonly ListedEntry[]>();

  constructor(
    public drive: Drive,
    private readonly notices: Notices,
    private readonly now: () => number,
  ) {}

  /** To be called whenever someone else may have changed the drive. */
  forgetListings(): void {
    // This comes before every slice of a run, and clearing even an empty map allocates.
    if (this.listings.size > 0) this.listings.clear();
    if (this.shortListings.size > 0) this.shortListings.clear();
  }

  /** The limits on writing hold for each thing that the user starts. */
  renewAllowance(): void {
    Object.assign(this.state, { addedBytes: 0, addedEntries: 0 });
  }

  get freeBytes(): number {
    return LIMITS.addedBytes - this.state.addedBytes;
  }

  /** Splits off the last name, wildcards and all, and follows the rest. */
  locateParent(dosPath: string): { directory: DrivePath; name: string } {
    const [, drive = 'C', rest] = /^(?:([^\\/]):)?(.*)$/s.exec(dosPath.trimStart()) ?? [];
    if (fold(drive) !== 'C' || /^[\\/]{2}/.test(rest) || rest.length > MAX_DOS_PATH) fail(Failure.PathNotFound);
    const names = rest.split(/[\\/]/);
    const name = names.pop() ?? '';
    let directory = /^[\\/]/.test(rest) ? '' : this.state.currentDirectory;
    // As in DOS, ".." cancels the name before it unseen. At the root it stays there.
    const steps: string[] = [];
    for (const step of names.filter((given) => given !== '' && given !== '.')) {
      if (step !== '..') steps.push(step);
      else if (steps.pop() === undefined) directory = parentOf(directory);
    }
    for (const step of steps) {
      const entry = this.entryNamed(directory, trimName(step)) ?? this.entryNamed(directory, truncateName(step));
      directory = entry?.kind === 'directory' ? joinPath(directory, entry.name) : fail(Failure.PathNotFound);
    }
    return { directory, name };
  }

  locate(dosPath: string, naming: Naming): Location {
    const { directory, name } = this.locateParent(dosPath);
    return this.locateIn(directory, name, naming);
  }

  locateIn(directory: DrivePath, typed: string, naming: Naming): Location {
    if (typed === '' || typed === '.') return { path: directory, entry: this.entryAt(directory) };
    if (typed === '..') return this.locateIn(parentOf(directory), '.', naming);
    const name = trimName(typed);
    const device = deviceNamed(name) ?? (naming === 'short' ? deviceNamed(truncateName(name)) : undefined);
    if (device) return { path: directory, device };
    const entry =
      this.entryNamed(directory, name) ??
      (naming === 'short' ? this.entryNamed(directory, truncateName(name)) : undefined);
    return { path: joinPath(directory, entry?.name ?? newName(name, naming)), entry };
  }

  /** The entry at a path of real names. */
  entryAt(path: DrivePath): DriveEntry | undefined {
    return path === '' ? ROOT : attempt(() => this.entries(parentOf(path)))?.find(({ name }) => name === nameOf(path));
  }

  /** The same array, for as long as nothing may have changed. */
  list(directory: DrivePath): readonly ListedEntry[] {
    const listed = this.shortListings.get(directory) ?? this.withShortNames(directory);
    this.shortListings.set(directory, listed);
    return listed;
  }

  /** As programs see it, without the drive: LABS\LONGNA~1.PAS. */
  shortPath(path: DrivePath): string {
    if (path === '') return '';
    const [directory, name] = [parentOf(path), nameOf(path)];
    const mayClash = !isShortName(name) || attempt(() => this.entryNamed(directory, fold(name)))?.name !== name;
    const listed = mayClash ? attempt(() => this.list(directory))?.find((entry) => entry.name === name) : undefined;
    const shortName = listed?.shortName ?? shortNameFor(name, new Set());
    return directory === '' ? shortName : `${this.shortPath(directory)}\\${shortName}`;
  }

  mayCreate(path: DrivePath): boolean {
    return isSafeName(nameOf(path)) && path.length <= LIMITS.pathLength;
  }

  changeDirectory({ path, entry }: Location): void {
    if (entry?.kind !== 'directory') fail(Failure.PathNotFound);
    this.state.currentDirectory = path;
  }

  read({ path, entry }: Location): Uint8Array {
    if (!entry) fail(Failure.FileNotFound);
    if (entry.kind !== 'file' || entry.size > LIMITS.fileBytes) fail(Failure.AccessDenied);
    return this.drive.read(path);
  }

  /** Makes an empty file, or empties the one that is there. */
  createFile({ path, entry, device }: Location, attributes: number): FileDetails {
    if (device || attributes & (Attribute.Directory | Attribute.Volume)) fail(Failure.AccessDenied);
    if (entry) requireWritable(entry);
    const details = { modified: this.now(), attributes: (attributes & SETTABLE_ATTRIBUTES) | Attribute.Archive };
    if (entry) this.store(path, new Uint8Array(0), details);
    else this.add(path, () => this.drive.write(path, new Uint8Array(0), details));
    this.countBytes(-(entry?.size ?? 0));
    return details;
  }

  /** Saves a file that is open. */
  store(path: DrivePath, bytes: Uint8Array, details: FileDetails): void {
    this.change(() => this.drive.write(path, bytes, details));
  }

  countBytes(added: number): void {
    this.state.addedBytes = Math.max(0, this.state.addedBytes + added);
  }

  makeDirectory({ path, entry, device }: Location): void {
    if (entry || device) fail(Failure.AccessDenied);
    this.add(path, () => this.drive.makeDirectory(path, { modified: this.now(), attributes: 0 }));
  }

  removeDirectory({ path, entry }: Location): void {
    if (entry?.kind !== 'directory') fail(Failure.PathNotFound);
    if (path === this.state.currentDirectory) fail(Failure.CurrentDirectory);
    if (path === '' || this.entries(path).length > 0) fail(Failure.AccessDenied);
    this.remove(path, 0);
  }

  removeFile({ path, entry, device }: Location): void {
    if (!entry) fail(device ? Failure.AccessDenied : Failure.FileNotFound);
    requireWritable(entry);
    this.remove(path, entry.size);
  }

  rename(from: Location, to: Location): void {
    if (!from.entry) fail(Failure.FileNotFound);
    const holds = (path: DrivePath) => from.path === '' || `${path}/`.startsWith(`${from.path}/`);
    if (to.entry || to.device || holds(to.path) || holds(this.state.currentDirectory)) fail(Failure.AccessDenied);
    // As in DOS, a directory can be renamed but not moved, so no tree grows deeper than the limit.
    if (from.entry.kind === 'directory' && parentOf(from.path) !== parentOf(to.path)) fail(Failure.AccessDenied);
    if (!this.mayCreate(to.path)) fail(Failure.PathNotFound);
    this.change(() => this.drive.rename(from.path, to.path));
  }

  setDetails({ path, entry }: Location, details: Partial<FileDetails>): void {
    if (!entry) fail(Failure.FileNotFound);
    const { modified, attributes } = { ...entry, ...details };
    if (path === '' || attributes & ~SETTABLE_ATTRIBUTES) fail(Failure.AccessDenied);
    this.change(() => this.drive.setDetails(path, { modified, attributes }));
  }

  private entries(directory: DrivePath): DriveEntry[] {
    const entries = this.listings.get(directory) ?? this.drive.list(directory).toSorted(byName);
    this.listings.set(directory, entries);
    return entries;
  }

  /** A short name stays with its file while others come and go. */
  private withShortNames(directory: DrivePath): ListedEntry[] {
    const entries = this.entries(directory);
    const given = this.state.shortNames.get(directory);
    const names = new Map<string, string>();
    const taken = new Set<string>();
    // Those that have a short name, or are one, come first, so that no made-up name takes theirs.
    const rank = ({ name }: DriveEntry) => (given?.has(name) ? 0 : isShortName(name) ? 1 : 2);
    const ranked = entries.map((entry) => ({ name: entry.name, rank: rank(entry) }));
    for (const { name } of ranked.sort((one, other) => one.rank - other.rank)) {
      const shortName = given?.get(name) ?? shortNameFor(name, taken);
      names.set(name, shortName);
      taken.add(shortName);
    }
    if (names.size > 0) this.state.shortNames.set(directory, names);
    else this.state.shortNames.delete(directory);
    return entries.map((entry) => ({ ...entry, shortName: names.get(entry.name) ?? entry.name }));
  }

  private entryNamed(directory: DrivePath, name: string): DriveEntry | undefined {
    const entries = attempt(() => this.entries(directory)) ?? fail(Failure.PathNotFound);
    const folded = fold(name);
    return (
      entries.find((entry) => entry.name === name) ??
      entries.find((entry) => fold(entry.name) === folded) ??
      (name.includes('~') ? this.list(directory).find((entry) => entry.shortName === folded) : undefined)
    );
  }

  private add(path: DrivePath, make: () => void): void {
    if (!this.mayCreate(path)) fail(Failure.PathNotFound);
    if (this.state.addedEntries >= LIMITS.addedEntries) {
      this.notices.tell(messages.tooManyFiles);
      fail(Failure.AccessDenied);
    }
    this.change(make);
    this.state.addedEntries++;
  }

  private remove(path: DrivePath, size: number): void {
    this.change(() => this.drive.remove(path));
    this.countBytes(-size);
    this.state.addedEntries = Math.max(0, this.state.addedEntries - 1);
  }

  private change(action: () => void): void {
    this.forgetListings();
    action();
  }
}

/** A separator inside a name is kept from the path, where `isSafeName` would no longer see it. */
function newName(name: string, naming: Naming): string {
  if (name === '' || /[\\/]/.test(name)) fail(Failure.PathNotFound);
  return naming === 'short' ? truncateName(name) : name;
}

function byName(one: DriveEntry, other: DriveEntry): number {
  return one.name < other.name ? -1 : 1;
}

export function requireWritable(entry: DriveEntry): void {
  if (entry.kind !== 'file' || entry.attributes & Attribute.ReadOnly) fail(Failure.AccessDenied);
}

export function attributesOf(entry: DriveEntry): number {
  return entry.attributes | (entry.kind === 'directory' ? Attribute.Directory : 0);
}
