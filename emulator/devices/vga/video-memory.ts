import type { MachineObserver } from '../../machine-types';
import { type MemoryDevice, VideoLane } from '../../memory';
import { type Geometry, geometryOf } from './geometry';
import { Graphics, MemoryMode, OFFSET_MASK, Sequencer, TEXT_PLANES, type VgaState } from './registers';

export type PixelWatcher = Pick<MachineObserver, 'pixelWritten' | 'cellWritten'>;

/** A bit for each plane, widened to a byte for each plane. */
const PLANE_BYTES = Int32Array.from(
  { length: 16 },
  (_, bits) =>
    (bits & 1 ? 0xff : 0) | (bits & 2 ? 0xff00 : 0) | (bits & 4 ? 0xff0000 : 0) | (bits & 8 ? 0xff000000 : 0),
);
const WINDOW_STARTS = Int32Array.of(0xa0000, 0xa0000, 0xb0000, 0xb8000);
const WINDOW_SIZES = Int32Array.of(0x20000, 0x10000, 0x8000, 0x8000);

export function inAllPlanes(byte: number): number {
  return Math.imul(byte, 0x01010101);
}

/** Eight pixels of one colour, as a word of planes. */
export function planesOf(colour: number): number {
  return PLANE_BYTES[colour & 15];
}

/** The colour of the pixel at this bit of a word of planes. */
export function colourAt(planes: number, bit: number): number {
  return Math.imul((planes >>> bit) & 0x01010101, 0x01020408) >>> 24;
}

/** The processor's way to the four planes, through the graphics controller. All four are worked on in one word. */
export class VideoMemory implements MemoryDevice {
  /** Set whenever the picture may have changed; whoever wants to know clears it. */
  changed = true;
  /** The planes byte by byte: plane p of address a is at 4a + p. */
  readonly bytes: Uint8Array;

  private readonly planes: Int32Array;
  private readonly latches: Int32Array;
  private readonly graphics: Uint8Array;
  private readonly sequencer: Uint8Array;
  private knownGeometry: Geometry | undefined = undefined;

  constructor(
    private readonly state: VgaState,
    private readonly watcher: PixelWatcher,
  ) {
    this.planes = state.planes;
    this.latches = state.latches;
    this.graphics = state.graphics;
    this.sequencer = state.sequencer;
    this.bytes = new Uint8Array(state.planes.buffer, state.planes.byteOffset, state.planes.byteLength);
  }

  get geometry(): Geometry {
    return (this.knownGeometry ??= geometryOf(this.state));
  }

  /** Translated code has its own `read` and `write` for the 16-colour modes, in translator/vga.ts. */
  get lane(): VideoLane {
    return this.watcher.pixelWritten || this.watcher.cellWritten ? VideoLane.AllButWrites : VideoLane.Open;
  }

  /** To be called after changing any register that the monitor's picture depends on. */
  displayChanged(): void {
    this.knownGeometry = undefined;
    this.changed = true;
  }

  read(address: number): number {
    const { graphics } = this;
    let offset = this.offsetInWindow(address);
    if (offset < 0) return 0xff;
    let plane = graphics[Graphics.ReadMap] & 3;
    if (this.sequencer[Sequencer.MemoryMode] & MemoryMode.Chain4) {
      plane = offset & 3;
      offset &= ~3;
    } else if (graphics[Graphics.Mode] & 0x10) {
      plane = (plane & 2) | (offset & 1);
      offset &= ~1;
    }
    const latches = (this.latches[0] = this.planes[offset]);
    if (!(graphics[Graphics.Mode] & 8)) return (latches >>> (plane << 3)) & 0xff;
    const compared = planesOf(graphics[Graphics.ColourDontCare]);
    const differences = (latches ^ planesOf(graphics[Graphics.ColourCompare])) & compared;
    return ~(differences | (differences >> 8) | (differences >> 16) | (differences >> 24)) & 0xff;
  }

