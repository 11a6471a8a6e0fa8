import type { Board } from '../../board';
import { Clocking, Sequencer } from '../../devices/vga/registers';
import { linear } from '../../memory';
import { messages } from '../../messages';
import { BiosData } from '../data-area';
import type { Functions, Rom } from '../rom';
import {
  type Display,
  GRAPHICS_FONT_VECTOR,
  KEEP_COLOURS,
  KEEP_MEMORY,
  NO_CURSOR_SCALING,
  PAGES,
  UPPER_FONT_VECTOR,
} from './display';
import { fontFunctions } from './font-functions';
import { paletteFunctions, setCgaColours } from './palette-functions';
import { placeFonts, romFontPointer, UPPER_8X8_OFFSET, VIDEO_ROM_SEGMENT } from './rom-fonts';

const VIDEO_VECTOR = 0x10;
const COLOUR_VGA = 0x08;
const MEMORY_256_KB = 3;
const STATE_TABLE_SIZE = 64;
const ROM_SIGNATURE = [0x55, 0xaa, 0x40];
const COLOUR_COUNTS = { text: 16, 'cga-4-colours': 4, 'cga-2-colours': 2, planar: 16, packed: 256 };

/** INT 10h. */
export function installVideoService(board: Board, rom: Rom, display: Display): void {
  board.memory.writeBytes(linear(VIDEO_ROM_SEGMENT, 0), ROM_SIGNATURE);
  placeFonts(board.memory);
  rom.setDefaultVector(UPPER_FONT_VECTOR, UPPER_8X8_OFFSET, VIDEO_ROM_SEGMENT);
  rom.setDefaultVector(GRAPHICS_FONT_VECTOR, romFontPointer(16), VIDEO_ROM_SEGMENT);
  const functions = { ...drawingFunctions(board, display), ...adapterFunctions(board, rom, display) };
  rom.service(VIDEO_VECTOR, () => rom.dispatch(VIDEO_VECTOR, functions, board.cpu.ah));
}

function drawingFunctions(board: Board, display: Display): Functions {
  const { cpu, memory } = board;
  const page = () => cpu.bh % PAGES;
  const inText = () => display.mode.layout === 'text';
  const scroll = (rows: number) =>
    display.scroll({ top: cpu.ch, left: cpu.cl, bottom: cpu.dh, right: cpu.dl }, rows, cpu.bh);
  const repeat = (attribute: number | undefined) => {
    const surface = display.surface(page());
    const { columns } = surface;
    const { column, row } = display.cursor(page());
    for (let at = column; at < column + Math.min(cpu.cx, columns * display.rows); at++) {
      display.writeCharacter(surface, { column: at % columns, row: row + Math.floor(at / columns) }, cpu.al, attribute);
    }
  };
  const writeString = () => {
    const before = display.cursor(page());
    const step = cpu.al & 2 ? 2 : 1;
    display.setCursor({ column: cpu.dl, row: cpu.dh }, page());
    for (let index = 0; index < cpu.cx; index++) {
      const address = linear(cpu.es, (cpu.bp + index * step) & 0xffff);
      display.teletype(memory.read8(address), step === 2 ? memory.read8(address + 1) : cpu.bl, page());
    }
    if (!(cpu.al & 1)) display.setCursor(before, page());
  };
  return {
    0x01: () => display.setCursorShape(cpu.cx),
    0x02: () => display.setCursor({ column: cpu.dl, row: cpu.dh }, page()),
    0x03: () => {
      const { column, row } = display.cursor(page());
      [cpu.dl, cpu.dh, cpu.cx] = [column, row, memory.read16(BiosData.CursorShape)];
    },
    0x04: () => (cpu.ah = 0), // no light pen
    0x05: () => display.showPage(cpu.al % PAGES),
    0x06: () => scroll(cpu.al),
    0x07: () => scroll(-cpu.al),
    0x08: () => (cpu.ax = display.readCharacter(page())),
    0x09: () => repeat(cpu.bl),
    0x0a: () => repeat(inText() ? undefined : cpu.bl),
    0x0b: () => setCgaColours(board, display),
    0x0c: () => inText() || display.surface(page()).setPixel(cpu.cx, cpu.dx, cpu.al),
    0x0d: () => (cpu.al = display.surface(page()).pixel(cpu.cx, cpu.dx)),
    0x0e: () => display.teletype(cpu.al, inText() ? undefined : cpu.bl),
    0x13: writeString,
  };
}

function adapterFunctions(board: Board, rom: Rom, display: Display): Functions {
  const { cpu, memory, vga, notices } = board;
  const palette = paletteFunctions(board);
  const fonts = fontFunctions(board, rom, display);
  const setOption = (address: BiosData, bit: number) => {
    memory.write8(address, (memory.read8(address) & ~bit) | (cpu.al ? bit : 0));
    cpu.al = 0x12;
  };
  const options: Functions = {
    0x10: () => {
      cpu.bx = (display.mode.colours === 'mono' ? 0x100 : 0) | MEMORY_256_KB;
      cpu.cx = memory.read8(BiosData.VideoSwitches) & 15;
    },
    0x20: () => {}, // another routine for Print Screen
    0x30: () => (cpu.al = 0x12), // text always has 400 lines, so a request for 43 rows gives 50
    0x31: () => setOption(BiosData.ModeSetOptions, KEEP_COLOURS),
    0x34: () => setOption(BiosData.VideoControl, NO_CURSOR_SCALING),
    0x36: () => {
      const { sequencer } = vga.state;
      if (cpu.al) sequencer[Sequencer.Clocking] |= Clocking.ScreenOff;
      else sequencer[Sequencer.Clocking] &= ~Clocking.ScreenOff;
      vga.memory.displayChanged();
      cpu.al = 0x12;
    },
  };
  const subfunction = (table: Functions, number: number) => {
    if (number in table) table[number]();
    else notices.tell(messages.noFunction(VIDEO_VECTOR, (cpu.ah << 8) | number));
  };
  return {
    0x00: () => display.setMode(cpu.al),
    0x0f: () => {
      cpu.al = display.modeNumber | (memory.read8(BiosData.VideoControl) & KEEP_MEMORY);
      [cpu.ah, cpu.bh] = [display.columns, display.activePage];
    },
    0x10: () => {
      subfunction(palette, cpu.al);
      vga.memory.displayChanged();
    },
    0x11: () => subfunction(fonts, cpu.al),
    0x12: () => subfunction(options, cpu.bl),
    0x1a: () => ([cpu.al, cpu.bx] = [0x1a, cpu.al === 0 ? COLOUR_VGA : cpu.bx]),
    0x1b: () => {
      const table = linear(cpu.es, cpu.di);
      memory.fill(table, STATE_TABLE_SIZE, 0);
      memory.writeBytes(
        table + 0x04,
        memory.readBytes(BiosData.VideoMode, BiosData.CgaColours + 1 - BiosData.VideoMode),
      );
      memory.writeBytes(table + 0x22, [display.rows, display.characterHeight, 0, COLOUR_VGA]);
      memory.write16(table + 0x27, COLOUR_COUNTS[display.mode.layout]);
      memory.write8(table + 0x31, MEMORY_256_KB);
      cpu.al = 0x1b;
    },
    0x4f: () => notices.tell(messages.noSuperVga),
    0xfe: () => {}, // asks a multitasker for a screen buffer; no answer means the real one
  };
}
