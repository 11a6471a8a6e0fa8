import type { Frame, GraphicsFrame, Palette, TextFrame } from '../../screen';
import { type Geometry, rowAddress } from './geometry';
import {
  AttributeMode,
  Attributes,
  Clocking,
  Crt,
  cgaShift,
  FONT_PLANE,
  fontOffset,
  GLYPH_STRIDE,
  OFFSET_MASK,
  PALETTE_TO_SCREEN,
  Sequencer,
  type VgaState,
} from './registers';
import type { Vga } from './vga';
import { colourAt } from './video-memory';

const CURSOR_OFF = 0x20;
const PIXELS_PER_COLUMN = { cga: 8, planar: 8, packed: 4 };

/** What the monitor shows. `romFonts` are the letter shapes that a host can draw by itself. */
export function frameOf(vga: Vga, romFonts: readonly Uint8Array[], spare?: Uint8Array): Frame {
  const { geometry } = vga.memory;
  return geometry.kind === 'text' ? textFrame(vga, romFonts) : graphicsFrame(vga.state, geometry, geometry.kind, spare);
}

function paletteOf({ attributes, attributeIndex, dac, dacMask, sequencer }: VgaState, colours: 16 | 256): Palette {
  const palette = new Uint8Array(colours * 3);
  if (sequencer[Sequencer.Clocking] & Clocking.ScreenOff || !(attributeIndex & PALETTE_TO_SCREEN)) return palette;
  const select = attributes[Attributes.ColourSelect] << 4;
  const fromSelect = attributes[Attributes.Mode] & AttributeMode.SixteenColourPages ? 0xf0 : 0xc0;
  for (let colour = 0; colour < colours; colour++) {
    const register = attributes[colour & attributes[Attributes.PlaneEnable] & 15];
    const entry = (colours === 256 ? colour : (register & ~fromSelect) | (select & fromSelect)) & dacMask;
    for (let part = 0; part < 3; part++) {
      const level = dac[entry * 3 + part];
      palette[colour * 3 + part] = (level << 2) | (level >> 4);
    }
  }
  return palette;
}

function textFrame(vga: Vga, romFonts: readonly Uint8Array[]): TextFrame {
  const { state } = vga;
  const { geometry } = vga.memory;
  const { columns, rows, step } = geometry;
  const cells = new Uint16Array(columns * rows);
  for (let row = 0; row < rows; row++) {
    const address = rowAddress(geometry, row);
    for (let column = 0; column < columns; column++) {
      cells[row * columns + column] = state.planes[(address + column * step) & OFFSET_MASK];
    }
  }
  const cursor = cursorOf(state, geometry);
  return {
    kind: 'text',
    columns,
    rows,
    cells,
    ...(cursor && { cursor }),
    blink: (state.attributes[Attributes.Mode] & AttributeMode.Blink) !== 0,
    palette: paletteOf(state, 16),
    customFont: !fontsInUse(state).every((offset) => romFonts.some((font) => holdsFont(vga, offset, font))),
  };
}

function cursorOf({ crt }: VgaState, geometry: Geometry): TextFrame['cursor'] {
  const { start, pitch, step, columns, rows, characterHeight } = geometry;
  const top = crt[Crt.CursorStart] & 0x1f;
  const bottom = Math.min(crt[Crt.CursorEnd] & 0x1f, characterHeight - 1);
  const skew = (crt[Crt.CursorEnd] >> 5) & 3;
  const distance = ((((crt[Crt.CursorHigh] << 8) | crt[Crt.CursorLow]) + skew) * step - start) & OFFSET_MASK;
  const [row, column] = [Math.floor(distance / pitch), (distance % pitch) / step];
  if (crt[Crt.CursorStart] & CURSOR_OFF || top > bottom || !(row < rows && column < columns)) return undefined;
  return { column, row, shape: bottom - top >= characterHeight / 2 ? 'block' : 'underline' };
}

/** For cells whose attribute has bit 3 clear, and set. */
function fontsInUse({ sequencer }: VgaState): [number, number] {
  const maps = sequencer[Sequencer.CharacterMap];
  return [fontOffset((maps & 3) | ((maps >> 2) & 4)), fontOffset(((maps >> 2) & 3) | ((maps >> 3) & 4))];
}

