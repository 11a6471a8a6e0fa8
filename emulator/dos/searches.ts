import { decodeCp866, encodeCp866 } from '../../text';
import { Attribute, type DrivePath } from '../drive/drive';
import { addressOf, writePointer } from '../far-pointer';
import type { Dos } from './dos';
import { attempt, Failure, fail } from './errors';
import { attributesOf, type ListedEntry } from './file-system';
import { hasWildcards, matchesPadded, paddedName } from './names';
import { SHELL_NAME } from './processes';
import { packTimestamp } from './timestamps';

export const VOLUME_LABEL = 'DOSLAB';

/** What a search keeps in the program's transfer area: first its own notes, then the file's particulars. */
const enum Field {
  Question = 0x00,
  WantedAttributes = 0x02,
  LastKey = 0x03,
  Attributes = 0x15,
  Time = 0x16,
  Date = 0x18,
  Size = 0x1a,
  Name = 0x1e,
}

const NAME_LENGTH = 13;
const KEY_LENGTH = 1 + NAME_LENGTH;
const DOT_ENTRIES = ['.', '..'];
const ONLY_IF_WANTED = Attribute.Hidden | Attribute.System | Attribute.Directory | Attribute.Volume;
/** Programs never say that a search is over, so the oldest are forgotten. */
const MAX_QUESTIONS = 1024;

/** Directories come first, then files, each by name. */
function keyOf({ kind, shortName }: ListedEntry): string {
  return `${DOT_ENTRIES.includes(shortName) ? 0 : kind === 'directory' ? 1 : 2}${shortName}`.padEnd(KEY_LENGTH);
}

interface Keyed {
  key: string;
  entry: ListedEntry;
}

function byKey(one: Keyed, other: Keyed): number {
  return Number(one.key > other.key) - Number(one.key < other.key);
}

function inOrder(entries: readonly ListedEntry[]): Keyed[] {
  return entries.map((entry) => ({ key: keyOf(entry), entry })).sort(byKey);
}

/** FindFirst and FindNext. A search goes on from the last name it gave, so a program may delete files as it goes. */
export class Searches {
  readonly state = { questions: [] as { directory: DrivePath; pattern: string }[], asked: 0 };
  private readonly ordered = new WeakMap<readonly ListedEntry[], Keyed[]>();

  constructor(private readonly dos: Dos) {}

  findFirst(dosPath: string, wantedAttributes: number): void {
    const { fileSystem, board } = this.dos;
    const { directory, name } = fileSystem.locateParent(dosPath);
    const isPlain = !hasWildcards(name) && !DOT_ENTRIES.includes(name);
    const named = isPlain ? attempt(() => fileSystem.locateIn(directory, name, 'short').entry) : undefined;
    const shortName =
      named && name !== ''
        ? fileSystem.list(directory).find((entry) => entry.name === named.name)?.shortName
        : undefined;
    board.memory.write16(this.field(Field.Question), this.numberOf(directory, paddedName(shortName ?? name)));
    board.memory.write8(this.field(Field.WantedAttributes), wantedAttributes);
    board.memory.fill(this.field(Field.LastKey), KEY_LENGTH, 0);
    this.findNext();
  }

  findNext(): void {
    const { memory } = this.dos.board;
    this.dos.spendOnPath();
    const { directory, pattern } =
      this.state.questions[memory.read16(this.field(Field.Question))] ?? fail(Failure.NoMoreFiles);
    const wanted = memory.read8(this.field(Field.WantedAttributes));
    const isWanted = (attributes: number) =>
      wanted === Attribute.Volume ? attributes === wanted : !(attributes & ~wanted & ONLY_IF_WANTED);
    const lastKey = decodeCp866(memory.readBytes(this.field(Field.LastKey), KEY_LENGTH));
    const isNext = ({ key, entry }: Keyed) =>
      key > lastKey && isWanted(attributesOf(entry)) && matchesPadded(pattern, entry.shortName);
    const extras = inOrder(this.extrasOf(directory, pattern));
    const firsts = [this.filesOf(directory), extras].flatMap((keyed) => keyed.find(isNext) ?? []);
    this.report(firsts.sort(byKey).at(0)?.entry ?? fail(Failure.NoMoreFiles));
  }

  private field(field: Field): number {
    return addressOf(this.dos.processes.state.transferArea) + field;
  }

  private numberOf(directory: DrivePath, pattern: string): number {
    const { state } = this;
    const known = state.questions.findIndex(
      (question) => question.directory === directory && question.pattern === pattern,
    );
    if (known >= 0) return known;
    const number = state.asked++ % MAX_QUESTIONS;
    state.questions[number] = { directory, pattern };
    return number;
  }

  private filesOf(directory: DrivePath): Keyed[] {
    const listed = this.dos.fileSystem.list(directory);
    const keyed = this.ordered.get(listed) ?? inOrder(listed);
    this.ordered.set(listed, keyed);
    return keyed;
  }

  /** The volume's label in the root, and "." and ".." elsewhere. The shell is found only by its own name. */
  private extrasOf(directory: DrivePath, pattern: string): ListedEntry[] {
    const { fileSystem } = this.dos;
    const self = fileSystem.entryAt(directory) ?? fail(Failure.NoMoreFiles);
    const label = { ...self, kind: 'file', attributes: Attribute.Volume, shortName: VOLUME_LABEL } as const;
    const shell = { ...label, attributes: Attribute.ReadOnly, shortName: SHELL_NAME };
    const inRoot = [pattern === paddedName(SHELL_NAME) ? shell : label];
    return directory === '' ? inRoot : DOT_ENTRIES.map((shortName) => ({ ...self, attributes: 0, shortName }));
  }

  private report(entry: ListedEntry): void {
    const { memory, cpu } = this.dos.board;
    const { date, time } = packTimestamp(entry.modified);
    memory.writeBytes(this.field(Field.LastKey), encodeCp866(keyOf(entry)));
    memory.write8(this.field(Field.Attributes), attributesOf(entry));
    memory.write16(this.field(Field.Time), time);
    memory.write16(this.field(Field.Date), date);
    writePointer(memory, this.field(Field.Size), entry.kind === 'file' ? entry.size : 0);
    memory.writeBytes(this.field(Field.Name), encodeCp866(entry.shortName.padEnd(NAME_LENGTH, '\0')));
    cpu.ax = 0;
  }
}
