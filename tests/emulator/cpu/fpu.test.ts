import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { linear } from '../../../emulator/memory';
import { bytesOf, CODE_SEGMENT, DATA_SEGMENT, Rig } from './rig';

const DATA = linear(DATA_SEGMENT, 0);
const hexAt = (rig: Rig, offset: number, length: number) =>
  Buffer.from(rig.memory.readBytes(DATA + offset, length)).toString('hex');

describe('against the x87 of an AMD EPYC', () => {
  // A line is: opcode, control word, ST, ST(1), [BX]; and after the instruction ST, [BX], status word.
  const lines = readFileSync(process.env.X87_VECTORS ?? 'tests/fixtures/cpu/x87.txt', 'utf8')
    .trim()
    .split('\n');
  const vectors = lines.map((line) => line.split(' '));
  const rig = new Rig();
  const start = rig.cpu.snapshot();
  /** Real chips promise these only to within the last bit. */
  const SERIES = ['d9f0', 'd9f1', 'd9f9', 'd9f3', 'd9fe', 'd9ff'];
  /** Real chips reduce the angle by a π of 66 bits, so their small results are less exact than ours. */
  const CIRCULAR = ['d9fe', 'd9ff'];
  const SETS_C1 = ['d9e5', 'd9f8', 'd9f5'];
  const asInteger = (hex: string) => BigInt(`0x${Buffer.from(hex, 'hex').reverse().toString('hex')}`);

  test.each([...new Set(vectors.map(([opcode]) => opcode))])('%s', (opcode) => {
    // fldcw [10h]; fld [30h]; fld [20h]; the instruction; fnstsw [10h]; fstp [20h]
    rig.memory.writeBytes(linear(CODE_SEGMENT, 0), bytesOf(`d92e1000 db2e3000 db2e2000 ${opcode} dd3e1000 db3e2000`));
    // The 8087 has no stack-fault bit, uses C1 less, and signals denormals at other moments.
    const statusMask = SERIES.includes(opcode) ? 0x3805 : SETS_C1.includes(opcode) ? 0x7f3d : 0x7d3d;
    for (const vector of vectors.filter(([other]) => other === opcode)) {
      const [, control, top, next, operand, topAfter, operandAfter, status] = vector;
      rig.cpu.restore(start);
      rig.memory.write16(DATA + 0x10, Number.parseInt(control, 16));
      for (const [offset, hex] of [
        [0, operand],
        [0x20, top],
        [0x30, next],
      ] as const)
        rig.memory.writeBytes(DATA + offset, bytesOf(hex));
      rig.step(6);
      const error = asInteger(hexAt(rig, 0x20, 10)) - asInteger(topAfter);
      const smallness = BigInt(Math.max(0, 0x4001 - (rig.memory.read16(DATA + 0x28) & 0x7fff)));
      const isCloseEnough =
        SERIES.includes(opcode) && error * error <= (CIRCULAR.includes(opcode) ? 4n ** smallness : 1n);
      expect(
        [
          isCloseEnough ? topAfter : hexAt(rig, 0x20, 10),
          hexAt(rig, 0, 10),
          rig.memory.read16(DATA + 0x10) & statusMask,
        ],
        vector.join(' '),
      ).toEqual([topAfter, operandAfter, Number.parseInt(status, 16) & statusMask]);
    }
  });
});

describe('exceptions', () => {
  const TURBO_CONTROL = 0x1332;
  const NMI = 2;

  function runWith(control: number, code: string, steps: number) {
    const rig = new Rig(`d92e0000 ${code}`).handle(NMI, 'dd3e0200 f4'); // fldcw [0]; the handler: fnstsw [2]; hlt
    rig.memory.write16(DATA, control);
    const returns = rig.returnAddresses(NMI);
    rig.step(steps + 2);
    return { rig, returns, exceptions: rig.memory.read16(DATA + 2) & 0xbf };
  }

  test.each([
    { what: 'one over zero', code: 'd9e8 d9ee def9', steps: 3, exceptions: 0x84 },
    { what: 'the root of minus one', code: 'd9e8 d9e0 d9fa', steps: 3, exceptions: 0x81 },
    { what: 'a ninth number on the stack', code: 'd9e8'.repeat(9), steps: 9, exceptions: 0x81 },
    { what: 'an empty register', code: 'd8c1', steps: 1, exceptions: 0x81 },
    { what: 'too great a square', code: `d9eb ${'d8c8'.repeat(14)}`, steps: 15, exceptions: 0xa8 },
  ])('$what comes as NMI after the instruction, interrupts off or not', ({ code, steps, exceptions }) => {
    expect(runWith(TURBO_CONTROL, code, steps)).toMatchObject({ returns: [4 + 2 * steps], exceptions });
  });

  test('a masked one gives infinity and no interrupt', () => {
    const { rig, returns } = runWith(0x37f, 'd9e8 d9ee def9 d91e1000', 3);
    expect([returns, hexAt(rig, 0x10, 4)]).toEqual([[], '0000807f']);
  });

  test('loading a denormal is flagged, in the longest format too', () => {
    const rig = new Rig('db2e0000 dd3e1000'); // fld tbyte [0]; fnstsw [10h]
    rig.memory.write8(DATA, 1);
    rig.step(2);
    expect(rig.memory.read8(DATA + 0x10)).toBe(0x02);
  });

  test('an unmasked overflow stores nothing', () => {
    const { rig, returns } = runWith(TURBO_CONTROL, `d9eb ${'d8c8'.repeat(7)} d91e1000`, 9);
    expect([returns.length, hexAt(rig, 0x10, 4)]).toEqual([1, '00000000']);
  });
});

test('FSAVE empties the chip and FRSTOR brings everything back', () => {
  const rig = new Rig('d9eb d9e8 dd360000 d9ee dd260000 dec1 db3e8000'); // π, 1, fnsave, 0, frstor, faddp, fstp
  rig.step(7);
  expect(hexAt(rig, 0, 6)).toBe('ff030030ff0f');
  expect(hexAt(rig, 0x80, 10)).toBe('1a61b41051ed87840140');
});

test('FPTAN leaves two numbers whose ratio is the tangent, and FBLD reads what FBSTP wrote', () => {
  const rig = new Rig('d9e8 d9f2 def9 da0e2000 df360000 df260000 db1e1000'); // 1, fptan, fdivp, fimul, fbstp, fbld, fistp
  rig.memory.writeBytes(DATA + 0x20, bytesOf('00e1f505')); // 100,000,000
  rig.step(7);
  expect(hexAt(rig, 0, 10)).toBe('72077455010000000000');
  expect(Buffer.from(rig.memory.readBytes(DATA + 0x10, 4)).readInt32LE()).toBe(155_740_772);
});

test('a snapshot holds the registers', () => {
  const rig = new Rig('d9eb d8c8 db3e0000');
  rig.step(1);
  const other = new Rig('d9eb d8c8 db3e0000');
  other.cpu.restore(rig.cpu.snapshot());
  for (const each of [rig, other]) each.step(2);
  expect(hexAt(other, 0, 10)).toBe(hexAt(rig, 0, 10));
  expect(hexAt(other, 8, 2)).toBe('0240');
});
