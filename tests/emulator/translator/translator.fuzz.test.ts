import { expect, test } from 'vitest';
import { linear, UPPER_MEMORY } from '../../../emulator/memory';
import { CODE_SEGMENT, DATA_SEGMENT, HANDLER_SEGMENT, Rig, STACK_SEGMENT } from '../cpu/rig';
import { type Random, randomBytes, randomProgram, seededRandom } from './random-programs';

const RUNS = Number(process.env.FUZZ_RUNS ?? 125);
const FIRST_SEED = Number(process.env.FUZZ_SEED ?? 0);
const SLICES = 12;
const REGISTERS = ['ax', 'cx', 'dx', 'bx', 'sp', 'bp', 'si', 'di'] as const;
/** Plain RAM, the code itself, the edge of the video window, the window, and the wrap at the top of memory. */
const SEGMENTS = [DATA_SEGMENT, DATA_SEGMENT, STACK_SEGMENT, STACK_SEGMENT, CODE_SEGMENT, 0x9800, 0xa000, 0xffff];

const isPushOrReturn = (opcode: number) => opcode >> 3 === 0x0a || (opcode & 0xf6) === 0xc2;

/** Stepped one instruction at a time, the interpreter uses its handlers alone, which define the CPU. */
type Way = 'stepped' | 'interpreted' | 'translated';

/** A CPU among devices that answer with a digest of all that has happened so far, and when. */
class World extends Rig {
  private history = 0;
  private readonly start = this.cpu.snapshot();

  private end = 0;

  constructor(readonly way: Way) {
    super('', { translate: way === 'translated', skipIdle: way === 'translated' });
    const { cpu, memory, ports } = this;
    if (cpu.translator) cpu.translator.threshold = 2;
    memory.attachVideo({
      read: (address) => this.note(address) & 0xff,
      write: (address, byte) => this.note(address, byte),
    });
    for (let port = 0; port < 0x400; port++) {
      ports.attach(port, {
        read: () => this.note(port),
        write: (byte) => {
          const choice = this.note(port, byte) & 15;
          if (choice === 0) cpu.stop();
          else if (choice === 1) cpu.setInterruptLine(true);
          else if (choice === 2) {
            this.end = Math.min(this.end, cpu.instructions + byte);
            cpu.endRunAt(this.end);
          }
        },
      });
    }
  }

  /** Plays one scenario, and returns the state after each slice. */
  play(random: Random, program: Uint8Array, background: ReturnType<Rig['memory']['snapshot']>): unknown[] {
    const { cpu, memory } = this;
    memory.restore(background);
    cpu.restore(this.start);
    this.history = 0;
    memory.writeBytes(linear(CODE_SEGMENT, 0), program);
    for (const name of REGISTERS) cpu[name] = random(2) ? random(0x10000) : random(8) - 4;
    for (const name of ['ds', 'es', 'ss'] as const) cpu[name] = SEGMENTS[random(SEGMENTS.length)];
    cpu.flags = random(0x10000) & (random(30) ? ~0x100 : ~0);

    const noteState = () => this.note(...cpu.words, cpu.ip, cpu.flags);
    const meddle = () => {
      const choice = noteState() >>> 4;
      if (choice % 5 === 0) cpu.ax = choice;
      if (choice % 7 === 0) cpu.flags ^= choice & 0xed5;
      if (choice % 11 === 0) cpu.setInterruptLine(true);
      if (choice % 13 === 0) memory.write8(linear(CODE_SEGMENT, choice % program.length), 0x90);
      if (choice % 97 === 0) removers.pop()?.();
    };
    const watches = [
      () => cpu.addTrap(linear(CODE_SEGMENT, random(program.length)), () => noteState() & 7 || cpu.stop()),
      () => cpu.addTrap(linear(cpu.cs, cpu.ip), noteState),
      () => cpu.addTrap(linear(cpu.cs, cpu.ip), meddle),
      () =>
        cpu.addTracer({
          points: Array.from(program.keys(), (at) => linear(CODE_SEGMENT, at)).filter((_, at) =>
            isPushOrReturn(program[at]),
          ),
          ownBytes: linear(DATA_SEGMENT, 0),
          canWait: random(4) > 0,
          hit: (sample) =>
            this.mix(sample.instructions, sample.point, sample.stackWord(0), sample.stackWord(6), sample.ownByte(31)),
        }),
      () => cpu.onInterrupt([0, 3, 8], noteState),
      () => cpu.onStackSwitch(noteState),
    ];
    const removers: (() => void)[] = [];
    const states = [];
    let saved = { cpu: cpu.snapshot(), memory: background };
    for (let slice = 0; slice < SLICES; slice++) {
      if (random(4) === 0) removers.push(watches[random(watches.length)]());
      if (random(3) === 0) cpu.setInterruptLine(true);
      const { kind } = this.advance(1 + random(random(4) ? 1200 : 30));
      const { instructions, state } = cpu.snapshot();
      states.push({ kind, instructions, state: Buffer.from(state).toString('hex'), history: this.history });
      if (slice === 3) saved = { cpu: cpu.snapshot(), memory: memory.snapshot() };
      if (slice === 8) {
        memory.restore(saved.memory);
        cpu.restore(saved.cpu);
      }
    }
    for (const remove of removers) remove();
    return states;
  }