function glyphRow(vga: Vga, font: number, code: number, line: number): number {
  return vga.memory.bytes[(font + code * GLYPH_STRIDE + line) * 4 + FONT_PLANE];
}

/** The 256 glyphs that text is drawn with, one byte a row. */
export function fontOf(vga: Vga): { height: number; bitmap: Uint8Array } {
  const height = vga.memory.geometry.characterHeight;
  const [font] = fontsInUse(vga.state);
  const bitmap = new Uint8Array(256 * height).map((_, at) => glyphRow(vga, font, Math.floor(at / height), at % height));
  return { height, bitmap };
}

function holdsFont(vga: Vga, offset: number, font: Uint8Array): boolean {
  const height = font.length / 256;
  for (let code = 0; code < 256; code++) {
    for (let line = 0; line < height; line++)
      if (font[code * height + line] !== glyphRow(vga, offset, code, line)) return false;
  }
  return true;
}

/** A text frame drawn with the fonts in video memory, without the cursor and with blinking letters lit. */
export function drawText(vga: Vga, { columns, rows, cells, blink, palette }: TextFrame): GraphicsFrame {
  const { state } = vga;
  const cellHeight = vga.memory.geometry.characterHeight;
  const cellWidth = state.sequencer[Sequencer.Clocking] & Clocking.EightDots ? 8 : 9;
  const joinsLines = state.attributes[Attributes.Mode] & AttributeMode.LineGraphics;
  const fonts = fontsInUse(state);
  const [width, height] = [columns * cellWidth, rows * cellHeight];
  const pixels = new Uint8Array(width * height);
  cells.forEach((cell, index) => {
    const code = cell & 0xff;
    const foreground = (cell >> 8) & 15;
    const background = (cell >> 12) & (blink ? 7 : 15);
    const corner = Math.floor(index / columns) * cellHeight * width + (index % columns) * cellWidth;
    for (let line = 0; line < cellHeight; line++) {
      const bits = glyphRow(vga, fonts[foreground >> 3], code, line);
      const nineDots = (bits << 1) | (joinsLines && (code & 0xe0) === 0xc0 ? bits & 1 : 0);
      for (let dot = 0; dot < cellWidth; dot++) {
        pixels[corner + line * width + dot] = nineDots & (0x100 >> dot) ? foreground : background;
      }
    }
  });
  return { kind: 'graphics', width, height, pixels, palette };
}

function graphicsFrame(
  state: VgaState,
  geometry: Geometry,
  kind: keyof typeof PIXELS_PER_COLUMN,
  spare?: Uint8Array,
): GraphicsFrame {
  const { columns, rows: height, step, splitRow } = geometry;
  const { attributes, planes } = state;
  const perColumn = PIXELS_PER_COLUMN[kind];
  const width = columns * perColumn;
  const unpack = UNPACKERS[kind];
  const panning = (attributes[Attributes.Panning] & 7) >> (kind === 'packed' ? 1 : 0);
  const splitPanning = attributes[Attributes.Mode] & AttributeMode.SplitWithoutPanning ? 0 : panning;
  const pixels = spare?.length === width * height ? spare : new Uint8Array(width * height);
  const line = new Uint8Array(width + perColumn);
  for (let y = 0; y < height; y++) {
    const address = rowAddress(geometry, y);
    for (let column = 0; column <= columns; column++) {
      unpack(planes[(address + column * step) & OFFSET_MASK], line, column * perColumn);
    }
    const shift = y < splitRow ? panning : splitPanning;
    pixels.set(line.subarray(shift, shift + width), y * width);
  }
  return { kind: 'graphics', width, height, pixels, palette: paletteOf(state, kind === 'packed' ? 256 : 16) };
}

/** The three ways in which the shift registers turn one address of the four planes into pixels. */
const UNPACKERS = {
  planar(planes: number, line: Uint8Array, at: number): void {
    for (let pixel = 0; pixel < 8; pixel++) line[at + pixel] = colourAt(planes, 7 - pixel);
  },
  packed(planes: number, line: Uint8Array, at: number): void {
    for (let pixel = 0; pixel < 4; pixel++) line[at + pixel] = planes >> (pixel * 8);
  },
  cga(planes: number, line: Uint8Array, at: number): void {
    for (let pixel = 0; pixel < 8; pixel++) line[at + pixel] = (planes >> cgaShift(pixel)) & 3;
  },
};
