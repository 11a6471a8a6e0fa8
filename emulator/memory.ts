import { copyPages, PAGE_WORDS, type Pages, pastePages } from './pages';

export const MEMORY_SIZE = 0x100000;
export const ADDRESS_MASK = MEMORY_SIZE - 1;
/** Conventional memory ends here. Only what lies above can be a device or ROM. */
export const UPPER_MEMORY = 0xa0000;
/** The video adapter's window is UPPER_MEMORY up to here. */
export const VIDEO_END = 0xc0000;

/**
 * One buffer holds everything that translated code touches, so that it can be a WebAssembly memory.
 * RAM and the marks each run 64 KB past the megabyte, as far as FFFF:FFFF reaches.
 */
export const enum Layout {
  Ram = 0,
  Marks = 0x111000,
  Registers = 0x222000,
  WatchedEvents = 0x222100,
  Translator = 0x222400,
  Video = 0x2b3000,
  Samples = 0x2f8000,
  End = 0x300000,
}

/** Why an address needs more than a plain store or fetch. Each byte of memory has a byte of marks. */
export const enum Mark {
  /** A device, ROM, or an address that wraps. */
  Special = 1,
  /** Translated code was made from this byte. */
  Code = 2,
  /** An instruction that starts here is watched. */
  Trap = 4,
  /** The interpreter may remember an instruction made from this byte. */
  Decoded = 8,
  /** The trap here is a tracepoint and nothing else. */
  OnlyTraced = 16,
}

/** How much translated code may do by itself to a VGA whose state lies at `Layout.Video`. */
export const enum VideoLane {
  Closed,
  /** Someone watches the pixels. */
  AllButWrites,
  Open,
}

/** What answers in the video window. Addresses are linear; a word is two bytes, the low one first. */
export interface MemoryDevice {
  read(address: number): number;
  write(address: number, byte: number): void;
  readonly lane?: VideoLane;
  /** Set when translated code has written to it. */
  changed?: boolean;
}

/** Whoever keeps something derived from the bytes marked as code. */
export interface CodeWatcher {
  overwritten(address: number): void;
  trapAdded(address: number): void;
  /** Any byte may have changed. */
  restored(): void;
}

/** Immutable pages. Those that did not change are shared with the snapshot before, so keeping many is cheap. */
export type MemorySnapshot = Pages;

const BLANK: MemorySnapshot = new Array(MEMORY_SIZE / 4 / PAGE_WORDS).fill(new Int32Array(PAGE_WORDS));
const WASM_PAGE = 0x10000;
let lastEpoch = 0;

export function linear(segment: number, offset: number): number {
  return ((segment << 4) + offset) & ADDRESS_MASK;
}

/** The megabyte. All of it is RAM until a device or ROM is put in. Addresses are linear and wrap at FFFFFh. */
export class Memory {
  /** Absent where the host has no WebAssembly or no address space left for it; then nothing is translated. */
  readonly wasm = allocateWasm();
  readonly buffer = this.wasm?.buffer ?? new ArrayBuffer(Layout.End);
  /** For reading RAM and ROM in bulk. Never write here: translated code would not hear of it. */
  readonly bytes = new Uint8Array(this.buffer, Layout.Ram, MEMORY_SIZE);
  /** Likewise, for reading words. */
  readonly view = new DataView(this.buffer);
  readonly marks = new Uint8Array(this.buffer, Layout.Marks, Layout.Registers - Layout.Marks);
  /** Changes whenever a decoded byte may have, or a trap is set. No two memories ever have the same. */
  codeEpoch = ++lastEpoch;
  /** The highest address of RAM that has been decoded in this epoch. */
  lastDecoded = 0;
  video: MemoryDevice | undefined = undefined;
  codeWatcher: CodeWatcher | undefined = undefined;
  /** Set by every access that reaches the device; whoever wants to know clears it. */
  deviceTouched = false;

  private readonly words = new Int32Array(this.buffer, Layout.Ram, MEMORY_SIZE / 4);
  /** 1 while there is a journal. A number, so that it can be tested together with the marks. */
  private watchesAllWrites = 0;
  private journal: Map<number, number> | undefined = undefined;
  private romStart = MEMORY_SIZE;
  private lastSnapshot = BLANK;

  constructor() {
    this.marks.fill(Mark.Special, UPPER_MEMORY);
  }

