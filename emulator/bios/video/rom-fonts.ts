import { addressOf, farPointer } from '../../far-pointer';
import { linear, type Memory } from '../../memory';
import { ROM_SEGMENT } from '../rom';
import { FONT_8X8, FONT_8X14, FONT_8X16 } from './fonts';

export const VIDEO_ROM_SEGMENT = 0xc000;
export const ROM_FONTS = { 8: FONT_8X8, 14: FONT_8X14, 16: FONT_8X16 };
export type FontHeight = keyof typeof ROM_FONTS;

const OFFSETS = { 8: 0x1000, 14: 0x2000, 16: 0x3000 };
const HALF_OF_8X8 = 128 * 8;
/** Where IBM's first BIOS had the lower half of the 8x8 font. Programs still look there. */
const CGA_FONT = linear(ROM_SEGMENT, 0xfa6e);

export const UPPER_8X8_OFFSET = OFFSETS[8] + HALF_OF_8X8;

export function romFontPointer(height: FontHeight): number {
  return farPointer(VIDEO_ROM_SEGMENT, OFFSETS[height]);
}

export function placeFonts(memory: Memory): void {
  for (const height of [8, 14, 16] as const) memory.writeBytes(addressOf(romFontPointer(height)), ROM_FONTS[height]);
  memory.writeBytes(CGA_FONT, FONT_8X8.subarray(0, HALF_OF_8X8));
}
