import type { Board } from '../../board';
import {
  Crt,
  FONT_PLANE,
  fontOffset,
  GLYPH_STRIDE,
  OFFSET_MASK,
  PALETTE_TO_SCREEN,
  VgaPort,
} from '../../devices/vga/registers';
import { addressOf, farPointer } from '../../far-pointer';
import { messages } from '../../messages';
import { clamp } from '../../numbers';
import { BiosData } from '../data-area';
import type { Rom } from '../rom';
import { standardColours } from './colours';
import { STANDARD_TEXT, STANDARD_TEXT_MODE, VIDEO_MODES, type VideoMode } from './modes';
import { ROM_FONTS, romFontPointer } from './rom-fonts';
import { type Rectangle, Surface } from './surface';

export const UPPER_FONT_VECTOR = 0x1f;
export const GRAPHICS_FONT_VECTOR = 0x43;
export const PAGES = 8;
export const KEEP_MEMORY = 0x80;
export const NO_CURSOR_SCALING = 0x01;
export const KEEP_COLOURS = 0x08;
const UNDERLINE_CURSOR = 0x0607;
const LIGHT_GREY = 7;
const BLANK_CELL = 0x0720;
const TEXT_MEMORY_SIZE = 0x8000;
const MAX_COLUMNS = 255;

/** Virtual time, in instructions: about what a real BIOS takes. It also bounds the host's work for a virtual second. */
const enum Cost {
  SetMode = 40_000,
  Cell = 20,
  Glyph = 400,
}

export const enum Control {
  Bell = 0x07,
  Backspace = 0x08,
  Tab = 0x09,
  LineFeed = 0x0a,
  Return = 0x0d,
  EndOfFile = 0x1a,
  Escape = 0x1b,
}

export interface Place {
  column: number;
  row: number;
}

/** The screen as the BIOS knows it: a mode, pages with a cursor each, and characters. INT 10h and DOS both use it. */
export class Display {
  constructor(
    private readonly board: Board,
    private readonly rom: Rom,
  ) {}

  get modeNumber(): number {
    return this.board.memory.read8(BiosData.VideoMode);
  }

  get mode(): VideoMode {
    return VIDEO_MODES[this.modeNumber] ?? STANDARD_TEXT;
  }

  get columns(): number {
    return clamp(this.board.memory.read16(BiosData.Columns), 1, MAX_COLUMNS);
  }

  get rows(): number {
    return this.board.memory.read8(BiosData.LastRow) + 1;
  }

  get characterHeight(): number {
    return clamp(this.board.memory.read16(BiosData.CharacterHeight), 1, GLYPH_STRIDE);
  }

  get activePage(): number {
    return this.board.memory.read8(BiosData.ActivePage) % PAGES;
  }

  /** Switches on, or undoes all that a program may have done, leaving a blank 80 by 25 screen. */
  reset(): void {
    this.resetOptions();
    this.enterMode(STANDARD_TEXT_MODE, STANDARD_TEXT, false);
  }

  setMode(request: number): void {
    const number = request & ~KEEP_MEMORY;
    const mode = VIDEO_MODES[number];
    if (!mode) {
      this.board.notices.tell(messages.noVideoMode(number));
      return;
    }
    this.board.observer.modeChanging?.(number);
    this.enterMode(number, mode, request !== number);
    this.board.cpu.spend(Cost.SetMode);
  }

  /** Makes the screen fit for the prompt. Text in 80 columns stays; colours, fonts and registers become standard. */
  mend(): void {
    const { memory, vga, observer } = this.board;
    const { rows } = this;
    const { kind, columns } = vga.memory.geometry;
    if (
      this.mode !== STANDARD_TEXT ||
      kind !== 'text' ||
      columns !== this.columns ||
      columns !== 80 ||
      ![25, 50].includes(rows)
    ) {
      observer.modeChanging?.(STANDARD_TEXT_MODE);
      this.reset();
      return;
    }
    const height = rows === 25 ? 16 : 8;
    this.resetOptions();
    this.programAdapter(STANDARD_TEXT);
    this.loadFont(ROM_FONTS[height], height, 0, 0);
    this.setCharacterHeight(height);
    memory.write8(BiosData.VideoMode, STANDARD_TEXT_MODE);
    this.showPage(this.activePage % (TEXT_MEMORY_SIZE / memory.read16(BiosData.PageSize)));
    const { column, row } = this.cursor();
    this.setCursor({ column: Math.min(column, columns - 1), row: Math.min(row, rows - 1) });
  }

  private resetOptions(): void {
    const { memory } = this.board;
    memory.write8(BiosData.VideoControl, 0x60);
    memory.write8(BiosData.VideoSwitches, 0x09);
    memory.write8(BiosData.ModeSetOptions, 0x51);
  }

