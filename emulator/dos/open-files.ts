import { Control } from '../bios/video/display';
import { append, type ByteBuffer, contents, createBuffer, resize, writeAt } from '../byte-buffer';
import { Attribute, type DrivePath, type FileDetails } from '../drive/drive';
import { messages as machineMessages } from '../messages';
import type { Notices } from '../notices';
import { Failure, fail, failureOf } from './errors';
import { type FileSystem, type Location, requireWritable } from './file-system';
import { LIMITS } from './limits';
import { messages } from './messages';
import type { Device } from './names';
import type { Terminal } from './terminal';

export const enum Access {
  Read,
  Write,
  ReadWrite,
}

/** The streams that are always open, by number. `Unseen` passes for a file, and keeps nothing. */
export const enum Standard {
  Serial,
  Console,
  Printer,
  Unseen,
}

const PRINTER_FILE = 'PRINTER.TXT';
const MAX_STREAMS = 255;
const SPOOL_BYTES = 0x10000;
const NOTHING = new Uint8Array(0);

/** The bytes of an open file, shared by every stream on it. One without a path is a pipe, or has been deleted. */
interface Body {
  path: DrivePath | undefined;
  buffer: ByteBuffer;
  details: FileDetails;
  changed: boolean;
  /** The program has set the time, which writing must then leave alone. */
  timeIsSet: boolean;
}

export interface Stream {
  /** A device, or the number of a body. */
  target: Device | 'unseen' | number;
  access: Access;
  position: number;
  inheritable: boolean;
  /** How many handles lead here. */
  references: number;
}

function streamTo(target: Stream['target'], access = Access.ReadWrite): Stream {
  return { target, access, position: 0, inheritable: true, references: 1 };
}

/** DOS's table of open files. A stream has a position; handles, in any number of programs, share streams. */
export class OpenFiles {
  readonly state = {
    streams: (['serial', 'console', 'printer', 'unseen'] as const).map((target): Stream | undefined =>
      streamTo(target),
    ),
    bodies: [] as (Body | undefined)[],
    spool: createBuffer(),
    /** Someone has read from a file that is on no drive, or asked if it has more. */
    pipeWasUsed: false,
  };

  constructor(
    private readonly fileSystem: FileSystem,
    private readonly terminal: Terminal,
    private readonly notices: Notices,
    private readonly now: () => number,
  ) {}

  stream(number: number): Stream {
    return this.state.streams[number] ?? fail(Failure.InvalidHandle);
  }

  isOpen(number: number): boolean {
    return this.state.streams[number] !== undefined;
  }

  open(location: Location, access: Access): number {
    const { path, entry, device } = location;
    if (device) return this.add(() => streamTo(device, access));
    if (!entry) fail(Failure.FileNotFound);
    if (access !== Access.Read) requireWritable(entry);
    const details = { modified: entry.modified, attributes: entry.attributes };
    return this.add(() =>
      streamTo(this.bodyNumberOf(path) ?? this.addBody(path, this.fileSystem.read(location), details), access),
    );
  }

  create(location: Location, attributes = 0): number {
    if (location.device) return this.open(location, Access.ReadWrite);
    return this.add(() => {
      const details = this.fileSystem.createFile(location, attributes);
      const number = this.bodyNumberOf(location.path) ?? this.addBody(location.path, NOTHING, details);
      resize(this.bodyAt(number).buffer, 0);
      return streamTo(number);
    });
  }

  /** Opens for writing after what is there, less a closing Ctrl+Z. */
  openToAppend(location: Location): number {
    if (!location.entry) return this.create(location);
    const number = this.open(location, Access.Write);
    const bytes = contents(this.bodyOf(number)?.buffer ?? createBuffer());
    this.stream(number).position = bytes.length - (bytes.at(-1) === Control.EndOfFile ? 1 : 0);
    return number;
  }

  /** A file that is on no drive. */
  openPipe(bytes: Uint8Array = NOTHING): number {
    return this.add(() => streamTo(this.addBody(undefined, bytes, { modified: this.now(), attributes: 0 })));
  }

  share(number: number): number {
    this.stream(number).references++;
    return number;
  }

  close(number: number): void {
    const { streams, bodies } = this.state;
    const stream = this.stream(number);
    if (number <= Standard.Unseen) return;
    try {
      this.save(number);
    } finally {
      if (--stream.references === 0) streams[number] = undefined;
      const { target } = stream;
      if (typeof target === 'number' && !streams.some((other) => other?.target === target)) bodies[target] = undefined;
    }
  }

  /** For when no program is there to hear of a failure: the user is told instead. */
  closeOrTell(number: number): void {
    if (this.isOpen(number)) this.telling(this.bodyOf(number)?.path ?? '', () => this.close(number));
  }

  closeAll(): void {
    this.state.streams.forEach((stream, number) => {
      if (stream) stream.references = 1;
      this.closeOrTell(number);
    });
    this.emptySpool();
  }

  /** Writes a file out to the drive, if it has changed. */
  save(number: number): void {
    const body = this.bodyOf(number);
    if (!body?.changed || body.path === undefined) return;
    this.fileSystem.store(body.path, contents(body.buffer).slice(), { ...body.details });
    body.changed = false;
  }

  saveAll(): void {
    this.state.streams.forEach((stream, number) => {
      if (stream) this.telling(this.bodyOf(number)?.path ?? '', () => this.save(number));
    });
    this.emptySpool();
  }

