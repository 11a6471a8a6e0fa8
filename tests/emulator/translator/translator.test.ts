import { expect, test, vi } from 'vitest';
import { linear } from '../../../emulator/memory';
import { CODE_SEGMENT, Rig } from '../cpu/rig';

const HOT = 60_000;
/** add ax, 1; inc dx; jmp back */
const COUNTING = '050100 42 ebfa';
const IMMEDIATE = linear(CODE_SEGMENT, 1);

/** Runs so many instructions, and returns the share of them that ran translated. */
function translatedShare(rig: Rig, count: number): number {
  const translated = () => rig.cpu.translator?.translatedInstructions ?? 0;
  const before = translated();
  rig.step(count);
  return (translated() - before) / count;
}

function hotRig(code: string): Rig {
  const rig = new Rig(code);
  rig.step(HOT);
  return rig;
}

test('a write by the host is seen at once', () => {
  const rig = hotRig(COUNTING);
  rig.memory.write8(IMMEDIATE, 2);
  rig.step(3000);
  expect(rig.cpu.ax).toBe(HOT / 3 + 2000);
});

test('a snapshot with the same code keeps the translation, and one with other code drops it', () => {
  const rig = hotRig(COUNTING);
  rig.memory.restore(rig.memory.snapshot());
  expect(translatedShare(rig, 3000)).toBeGreaterThan(0.99);
  rig.memory.restore(new Rig('050200 42 ebfa').memory.snapshot());
  rig.step(3000);
  expect(rig.cpu.ax).toBe(HOT / 3 + 1000 + 2000);
});

test('code that keeps patching itself settles, with only that instruction interpreted', () => {
  const rig = hotRig(`050100 2eff060100 ${'42'.repeat(7)} ebef`); // add ax, n; inc n; ...
  rig.step(10 * HOT);
  expect(translatedShare(rig, HOT)).toBeGreaterThan(0.85);
  const rounds = rig.cpu.instructions / 10;
  expect(rig.cpu.ax).toBe(((rounds * (rounds + 1)) / 2) % 0x10000);
});

test('a data segment that comes to overlap the code is no longer trusted', () => {
  const rig = hotRig('050100 881e0100 ebf7'); // add ax, 1; mov [1], bl
  Object.assign(rig.cpu, { ds: CODE_SEGMENT, ax: 0, bx: 5 });
  rig.step(3000);
  expect(rig.cpu.ax).toBe(1 + 5 * 999);
});

test('hot code 64 KB apart, whose entries share their slots, runs right', () => {
  const rig = new Rig('40 9a 0000 0020 ebf8'); // inc ax; call 2000:0000; jmp back
  rig.memory.writeBytes(0x20000, [0x43, 0xcb]); // inc bx; retf
  rig.step(5 * HOT);
  expect([rig.cpu.ax, rig.cpu.bx]).toEqual([HOT, HOT]);
});

test.each([true, false])('a far call to the address 64 KB above its own comes back (translator: %s)', (translate) => {
  const rig = new Rig('9a 0000 0020 40 ebf8', { translate }); // call 2000:0000; inc ax; jmp back
  rig.memory.writeBytes(0x20000, [0x43, 0xcb]); // inc bx; retf
  rig.step(5 * HOT);
  expect([rig.cpu.ax, rig.cpu.bx]).toEqual([HOT, HOT]);
});

test('a second machine with the same program compiles nothing', () => {
  const program = '050700 4a ebfa';
  hotRig(program);
  const compile = vi.spyOn(WebAssembly, 'Module');
  expect(translatedShare(hotRig(program), 3000)).toBeGreaterThan(0.99);
  expect(compile).not.toHaveBeenCalled();
  compile.mockRestore();
});

test('without WebAssembly memory the interpreter runs alone', () => {
  const allocate = vi.spyOn(WebAssembly, 'Memory').mockImplementation(
    class {
      constructor() {
        throw new RangeError('Out of address space');
      }
    } as never,
  );
  const rig = hotRig(COUNTING);
  allocate.mockRestore();
  expect([rig.cpu.translator, rig.cpu.ax]).toEqual([undefined, HOT / 3]);
});
