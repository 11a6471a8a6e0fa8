import {
  Attribute,
  type Drive,
  type DriveEntry,
  DriveError,
  type DrivePath,
  type FileDetails,
  joinPath,
  nameOf,
  parentOf,
} from './drive';

/** A file or directory. Nodes never change, so a snapshot shares them. A file's bytes are its own or the base's. */
interface Node {
  readonly entry: DriveEntry;
  readonly content: Uint8Array | { readonly basePath: DrivePath };
}
type Listing = ReadonlyMap<string, Node>;

/** The listing of every directory that differs from the base. */
export type DriveSnapshot = ReadonlyMap<DrivePath, Listing>;

const NO_BYTES = new Uint8Array(0);
const PRESET_FILE: FileDetails = { modified: Date.UTC(2000, 0, 1), attributes: Attribute.Archive };

/**
 * A drive in memory, which a machine's snapshot covers. Given a base drive, it is a copy-on-write overlay: it shows
 * each of the base's files and directories as they were when first looked at, and leaves them alone until `commit`.
 */
export class MemoryDrive implements Drive {
  private changed: DriveSnapshot = new Map();
  private committed: DriveSnapshot = this.changed;
  /** The maps made since the last snapshot or commit. Nobody else has them, so they may be changed in place. */
  private unshared = new WeakSet<object>();
  private readonly baseListings = new Map<DrivePath, Listing>();
  private readonly baseFiles = new Map<DrivePath, Uint8Array>();

  constructor(private readonly base?: Drive) {}

  /** A drive holding these files, and the directories that their paths name. */
  static of(files: Record<DrivePath, Uint8Array>): MemoryDrive {
    const drive = new MemoryDrive();
    const ensureDirectory = (path: DrivePath): void => {
      if (drive.listing(path)) return;
      ensureDirectory(parentOf(path));
      drive.makeDirectory(path, { ...PRESET_FILE, attributes: 0 });
    };
    for (const [path, bytes] of Object.entries(files)) {
      ensureDirectory(parentOf(path));
      drive.write(path, bytes, PRESET_FILE);
    }
    return drive;
  }

  list(directory: DrivePath): DriveEntry[] {
    return Array.from(found(this.listing(directory)).values(), (node) => node.entry);
  }

  read(file: DrivePath): Uint8Array {
    const node = this.node(file);
    if (node.entry.kind !== 'file') throw new DriveError('denied');
    return this.bytesOf(node);
  }

  write(file: DrivePath, bytes: Uint8Array, details: FileDetails): void {
    if (this.listing(file)) throw new DriveError('denied');
    this.put(file, { entry: entryOf(file, 'file', bytes.length, details), content: bytes });
  }

  setDetails(path: DrivePath, details: FileDetails): void {
    const { entry, content } = this.node(path);
    this.put(path, { entry: entryOf(path, entry.kind, entry.size, details), content });
  }

  makeDirectory(directory: DrivePath, details: FileDetails): void {
    this.put(directory, { entry: entryOf(directory, 'directory', 0, details), content: NO_BYTES });
    this.setListing(directory, new Map());
  }

  remove(path: DrivePath): void {
    this.node(path);
    this.put(path, undefined);
  }

  rename(from: DrivePath, to: DrivePath): void {
    const { entry, content } = this.node(from);
    const children = this.listing(from);
    this.put(to, { entry: { ...entry, name: nameOf(to) }, content });
    if (children) {
      this.setListing(to, new Map());
      for (const name of children.keys()) this.rename(joinPath(from, name), joinPath(to, name));
    }
    this.put(from, undefined);
  }

  snapshot(): DriveSnapshot {
    this.unshared = new WeakSet();
    return this.changed;
  }

  restore(snapshot: DriveSnapshot): void {
    this.unshared = new WeakSet();
    this.changed = snapshot;
  }