  private programAdapter({ registers, colours }: VideoMode): void {
    const { vga, memory } = this.board;
    const { state } = vga;
    state.miscellaneous = registers.miscellaneous;
    state.sequencer.set(registers.sequencer);
    state.crt.set(registers.crt);
    state.attributes.set(registers.attributes);
    state.graphics.set(registers.graphics);
    state.attributeValueNext = false;
    state.attributeIndex = PALETTE_TO_SCREEN;
    state.dacMask = 0xff;
    if (!(memory.read8(BiosData.ModeSetOptions) & KEEP_COLOURS)) state.dac.fill(0).set(standardColours(colours));
    vga.memory.displayChanged();
  }

  private enterMode(number: number, mode: VideoMode, keepMemory: boolean): void {
    const { memory, vga } = this.board;
    this.programAdapter(mode);
    if (!keepMemory) vga.state.planes.fill(0).fill(BLANK_CELL, 0, mode.layout === 'text' ? TEXT_MEMORY_SIZE : 0);
    memory.write8(BiosData.VideoMode, number);
    memory.write16(BiosData.Columns, mode.columns);
    memory.write8(BiosData.LastRow, mode.rows - 1);
    memory.write16(BiosData.CharacterHeight, mode.characterHeight);
    memory.write16(BiosData.PageSize, mode.pageSize);
    memory.write16(BiosData.CrtPort, mode.registers.miscellaneous & 1 ? VgaPort.ColourCrt : VgaPort.MonoCrt);
    memory.write8(BiosData.CgaMode, mode.columns === 80 ? 0x29 : 0x28);
    memory.write8(BiosData.CgaColours, 0x30);
    memory.write8(
      BiosData.VideoControl,
      (memory.read8(BiosData.VideoControl) & ~KEEP_MEMORY) | (keepMemory ? KEEP_MEMORY : 0),
    );
    memory.write16(BiosData.CursorShape, mode.layout === 'text' ? UNDERLINE_CURSOR : 0);
    memory.fill(BiosData.Cursors, PAGES * 2, 0);
    this.rom.setVector(GRAPHICS_FONT_VECTOR, romFontPointer(mode.characterHeight));
    this.showPage(0);
    if (mode.layout === 'text') this.loadFont(ROM_FONTS[mode.characterHeight], mode.characterHeight, 0, 0);
  }

  loadFont(glyphs: Uint8Array, height: number, block: number, firstCode: number): void {
    const { memory } = this.board.vga;
    for (let index = 0; index < glyphs.length; index++) {
      const offset = fontOffset(block) + (firstCode + Math.floor(index / height)) * GLYPH_STRIDE + (index % height);
      memory.bytes[(offset & OFFSET_MASK) * 4 + FONT_PLANE] = glyphs[index];
    }
    memory.displayChanged();
  }

  /** Fits as many rows of this height on a text screen as it has room for. */
  setCharacterHeight(height: number): void {
    const { memory, vga } = this.board;
    this.writeCrt(Crt.MaximumScanLine, (vga.state.crt[Crt.MaximumScanLine] & 0xe0) | (height - 1));
    const { rows } = vga.memory.geometry;
    memory.write8(BiosData.LastRow, rows - 1);
    memory.write16(BiosData.CharacterHeight, height);
    memory.write16(BiosData.PageSize, (rows * this.columns * 2 + 0xff) & ~0xff);
    this.setCursorShape(UNDERLINE_CURSOR);
  }

  showPage(page: number): void {
    const { memory } = this.board;
    const start = this.pageStart(page);
    memory.write8(BiosData.ActivePage, page);
    memory.write16(BiosData.PageStart, start);
    this.writeCrtWord(Crt.StartHigh, this.mode.layout === 'text' ? start >> 1 : start);
    this.setCursor(this.cursor(page), page);
  }

  cursor(page = this.activePage): Place {
    const word = this.board.memory.read16(BiosData.Cursors + page * 2);
    return { column: word & 0xff, row: word >> 8 };
  }

  setCursor({ column, row }: Place, page = this.activePage): void {
    this.board.memory.write16(BiosData.Cursors + page * 2, ((row & 0xff) << 8) | (column & 0xff));
    if (page === this.activePage)
      this.writeCrtWord(Crt.CursorHigh, this.pageStart(page) / 2 + row * this.columns + column);
  }

  /** Programs give the first and last line as if a character had eight, as on the CGA. */
  setCursorShape(shape: number): void {
    const { memory } = this.board;
    memory.write16(BiosData.CursorShape, shape);
    const [first, last] = [(shape >> 8) & 0x3f, shape & 0x1f];
    const scales = !(memory.read8(BiosData.VideoControl) & NO_CURSOR_SCALING) && first <= last && last < 8;
    const scaled = (line: number) => (line < 4 ? line : line + Math.max(0, this.characterHeight - 9));
    this.writeCrt(Crt.CursorStart, scales ? scaled(first) : first);
    this.writeCrt(Crt.CursorEnd, scales ? scaled(last) : last);
  }

