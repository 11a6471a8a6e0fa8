import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import {
  check,
  checkResultJson,
  findAssignment,
  guessTask,
  template,
  VARIANTS,
  type Variant,
} from '../../../assignments';
import { CLOCK_SEED } from '../../../assignments/checker/watch/examination';
import { buildProgram, Run } from '../../../lab';
import { UserError } from '../../../text';
import { runPascal } from '../../pascal/run';
import { failuresOf, sampleOf, submissionOf, swap } from './programs';

const CASES = 'tests/cases/checker';
const [, VARIANT_2, VARIANT_3] = VARIANTS;

test.each(sampleOf(readdirSync(CASES), 8))('the model-labelled case %s', (name) => {
  const { task, verdict, failed } = JSON.parse(readFileSync(`${CASES}/${name}/expected.json`, 'utf8'));
  const ids = Object.keys(failuresOf(readFileSync(`${CASES}/${name}/MAIN.PAS`), findAssignment(String(task))));
  expect(ids.length === 0 ? 'pass' : 'fail').toBe(verdict);
  expect(ids).toEqual(expect.arrayContaining(failed));
});

describe.each(sampleOf(VARIANTS, 10))('variant $number', (variant) => {
  const { text } = template(variant);

  test('the worked template passes without a warning', () => {
    const { verdict, requirements, warnings } = check(submissionOf(text), variant);
    expect(requirements.map(({ id }) => id)).toEqual(['compiles', 'mode', 'sharing', ...variant.threads, 'clean-exit']);
    expect(requirements.filter(({ status }) => status !== 'passed')).toEqual([]);
    expect([verdict, warnings]).toEqual(['pass', []]);
  });

  test.each(
    sampleOf(
      VARIANTS.filter((other) => other !== variant),
      9,
    ),
  )('it fails variant $number', (other) => {
    expect(failuresOf(text, other)).not.toEqual({});
  });

  test('its variant is guessed', () => {
    expect(guessTask(submissionOf(text))).toMatchObject({ task: variant, exact: true });
  });

  test('the starter fails every job', () => {
    expect(Object.keys(failuresOf(template(variant, { starter: true }).text, variant))).toEqual(variant.threads);
  });
});

test.each<Variant>([
  { number: 1, mode: 'cooperative', threads: ['F', 'E', 'D', 'C', 'B', 'A'] },
  { number: 11, mode: 'preemptive', threads: ['C', 'D'] },
])("an instructor's variant of $threads passes with its own template", (variant) => {
  expect(failuresOf(template(variant).text, variant)).toEqual({});
});

test('the deadlock task is passed, with a replay that ends in the deadlock', () => {
  const submission = submissionOf(template('deadlock').text);
  const { verdict, requirements } = check(submission, 'deadlock');
  const build = buildProgram(submission.drive, submission.file);
  const replayed =
    build.kind === 'program' && Run.start(build.program, { ...submission, replay: requirements[1].replay }).finish();
  expect(verdict).toBe('pass');
  expect(replayed).toMatchObject({ outcome: 'deadlock' });
  expect(guessTask(submission)?.task).toBe('deadlock');
});

test('the deadlock starter fails', () => {
  expect(failuresOf(template('deadlock', { starter: true }).text, 'deadlock')).toHaveProperty('deadlock');
});

test('a failure has evidence in both languages, a hint, a replay and a picture, the same every time', () => {
  const submission = submissionOf(swap('Seconds = 10', 'Seconds = 3')(template(VARIANT_2).text));
  const result = check(submission, VARIANT_2);
  const failure = result.requirements.find(({ status }) => status === 'failed');
  expect(failure?.evidence.en).toMatch(/^Thread ThreadB ended all threads at 3\.\d s; variant 2 asks for 10 s\.$/);
  expect(failure?.evidence.ru).toMatch(/через 3,\d с/);
  expect(failure).toMatchObject({ id: 'B', hint: expect.anything(), replay: expect.anything() });
  expect(result.picture).toMatchObject({ kind: 'graphics', width: 640 });
  expect(checkResultJson(check(submission, VARIANT_2), 'en')).toEqual(checkResultJson(result, 'en'));
});

test('unguarded drawing and other slips are only warnings', () => {
  const careless = swap(
    /\w+Critical\(Screen\);|Delay\(Pause\);|Randomize;|CloseGraph;|MoveTo.*/g,
    '',
  )(template(VARIANT_3).text);
  const { verdict, warnings } = check(submissionOf(careless), VARIANT_3);
  expect(verdict).toBe('pass');
  expect(warnings.map(({ id }) => id)).toEqual(['graph-reentered', 'stray-line', 'no-randomize', 'no-closegraph']);
});

test('circles are ellipses, and pass job F with a warning', () => {
  const circles = swap(/Ellipse\(.*\n.*\);/, 'Circle(Random(640), Random(480), Random(80));')(template(VARIANT_3).text);
  const { verdict, warnings } = check(submissionOf(circles), VARIANT_3);
  expect([verdict, warnings.map(({ id }) => id)]).toEqual(['pass', ['only-circles']]);
});

test.each([
  ['text that is not Pascal', 'Dear teacher,'],
  ['an empty file', ''],
  ['a unit', 'unit Main; interface implementation end.'],
])('%s fails to compile, and the rest is not judged', (_, text) => {
  const { requirements } = check(submissionOf(text), VARIANT_3);
  expect(requirements.map(({ status }) => status)).toEqual(['failed', ...Array(6).fill('not-judged')]);
  expect(guessTask(submissionOf(text))).toBeUndefined();
});

test('a program that hangs before its threads fails', () => {
  expect(failuresOf('begin asm cli end; repeat until False end.', VARIANT_3).mode).toMatch(/did not call/);
});

test('an EXE is refused', () => {
  expect(() => check({ ...submissionOf(''), file: 'MAIN.EXE' }, VARIANT_3)).toThrow(UserError);
});

test("job B's run starts just before the end of a minute", () => {
  const source = 'uses Dos; var H, M, S, C: Word; begin GetTime(H, M, S, C); Write(S) end.';
  expect(runPascal(source, { seed: CLOCK_SEED }).stdout).toBe('56');
});
