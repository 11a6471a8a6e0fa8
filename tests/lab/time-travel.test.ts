import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { decodeReplay, encodeReplay, pixelOrigin, prepareStepBack, Run, stepBack, timelineView } from '../../lab';
import { Keyframes, MAX_KEYFRAMES } from '../../lab/history/keyframes';
import { toTheEnd } from '../../lab/steps';
import { runPascal, startPascal } from '../pascal/run';
import { built, COUNTING, DRAWING, INVERSION, lineOf, stateOf } from './programs';

const { program, drive } = built(DRAWING);
const keysFile = (run: Run) => String.fromCharCode(...run.machine.drive.read('KEYS.TXT'));

const action = fc.record({
  after: fc.integer({ min: 1, max: 700_000 }),
  input: fc.constantFrom('a', 'Enter', 'Ж', 'tick'),
});
const share = fc.double({ min: 0, max: 1, noNaN: true });

test('a restored snapshot, a step back and forward, a seek and a replay all reach the identical state', () => {
  const scenario = fc.record({
    seed: fc.nat(1000),
    mode: fc.constantFrom('preemptive', 'cooperative'),
    actions: fc.array(action, { minLength: 1, maxLength: 6 }),
    moment: share,
    back: fc.constantFrom('instruction', 'line', 'switch'),
  });
  const property = fc.property(scenario, ({ seed, mode, actions, moment, back }) => {
    const run = Run.start(program, { drive, seed, mode, history: true, timeline: true });
    for (const { after, input } of actions) {
      run.advance(run.instructions + after);
      if (input === 'tick') run.tickNow();
      else run.press(input);
    }
    prepareStepBack(run);
    const snapshot = run.snapshot();
    run.advance(run.instructions + 600_000);
    const end = run.instructions;
    const whole = (each: Run) => [stateOf(each), keysFile(each), timelineView(each, 0, end, 50)];
    const expected = whole(run);

    run.restore(snapshot);
    run.advance(end);
    expect(whole(run)).toEqual(expected);

    expect(stepBack(run, back) && run.instructions < end).toBe(true);
    run.advance(end);
    expect(whole(run)).toEqual(expected);

    const replayed = Run.start(program, {
      drive,
      timeline: true,
      seconds: 60,
      replay: decodeReplay(encodeReplay(run.replay())),
    });
    run.seek(Math.floor(end * moment));
    replayed.advance(Math.floor(end * moment));
    expect(stateOf(run)).toEqual(stateOf(replayed));
    run.seek(end);
    replayed.advance(end);
    expect(whole(run)).toEqual(expected);
    expect(whole(replayed)).toEqual(expected);
  });
  fc.assert(property, { seed: 314, numRuns: Number(process.env.PROPERTY_RUNS ?? 6) });
});

test('a key pressed in the past starts another future, and letting go of one does not', () => {
  const run = Run.start(program, { drive, history: true, timeline: true, keys: [{ seconds: 0.6, key: 'x' }] });
  run.advanceToSeconds(1);
  run.seek(run.instructionAt(0.4));
  run.input({ kind: 'key', code: 'F8', pressed: false });
  expect(run.frontier).toBe(run.instructionAt(1));
  run.press('y');
  expect(run.frontier).toBe(run.instructionAt(0.4));
  run.advanceToSeconds(1);
  expect(keysFile(run)).toBe('y');
  const replayed = Run.start(program, { drive, timeline: true, replay: run.replay() });
  replayed.finish();
  expect(timelineView(run, 0, run.frontier, 50)).toEqual(timelineView(replayed, 0, run.frontier, 50));
});

test('an ending is undone by going back, and met again', () => {
  const run = startPascal(INVERSION, { history: true });
  const ended = run.finish();
  run.seek(1000);
  expect([run.outcome, run.diagnoses]).toEqual([undefined, []]);
  expect(run.finish()).toEqual(ended);
});

