import type { Board } from '../../board';
import { GLYPH_STRIDE, Sequencer } from '../../devices/vga/registers';
import { farPointer } from '../../far-pointer';
import { linear } from '../../memory';
import { clamp } from '../../numbers';
import { BiosData } from '../data-area';
import type { Functions, Rom } from '../rom';
import { type Display, GRAPHICS_FONT_VECTOR, UPPER_FONT_VECTOR } from './display';
import { type FontHeight, ROM_FONTS, romFontPointer, UPPER_8X8_OFFSET, VIDEO_ROM_SEGMENT } from './rom-fonts';

/** Functions 10h to 14h are 00h to 04h with the rows refitted to the new height. */
const REFIT = 0x10;
const ROW_CHOICES = [0, 14, 25, 43];
/** The ROM has no alternative glyphs for nine-dot cells, so their list is just the zero that ends it. */
const NO_ALTERNATIVES = farPointer(VIDEO_ROM_SEGMENT, 0x0fff);

/** INT 10h function 11h, by AL: letter shapes for text and graphics modes. */
export function fontFunctions({ cpu, memory, vga }: Board, rom: Rom, display: Display): Functions {
  const load = (glyphs: Uint8Array, height: number, firstCode = 0) => {
    if (display.mode.layout !== 'text') return;
    display.loadFont(glyphs, height, cpu.bl, firstCode);
    if (cpu.al & REFIT) display.setCharacterHeight(height);
    cpu.spend(glyphs.length);
  };
  const loadOwn = () => {
    const height = clamp(cpu.bh, 1, GLYPH_STRIDE);
    load(memory.readBytes(linear(cpu.es, cpu.bp), Math.min(cpu.cx, 256) * height), height, cpu.dl);
  };
  const loadFromRom = (height: FontHeight) => () => load(ROM_FONTS[height], height);
  const useInGraphics = (pointer: number, height: number) => {
    rom.setVector(GRAPHICS_FONT_VECTOR, pointer);
    memory.write16(BiosData.CharacterHeight, height);
    memory.write8(BiosData.LastRow, (ROW_CHOICES[cpu.bl] || cpu.dl) - 1);
  };
  const useRomInGraphics = (height: FontHeight) => () => useInGraphics(romFontPointer(height), height);
  return {
    0x00: loadOwn,
    0x01: loadFromRom(14),
    0x02: loadFromRom(8),
    0x03: () => {
      vga.state.sequencer[Sequencer.CharacterMap] = cpu.bl;
      vga.memory.displayChanged();
    },
    0x04: loadFromRom(16),
    0x10: loadOwn,
    0x11: loadFromRom(14),
    0x12: loadFromRom(8),
    0x14: loadFromRom(16),
    0x20: () => rom.setVector(UPPER_FONT_VECTOR, farPointer(cpu.es, cpu.bp)),
    0x21: () => useInGraphics(farPointer(cpu.es, cpu.bp), cpu.cx),
    0x22: useRomInGraphics(14),
    0x23: useRomInGraphics(8),
    0x24: useRomInGraphics(16),
    0x30: () => {
      const pointer = [
        rom.vector(UPPER_FONT_VECTOR),
        rom.vector(GRAPHICS_FONT_VECTOR),
        romFontPointer(14),
        romFontPointer(8),
        farPointer(VIDEO_ROM_SEGMENT, UPPER_8X8_OFFSET),
        NO_ALTERNATIVES,
        romFontPointer(16),
        NO_ALTERNATIVES,
      ][cpu.bh & 7];
      [cpu.es, cpu.bp, cpu.cx, cpu.dl] = [pointer >>> 16, pointer, display.characterHeight, display.rows - 1];
    },
  };
}
