/** Reads an object file in Intel's Object Module Format, as TASM, MASM and NASM write it for 16-bit code. */
import { ErrorCode } from '../errors/codes';

export const MAX_OBJECT_FILE_BYTES = 1 << 20;
const MAX_REPEATED_BYTES = 0x10000;
const MAX_SEGMENTS = 255;
const MAX_REPEAT_DEPTH = 16;

export interface OmfModule {
  readonly segments: OmfSegment[];
  readonly publics: { readonly name: string; readonly segment?: OmfSegment; readonly offset: number }[];
  readonly externals: string[];
}

export interface OmfSegment {
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly fixups: OmfFixup[];
}

/** Its frame is left out: Turbo Pascal counts every offset from the segment that the target ends up in. */
export interface OmfFixup {
  readonly at: number;
  readonly part: 'offset' | 'segment' | 'pointer' | 'distance';
  readonly target: OmfTarget;
  readonly displacement: number;
}

export type OmfTarget =
  | { readonly kind: 'segment'; readonly segment: OmfSegment }
  | { readonly kind: 'group'; readonly segments: readonly OmfSegment[] }
  | { readonly kind: 'external'; readonly name: string };

// biome-ignore format: a table
enum RecordType {
  THEADR = 0x80, LHEADR = 0x82, COMENT = 0x88, MODEND = 0x8a, EXTDEF = 0x8c, TYPDEF = 0x8e, PUBDEF = 0x90, LOCSYM = 0x92,
  LINNUM = 0x94, LNAMES = 0x96, SEGDEF = 0x98, GRPDEF = 0x9a, FIXUPP = 0x9c, LEDATA = 0xa0, LIDATA = 0xa2,
}
const { THEADR, LHEADR, COMENT, TYPDEF, LOCSYM, LINNUM } = RecordType;
const IGNORED = new Set([THEADR, LHEADR, COMENT, TYPDEF, LOCSYM, LINNUM]);
/** By the location field of a fixup. The others patch single bytes or 32-bit offsets. */
const PARTS: Record<number, OmfFixup['part'] | undefined> = { 1: 'offset', 2: 'segment', 3: 'pointer', 5: 'offset' };
/** Frame methods below this one are followed by an index. */
const INDEXED_FRAME_METHODS = 3;

type Fail = (code: ErrorCode) => never;

class Cursor {
  private at = 0;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly fail: Fail,
  ) {}

  get left(): number {
    return this.bytes.length - this.at;
  }

  take(count: number): Uint8Array {
    if (count < 0 || count > this.left) this.fail(ErrorCode.BadObjectRecord);
    return this.bytes.subarray(this.at, (this.at += count));
  }

  byte(): number {
    return this.take(1)[0];
  }

  word(): number {
    return this.byte() | (this.byte() << 8);
  }

  /** One byte, or two if the first has its top bit set. */
  index(): number {
    const first = this.byte();
    return first < 0x80 ? first : ((first & 0x7f) << 8) | this.byte();
  }

  name(): string {
    return String.fromCharCode(...this.take(this.byte())).toUpperCase();
  }

  /** Indexes count from 1. */
  oneOf<Item>(items: readonly Item[]): Item {
    return items[this.index() - 1] ?? this.fail(ErrorCode.BadObjectRecord);
  }
}

export function readOmf(bytes: Uint8Array, fail: Fail): OmfModule {
  if (bytes.length > MAX_OBJECT_FILE_BYTES) fail(ErrorCode.ObjectFileTooLarge);
  const file = new Cursor(bytes, fail);
  const reader = new RecordReader(fail);
  for (;;) {
    const type = file.byte();
    const body = file.take(file.word() - 1);
    file.byte(); // a checksum, which many tools leave at 0
    if (type === RecordType.MODEND) return reader;
    if (!IGNORED.has(type)) reader.read(type, new Cursor(body, fail));
  }
}

class RecordReader implements OmfModule {
  readonly segments: OmfSegment[] = [];
  readonly publics: OmfModule['publics'] = [];
  readonly externals: string[] = [];
  private readonly names: string[] = [];
  private readonly groups: OmfSegment[][] = [];
  /** Targets that later fixups refer to by number. */
  private readonly threads: OmfTarget[] = [];
  /** The last LEDATA record, to which fixups apply. */
  private data: { segment: OmfSegment; offset: number; length: number } | undefined;
  /** What LIDATA records may still expand to, so that a small file cannot ask for much work. */
  private repeatsLeft = MAX_OBJECT_FILE_BYTES;

  constructor(private readonly fail: Fail) {}

