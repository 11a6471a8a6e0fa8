import { expect, test } from 'vitest';
import { DriveError } from '../../../emulator';
import { LIMITS } from '../../../emulator/dos/limits';
import { runPascal } from '../../pascal/run';
import { DATA, Guest } from '../guest';

const [CREATE, OPEN, DELETE, MAKE_DIRECTORY, FIND] = [0x3c00, 0x3d00, 0x4100, 0x3900, 0x4e00];

function found(guest: Guest, pattern: string): string[] {
  const names: string[] = [];
  for (
    let failed = guest.onPath(FIND, pattern, { cx: 0x10 }) < 0;
    !failed;
    failed = guest.interrupt(0x21, { ax: 0x4f00 }).carry
  ) {
    names.push(guest.text(0x80 + 0x1e, 13).replace(/\0.*/s, ''));
  }
  return names;
}

test('SetFTime outlives later writes and the close; SetFAttr hides and protects', () => {
  const { stdout } = runPascal(`{$I-} uses Dos; var f: file of Byte; b: Byte; t: LongInt; a: Word; s: SearchRec;
    begin
      Assign(f, 'A'); Rewrite(f); SetFTime(f, 425605120); Write(f, b); Close(f);
      Reset(f); GetFTime(f, t); SetFTime(f, 1033289597); Close(f); FindFirst('A', 0, s); WriteLn(t, ' ', s.Time);
      SetFAttr(f, ReadOnly + Hidden); GetFAttr(f, a); FindFirst('A', 0, s); Write(a, ' ', DosError);
      FindFirst('A', Hidden, s); WriteLn(' ', s.Attr);
      Reset(f); a := IOResult; Write(a); Rewrite(f); a := IOResult; Write(a); Erase(f); a := IOResult; Write(a);
      SetFAttr(f, Directory); Write(DosError); SetFAttr(f, 0); Erase(f); WriteLn(IOResult);
    end.`);
  expect(stdout).toBe('425605120 1033289597\n3 18 3\n55550\n');
});

test('long, spaced and Cyrillic names open by either name, and keep their short ones as others go', () => {
  const guest = new Guest({
    'long name one.pas': '1',
    'long name two.pas': '22',
    'Лаба 2/Данные.txt': '333',
    '語.txt': '',
  });
  expect(found(guest, '*.*')).toEqual(['ЛАБА2~1', 'LONGNA~1.PAS', 'LONGNA~2.PAS', '_~1.TXT']);
  const sizeOf = (path: string) => guest.interrupt(0x21, { ax: 0x4202, bx: guest.onPath(OPEN, path), cx: 0, dx: 0 }).ax;
  expect(['LONG NAME ONE.PAS', 'лаба 2/ДАННЫЕ.TXT', 'ЛАБА2~1\\данные.txt'].map(sizeOf)).toEqual([1, 3, 3]);
  guest.onPath(DELETE, 'longna~1.pas');
  expect([guest.onPath(OPEN, 'longna~1.pas'), sizeOf('longna~2.pas')]).toEqual([-2, 2]);
});

test('the shell is found by its name, as MAKE and its like check before they run it, but is in no listing', () => {
  const guest = new Guest({ 'A.COM': '' });
  expect([found(guest, 'C:\\command.com'), found(guest, '*.COM')]).toEqual([['COMMAND.COM'], ['A.COM']]);
});

test('a new long name is cut to eight and three, and an old file keeps its spelling', () => {
  const guest = new Guest({ 'Result.txt': 'old' });
  for (const name of ['averylongname.text', 'RESULT.TXT']) guest.onPath(CREATE, name);
  expect([guest.names(), guest.file('Result.txt')]).toEqual([['AVERYLON.TEX', 'Result.txt'], '']);
  expect(guest.onPath(OPEN, 'averylongname.text')).toBeGreaterThan(0);
});