  surface(page: number): Surface {
    const { mode } = this;
    const cellHeight = mode.layout === 'text' ? 1 : this.characterHeight;
    return new Surface(this.board.vga, mode, this.columns, cellHeight, this.pageStart(page));
  }

  /** With no attribute a text cell keeps its own. In a graphics mode the attribute is the letter's colour. */
  writeCharacter(surface: Surface, { column, row }: Place, code: number, attribute?: number): void {
    const { cpu } = this.board;
    if (surface.mode.layout === 'text') {
      surface.setCell(
        column,
        row,
        (attribute === undefined ? surface.cell(column, row) & 0xff00 : attribute << 8) | code,
      );
      cpu.spend(Cost.Cell);
      return;
    }
    const colour = attribute ?? LIGHT_GREY;
    const background = surface.mode.layout === 'packed' ? 0 : colour & 0x80;
    this.glyph(code).forEach((bits, line) => {
      for (let dot = 0; dot < 8; dot++) {
        surface.setPixel(column * 8 + dot, row * surface.cellHeight + line, bits & (0x80 >> dot) ? colour : background);
      }
    });
    cpu.spend(Cost.Glyph);
  }

  /** The attribute and the code. In a graphics mode the letter is recognised by its shape. */
  readCharacter(page: number): number {
    const surface = this.surface(page);
    const { column, row } = this.cursor(page);
    if (surface.mode.layout === 'text') return surface.cell(column, row);
    const shape = Array.from({ length: surface.cellHeight }, (_, line) => {
      let bits = 0;
      for (let dot = 0; dot < 8; dot++)
        bits = (bits << 1) | Math.sign(surface.pixel(column * 8 + dot, row * surface.cellHeight + line));
      return bits;
    });
    for (let code = 1; code < 256; code++) {
      this.board.cpu.spend(Cost.Cell);
      if (this.glyph(code).every((bits, line) => bits === shape[line])) return code;
    }
    return 0;
  }

  /** Up, or down if `rows` is negative; 0 rows clears. */
  scroll({ top, left, bottom, right }: Rectangle, rows: number, filler: number, page = this.activePage): void {
    const area = { top, left, bottom: Math.min(bottom, this.rows - 1), right: Math.min(right, this.columns - 1) };
    if (top > area.bottom || left > area.right) return;
    this.board.cpu.spend(this.surface(page).scroll(area, rows || this.rows, filler));
  }

  clear(): void {
    this.scroll(this.wholeScreen, 0, this.mode.layout === 'text' ? LIGHT_GREY : 0);
    this.setCursor({ column: 0, row: 0 });
  }

  /** Prints as a typewriter would: obeys bell, backspace, line feed and return, wraps, and scrolls. */
  teletype(code: number, attribute?: number, page = this.activePage): void {
    const surface = this.surface(page);
    const place = this.cursor(page);
    if (code === Control.Bell) this.board.speaker.ringBell();
    else if (code === Control.Backspace) place.column = Math.max(0, place.column - 1);
    else if (code === Control.Return) place.column = 0;
    else if (code === Control.LineFeed) place.row++;
    else {
      this.writeCharacter(surface, place, code, attribute);
      if (++place.column >= surface.columns) Object.assign(place, { column: 0, row: place.row + 1 });
    }
    if (place.row >= this.rows) {
      place.row = this.rows - 1;
      this.scroll(
        this.wholeScreen,
        1,
        surface.mode.layout === 'text' ? surface.cell(place.column, place.row) >> 8 : 0,
        page,
      );
    }
    this.setCursor(place, page);
    this.board.cpu.spend(Cost.Cell);
  }

  private get wholeScreen(): Rectangle {
    return { top: 0, left: 0, bottom: this.rows - 1, right: this.columns - 1 };
  }

  private pageStart(page: number): number {
    const { layout } = this.mode;
    return layout === 'text' || layout === 'planar' ? (page * this.board.memory.read16(BiosData.PageSize)) & 0xffff : 0;
  }

  /** The CGA's modes take the upper half of the font from a vector of its own. */
  private glyph(code: number): Uint8Array {
    const height = this.characterHeight;
    const isUpper = code >= 0x80 && this.mode.layout.startsWith('cga');
    const font = this.rom.vector(isUpper ? UPPER_FONT_VECTOR : GRAPHICS_FONT_VECTOR);
    const start = farPointer(font >>> 16, font + (isUpper ? code - 0x80 : code) * height);
    return this.board.memory.readBytes(addressOf(start), height);
  }

  private writeCrt(register: number, byte: number): void {
    const { vga } = this.board;
    vga.state.crt[register] = byte;
    vga.memory.displayChanged();
  }

  private writeCrtWord(highRegister: Crt, word: number): void {
    this.writeCrt(highRegister, word >> 8);
    this.writeCrt(highRegister + 1, word);
  }
}