  read(type: RecordType, record: Cursor): void {
    const each = (read: () => unknown) => {
      while (record.left > 0) read();
    };
    if (type === RecordType.LNAMES) each(() => this.names.push(record.name()));
    else if (type === RecordType.EXTDEF) each(() => this.external(record));
    else if (type === RecordType.FIXUPP) each(() => this.fixupOrThread(record));
    else if (type === RecordType.SEGDEF) this.segment(record);
    else if (type === RecordType.GRPDEF) this.group(record);
    else if (type === RecordType.PUBDEF) this.publicNames(record);
    else if (type === RecordType.LEDATA) this.enumeratedData(record);
    else if (type === RecordType.LIDATA) this.iteratedData(record);
    else this.fail(ErrorCode.BadObjectRecord);
  }

  private external(record: Cursor): void {
    this.externals.push(record.name());
    record.index();
  }

  private segment(record: Cursor): void {
    const attributes = record.byte();
    const isAbsolute = attributes >> 5 === 0;
    const fillsSegment = attributes & 2;
    if (isAbsolute) record.take(3);
    if (fillsSegment || this.segments.length >= MAX_SEGMENTS) this.fail(ErrorCode.ObjectFileTooLarge);
    const bytes = new Uint8Array(record.word());
    this.segments.push({ name: record.oneOf(this.names), bytes, fixups: [] });
  }

  private group(record: Cursor): void {
    const segments = [];
    record.index();
    while (record.left > 0) {
      record.byte();
      segments.push(record.oneOf(this.segments));
    }
    this.groups.push(segments);
  }

  private publicNames(record: Cursor): void {
    record.index();
    const segment = this.segments[record.index() - 1];
    if (!segment) record.word();
    while (record.left > 0) {
      this.publics.push({ name: record.name(), segment, offset: record.word() });
      record.index();
    }
  }

  private enumeratedData(record: Cursor): void {
    this.data = { segment: record.oneOf(this.segments), offset: record.word(), length: record.left };
    this.put(this.data.segment, this.data.offset, record.take(record.left));
  }

  private iteratedData(record: Cursor): void {
    const segment = record.oneOf(this.segments);
    this.data = undefined;
    for (let offset = record.word(); record.left > 0; ) {
      const bytes = this.repeatedBlock(record, 0);
      this.put(segment, offset, bytes);
      offset += bytes.length;
    }
  }

  /** A count of repeats, then either inner blocks or some bytes. */
  private repeatedBlock(record: Cursor, depth: number): number[] {
    if (depth > MAX_REPEAT_DEPTH) this.fail(ErrorCode.BadObjectRecord);
    const repeats = record.word();
    const blocks = record.word();
    const inner = () => this.repeatedBlock(record, depth + 1);
    const once = blocks === 0 ? [...record.take(record.byte())] : Array.from({ length: blocks }, inner).flat();
    const length = once.length * repeats;
    if (length > MAX_REPEATED_BYTES || (this.repeatsLeft -= length) < 0) this.fail(ErrorCode.ObjectFileTooLarge);
    return Array.from({ length }, (_, index) => once[index % once.length]);
  }

  private put(segment: OmfSegment, offset: number, bytes: ArrayLike<number>): void {
    if (offset + bytes.length > segment.bytes.length) this.fail(ErrorCode.BadObjectRecord);
    segment.bytes.set(bytes, offset);
  }

  private fixupOrThread(record: Cursor): void {
    const first = record.byte();
    const method = (first >> 2) & 7;
    if (first & 0x80) this.fixup(first, record);
    else if (!(first & 0x40)) this.threads[first & 3] = this.target(method, record);
    else if (method < INDEXED_FRAME_METHODS) record.index();
  }

  private fixup(first: number, record: Cursor): void {
    const within = ((first & 3) << 8) | record.byte();
    const methods = record.byte();
    if (methods >> 4 < INDEXED_FRAME_METHODS) record.index();
    const target = methods & 8 ? this.threads[methods & 3] : this.target(methods, record);
    const displacement = methods & 4 ? 0 : record.word();

    const location = PARTS[(first >> 2) & 15];
    const isSelfRelative = !(first & 0x40);
    const { data } = this;
    if (!target) this.fail(ErrorCode.BadObjectRecord);
    if (!data || !location || (isSelfRelative && location !== 'offset')) this.fail(ErrorCode.BadRelocation);
    if (within + (location === 'pointer' ? 4 : 2) > data.length) this.fail(ErrorCode.BadObjectRecord);
    data.segment.fixups.push({
      at: data.offset + within,
      part: isSelfRelative ? 'distance' : location,
      target,
      displacement,
    });
  }

  private target(method: number, record: Cursor): OmfTarget {
    if ((method & 3) === 0) return { kind: 'segment', segment: record.oneOf(this.segments) };
    if ((method & 3) === 1) return { kind: 'group', segments: record.oneOf(this.groups) };
    if ((method & 3) === 2) return { kind: 'external', name: record.oneOf(this.externals) };
    return this.fail(ErrorCode.BadRelocation);
  }
}
