import { describe, expect, test } from 'vitest';
import { keysForName } from '../../../emulator';
import { Desk, exeOf, Guest } from '../guest';

function keysInBuffer(guest: Guest, functions = 0): number[] {
  const keys: number[] = [];
  while (!guest.interrupt(0x16, { ax: functions + 0x100 }).zero) keys.push(guest.interrupt(0x16, { ax: functions }).ax);
  return keys;
}

function running(source: string): Desk {
  const desk = new Desk();
  desk.machine.load({ path: 'MAIN.EXE', image: exeOf(source) });
  desk.wait(0.2);
  return desk;
}

describe('the keyboard', () => {
  test.each([
    ['a', 0x1e61],
    ['A', 0x1e41],
    ['+', 0x0d2b],
    ['Ж', 0x2786],
    ['р', 0x23e0],
    ['°', 0x00f8],
    ['Esc', 0x011b],
    ['enter', 0x1c0d],
    ['Space', 0x3920],
    ['F1', 0x3b00],
    ['Shift+F10', 0x5d00],
    ['Ctrl+F9', 0x6600],
    ['Up', 0x4800],
    ['Ctrl+Left', 0x7300],
    ['Ctrl+C', 0x2e03],
    ['Alt+X', 0x2d00],
    ['Alt+1', 0x7800],
    ['Shift+Tab', 0x0f00],
  ])('%s reaches INT 16h', (name, key) => {
    const guest = new Guest();
    guest.press(name);
    expect(keysInBuffer(guest)).toEqual([key]);
  });

  test('a name that is no key gives nothing', () => {
    expect(['Hyper', '', 'Ctrl+', '語'].map(keysForName)).toEqual([undefined, undefined, undefined, undefined]);
  });

  test('only the enhanced functions see F11 and tell the grey keys apart', () => {
    const guest = new Guest();
    guest.press('F11', 'Up');
    expect(keysInBuffer(guest, 0x1000)).toEqual([0x8500, 0x48e0]);
  });

  test('Ctrl works by the place of the key in the Russian layout', () => {
    const guest = new Guest();
    guest.machine.input({ kind: 'key', code: 'ControlLeft', pressed: true });
    guest.machine.input({ kind: 'key', code: 'KeyZ', pressed: true, character: 'я' });
    guest.wait(0.1);
    expect([keysInBuffer(guest), guest.interrupt(0x16, { ax: 0x0200 }).al]).toEqual([[0x2c1a], 4]);
  });

  test('Alt with digits of the keypad types a code', () => {
    const guest = new Guest();
    guest.machine.input({ kind: 'key', code: 'AltLeft', pressed: true });
    guest.press('Numpad6', 'Numpad5');
    guest.machine.input({ kind: 'key', code: 'AltLeft', pressed: false });
    guest.wait(0.1);
    expect(keysInBuffer(guest)).toEqual([65]);
  });

  test('a paste far longer than the buffer arrives whole, even while Ctrl is held', () => {
    const desk = running('var s: string; begin ReadLn(s); Write(s) end.');
    const text = 'Съешь ещё этих мягких булок, The Quick Brown Fox!';
    desk.machine.input({ kind: 'key', code: 'ControlLeft', pressed: true });
    desk.type(`${text}\r\n`);
    expect(desk.machine.stdout).toBe(text);
  });

  test('a handler of INT 9 reads presses and releases at port 60h, and the BIOS after it still gets the key', () => {
    const desk = running(`uses Dos, Crt; var old: Pointer; seen: string;
      procedure Keys; interrupt; begin seen := seen + Chr(Port[$60]); asm pushf; call old end end;
      var i: Integer;
      begin GetIntVec(9, old); SetIntVec(9, @Keys); Write(Ord(ReadKey), Ord(ReadKey):3); Delay(200); SetIntVec(9, old);
        for i := 1 to Length(seen) do Write(' ', Ord(seen[i])) end.`);
    desk.press('Up');
    desk.wait(1);
    expect(desk.lines[0]).toBe('0 72 224 72 224 200');
  });

  test.each(['Ctrl+C', 'Ctrl+Break'])('%s ends a program that waits in ReadLn', (name) => {
    const desk = running("begin ReadLn; Write('went on') end.");
    desk.press(name);
    expect([desk.machine.program, desk.machine.stdout, desk.lines[0]]).toEqual([undefined, '', '^C']);
  });
});

describe('the mouse', () => {
  test('follows the host, counts presses, and draws its pointer without touching video memory', () => {
    const guest = new Guest();
    guest.interrupt(0x10, { ax: 0x12 });
    for (const ax of [0, 1]) guest.interrupt(0x33, { ax });
    for (const buttons of [1, 0, 3]) guest.machine.input({ kind: 'mouse', x: 0.25, y: 0.5, buttons });
    expect(guest.interrupt(0x33, { ax: 3 })).toMatchObject({ bx: 3, cx: 160, dx: 240 });
    expect(guest.interrupt(0x33, { ax: 5, bx: 0 })).toMatchObject({ bx: 2, cx: 160, dx: 240 });
    expect([
      guest.picture.pixels[243 * 640 + 161],
      guest.interrupt(0x10, { ax: 0x0d00, bx: 0, cx: 161, dx: 243 }).al,
    ]).toEqual([15, 0]);
    guest.interrupt(0x33, { ax: 2 });
    expect(guest.picture.pixels.some(Boolean)).toBe(false);
  });

  test("calls the program's handler for the events that it asked for", () => {
    const guest = new Guest();
    // mov [cs:2000h],ax; mov [cs:2002h],cx; inc byte [cs:2004h]; retf
    const handler = guest.put([0x2e, 0xa3, 0, 0x20, 0x2e, 0x89, 0x0e, 2, 0x20, 0x2e, 0xfe, 6, 4, 0x20, 0xcb]);
    guest.interrupt(0x33, { ax: 0x0c, cx: 2, dx: handler });
    for (const [x, buttons] of [
      [0.1, 0],
      [0.1, 1],
      [0.1, 0],
      [0.13, 1],
    ]) {
      guest.machine.input({ kind: 'mouse', x, y: 0, buttons });
      guest.wait(0.01);
    }
    expect(guest.text(0x2000, 5)).toBe('\x02\0P\0\x02');
  });
});