  /** Undefined if the keyboard has nothing yet. */
  read(number: number, count: number): Uint8Array | undefined {
    const stream = this.stream(number);
    if (stream.access === Access.Write) fail(Failure.AccessDenied);
    if (stream.target === 'console') return this.terminal.read(count);
    const body = this.bodyToRead(number);
    const bytes = body ? contents(body.buffer).slice(stream.position, stream.position + count) : NOTHING;
    stream.position += bytes.length;
    return bytes;
  }

  hasInput(number: number): boolean {
    const { target, position } = this.stream(number);
    return target === 'console' ? this.terminal.hasKey : position < (this.bodyToRead(number)?.buffer.length ?? 0);
  }

  /** Gives how many bytes fitted on the disk. Writing none makes the file end at the position. */
  write(number: number, bytes: Uint8Array): number {
    const stream = this.stream(number);
    if (stream.access === Access.Read) fail(Failure.AccessDenied);
    if (stream.target === 'console') this.terminal.write(bytes);
    else if (stream.target === 'printer') this.print(bytes);
    else if (stream.target === 'serial') this.notices.tell(machineMessages.noSerialPort);
    const body = this.bodyOf(number);
    if (!body) return bytes.length;
    const { buffer, details } = body;
    const oldLength = buffer.length;
    const room = Math.min(LIMITS.fileBytes, oldLength + this.fileSystem.freeBytes) - stream.position;
    if (room < bytes.length) this.notices.tell(messages.diskFull);
    if (room < Math.min(bytes.length, 1)) return 0;
    const fitting = bytes.subarray(0, room);
    if (bytes.length === 0) resize(buffer, stream.position);
    else writeAt(buffer, stream.position, fitting);
    stream.position += fitting.length;
    this.fileSystem.countBytes(buffer.length - oldLength);
    body.changed = true;
    details.attributes |= Attribute.Archive;
    if (!body.timeIsSet) details.modified = this.now();
    return fitting.length;
  }

  size(number: number): number {
    return this.bodyOf(number)?.buffer.length ?? 0;
  }

  modified(number: number): number {
    return this.bodyOf(number)?.details.modified ?? this.now();
  }

  setModified(number: number, modified: number): void {
    const body = this.bodyOf(number);
    if (!body) return;
    body.details.modified = modified;
    body.timeIsSet = true;
    if (body.path === undefined || body.changed) return;
    this.fileSystem.setDetails({ path: body.path, entry: this.fileSystem.entryAt(body.path) }, { modified });
  }

  /** The next three change a file that may be open, and keep its streams in step. */
  remove(location: Location): void {
    this.fileSystem.removeFile(location);
    for (const body of this.state.bodies) if (body?.path === location.path) body.path = undefined;
  }

  rename(from: Location, to: Location): void {
    this.fileSystem.rename(from, to);
    for (const body of this.state.bodies) {
      if (body?.path && `${body.path}/`.startsWith(`${from.path}/`))
        body.path = to.path + body.path.slice(from.path.length);
    }
  }

  setAttributes(location: Location, attributes: number): void {
    this.fileSystem.setDetails(location, { attributes });
    for (const body of this.state.bodies) if (body?.path === location.path) body.details.attributes = attributes;
  }

  print(bytes: ArrayLike<number>): void {
    append(this.state.spool, bytes);
    if (this.state.spool.length >= SPOOL_BYTES) this.emptySpool();
  }

  /** Adds what has been printed to the printer's file. */
  emptySpool(): void {
    const pages = contents(this.state.spool);
    if (pages.length === 0) return;
    this.state.spool = createBuffer();
    this.telling(PRINTER_FILE, () => {
      const number = this.openToAppend(this.fileSystem.locateIn('', PRINTER_FILE, 'short'));
      this.write(number, pages);
      this.close(number);
      this.notices.tell(messages.printedToFile(PRINTER_FILE));
    });
  }

  private telling(path: DrivePath, action: () => void): void {
    try {
      action();
    } catch (error) {
      this.notices.tell(messages.notSaved(path, failureOf(error)));
    }
  }

  private add(make: () => Stream): number {
    const number = freePlace(this.state.streams);
    if (number >= MAX_STREAMS) fail(Failure.TooManyOpenFiles);
    this.state.streams[number] = make();
    return number;
  }

  private addBody(path: DrivePath | undefined, bytes: Uint8Array, details: FileDetails): number {
    const { bodies } = this.state;
    const held = bodies.reduce((total, body) => total + (body?.buffer.length ?? 0), bytes.length);
    if (held > LIMITS.openBytes) fail(Failure.TooManyOpenFiles);
    const number = freePlace(bodies);
    bodies[number] = { path, buffer: createBuffer(bytes), details, changed: false, timeIsSet: false };
    return number;
  }

  private bodyNumberOf(path: DrivePath): number | undefined {
    const number = this.state.bodies.findIndex((body) => body?.path === path);
    return number < 0 ? undefined : number;
  }

  private bodyToRead(stream: number): Body | undefined {
    const body = this.bodyOf(stream);
    this.state.pipeWasUsed ||= body !== undefined && body.path === undefined;
    return body;
  }

  private bodyAt(number: number): Body {
    return this.state.bodies[number] ?? fail(Failure.InvalidHandle);
  }

  private bodyOf(stream: number): Body | undefined {
    const { target } = this.stream(stream);
    return typeof target === 'number' ? this.bodyAt(target) : undefined;
  }
}

function freePlace(table: unknown[]): number {
  const place = table.indexOf(undefined);
  return place < 0 ? table.length : place;
}
