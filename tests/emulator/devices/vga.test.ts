import { expect, test } from 'vitest';
import { changedRows, type GraphicsFrame } from '../../../emulator';
import { Guest } from '../guest';

function inMode(mode: number): Guest {
  const guest = new Guest();
  guest.interrupt(0x10, { ax: mode });
  return guest;
}

function setRegister(guest: Guest, port: number, index: number, value: number): void {
  guest.out(port, index);
  guest.out(port + 1, value);
}

function retracesInASecond(guest: Guest): number {
  // in al,dx; test al,8; jnz back; then the same with jz; inc bx; and again.
  guest.begin([0xec, 0xa8, 8, 0x75, 0xfb, 0xec, 0xa8, 8, 0x74, 0xfb, 0x43, 0xeb, 0xf3], { dx: 0x3da, bx: 0 });
  guest.wait(1);
  return guest.machine.cpu.bx;
}

const row = ({ pixels, width }: GraphicsFrame, y: number, count: number) => [
  ...pixels.subarray(y * width, y * width + count),
];

test.each([
  [0x01, 360, 400],
  [0x03, 720, 400],
  [0x04, 320, 200],
  [0x06, 640, 200],
  [0x07, 720, 400],
  [0x0d, 320, 200],
  [0x0e, 640, 200],
  [0x10, 640, 350],
  [0x12, 640, 480],
  [0x13, 320, 200],
])('mode %i is %i by %i, and the BIOS scrolls its letters up', (mode, width, height) => {
  const guest = inMode(mode);
  const print = (code: number) => guest.interrupt(0x10, { ax: 0x0e00 | code, bx: 1 });
  print(0x86);
  const first = guest.picture;
  expect([first.width, first.height, first.pixels.some(Boolean)]).toEqual([width, height, true]);
  guest.interrupt(0x10, { ax: mode });
  for (const code of [0x0a, 0x86]) print(code);
  guest.interrupt(0x10, { ax: 0x0601, bx: width % 360 === 0 ? 0x0700 : 0, cx: 0, dx: 0xffff });
  expect(changedRows(first, guest.picture)).toEqual([]);
});

test('the CGA keeps odd rows 8 KB further on', () => {
  const guest = inMode(4);
  guest.machine.memory.writeBytes(0xba000, [0b00011011, 0b11000000]);
  expect(row(guest.picture, 1, 6)).toEqual([0, 1, 2, 3, 3, 0]);
});

test('mode 13h is a byte a pixel, coloured by the DAC', () => {
  const guest = inMode(0x13);
  guest.machine.memory.writeBytes(0xa0000 + 320, [1, 2, 3, 4, 200]);
  guest.out(0x3c8, 200);
  guest.out(0x3c9, 63, 21, 0);
  expect([row(guest.picture, 1, 5), [...guest.picture.palette.subarray(600, 603)]]).toEqual([
    [1, 2, 3, 4, 200],
    [255, 85, 0],
  ]);
});

test('unchained, each plane holds every fourth pixel, and the start address flips pages', () => {
  const guest = inMode(0x13);
  setRegister(guest, 0x3c4, 4, 0x06);
  setRegister(guest, 0x3d4, 0x14, 0);
  setRegister(guest, 0x3d4, 0x17, 0xe3);
  setRegister(guest, 0x3c4, 2, 0b0110);
  guest.machine.memory.write8(0xa4000 + 81, 9);
  expect(guest.picture.pixels.some(Boolean)).toBe(false);
  setRegister(guest, 0x3d4, 0x0c, 0x40);
  expect(row(guest.picture, 1, 8)).toEqual([0, 0, 0, 0, 0, 9, 9, 0]);
});

test('the screen is blank until a program that has set a palette register hands the palette back', () => {
  const guest = inMode(0x12);
  guest.out(0x3c0, 0, 0x3f);
  expect(guest.picture.palette.some(Boolean)).toBe(false);
  guest.out(0x3c0, 0x20);
  expect([...guest.picture.palette.subarray(0, 3)]).toEqual([255, 255, 255]);
});

test('the timing registers are locked until bit 7 of register 11h is cleared', () => {
  const guest = inMode(0x12);
  setRegister(guest, 0x3d4, 1, 39);
  expect(guest.picture.width).toBe(640);
  setRegister(guest, 0x3d4, 0x11, 0x0c);
  setRegister(guest, 0x3d4, 1, 39);
  expect(guest.picture.width).toBe(320);
});

