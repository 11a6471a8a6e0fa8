import {
  AttributeMode,
  Attributes,
  Clocking,
  Crt,
  Graphics,
  ODD_ROWS_OFFSET,
  Sequencer,
  type VgaState,
} from './registers';

/** How the CRT controller's registers lay video memory out on the monitor. */
export interface Geometry {
  kind: 'text' | 'cga' | 'planar' | 'packed';
  /** In character clocks: a text cell, eight pixels, or four in 256 colours. */
  columns: number;
  /** Of text, or of pixels. */
  rows: number;
  /** Scan lines to a row of text. */
  characterHeight: number;
  /** Memory addresses to a character clock: 1, 2 or 4. */
  step: number;
  /** The first address shown, and the distance from one row to the next. */
  start: number;
  pitch: number;
  /** From this row on, the picture shows memory from its beginning, which panning may move. */
  splitRow: number;
  splitStart: number;
  /** As on the CGA, odd rows come from 8 KB further on. */
  interleaved: boolean;
}

/** With a line of the standard length, which is 800 dots of the slower clock or 900 of the faster. */
const LINES_PER_SECOND = 31_469;
const FASTER_CLOCK = 0x04;
const NOT_DRAWING = 1;
const IN_VERTICAL_RETRACE = 8;

/** Bits 8 and 9 of the vertical timings are scattered over other registers. */
function tenBits(low: number, bit8: number, bit9: number): number {
  return low | (bit8 ? 0x100 : 0) | (bit9 ? 0x200 : 0);
}

function visibleLines(crt: Uint8Array): number {
  return tenBits(crt[Crt.VerticalDisplayEnd], crt[Crt.Overflow] & 0x02, crt[Crt.Overflow] & 0x40) + 1;
}

function kindOf({ attributes, graphics }: VgaState): Geometry['kind'] {
  if (!(attributes[Attributes.Mode] & AttributeMode.Graphics)) return 'text';
  if (attributes[Attributes.Mode] & AttributeMode.EightBitColour) return 'packed';
  return graphics[Graphics.Mode] & 0x20 ? 'cga' : 'planar';
}

export function geometryOf(state: VgaState): Geometry {
  const { crt } = state;
  const kind = kindOf(state);
  const scanLine = crt[Crt.MaximumScanLine];
  const characterHeight = (scanLine & 0x1f) + 1;
  const interleaved = kind !== 'text' && !(crt[Crt.Mode] & 1);
  const linesPerRow = (scanLine & 0x80 ? 2 : 1) * (interleaved ? 1 : characterHeight);
  const step = crt[Crt.Underline] & 0x40 ? 4 : crt[Crt.Mode] & 0x40 ? 1 : 2;
  const lineCompare = tenBits(crt[Crt.LineCompare], crt[Crt.Overflow] & 0x10, scanLine & 0x40);
  const bytePanning = (crt[Crt.PresetRowScan] >> 5) & 3;
  const pansSplit = !(state.attributes[Attributes.Mode] & AttributeMode.SplitWithoutPanning);
  return {
    kind,
    columns: crt[Crt.HorizontalDisplayEnd] + 1,
    rows: Math.max(1, Math.floor(visibleLines(crt) / linesPerRow)),
    characterHeight,
    step,
    start: (((crt[Crt.StartHigh] << 8) | crt[Crt.StartLow]) + bytePanning) * step,
    pitch: crt[Crt.Offset] * 2 * step,
    splitRow: Math.ceil((lineCompare + 1) / linesPerRow),
    splitStart: pansSplit ? bytePanning * step : 0,
    interleaved,
  };
}

export function rowAddress({ start, pitch, splitRow, splitStart, interleaved }: Geometry, row: number): number {
  if (interleaved) return start + (row >> 1) * pitch + (row & 1) * ODD_ROWS_OFFSET;
  return row < splitRow ? start + row * pitch : splitStart + (row - splitRow) * pitch;
}

/** Input status register 1: where the beam is at this time. */
export function beamStatus({ crt, sequencer, miscellaneous }: VgaState, seconds: number): number {
  const overflow = crt[Crt.Overflow];
  const clocking = sequencer[Sequencer.Clocking];
  const columns = crt[Crt.HorizontalTotal] + 5;
  const dots = columns * (clocking & Clocking.EightDots ? 8 : 9) * (clocking & Clocking.HalfSpeed ? 2 : 1);
  const position = seconds * LINES_PER_SECOND * ((miscellaneous & FASTER_CLOCK ? 900 : 800) / dots);
  const line = Math.floor(position) % (tenBits(crt[Crt.VerticalTotal], overflow & 0x01, overflow & 0x20) + 2);
  const retraceStart = tenBits(crt[Crt.VerticalRetraceStart], overflow & 0x04, overflow & 0x80);
  const retraceLines = (crt[Crt.VerticalRetraceEnd] - retraceStart) & 0x0f || 16;
  if (line >= retraceStart && line < retraceStart + retraceLines) return IN_VERTICAL_RETRACE | NOT_DRAWING;
  const isPastLastColumn = position % 1 >= (crt[Crt.HorizontalDisplayEnd] + 1) / columns;
  return line >= visibleLines(crt) || isPastLastColumn ? NOT_DRAWING : 0;
}