test('files left open are saved when the program ends or is stopped', () => {
  for (const end of [(guest: Guest) => guest.begin([0xcd, 0x20]), (guest: Guest) => guest.machine.abortProgram()]) {
    const guest = new Guest();
    guest.interrupt(0x21, { ax: 0x4000, bx: guest.onPath(CREATE, 'A'), cx: 4, dx: guest.put('kept') });
    end(guest);
    guest.wait(0.1);
    expect(guest.file('A')).toBe('kept');
  }
});

test('a file that cannot be saved is named', () => {
  const guest = new Guest();
  guest.interrupt(0x21, { ax: 0x4000, bx: guest.onPath(CREATE, 'A.TXT'), cx: 1, dx: DATA });
  guest.machine.drive.write = () => {
    throw new DriveError('full');
  };
  guest.machine.abortProgram();
  expect(guest.notices).toMatch(/A\.TXT could not be saved.*disk is full/);
});

test('the printer is a file, by every road', () => {
  const guest = new Guest({ 'printer.txt': '>' });
  guest.interrupt(0x17, { ax: 0x0061, dx: 0 });
  guest.interrupt(0x21, { ax: 0x0500, dx: 0x62 });
  guest.interrupt(0x21, { ax: 0x4000, bx: guest.onPath(CREATE, 'lpt1.txt'), cx: 1, dx: guest.put('c') });
  guest.machine.abortProgram();
  expect([guest.names(), guest.file('printer.txt')]).toEqual([['printer.txt'], '>abc']);
});

test('past the limit on bytes the disk is full', () => {
  const guest = new Guest();
  const writeAt = (bx: number, position: number) => {
    guest.interrupt(0x21, { ax: 0x4200, bx, cx: position >>> 16, dx: position & 0xffff });
    return guest.interrupt(0x21, { ax: 0x4000, bx, cx: 10, dx: DATA }).ax;
  };
  const [one, two, three] = ['A', 'B', 'C'].map((name) => guest.onPath(CREATE, name));
  const nearEnd = LIMITS.fileBytes - 4;
  expect([writeAt(one, 0x7fffffff), writeAt(one, nearEnd), writeAt(two, nearEnd), writeAt(three, 0)]).toEqual([
    0, 4, 4, 0,
  ]);
  expect(guest.notices).toMatch(/disk is full/);
});

test('past the limit on new entries creating is denied', () => {
  const guest = new Guest();
  const results = Array.from({ length: LIMITS.addedEntries + 1 }, (_, number) =>
    guest.onPath(MAKE_DIRECTORY, number < 40 ? `${number}` : `${number % 40}\\${number}`),
  );
  expect([results.filter((result) => result < 0), guest.notices]).toEqual([[-5], expect.stringMatching(/1000 files/)]);
});

test('past the limit on output only the beginning is kept', () => {
  const { machine } = new Guest();
  // mov ah,40h; mov bx,1; mov cx,0F000h; int 21h; and again.
  const image = Uint8Array.of(0xb4, 0x40, 0xbb, 1, 0, 0xb9, 0, 0xf0, 0xcd, 0x21, 0xeb, 0xf4);
  machine.load({ path: 'FLOOD.COM', image, redirectStdout: true });
  machine.run(5e6);
  expect([machine.stdout.length, machine.notices.length]).toEqual([LIMITS.outputBytes, 1]);
});

test('the console edits a line, expands tabs and obeys ANSI sequences', () => {
  const guest = new Guest();
  guest.begin([0xcd, 0x21], { ax: 0x3f00, bx: 0, cx: 80, dx: DATA });
  guest.press('x', 'Esc', 'a', 'c', 'd', 'Backspace', 'Left', 'b', 'Enter');
  expect(guest.text(DATA, guest.machine.cpu.ax)).toBe('abc\r\n');
  guest.interrupt(0x21, { ax: 0x0900, dx: guest.put('1\t2\x1b[3;4H\x1b[1;31;44m!$') });
  const frame = guest.machine.screen();
  expect([guest.lines, frame.kind === 'text' && frame.cells[163]]).toEqual([['abc', '1       2', '   !'], 0x1c21]);
});
