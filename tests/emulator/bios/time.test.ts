import { expect, test } from 'vitest';
import { runPascal } from '../../pascal/run';
import { Guest } from '../guest';

const NOW = `var y, m, d, w, h, mi, s, c: Word;
  procedure Now; begin GetDate(y, m, d, w); GetTime(h, mi, s, c);
    WriteLn(y, '-', m, '-', d, ' ', w, ' ', h, ':', mi, ':', s) end;
`;

test('SetTime reads back, and impossible times and dates are ignored', () => {
  const { stdout } = runPascal(`uses Dos; ${NOW} begin
    SetDate(2024, 2, 29); SetTime(12, 30, 45, 0); Now; SetTime(7, 0, 0, 50); Now;
    SetTime(24, 0, 0, 0); SetDate(2023, 2, 29); SetDate(1979, 1, 1); Now end.`);
  expect(stdout).toBe('2024-2-29 4 12:30:45\n2024-2-29 4 7:0:0\n2024-2-29 4 7:0:0\n');
});

test('at midnight the date turns, and INT 1Ah says so once', () => {
  const { stdout } = runPascal(`uses Dos; ${NOW} var r: Registers; begin
    SetDate(1999, 12, 31); SetTime(23, 59, 59, 0); Now;
    repeat until MemL[$40:$6C] < 100;
    r.AH := 0; Intr($1A, r); Write(r.AL, ' '); r.AH := 0; Intr($1A, r); WriteLn(r.AL); Now end.`);
  expect(stdout).toBe('1999-12-31 5 23:59:59\n1 0\n2000-1-1 6 0:0:0\n');
});

test("the CMOS clock follows DOS's SetTime and SetDate, and runs", () => {
  const guest = new Guest();
  guest.interrupt(0x21, { ax: 0x2b00, cx: 2031, dx: 0x0c1f });
  guest.interrupt(0x21, { ax: 0x2d00, cx: 0x173b, dx: 0x3a00 });
  expect(guest.interrupt(0x1a, { ax: 0x0200 })).toMatchObject({ cx: 0x2359, dx: 0x5800 });
  guest.wait(3.5);
  guest.out(0x70, 0);
  expect(guest.in(0x71)).toBe(1);
  expect(guest.interrupt(0x1a, { ax: 0x0400 })).toMatchObject({ cx: 0x2032, dx: 0x0101 });
});

test('the seed fixes the time of day', () => {
  const timeOf = (seed: number) => new Guest({}, { seed }).interrupt(0x21, { ax: 0x2c00 });
  expect(timeOf(1)).toEqual(timeOf(1));
  expect(timeOf(1)).not.toEqual(timeOf(2));
});

test('INT 15h waits as long as it is asked', () => {
  const guest = new Guest();
  expect(guest.interrupt(0x15, { ax: 0x8600, cx: 7, dx: 0xa120 })).toMatchObject({ carry: false, cx: 7, dx: 0xa120 });
  expect(guest.machine.seconds).toBeCloseTo(0.5, 2);
});
