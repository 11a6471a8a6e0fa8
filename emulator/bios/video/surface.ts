import { cgaShift, ODD_ROWS_OFFSET, OFFSET_MASK, TEXT_PLANES } from '../../devices/vga/registers';
import type { Vga } from '../../devices/vga/vga';
import { colourAt, inAllPlanes, planesOf } from '../../devices/vga/video-memory';
import type { Layout, VideoMode } from './modes';

/** Cells from the first row and column to the last, both included. */
export interface Rectangle {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

interface Packing {
  /** The planes in use, and the distance from one address to the next that is shown. */
  planes: number;
  step: number;
  pixelsPerAddress: number;
  interleaved: boolean;
  /** The bits of a word of planes that belong to one of its pixels. */
  maskOf(pixel: number): number;
  /** A word whose pixels all have one colour. */
  spread(colour: number): number;
  colourOf(word: number, pixel: number): number;
}

const BIT_PLANES = {
  step: 1,
  pixelsPerAddress: 8,
  maskOf: (pixel: number) => inAllPlanes(0x80 >> pixel),
  colourOf: (word: number, pixel: number) => colourAt(word, 7 - pixel),
};
const CGA_4_COLOURS: Packing = {
  planes: TEXT_PLANES,
  step: 2,
  pixelsPerAddress: 8,
  interleaved: true,
  maskOf: (pixel) => 3 << cgaShift(pixel),
  spread: (colour) => (colour & 3) * 0x5555,
  colourOf: (word, pixel) => (word >> cgaShift(pixel)) & 3,
};

const PACKINGS: Record<Layout, Packing> = {
  // A cell takes the place of eight pixels, and a blank one that of a colour.
  text: { ...CGA_4_COLOURS, interleaved: false, spread: (attribute) => (attribute << 8) | 0x20 },
  'cga-4-colours': CGA_4_COLOURS,
  'cga-2-colours': { ...BIT_PLANES, planes: 1, interleaved: true, spread: (colour) => planesOf(colour & 1) },
  planar: { ...BIT_PLANES, planes: 15, interleaved: false, spread: planesOf },
  packed: {
    planes: 15,
    step: 4,
    pixelsPerAddress: 4,
    interleaved: false,
    maskOf: (pixel) => 0xff << (pixel * 8),
    spread: inAllPlanes,
    colourOf: (word, pixel) => (word >> (pixel * 8)) & 0xff,
  },
};

/** One page of video memory as the BIOS draws on it: straight in the planes, leaving the program's registers alone. */
export class Surface {
  private readonly packing: Packing;
  private readonly addressesPerCell: number;

  constructor(
    private readonly vga: Vga,
    readonly mode: VideoMode,
    readonly columns: number,
    /** Of pixels in a row of text; 1 in a text mode. */
    readonly cellHeight: number,
    private readonly start: number,
  ) {
    this.packing = PACKINGS[mode.layout];
    this.addressesPerCell = 8 / this.packing.pixelsPerAddress;
  }

  cell(column: number, row: number): number {
    return this.vga.state.planes[this.address(column, row)] & 0xffff;
  }

  setCell(column: number, row: number, cell: number): void {
    this.vga.memory.store(this.address(column, row), cell, TEXT_PLANES, 0);
  }

  pixel(x: number, y: number): number {
    const { pixelsPerAddress, colourOf } = this.packing;
    return colourOf(this.vga.state.planes[this.address(Math.floor(x / pixelsPerAddress), y)], x % pixelsPerAddress);
  }

  /** Except in 256 colours, bit 7 of the colour asks for XOR. */
  setPixel(x: number, y: number, colour: number): void {
    const { pixelsPerAddress, maskOf, spread, planes } = this.packing;
    const pixel = x % pixelsPerAddress;
    const address = this.address((x - pixel) / pixelsPerAddress, y);
    const old = this.vga.state.planes[address];
    const isPacked = this.mode.layout === 'packed';
    const kept = colour & 0x80 && !isPacked ? old : old & ~maskOf(pixel);
    this.vga.memory.store(
      address,
      kept ^ (spread(colour) & maskOf(pixel)),
      isPacked ? 1 << pixel : planes,
      0x80 >> pixel,
    );
  }

  /** Moves the cells up, or down if `rows` is negative, and fills the gap. Gives the number of addresses written. */
  scroll({ top, left, bottom, right }: Rectangle, rows: number, filler: number): number {
    const { planes, spread, step } = this.packing;
    const { memory, state } = this.vga;
    const [firstLine, lines] = [top * this.cellHeight, (bottom - top + 1) * this.cellHeight];
    const [first, count] = [left * this.addressesPerCell, (right - left + 1) * this.addressesPerCell];
    const blank = spread(filler);
    for (let done = 0; done < lines; done++) {
      const line = rows < 0 ? lines - 1 - done : done;
      const source = line + rows * this.cellHeight;
      const isGap = source < 0 || source >= lines;
      const [to, from] = [this.address(first, firstLine + line), this.address(first, firstLine + source)];
      for (let at = 0; at < count * step; at += step) {
        memory.store((to + at) & OFFSET_MASK, isGap ? blank : state.planes[(from + at) & OFFSET_MASK], planes, 0xff);
      }
    }
    return lines * count;
  }

  private address(index: number, line: number): number {
    const { step, interleaved } = this.packing;
    const pitch = this.columns * this.addressesPerCell * step;
    const lineStart = interleaved ? (line >> 1) * pitch + (line & 1) * ODD_ROWS_OFFSET : line * pitch;
    return (this.start + lineStart + index * step) & OFFSET_MASK;
  }
}