  private advance(count: number) {
    const { cpu } = this;
    this.end = cpu.instructions + count;
    for (;;) {
      const stop = this.way === 'stepped' ? this.step() : cpu.run(this.end);
      if (stop.kind !== 'limit' || cpu.instructions >= this.end) return stop;
    }
  }

  private note(...values: number[]): number {
    return this.mix(this.cpu.instructions, ...values);
  }

  private mix(...values: number[]): number {
    for (const value of values) this.history = Math.imul(this.history ^ value, 0x01000193) ^ (this.history >>> 15);
    return this.history;
  }
}

/** Random data everywhere, and every interrupt leading to: inc bp; iret. */
function background() {
  const { memory } = new Rig();
  const noise = randomBytes(seededRandom(1), 0x10001);
  for (let address = 0; address < UPPER_MEMORY; address += noise.length) memory.writeBytes(address, noise);
  for (let vector = 0; vector < 256; vector++) memory.writeBytes(vector * 4, [0, 0, 0, HANDLER_SEGMENT >> 8]);
  memory.writeBytes(linear(HANDLER_SEGMENT, 0), [0x45, 0xcf]);
  // An invalid opcode is stepped over: push bp; mov bp, sp; inc word ptr [bp+2]; pop bp; iret.
  memory.write16(6 * 4, 0x10);
  memory.writeBytes(linear(HANDLER_SEGMENT, 0x10), [0x55, 0x89, 0xe5, 0xff, 0x46, 0x02, 0x5d, 0xcf]);
  return memory.snapshot();
}

test.each([
  { kind: 'programs', generate: randomProgram, share: 0.4 },
  {
    kind: 'bytes',
    generate: (random: Random) => Uint8Array.from([...randomBytes(random, 60), 0xeb, 0xc2]),
    share: 0.1,
  },
])('random $kind run the same stepped, interpreted and translated', { timeout: 0 }, ({ generate, share }) => {
  const ram = background();
  const newWorlds = () => [new World('stepped'), new World('interpreted'), new World('translated')];
  let [plain, ...others] = newWorlds();
  let [total, translated] = [0, 0];
  for (let seed = FIRST_SEED; seed < FIRST_SEED + RUNS; seed++) {
    // A translator that has seen much rewriting leaves more and more to the interpreter.
    if (seed % 25 === 0) [plain, ...others] = newWorlds();
    const program = generate(seededRandom(seed));
    const play = (world: World) => world.play(seededRandom(~seed - 1), program, ram);
    const expected = play(plain);
    for (const world of others) {
      const before = world.cpu.translator?.translatedInstructions ?? 0;
      expect(play(world), `${world.way}, seed ${seed}`).toEqual(expected);
      expect(Buffer.compare(world.memory.bytes, plain.memory.bytes), `memory, ${world.way}, seed ${seed}`).toBe(0);
      translated += (world.cpu.translator?.translatedInstructions ?? 0) - before;
    }
    total += plain.cpu.instructions;
  }
  expect(translated / total).toBeGreaterThan(share);
});