test.each([
  [0x13, 70],
  [0x12, 60],
])('in mode %i a program sees %i retraces a second', (mode, retraces) => {
  const guest = inMode(mode);
  expect(retracesInASecond(guest)).toBe(retraces);
});

test('the dot clock and the length of a line set the rate of retraces', () => {
  const [faster, longer] = [inMode(0x12), inMode(0x12)];
  faster.out(0x3c2, 0xe7);
  setRegister(longer, 0x3d4, 0x11, 0x0c);
  setRegister(longer, 0x3d4, 0, 195);
  expect([faster, longer].map(retracesInASecond)).toEqual([68, 30]);
});

test('byte panning moves the picture, and the part below a split too unless that is told to stay', () => {
  const guest = inMode(0x12);
  guest.machine.memory.write8(0xa0002, 0x80);
  for (const [index, value] of [
    [8, 0x40],
    [0x18, 9],
    [7, 0],
    [9, 0],
  ])
    setRegister(guest, 0x3d4, index, value);
  const dots = () => [0, 10].map((y) => row(guest.picture, y, 20).indexOf(15));
  expect(dots()).toEqual([0, 0]);
  guest.out(0x3c0, 0x30, 0x21);
  expect(dots()).toEqual([0, 16]);
});

test('the cursor is moved right by its skew', () => {
  const guest = inMode(3);
  setRegister(guest, 0x3d4, 0x0b, 0x4e);
  expect(guest.machine.screen()).toMatchObject({ cursor: { column: 2, row: 0 } });
});

test('a watcher hears of each pixel that the bit mask lets through', () => {
  const guest = inMode(0x12);
  const seen: number[][] = [];
  guest.machine.observer.pixelWritten = (...pixel) => seen.push(pixel);
  setRegister(guest, 0x3ce, 5, 2);
  setRegister(guest, 0x3ce, 8, 0b01000001);
  guest.machine.memory.write8(0xa0000 + 80 * 3 + 2, 12);
  expect(seen).toEqual([
    [17, 3, 12, 0],
    [23, 3, 12, 0],
  ]);
});

test('a watcher hears of each cell of text that is written', () => {
  const guest = inMode(3);
  const seen: number[][] = [];
  guest.machine.observer.cellWritten = (...cell) => seen.push(cell);
  guest.machine.memory.write8(0xb8000 + 160 * 3 + 2 * 5, 0x41);
  expect(seen).toEqual([[5, 3, 0x0741, 0x0720]]);
});

test('text has pages, fifty rows, and a cursor that can be hidden or made a block', () => {
  const guest = inMode(3);
  guest.machine.memory.write8(0xb9000, 0x41);
  guest.interrupt(0x10, { ax: 0x0501 });
  expect(guest.lines).toEqual(['A']);
  guest.interrupt(0x10, { ax: 3 });
  guest.interrupt(0x10, { ax: 0x1112, bx: 0 });
  expect(guest.machine.screen()).toMatchObject({ rows: 50, customFont: false, cursor: { shape: 'underline' } });
  guest.interrupt(0x10, { ax: 0x0100, cx: 0x0007 });
  expect(guest.machine.screen()).toMatchObject({ cursor: { shape: 'block' } });
  guest.interrupt(0x10, { ax: 0x0100, cx: 0x2000 });
  expect(guest.machine.screen()).not.toHaveProperty('cursor');
});

test("a program's own letter shapes are shown", () => {
  const guest = inMode(3);
  guest.interrupt(0x10, { ax: 0x1100, bx: 0x1000, cx: 1, dx: 0x41, bp: guest.put(new Array(16).fill(0xa0)) });
  guest.interrupt(0x10, { ax: 0x0e41 });
  expect(guest.machine.screen()).toMatchObject({ customFont: true });
  expect([row(guest.picture, 0, 4), guest.machine.textFont().bitmap[0x41 * 16]]).toEqual([[7, 0, 7, 0], 0xa0]);
});

test('the revision moves only when the screen may have changed', () => {
  const guest = inMode(3);
  const before = guest.machine.screenRevision;
  guest.wait(1);
  expect(guest.machine.screenRevision).toBe(before);
  guest.interrupt(0x10, { ax: 0x0e41 });
  expect(guest.machine.screenRevision).not.toBe(before);
});
