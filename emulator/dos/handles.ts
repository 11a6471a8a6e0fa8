import { decodeCp866 } from '../../text';
import type { Board } from '../board';
import { append, contents, createBuffer } from '../byte-buffer';
import { addressOf, farPointer, readPointer, writePointer } from '../far-pointer';
import { linear } from '../memory';
import { Failure, fail } from './errors';
import { LIMITS } from './limits';
import { messages } from './messages';
import type { OpenFiles } from './open-files';
import { CLOSED, Psp, STANDARD_HANDLE_COUNT } from './psp';

export const STANDARD_INPUT = 0;
export const STANDARD_OUTPUT = 1;
const MAX_HANDLES = 255;

/** A program's handles: a table in its PSP, with the number of a stream in each place. */
export class Handles {
  readonly state = { psp: 0, output: createBuffer() };

  constructor(
    private readonly board: Board,
    private readonly files: OpenFiles,
  ) {}

  get stdout(): string {
    return decodeCp866(contents(this.state.output)).replaceAll('\r\n', '\n');
  }

  streamOf(handle: number): number {
    const stream = handle < this.count ? this.board.memory.read8(this.table + handle) : CLOSED;
    return this.files.isOpen(stream) ? stream : fail(Failure.InvalidHandle);
  }

  /** Gives the lowest free handle to the stream that `open` makes. Without one, nothing is opened. */
  add(open: () => number): number {
    const handle = this.streams.indexOf(CLOSED);
    if (handle < 0) fail(Failure.TooManyOpenFiles);
    this.board.memory.write8(this.table + handle, open());
    return handle;
  }

  /** Makes `target` lead where `handle` does. */
  redirect(handle: number, target: number): void {
    const stream = this.streamOf(handle);
    if (target >= this.count) fail(Failure.InvalidHandle);
    const old = this.streams[target];
    this.board.memory.write8(this.table + target, this.files.share(stream));
    this.files.closeOrTell(old);
  }

  close(handle: number): void {
    const stream = this.streamOf(handle);
    this.board.memory.write8(this.table + handle, CLOSED);
    this.files.close(stream);
  }

  closeAll(): void {
    for (const stream of this.streams) this.files.closeOrTell(stream);
  }

  write(handle: number, bytes: Uint8Array): number {
    const { output } = this.state;
    const written = this.files.write(this.streamOf(handle), bytes);
    if (handle === STANDARD_OUTPUT) {
      const room = LIMITS.outputBytes - output.length;
      if (written > room) this.board.notices.tell(messages.outputTooLong);
      append(output, bytes.subarray(0, Math.min(written, room)));
    }
    return written;
  }

  /** What a child of this program starts with. */
  get inheritedStreams(): number[] {
    const { files } = this;
    return this.streams
      .slice(0, STANDARD_HANDLE_COUNT)
      .map((stream) => (files.isOpen(stream) && files.stream(stream).inheritable ? stream : CLOSED));
  }

  /** Turns to a new program, whose table has just been filled. */
  adopt(psp: number): void {
    this.state.psp = psp;
    for (const stream of this.streams) if (this.files.isOpen(stream)) this.files.share(stream);
  }

  /** Moves the table to a block with room for more. */
  enlarge(count: number, allocate: (bytes: number) => number): void {
    const { memory } = this.board;
    if (count <= this.count) return;
    if (count > MAX_HANDLES) fail(Failure.TooManyOpenFiles);
    const segment = allocate(count);
    memory.fill(linear(segment, 0), count, CLOSED);
    memory.writeBytes(linear(segment, 0), this.streams);
    memory.write16(this.field(Psp.HandleCount), count);
    writePointer(memory, this.field(Psp.HandlesPointer), farPointer(segment, 0));
  }

  private field(offset: number): number {
    return linear(this.state.psp, offset);
  }

  private get count(): number {
    return Math.min(this.board.memory.read16(this.field(Psp.HandleCount)), MAX_HANDLES);
  }

  private get table(): number {
    return addressOf(readPointer(this.board.memory, this.field(Psp.HandlesPointer)));
  }

  private get streams(): number[] {
    return [...this.board.memory.readBytes(this.table, this.count)];
  }
}
