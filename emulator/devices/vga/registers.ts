import { Layout } from '../../memory';

export const enum VgaPort {
  Attribute = 0x3c0,
  AttributeRead = 0x3c1,
  MiscellaneousWrite = 0x3c2,
  Sequencer = 0x3c4,
  DacMask = 0x3c6,
  DacReadIndex = 0x3c7,
  DacWriteIndex = 0x3c8,
  DacData = 0x3c9,
  MiscellaneousRead = 0x3cc,
  Graphics = 0x3ce,
  MonoCrt = 0x3b4,
  ColourCrt = 0x3d4,
  /** Counted from the CRT controller's index port. */
  StatusOffset = 6,
}

export const enum Sequencer {
  Clocking = 1,
  MapMask = 2,
  CharacterMap = 3,
  MemoryMode = 4,
}

export const enum Clocking {
  EightDots = 0x01,
  HalfSpeed = 0x08,
  ScreenOff = 0x20,
}

export const enum MemoryMode {
  /** Clear for odd/even addressing, in which characters go to plane 0 and attributes to plane 1. */
  Sequential = 4,
  Chain4 = 8,
}

export const enum Graphics {
  SetReset = 0,
  EnableSetReset = 1,
  ColourCompare = 2,
  DataRotate = 3,
  ReadMap = 4,
  Mode = 5,
  Miscellaneous = 6,
  ColourDontCare = 7,
  BitMask = 8,
}

export const enum Crt {
  HorizontalTotal = 0x00,
  HorizontalDisplayEnd = 0x01,
  VerticalTotal = 0x06,
  Overflow = 0x07,
  PresetRowScan = 0x08,
  MaximumScanLine = 0x09,
  CursorStart = 0x0a,
  CursorEnd = 0x0b,
  StartHigh = 0x0c,
  StartLow = 0x0d,
  CursorHigh = 0x0e,
  CursorLow = 0x0f,
  VerticalRetraceStart = 0x10,
  VerticalRetraceEnd = 0x11,
  VerticalDisplayEnd = 0x12,
  Offset = 0x13,
  Underline = 0x14,
  Mode = 0x17,
  LineCompare = 0x18,
}

/** Registers 0 to 15 of the attribute controller are the palette. */
export const enum Attributes {
  Mode = 0x10,
  Overscan = 0x11,
  PlaneEnable = 0x12,
  Panning = 0x13,
  ColourSelect = 0x14,
}

export const enum AttributeMode {
  Graphics = 0x01,
  LineGraphics = 0x04,
  Blink = 0x08,
  SplitWithoutPanning = 0x20,
  EightBitColour = 0x40,
  SixteenColourPages = 0x80,
}

const PLANE_SIZE = 0x10000;
export const OFFSET_MASK = PLANE_SIZE - 1;
/** Characters are in plane 0 and their attributes in plane 1. */
export const TEXT_PLANES = 0b0011;
/** A font in plane 2 has room for 32 rows of each glyph. */
export const GLYPH_STRIDE = 32;
/** In the attribute controller's index. While it is clear the palette is the processor's, and the screen is blank. */
export const PALETTE_TO_SCREEN = 0x20;
export const FONT_PLANE = 2;
/** In the CGA's modes, from an even row to the odd one below it. */
export const ODD_ROWS_OFFSET = 0x2000;

/** Where in a word of planes the two bits of each of eight pixels lie, in the CGA's four-colour modes. */
export function cgaShift(pixel: number): number {
  return (pixel & 4) * 2 + 6 - (pixel & 3) * 2;
}

/** Where in plane 2 each of the eight fonts starts. */
export function fontOffset(block: number): number {
  return (block & 3) * 0x4000 + (block & 4 ? 0x2000 : 0);
}

/** What drawing touches lies in the memory that translated code can see, from `Layout.Video` on. */
export const VgaLayout = {
  Latches: Layout.Video,
  SequencerIndex: Layout.Video + 4,
  GraphicsIndex: Layout.Video + 8,
  Sequencer: Layout.Video + 0x10,
  Graphics: Layout.Video + 0x20,
  Planes: Layout.Video + 0x100,
};

export function createVgaState(buffer: ArrayBuffer) {
  return {
    /** A word holds one address of all four planes, plane 0 in its lowest byte. */
    planes: new Int32Array(buffer, VgaLayout.Planes, PLANE_SIZE),
    /** The four latches, packed likewise. */
    latches: new Int32Array(buffer, VgaLayout.Latches, 1),
    miscellaneous: 0,
    sequencer: new Uint8Array(buffer, VgaLayout.Sequencer, 8),
    graphics: new Uint8Array(buffer, VgaLayout.Graphics, 16),
    crt: new Uint8Array(32),
    attributes: new Uint8Array(32),
    sequencerIndex: new Int32Array(buffer, VgaLayout.SequencerIndex, 1),
    graphicsIndex: new Int32Array(buffer, VgaLayout.GraphicsIndex, 1),
    crtIndex: 0,
    attributeIndex: 0,
    /** The attribute controller has one port, which takes an index and a value by turns. */
    attributeValueNext: false,
    /** Six bits each of red, green and blue. */
    dac: new Uint8Array(256 * 3),
    dacMask: 0xff,
    dacReadAt: 0,
    dacWriteAt: 0,
    dacReading: false,
  };
}

export type VgaState = ReturnType<typeof createVgaState>;