  write(address: number, byte: number): void {
    const { graphics, sequencer } = this;
    let offset = this.offsetInWindow(address);
    if (offset < 0) return;
    let planeMask = sequencer[Sequencer.MapMask] & 15;
    const memoryMode = sequencer[Sequencer.MemoryMode];
    if (memoryMode & MemoryMode.Chain4) {
      planeMask &= 1 << (offset & 3);
      offset &= ~3;
    } else if (!(memoryMode & MemoryMode.Sequential)) {
      planeMask &= offset & 1 ? 0b1010 : 0b0101;
      offset &= ~1;
    }

    const latches = this.latches[0];
    const rotateAndFunction = graphics[Graphics.DataRotate];
    const rotated = ((byte * 0x101) >> (rotateAndFunction & 7)) & 0xff;
    const setReset = planesOf(graphics[Graphics.SetReset]);
    let bitMask = graphics[Graphics.BitMask];
    let value: number;
    switch (graphics[Graphics.Mode] & 3) {
      case 0: {
        const enabled = planesOf(graphics[Graphics.EnableSetReset]);
        value = (inAllPlanes(rotated) & ~enabled) | (setReset & enabled);
        break;
      }
      case 1:
        this.store(offset, latches, planeMask, 0xff);
        return;
      case 2:
        value = planesOf(byte);
        break;
      default:
        value = setReset;
        bitMask &= rotated;
    }
    const logic = rotateAndFunction & 0x18;
    if (logic !== 0) value = logic === 0x08 ? value & latches : logic === 0x10 ? value | latches : value ^ latches;
    const bits = inAllPlanes(bitMask);
    this.store(offset, (value & bits) | (latches & ~bits), planeMask, bitMask);
  }

  /** Puts a word into the chosen planes. `drawnBits` tells a watcher which pixels were meant. */
  store(offset: number, value: number, planeMask: number, drawnBits: number): void {
    const chosen = PLANE_BYTES[planeMask];
    const before = this.planes[offset];
    const after = (before & ~chosen) | (value & chosen);
    this.planes[offset] = after;
    this.changed = true;
    const { watcher } = this;
    if (watcher.pixelWritten || watcher.cellWritten) this.report(offset, before, after, planeMask, drawnBits);
  }

  private offsetInWindow(address: number): number {
    const map = (this.graphics[Graphics.Miscellaneous] >> 2) & 3;
    const offset = address - WINDOW_STARTS[map];
    return offset >= 0 && offset < WINDOW_SIZES[map] ? offset & OFFSET_MASK : -1;
  }

  private report(offset: number, before: number, after: number, planeMask: number, drawnBits: number): void {
    const { kind, start, pitch, step, columns, rows, interleaved } = this.geometry;
    const distance = (offset - start) & OFFSET_MASK;
    const y = Math.floor(distance / pitch);
    const column = Math.floor((distance - y * pitch) / step);
    if (!(y < rows && column < columns) || interleaved || planeMask === 0) return;
    if (kind === 'text') {
      if (planeMask & TEXT_PLANES) this.watcher.cellWritten?.(column, y, after & 0xffff, before & 0xffff);
    } else if (kind === 'packed') {
      for (let plane = 0; plane < 4; plane++) {
        if (!(planeMask & (1 << plane))) continue;
        const shift = plane * 8;
        this.watcher.pixelWritten?.(column * 4 + plane, y, (after >>> shift) & 0xff, (before >>> shift) & 0xff);
      }
    } else if (kind === 'planar') {
      // Stale latches change pixels that the bit mask was meant to spare.
      const changes = before ^ after;
      const bits = drawnBits | changes | (changes >> 8) | (changes >> 16) | (changes >> 24);
      for (let bit = 7; bit >= 0; bit--) {
        if (!(bits & (1 << bit))) continue;
        this.watcher.pixelWritten?.(column * 8 + 7 - bit, y, colourAt(after, bit), colourAt(before, bit));
      }
    }
  }
}