  /**
   * Makes the base look as this drive does now. It may be called again, after a `restore` too.
   * If the base refuses something, the rest is still written, and the first `DriveError` is thrown.
   */
  commit(): void {
    const { base, committed } = this;
    const changed = this.snapshot();
    if (!base || changed === committed) return;
    const removals: DrivePath[] = [];
    const additions = new Map<DrivePath, () => void>();
    const compare = (directory: DrivePath): void => {
      const before = this.listing(directory, committed);
      const after = this.listing(directory, changed);
      for (const name of new Set([...(before?.keys() ?? []), ...(after?.keys() ?? [])])) {
        const path = joinPath(directory, name);
        const [old, wanted] = [before?.get(name), after?.get(name)];
        const kept = old?.entry.kind === wanted?.entry.kind;
        // Earlier snapshots still show the old file, so it is read before the base loses it.
        if (old && old !== wanted) this.bytesOf(old);
        if (wanted && old !== wanted)
          additions.set(path, this.plannedWrite(base, path, wanted, kept ? old : undefined));
        const isDirectory = old?.entry.kind === 'directory' || wanted?.entry.kind === 'directory';
        if (isDirectory && (old !== wanted || touches(changed, path) || touches(committed, path))) compare(path);
        if (old && !kept) removals.push(path);
      }
    };
    compare('');
    // A renamed file is written before its old self is removed, so that a full disk cannot lose it.
    const added = new Set([...additions.keys()].map((path) => path.toUpperCase()));
    const isInTheWay = (path: DrivePath): boolean =>
      path !== '' && (added.has(path.toUpperCase()) || isInTheWay(parentOf(path)));
    const remove = (path: DrivePath) => () => ignoringAbsence(() => base.remove(path));
    tryAll([...removals.filter(isInTheWay).map(remove), ...additions.values()]);
    tryAll(removals.filter((path) => !isInTheWay(path)).map(remove));
    this.committed = changed;
  }

  private plannedWrite(base: Drive, path: DrivePath, wanted: Node, old: Node | undefined): () => void {
    if (old?.content === wanted.content) return () => base.setDetails(path, wanted.entry);
    if (wanted.entry.kind === 'directory') {
      // An earlier attempt may have got this far.
      const isThere = () => base.list(parentOf(path)).some(({ name }) => name === nameOf(path));
      return () => isThere() || base.makeDirectory(path, wanted.entry);
    }
    const bytes = this.bytesOf(wanted);
    return () => base.write(path, bytes, wanted.entry);
  }

  private listing(directory: DrivePath, changes = this.changed): Listing | undefined {
    const exists =
      directory === '' ||
      this.listing(parentOf(directory), changes)?.get(nameOf(directory))?.entry.kind === 'directory';
    return exists ? (changes.get(directory) ?? this.baseListing(directory)) : undefined;
  }

  private baseListing(directory: DrivePath): Listing {
    return remembered(this.baseListings, directory, () => {
      const nodes = (this.base?.list(directory) ?? []).map((entry): [string, Node] => [
        entry.name,
        { entry, content: entry.kind === 'file' ? { basePath: joinPath(directory, entry.name) } : NO_BYTES },
      ]);
      return new Map(nodes);
    });
  }

  private bytesOf({ content }: Node): Uint8Array {
    if (content instanceof Uint8Array) return content;
    return remembered(this.baseFiles, content.basePath, () => found(this.base).read(content.basePath));
  }

  private node(path: DrivePath): Node {
    return found(this.listing(parentOf(path))?.get(nameOf(path)));
  }

  private put(path: DrivePath, node: Node | undefined): void {
    const listing = this.changeable(found(this.listing(parentOf(path))));
    if (node) listing.set(nameOf(path), node);
    else listing.delete(nameOf(path));
    this.setListing(parentOf(path), listing);
    if (!node && this.changed.has(path)) this.setListing(path, undefined);
  }

  private setListing(directory: DrivePath, listing: Listing | undefined): void {
    const changed = this.changeable(this.changed);
    if (listing) changed.set(directory, listing);
    else changed.delete(directory);
    this.changed = changed;
  }

  private changeable<Value>(map: ReadonlyMap<string, Value>): Map<string, Value> {
    if (this.unshared.has(map)) return map as Map<string, Value>;
    const copy = new Map(map);
    this.unshared.add(copy);
    return copy;
  }
}

function entryOf(path: DrivePath, kind: DriveEntry['kind'], size: number, details: FileDetails): DriveEntry {
  return { name: nameOf(path), kind, size, modified: details.modified, attributes: details.attributes };
}

function touches(changes: DriveSnapshot, directory: DrivePath): boolean {
  return changes.has(directory) || [...changes.keys()].some((path) => path.startsWith(`${directory}/`));
}

function found<T>(value: T | undefined): T {
  if (value === undefined) throw new DriveError('not-found');
  return value;
}

function remembered<T>(cache: Map<DrivePath, T>, path: DrivePath, fetch: () => T): T {
  const value = cache.get(path) ?? fetch();
  cache.set(path, value);
  return value;
}

function tryAll(actions: (() => void)[]): void {
  const errors: unknown[] = [];
  for (const action of actions) {
    try {
      action();
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length > 0) throw errors[0];
}

function ignoringAbsence(action: () => void): void {
  try {
    action();
  } catch (error) {
    if (!(error instanceof DriveError && error.reason === 'not-found')) throw error;
  }
}
