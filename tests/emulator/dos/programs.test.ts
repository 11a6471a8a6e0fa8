import { expect, test } from 'vitest';
import { Flag, linear } from '../../../emulator';
import { UserError } from '../../../text';
import { Desk, exeOf, Guest } from '../guest';

const EXIT_7 = Uint8Array.of(0xb8, 7, 0x4c, 0xcd, 0x21);

function promptWorks(desk: Desk): boolean {
  return desk.command('echo alive') === 'alive' && desk.machine.idle;
}

test('a program gets its path, arguments, directory and standard input', () => {
  const image = exeOf(
    "var s, d: string; begin ReadLn(s); GetDir(0, d); Write(ParamStr(0), '|', ParamStr(2), '|', d, '|', s) end.",
  );
  const { machine } = new Desk({ 'my labs/first lab.exe': image });
  machine.load({
    path: 'my labs/first lab.exe',
    arguments: 'a b',
    directory: 'my labs',
    stdin: Uint8Array.of(0x8f, 13, 10),
  });
  expect([machine.stdinWasUsed, machine.run(1e6), machine.stdinWasUsed]).toEqual([
    false,
    { kind: 'exited', exitCode: 0 },
    true,
  ]);
  expect(machine.stdout).toBe('C:\\MYLABS~1\\FIRSTL~1.EXE|b|C:\\MYLABS~1|П');
});

test('Exec runs programs and the shell, and a watcher hears of each', () => {
  const parent = exeOf(`{$M 4096,0,0} uses Dos; begin
    Exec('seven.com', ''); Write(DosExitCode); Exec('none.com', ''); Write(DosError);
    Exec(GetEnv('COMSPEC'), '/C seven'); Write(DosExitCode); Halt(1) end.`);
  const { machine } = new Desk({ 'P.EXE': parent, 'SEVEN.COM': EXIT_7 });
  const ends: string[] = [];
  machine.observer.programEnded = ({ path, depth }, exitCode) => ends.push(`${path} ${depth} ${exitCode}`);
  machine.load({ path: 'P.EXE' });
  expect([machine.run(1e7), machine.stdout]).toEqual([{ kind: 'exited', exitCode: 1 }, '727']);
  expect(ends).toEqual(['SEVEN.COM 1 7', 'SEVEN.COM 1 7', 'P.EXE 0 1']);
});

test('a resident program goes on ticking at the prompt and under later programs', () => {
  const resident = exeOf(`{$M 1024,0,0} uses Dos; procedure Tick; interrupt; begin Inc(MemW[0:$4F0]) end;
    begin SetIntVec($1C, @Tick); SwapVectors; Keep(0) end.`);
  const desk = new Desk({ 'R.EXE': resident, 'SEVEN.COM': EXIT_7 });
  desk.type('r\nseven\n');
  const before = desk.machine.memory.read16(0x4f0);
  desk.wait(10);
  expect([desk.machine.memory.read16(0x4f0) - before, desk.machine.idle]).toEqual([182, false]);
});

test.each([
  {
    mess: 'ends inside its own timer handler, with a fast timer',
    source: `uses Dos; procedure Tick; interrupt; begin Halt end;
      begin SetIntVec(8, @Tick); Port[$43] := $34; Port[$40] := 0; Port[$40] := 1; repeat until False end.`,
  },
  { mess: 'leaves a graphics mode on', source: 'begin asm mov ax, 13h; int 10h end end.' },
  { mess: 'masks the keyboard and leaves a tone', source: 'begin Port[$21] := $FF; Port[$61] := 3 end.' },
  { mess: "wrecks the BIOS's data", source: 'begin FillChar(Mem[$40:$1A], $70, $55) end.' },
  { mess: "wrecks DOS's memory", source: 'begin FillChar(Mem[$100:0], 64, 0) end.' },
])('the prompt works after a program that $mess', ({ source }) => {
  const desk = new Desk({ 'MESS.EXE': exeOf(source) });
  expect(desk.type('mess\n')).toEqual([{ kind: 'exited', exitCode: 0 }]);
  expect(promptWorks(desk)).toBe(true);
});

test('a thread that waits for a line is preempted, and Halt in another leaves a working prompt', () => {
  const threads = exeOf(`{$F+,S-} uses H314Task; var spins: LongInt;
    procedure Reader; begin ReadLn; Halt(1) end;
    procedure Worker; begin repeat Inc(spins) until spins = 200000; Halt(2) end;
    begin RegisterThread(@Worker, 1024); RegisterThread(@Reader, 1024); ExecuteRegisteredThreads(True) end.`);
  const desk = new Desk({ 'T.EXE': threads });
  expect([...desk.type('t\n'), ...desk.wait(2)]).toEqual([{ kind: 'exited', exitCode: 2 }]);
  expect(promptWorks(desk)).toBe(true);
});

