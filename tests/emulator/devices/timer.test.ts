import { expect, test } from 'vitest';
import { Counter } from '../../../emulator/devices/counter';
import { Guest } from '../guest';

function counter(mode: number, count: number, bcd = 0): Counter {
  const made = new Counter();
  made.writeControl(0x30 | (mode << 1) | bcd);
  load(made, count, 0);
  return made;
}

function load(chip: Counter, count: number, now: number): void {
  for (const byte of [count & 0xff, count >> 8]) chip.write(byte, now);
}

const countAt = (chip: Counter, now: number) => chip.read(now) | (chip.read(now) << 8);
const pulses = Array.from({ length: 8 }, (_, pulse) => pulse);
const wave = (chip: Counter) => pulses.map((pulse) => Number(chip.output(pulse))).join('');

test.each([
  { mode: 0, count: 4, output: '00001111', counts: [4, 3, 2, 1, 0, 0xffff, 0xfffe, 0xfffd] },
  { mode: 2, count: 3, output: '11011011', counts: [3, 2, 1, 3, 2, 1, 3, 2] },
  { mode: 3, count: 4, output: '11001100', counts: [4, 2, 4, 2, 4, 2, 4, 2] },
  { mode: 3, count: 5, output: '11100111', counts: [4, 2, 0, 4, 2, 4, 2, 0] },
  { mode: 4, count: 3, output: '11101111', counts: [3, 2, 1, 0, 0xffff, 0xfffe, 0xfffd, 0xfffc] },
])('mode $mode with a count of $count', ({ mode, count, output, counts }) => {
  const chip = counter(mode, count);
  expect([wave(chip), pulses.map((pulse) => countAt(chip, pulse))]).toEqual([output, counts]);
});

test('modes 1 and 5 start when the gate opens', () => {
  const waves = [1, 5].map((mode) => {
    const chip = counter(mode, 3);
    chip.setGate(false, 0);
    chip.setGate(true, 0);
    return wave(chip);
  });
  expect(waves).toEqual(['00011111', '11101111']);
});

test('a closed gate pauses mode 0', () => {
  const chip = counter(0, 100);
  chip.setGate(false, 10);
  chip.setGate(true, 50);
  expect(countAt(chip, 55)).toBe(85);
});

test('in mode 0 the first byte of a new count stops the old one where it is, which is still no null count', () => {
  const chip = counter(0, 100);
  chip.write(7, 10);
  chip.latchStatus(50);
  expect([chip.read(50), countAt(chip, 50)]).toEqual([0x30, 90]);
  chip.write(0, 60);
  expect(countAt(chip, 62)).toBe(5);
});

test('a latched count is kept until it is read, whatever is latched after it', () => {
  const chip = counter(2, 1000);
  chip.latchCount(10);
  chip.latchCount(20);
  expect([countAt(chip, 30), countAt(chip, 30)]).toEqual([990, 970]);
});

test('a new count without a control word waits for the end of the period', () => {
  const chip = counter(2, 100);
  load(chip, 10, 30);
  expect([chip.nextRise(30), chip.nextRise(100), countAt(chip, 104)]).toEqual([100, 110, 6]);
});

test('counts in decimal', () => {
  expect(countAt(counter(2, 0x0100, 1), 1)).toBe(0x0099);
});

test('read-back gives the status and then the count', () => {
  const guest = new Guest();
  guest.wait(0.0001);
  guest.out(0x43, 0xc2);
  expect(guest.in(0x40)).toBe(0xb6);
  expect(guest.in(0x40) | (guest.in(0x40) << 8)).toBeGreaterThan(0xff00);
});

test.each([
  { divisor: 0, ticks: 182 },
  { divisor: 1193, ticks: 10_001 },
])('a divisor of $divisor gives $ticks ticks in ten seconds', ({ divisor, ticks }) => {
  const guest = new Guest();
  let counted = 0;
  guest.out(0x43, 0x34);
  guest.out(0x40, divisor & 0xff, divisor >> 8);
  guest.machine.cpu.onInterrupt([8], () => counted++);
  guest.wait(10);
  expect(counted).toBe(ticks);
});

test('the speaker sounds while both of its bits are set', () => {
  const guest = new Guest();
  const tones: number[] = [];
  guest.machine.observer.toneChanged = (hertz) => tones.push(Math.round(hertz));
  guest.out(0x43, 0xb6);
  guest.out(0x42, 2712 & 0xff, 2712 >> 8);
  guest.out(0x61, 1, 3, 2);
  guest.interrupt(0x10, { ax: 0x0e07 });
  guest.wait(1);
  expect(tones).toEqual([440, 0, 896, 0]);
});
