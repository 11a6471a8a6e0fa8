import { expect, test } from 'vitest';
import { runPascal } from '../../pascal/run';
import { Guest } from '../guest';

const [SECONDS, MINUTES, HOURS, DAY, MONTH, YEAR, A, B, C] = [0, 2, 4, 7, 8, 9, 0x0a, 0x0b, 0x0c];
const [UPDATE_ENDED, ALARM, PERIODIC, REQUEST] = [0x10, 0x20, 0x40, 0x80];

/** It starts on a whole second, at 8:00:00. */
function chip() {
  const guest = new Guest({}, { date: Date.UTC(2025, 1, 10) });
  const read = (register: number) => {
    guest.out(0x70, register);
    return guest.in(0x71);
  };
  const write = (register: number, ...bytes: number[]) => {
    guest.out(0x70, register);
    guest.out(0x71, ...bytes);
  };
  const after = (seconds: number, register: number) => {
    guest.wait(seconds);
    return read(register);
  };
  return { guest, read, write, after };
}

test('the time can be set field by field, and shown in twelve hours', () => {
  const { read, write } = chip();
  write(B, 0x82);
  write(DAY, 0x31);
  write(MONTH, 0x12);
  write(HOURS, 0x15);
  write(B, 2, 0);
  expect([YEAR, MONTH, DAY, HOURS].map(read)).toEqual([0x25, 0x12, 0x31, 0x83]);
});

test('events are flagged without being enabled, until the flags are read', () => {
  const { write, after } = chip();
  write(A, 0x2f);
  write(SECONDS + 1, 0x02);
  for (const register of [MINUTES, HOURS]) write(register + 1, 0xff);
  const flags = [0.4, 0.2, 0.5, 0, 1].map((seconds) => after(seconds, C));
  expect(flags).toEqual([0, PERIODIC, PERIODIC | UPDATE_ENDED, 0, PERIODIC | UPDATE_ENDED | ALARM]);
});

test('an update is announced 2,228 microseconds before its end', () => {
  const { after } = chip();
  expect([0.9977, 0.0002, 0.0022].map((seconds) => after(seconds, A))).toEqual([0x26, 0xa6, 0x26]);
});

test('SET stops the updates and turns their interrupt off, but leaves the divider running', () => {
  const { write, after } = chip();
  write(B, 0x92);
  expect([after(1.7, B), after(0, C)]).toEqual([0x82, PERIODIC]);
  write(B, 2);
  expect([after(0.2, SECONDS), after(0.2, SECONDS)]).toEqual([0, 1]);
});

test('a divider that was held at reset gives its first update after half a second', () => {
  const { write, after } = chip();
  write(A, 0x76);
  expect([after(2.2, SECONDS), after(0, C)]).toEqual([0, 0]);
  write(A, 0x26);
  expect([after(0.49, SECONDS), after(0.02, SECONDS)]).toEqual([0, 1]);
});

test('there is no second interrupt until the flags of the first are read', () => {
  const { guest, write, after } = chip();
  let interrupts = 0;
  guest.machine.cpu.onInterrupt([0x70], () => interrupts++);
  guest.out(0xa1, 0);
  write(B, 2 | UPDATE_ENDED);
  expect([after(3.5, C), interrupts]).toEqual([REQUEST | PERIODIC | UPDATE_ENDED, 1]);
  guest.wait(1);
  expect(interrupts).toBe(2);
});

test.each([
  { rate: 6, hertz: 1024 },
  { rate: 3, hertz: 8192 },
  { rate: 1, hertz: 256 },
  { rate: 15, hertz: 2 },
])('at rate $rate a handler of IRQ 8 is called $hertz times a second', ({ rate, hertz }) => {
  const { stdout } = runPascal(`uses Dos; var Calls, Seconds: Word;
    procedure Handler; interrupt; begin
      if Seconds = 1 then Inc(Calls);
      Port[$70] := $0C; if Port[$71] and $10 <> 0 then Inc(Seconds);
      Port[$A0] := $20; Port[$20] := $20 end;
    begin SetIntVec($70, @Handler); Port[$A1] := 0;
      Port[$70] := $0A; Port[$71] := $20 + ${rate}; Port[$70] := $0B; Port[$71] := $42;
      repeat until Seconds = 2; Write(Calls) end.`);
  expect(stdout).toBe(`${hertz}`);
});
