import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { buildProgram, Machine, MemoryDrive, type Program, Run, traceOf } from '../../../lab';

const CASES = 'tests/cases';
/** Every case takes some minutes, so as a rule only a sample is run. EVERY_CASE=1 runs them all. */
const STRIDE = process.env.EVERY_CASE ? 1 : 45;
const SECONDS = [0.03, 0.2, 0.4];

const folders = readdirSync(CASES)
  .filter((group) => group !== 'compile-errors')
  .flatMap((group) => readdirSync(join(CASES, group)).map((name) => join(CASES, group, name)))
  .filter((_, index) => index % STRIDE === 0);

/** The machine's state at a few moments, and everything that the lab's watcher saw, with its time. */
function observe(program: Program, files: Record<string, Uint8Array>, fast: boolean, listens = true) {
  const machine = new Machine({ drive: MemoryDrive.of(files), translate: fast, skipIdle: fast });
  if (machine.cpu.translator) machine.cpu.translator.threshold = 10;
  const loaded = machine.load({ path: program.path, image: program.image, stdin: files['stdin.txt'] });
  const run = Run.attach(machine, program, loaded, { timeline: true });
  const events: unknown[] = [];
  if (listens) run.onEvent((event) => events.push(JSON.stringify(event)));
  machine.cpu.onInterrupt([8], (_, hardware) => hardware && events.push(machine.instructions));
  const states = SECONDS.map((seconds) => {
    if (!run.outcome) run.advanceToSeconds(seconds);
    return [machine.instructions, machine.digest()];
  });
  return { states, events, result: run.result(), trace: traceOf(run) };
}

test.for(folders)('%s runs the same with and without the translator and idle skipping', (folder, { skip }) => {
  const files = Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name))]));
  const built = buildProgram(MemoryDrive.of(files), 'MAIN.PAS');
  if (built.kind !== 'program') return skip('It is a case of a program that does not compile');
  const expected = observe(built.program, files, false);
  expect(observe(built.program, files, true)).toEqual(expected);
  // With nobody listening, translated code does not stop at tracepoints.
  expect({ ...observe(built.program, files, true, false), events: expected.events }).toEqual(expected);
});
