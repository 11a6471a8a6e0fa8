/** The search against an independent model checker, which tries every interleaving of a random program's steps. */
import { expect, test } from 'vitest';
import { explore } from '../../lab';
import { seededRandom } from '../../lab/search/random';
import { built } from './programs';

const RUNS = Number(process.env.SEARCH_RUNS ?? 6);
const EFFORT = Number(process.env.SEARCH_EFFORT ?? 0.05);
const FLAGS = 2;

type Step =
  | { kind: 'enter' | 'leave'; section: number }
  | { kind: 'set'; flag: number; value: number }
  /** Skips so many steps unless the flag has the value. */
  | { kind: 'if'; flag: number; value: number; skip: number }
  | { kind: 'stop'; thread: number }
  | { kind: 'yield' };

/** Sections are mostly nested in rising order. The exceptions hide behind flags that other threads set for a moment. */
function randomThreads(seed: number): Step[][] {
  const random = seededRandom(seed);
  const count = 2 + random(3);
  const nested = (sections: number[], inside: Step[]): Step[] => [
    ...sections.map((section) => ({ kind: 'enter', section }) as const),
    ...inside,
    ...sections.toReversed().map((section) => ({ kind: 'leave', section }) as const),
  ];
  const pulse = (flag: number): Step[] => [1, 0].map((value) => ({ kind: 'set', flag, value }));
  const guarded = (steps: Step[]): Step[] => [
    { kind: 'if', flag: random(FLAGS), value: 1, skip: steps.length },
    ...steps,
  ];
  const block = (): Step[] => {
    const low = 1 + random(3);
    const high = low + 1 + random(4 - low);
    return [
      () => nested([low, high], []),
      () => nested([low, high], pulse(random(FLAGS))),
      () => nested([0], nested([high, low], [])),
      () => pulse(random(FLAGS)),
      () => guarded(nested([high, low], [])),
      () => guarded(guarded(nested([high, low], []))),
      () => guarded(pulse(random(FLAGS))),
      () => (random(3) === 0 ? guarded([{ kind: 'stop', thread: random(count) }]) : [{ kind: 'yield' } as const]),
    ][random(8)]();
  };
  return Array.from({ length: count }, () => Array.from({ length: 2 + random(2) }, block).flat());
}

function canDeadlock(threads: Step[][]): boolean {
  const start = { places: threads.map(() => 0), flags: Array(FLAGS).fill(0), taken: 0 };
  const states = new Map([[JSON.stringify(start), start]]);
  for (const { places, flags, taken } of states.values()) {
    const alive = [...threads.keys()].filter((thread) => places[thread] < threads[thread].length);
    const movable = alive.filter((thread) => {
      const step = threads[thread][places[thread]];
      return step.kind !== 'enter' || !(taken & (1 << step.section));
    });
    if (alive.length > 0 && movable.length === 0) return true;
    for (const thread of movable) {
      const step = threads[thread][places[thread]];
      const next = { places: places.with(thread, places[thread] + 1), flags, taken };
      if (step.kind === 'enter' || step.kind === 'leave') next.taken ^= 1 << step.section;
      if (step.kind === 'set') next.flags = flags.with(step.flag, step.value);
      if (step.kind === 'if' && flags[step.flag] !== step.value) next.places[thread] += step.skip;
      if (step.kind === 'stop') next.places[step.thread] = threads[step.thread].length;
      states.set(JSON.stringify(next), next);
    }
  }
  return false;
}

function pascalOf(steps: Step[]): string {
  if (steps.length === 0) return '';
  const [step, ...rest] = steps;
  if (step.kind === 'if') {
    return `if Flag${step.flag} = ${step.value} then begin\n${pascalOf(rest.slice(0, step.skip))}end;\n${pascalOf(rest.slice(step.skip))}`;
  }
  const statement =
    step.kind === 'set'
      ? `Flag${step.flag} := ${step.value}`
      : step.kind === 'stop'
        ? `StopThread(${step.thread})`
        : step.kind === 'yield'
          ? 'SwitchThreads'
          : `${step.kind}Critical(${step.section})`;
  return `${statement};\n${pascalOf(rest)}`;
}

function verdictOn(seed: number) {
  const threads = randomThreads(seed);
  const procedures = threads.map((steps, at) => `procedure T${at}; begin\n${pascalOf(steps)}StopThread(${at}) end;\n`);
  const registrations = threads.map((_, at) => `RegisterThread(@T${at}, 2000);\n`);
  const { program, drive } = built(`uses H314Task; {$F+,S-} var Flag0, Flag1: Integer;
    ${procedures.join('')} begin ${registrations.join('')} ExecuteRegisteredThreads(True) end.`);
  return { seed, possible: canDeadlock(threads), found: explore(program, { drive, effort: EFFORT }).deadlockFound };
}

test('the search agrees with a model checker about random programs', { timeout: 60_000 + RUNS * 20_000 }, () => {
  const verdicts = Array.from({ length: RUNS }, (_, seed) => verdictOn(seed));
  expect(verdicts.filter(({ possible, found }) => possible !== found)).toEqual([]);
  expect(new Set(verdicts.map(({ found }) => found)).size).toBe(2);
});

test.each([125, 354, 382, 1048, 1154])('program %i deadlocks only if several separate races are won', (seed) => {
  expect(verdictOn(seed)).toEqual({ seed, possible: true, found: true });
});
