import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { type Drive, DriveError, Machine, MemoryDrive } from '../../emulator';
import { decodeCp866 } from '../../text';
import { Desk, driveOf, exeOf, Guest } from './guest';

const DETAILS = { modified: 0, attributes: 0 };

function tree(drive: Drive, directory = ''): string[] {
  const lines = drive.list(directory).flatMap(({ name, kind }) => {
    const path = directory + (directory && '/') + name;
    return kind === 'file' ? `${path}=${decodeCp866(drive.read(path))}` : [path, ...tree(drive, path)];
  });
  return lines.sort();
}

describe('snapshots', () => {
  const END = 1_500_000;
  const files = {
    'GO.BAT': 'md d\nbusy > d\\out.txt\ntype d\\out.txt\ndel d\\*.txt\ndir',
    'BUSY.EXE': exeOf(`uses Dos; var f: Text; i: Word; s: string; begin
      asm mov ax, 13h; int 10h end; Assign(f, 'log.txt'); Rewrite(f); Randomize; ReadLn(s);
      for i := 1 to 500 do begin Mem[$A000:Random(64000)] := i; WriteLn(f, i, s) end; WriteLn(s); Close(f) end.`),
  };
  const start = () => {
    const { machine } = new Desk(files);
    machine.input({ kind: 'text', text: 'go\ntyped\n' });
    return machine;
  };
  const runTo = (machine: Machine, instruction: number) => {
    while (machine.instructions < instruction) machine.run(instruction);
    return machine;
  };
  const outcome = (machine: Machine) => [runTo(machine, END).digest(), tree(machine.drive)];

  test('a run cut anywhere, restored in another machine or run again ends in the same state', () => {
    const expected = outcome(start());
    expect(expected[1]).toContainEqual(expect.stringMatching(/^LOG.TXT=1typed/));
    const other = new Desk().machine;
    const property = fc.property(fc.integer({ min: 1, max: END / 2 }), fc.nat(END / 2), (first, further) => {
      const machine = runTo(start(), first);
      machine.snapshot();
      const snapshot = runTo(machine, first + further).snapshot();
      expect(outcome(machine)).toEqual(expected);
      for (const taker of [machine, other]) {
        taker.restore(snapshot);
        expect(outcome(taker)).toEqual(expected);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 8 });
  });

  test('the digest tells states apart, and a snapshot shares what has not changed', () => {
    const machine = runTo(start(), END);
    const [digest] = [machine.digest(), machine.snapshot()];
    machine.memory.write8(0xb8000, 0x21);
    expect(machine.digest()).not.toBe(digest);
    expect(machine.snapshot().ownBytes).toBeLessThan(16_000);
  });
});

test('tickNow brings the tick forward and starts a whole period', () => {
  const { machine } = new Guest();
  const ticks: number[] = [];
  machine.cpu.onInterrupt([8], () => ticks.push(machine.instructions));
  machine.run(1000);
  machine.tickNow();
  const { nextTick } = machine;
  machine.run(300_000);
  expect(ticks).toEqual([1000, nextTick]);
  expect(Math.abs(nextTick - 1000 - 219_702)).toBeLessThan(5);
});

test('a prompt is idle, and next to none of its time is executed', () => {
  const machine = new Machine({ drive: new MemoryDrive() });
  machine.run(4e7);
  expect([machine.idle, machine.cpu.idleInstructions > 0.99 * 4e7]).toEqual([true, true]);
  machine.input({ kind: 'text', text: 'a' });
  expect(machine.idle).toBe(false);
});

test('an overlay leaves its base alone until it is committed, and can be committed back', () => {
  const base = driveOf({ 'a/x': '1', 'a/b/y': '2', z: '3' });
  const original = tree(base);
  const overlay = new MemoryDrive(base);
  const untouched = overlay.snapshot();
  overlay.rename('a', 'c');
  overlay.remove('c/x');
  overlay.write('z', Uint8Array.of(0x34), DETAILS);
  overlay.makeDirectory('a', DETAILS);
  const changed = ['a', 'c', 'c/b', 'c/b/y=2', 'z=4'];
  expect([tree(overlay), tree(base)]).toEqual([changed, original]);
  overlay.commit();
  expect(tree(base)).toEqual(changed);
  overlay.restore(untouched);
  expect(tree(overlay)).toEqual(original);
  overlay.commit();
  expect(tree(base)).toEqual(original);
});

test('a snapshot of a drive stays as it was through later writes, also after it has been restored', () => {
  const drive = driveOf({ 'a/x': '1' });
  const snapshot = drive.snapshot();
  for (const name of ['a/y', 'a/z']) {
    drive.write(name, Uint8Array.of(0x32), DETAILS);
    drive.remove('a/x');
    drive.restore(snapshot);
    expect(tree(drive)).toEqual(['a', 'a/x=1']);
  }
});

test('a commit that the base refuses loses nothing, and can be tried again', () => {
  const base = driveOf({ old: 'text' });
  const overlay = new MemoryDrive(base);
  overlay.makeDirectory('d', DETAILS);
  overlay.rename('old', 'd/new');
  const { write } = base;
  base.write = () => {
    throw new DriveError('full');
  };
  expect(() => overlay.commit()).toThrow(DriveError);
  expect(tree(base)).toEqual(['d', 'old=text']);
  base.write = write;
  overlay.commit();
  expect(tree(base)).toEqual(['d', 'd/new=text']);
});