test('a pixel knows which thread drew it, and on which line', () => {
  const run = Run.start(program, { drive, history: true });
  run.advanceToSeconds(1.2);
  const before = stateOf(run);
  const { pixels, width } = run.machine.picture();
  const originOf = (x: number, y: number) => toTheEnd(pixelOrigin(run, x, y));
  const lit = pixels.findIndex((colour) => colour !== 0);
  expect(originOf(lit % width, Math.floor(lit / width))).toMatchObject({
    name: 'Lines',
    routine: 'Line',
    colour: pixels[lit],
    at: { line: lineOf(DRAWING, 'Line(Random') },
  });
  expect(originOf(7, 400)).toMatchObject({ thread: 1, colour: 14, at: { line: lineOf(DRAWING, 'PutPixel') } });
  expect(originOf(600, 450)).toBeUndefined();
  expect(stateOf(run)).toEqual(before);
});

test('a replay says so if the source has changed, but not for a comment', () => {
  const run = startPascal(COUNTING, { seconds: 0.1 });
  run.finish();
  const replay = run.replay();
  expect(runPascal(`${COUNTING} { a remark }`, { replay })).toMatchObject({ seconds: 0.1, diagnoses: [] });
  expect(runPascal(COUNTING.replace('Left, 1', 'Left, 3'), { replay, seconds: 0.1 }).diagnoses).toMatchObject([
    { kind: 'source-changed', message: { en: expect.stringContaining('MAIN.PAS') } },
  ]);
});

function keyframesOf(run: Run): number[] {
  const moments = [run.keyframeBefore(run.instructions + 1)];
  while (moments[0] > run.startedAt) moments.unshift(run.keyframeBefore(moments[0]));
  return moments.map((moment) => (moment - run.startedAt) / 1e6);
}

test('a run takes keyframes no oftener than the clock of its host allows, and is the same run', () => {
  let run: Run;
  const paces = [undefined, () => (run?.seconds ?? 0) * 1000, () => (run?.seconds ?? 0) * 10];
  const outcomes = paces.map((hostMs) => {
    run = undefined;
    run = startPascal(COUNTING, { history: true, hostMs });
    run.advanceToSeconds(11);
    return { keyframes: keyframesOf(run), state: stateOf(run) };
  });
  expect(outcomes.map(({ keyframes }) => keyframes)).toEqual([
    [0, 10, 20, 30, 40],
    [0, 10, 20, 30, 40],
    [0, 20, 40],
  ]);
  expect(outcomes[2].state).toEqual(outcomes[0].state);
});

test('preparing a step back leaves keyframes ever closer to the present, and nothing else', () => {
  const run = startPascal(DRAWING, { history: true, timeline: true, hostMs: () => 0 });
  run.advanceToSeconds(4);
  const whole = () => [stateOf(run), run.frontier, timelineView(run, 0, run.frontier, 50)];
  const before = whole();
  const heard = vi.fn();
  run.onEvent(heard);
  run.pause(5);
  prepareStepBack(run);
  expect(keyframesOf(run)).toEqual([0, 8, 12, 14, 16]);
  expect(whole()).toEqual(before);
  expect(heard).not.toHaveBeenCalled();
  expect([run.advanceToSeconds(5).kind, run.instructions]).toEqual(['paused', run.instructionAt(4) + 5]);
});

test('just after a keyframe, the stretch before it is prepared too', () => {
  const run = startPascal(COUNTING, { history: true });
  run.advanceToSeconds(2.6);
  prepareStepBack(run);
  expect(keyframesOf(run)).toEqual([0, 5, 7, 7.6, 9.6, 10]);
});

test('an hour keeps a bounded number of keyframes, dense near the present', () => {
  const keyframes = new Keyframes();
  const hour = 3600 * 4_000_000;
  for (let instructions = 0; instructions <= hour; instructions += 2_000_000) keyframes.add({ instructions });
  const kept = new Set(Array.from({ length: 7201 }, (_, index) => keyframes.before(index * 2_000_000).instructions));
  expect(kept.size).toBe(MAX_KEYFRAMES);
  expect(kept.has(0)).toBe(true);
  expect(hour - keyframes.before(hour - 1).instructions).toBeLessThanOrEqual(4_000_000);
  expect(1e9 - keyframes.before(1e9).instructions).toBeLessThan(300_000_000);
});
