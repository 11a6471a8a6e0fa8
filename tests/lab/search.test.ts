import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { decodeReplay, encodeReplay, exploration, explore, Run } from '../../lab';
import { built } from './programs';

const FOLDER = 'tests/cases/deadlock';
/** A false alarm would come from a rule and not from the length of the search, so the safe cases get a short one. */
const EFFORT_FOR_SAFE_CASES = 0.015;
const FEWEST_TICKS = {
  'own-section-again': 0,
  'inversion-once': 1,
  'two-ticks': 2,
  'three-ticks': 3,
  'five-philosophers': 4,
  'ten-philosophers': 9,
  'second-run-after-a-key': 1,
};

const load = (name: string) => built(readFileSync(`${FOLDER}/${name}/MAIN.PAS`, 'utf8'));
/** These take seconds each. The benchmark tries them, and so does ALL_CASES=1. */
const SLOW =
  /clock|far-apart|by-a-timer|late-round|long-delay|long-sum|half-copied|very-long|computes|in-delay|among|full-buffer|torn|careless|for-a-flag/;
const cases = readdirSync(FOLDER)
  .filter((name) => process.env.ALL_CASES || !SLOW.test(name))
  .map((name) => ({ name, ...JSON.parse(readFileSync(`${FOLDER}/${name}/expected.json`, 'utf8')) }));

test.each(cases.filter(({ canDeadlock }) => canDeadlock))('$name: the deadlock is found and replayed', ({ name }) => {
  const { program, drive } = load(name);
  const { deadlockFound, deadlock, replay } = explore(program, { drive, effort: process.env.ALL_CASES ? 1 : 0.15 });
  expect(deadlockFound).toBe(true);
  const replayed = Run.start(program, { drive, replay: decodeReplay(encodeReplay(replay)) }).finish();
  expect(replayed).toMatchObject({ outcome: 'deadlock', deadlock });
  if (name in FEWEST_TICKS)
    expect(replay.inputs.filter(({ kind }) => kind === 'tick')).toHaveLength(FEWEST_TICKS[name]);
});

test.each(cases.filter(({ canDeadlock }) => !canDeadlock))('$name: there is no false alarm', ({ name }) => {
  const { program, drive } = load(name);
  const { deadlockFound, schedules, message } = explore(program, { drive, effort: EFFORT_FOR_SAFE_CASES });
  expect([deadlockFound, schedules > 1]).toEqual([false, true]);
  expect(message.en).toContain('does not prove');
});

test.each(['half-copied-string', 'after-a-long-sum'])('%s: the last stages of a whole search find it', (name) => {
  const { program, drive } = load(name);
  expect(explore(program, { drive }).deadlock?.cause).toBe('cycle');
});

test('a search reports its progress and can be cancelled', () => {
  const { program, drive } = load('asymmetric-philosophers');
  const steps = exploration(program, { drive });
  const progress = Array.from({ length: 20 }, () => steps.next().value);
  expect(progress.at(-1).schedules).toBeGreaterThan(10);
  expect(progress.at(-1).done).toBeGreaterThan(progress[0].done);
  expect(steps.next(true)).toMatchObject({
    done: true,
    value: { deadlockFound: false, message: { en: expect.stringMatching(/stopped/) } },
  });
});

test('an overridden mode is searched as such', () => {
  const { program, drive } = load('cooperative-without-yield');
  expect(explore(program, { drive, mode: 'preemptive' }).deadlockFound).toBe(true);
});