  /** Gives A0000h to BFFFFh to a device. Its callbacks may rely on the same CPU state as a port's. */
  attachVideo(device: MemoryDevice): void {
    this.video = device;
  }

  /** From now on, writes from this address of upper memory to the end are ignored. Fill the ROM first. */
  protectFrom(address: number): void {
    this.romStart = address;
  }

  read8(address: number): number {
    return address < UPPER_MEMORY ? this.bytes[address] : this.readUpper(address & ADDRESS_MASK);
  }

  read16(address: number): number {
    return address < UPPER_MEMORY - 1 ? this.view.getUint16(address, true) : this.readUpperWord(address);
  }

  write8(address: number, byte: number): void {
    if ((this.marks[address] | this.watchesAllWrites) === 0) this.bytes[address] = byte;
    else this.writeMarked(address & ADDRESS_MASK, byte & 0xff);
  }

  write16(address: number, word: number): void {
    const { view } = this;
    if ((view.getUint16(Layout.Marks + address, true) | this.watchesAllWrites) === 0)
      view.setUint16(address, word, true);
    else this.writeMarkedWord(address, word);
  }

  /** A copy. */
  readBytes(address: number, length: number): Uint8Array {
    if (address + length <= UPPER_MEMORY) return this.bytes.slice(address, address + length);
    return Uint8Array.from({ length }, (_, index) => this.read8(address + index));
  }

  writeBytes(address: number, bytes: ArrayLike<number>): void {
    for (let index = 0; index < bytes.length; index++) this.write8(address + index, bytes[index]);
  }

  fill(address: number, length: number, byte: number): void {
    for (let index = 0; index < length; index++) this.write8(address + index, byte);
  }

  /** RAM and ROM. The video device keeps its own memory. */
  snapshot(): MemorySnapshot {
    this.lastSnapshot = copyPages(this.words, this.lastSnapshot);
    return this.lastSnapshot;
  }

  /** Takes any Memory's snapshot. Translated code survives wherever its bytes are the same. */
  restore(snapshot: MemorySnapshot): void {
    pastePages(this.words, snapshot);
    this.lastSnapshot = snapshot;
    this.advanceEpoch();
    this.codeWatcher?.restored();
  }

  noteDecoded(address: number): void {
    this.marks[address] |= Mark.Decoded;
    if (address > this.lastDecoded && address < UPPER_MEMORY) this.lastDecoded = address;
  }

  advanceEpoch(): void {
    this.codeEpoch = ++lastEpoch;
    this.lastDecoded = 0;
  }

  /** Runs an action, and tells whether every byte that it wrote ended as it began. */
  isUnchangedBy(action: () => void): boolean {
    const journal = new Map<number, number>();
    this.journal = journal;
    this.watchesAllWrites = 1;
    try {
      action();
    } finally {
      this.journal = undefined;
      this.watchesAllWrites = 0;
    }
    for (const [address, byte] of journal) if (this.bytes[address] !== byte) return false;
    return true;
  }

  private readUpper(address: number): number {
    if (address < UPPER_MEMORY || address >= VIDEO_END || !this.video) return this.bytes[address];
    this.deviceTouched = true;
    return this.video.read(address);
  }

  private readUpperWord(address: number): number {
    return this.readUpper(address & ADDRESS_MASK) | (this.readUpper((address + 1) & ADDRESS_MASK) << 8);
  }

  private writeMarkedWord(address: number, word: number): void {
    this.writeMarked(address & ADDRESS_MASK, word & 0xff);
    this.writeMarked((address + 1) & ADDRESS_MASK, (word >> 8) & 0xff);
  }

  private writeMarked(address: number, byte: number): void {
    if (address >= UPPER_MEMORY && address < VIDEO_END && this.video) {
      this.deviceTouched = true;
      this.video.write(address, byte);
    } else if (address < this.romStart && this.bytes[address] !== byte) {
      if (this.journal && !this.journal.has(address)) this.journal.set(address, this.bytes[address]);
      this.bytes[address] = byte;
      if (this.marks[address] & Mark.Decoded) this.advanceEpoch();
      this.marks[address] &= ~Mark.Decoded;
      if (this.marks[address] & Mark.Code) this.codeWatcher?.overwritten(address);
    }
  }
}

function allocateWasm(): WebAssembly.Memory | undefined {
  const pages = Layout.End / WASM_PAGE;
  try {
    return new WebAssembly.Memory({ initial: pages, maximum: pages });
  } catch {
    return undefined;
  }
}