test('a child that its parent set up by hand ends by going back to the parent', () => {
  const guest = new Guest();
  const child = guest.segment + 0x800;
  // The child exits with 9; the parent goes on at INT 22h's address, and exits with what function 4Dh tells it.
  guest.interrupt(0x21, { ax: 0x2522, dx: guest.put([0xb4, 0x4d, 0xcd, 0x21, 0x40, 0xb4, 0x4c, 0xcd, 0x21]) });
  guest.interrupt(0x21, { ax: 0x5500, dx: child, si: child + 0x100 });
  guest.begin([0xcd, 0x21], { ax: 0x4c09 });
  expect(guest.wait(0.1)).toEqual([{ kind: 'exited', exitCode: 10 }]);
});

test('a parent gets clean flags back from such a child, whatever has been on its stack meanwhile', () => {
  const guest = new Guest();
  const { cpu, memory } = guest.machine;
  guest.interrupt(0x21, { ax: 0x2522, dx: guest.put([0xeb, 0xfe]) });
  guest.interrupt(0x21, { ax: 0x5500, dx: guest.segment + 0x800, si: guest.segment + 0x900 });
  memory.fill(linear(cpu.ss, cpu.sp - 6), 6, 0x04);
  cpu.sp -= 0x100;
  guest.begin([0xcd, 0x21], { ax: 0x4c00 });
  guest.wait(0.01);
  expect(cpu.flags & (Flag.Direction | Flag.Interrupt | Flag.Carry)).toBe(Flag.Interrupt);
});

test('the prompt has its colours back after a program has faded them out', () => {
  const desk = new Desk({
    'FADE.EXE': exeOf('var i: Word; begin Port[$3C8] := 0; for i := 1 to 768 do Port[$3C9] := 0 end.'),
  });
  desk.type('fade\n');
  expect([desk.lines[0], ...desk.picture.palette.subarray(21, 24)]).toEqual(['C:\\>fade', 170, 170, 170]);
});

test.each([
  { fault: 'an invalid opcode', code: [0x0f, 0xff], text: /./ },
  { fault: 'a restart', code: [0xea, 0, 0, 0xff, 0xff], text: /restart/ },
])('$fault is a crash until the program is stopped', ({ code, text }) => {
  const guest = new Guest();
  guest.begin(code);
  const crash = [{ kind: 'crashed', message: { en: expect.stringMatching(text) } }];
  expect(guest.wait(1)).toMatchObject(crash);
  expect(guest.wait(1)).toMatchObject(crash);
  guest.machine.abortProgram();
  expect(promptWorks(guest)).toBe(true);
});

test('stopping works with interrupts off and all of memory overwritten', () => {
  const guest = new Guest();
  guest.execute([0xfa]);
  guest.machine.memory.fill(0, linear(guest.segment, 0), 0xf4);
  guest.machine.abortProgram();
  expect(promptWorks(guest)).toBe(true);
});

test.each([
  { path: 'NONE.EXE', text: /File not found/ },
  { path: 'TEXT.EXE', text: /Not a DOS program/ },
  { path: 'CUT.EXE', text: /Not a DOS program/ },
  { path: 'HUGE.EXE', text: /does not fit in memory/ },
])('loading $path is refused with the reason', ({ path, text }) => {
  const exe = exeOf('begin WriteLn(1.5) end.');
  const desk = new Desk({ 'TEXT.EXE': 'hello', 'CUT.EXE': exe.slice(0, 600), 'HUGE.EXE': exe.with(0x0b, 0xf0) });
  expect(() => desk.machine.load({ path })).toThrow(UserError);
  expect(() => desk.machine.load({ path })).toThrow(text);
  expect(promptWorks(desk)).toBe(true);
});

test('what is not emulated is named, once', () => {
  const guest = new Guest();
  guest.out(0x388, 1, 2);
  for (let click = 0; click < 50; click++) guest.out(0x61, 2, 0);
  guest.interrupt(0x10, { ax: 0x4f00 });
  guest.interrupt(0x10, { ax: 0x006a });
  guest.interrupt(0x13, { ax: 0x0201 });
  guest.interrupt(0x21, { ax: 0x0f00 });
  expect(guest.notices.replace(/^.*: /gm, '').split('\n')).toEqual([
    'an AdLib sound card.',
    'sound made by switching the speaker on and off without the timer.',
    'SVGA (VESA) video modes.',
    'video mode 6Ah.',
    'disk access by sectors.',
    'INT 21h, function 0Fh.',
  ]);
});
