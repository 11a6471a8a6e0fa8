import { describe, expect, test, vi } from 'vitest';
import { MAIN, overviewOf, type ThreadEvent, timelineView, traceOf, walkSwitch } from '../../lab';
import { sliceOf } from '../../lab/history/timeline-view';
import { runPascal, startPascal } from '../pascal/run';
import OTHER_UNIT from './OTHER.PAS?raw';
import { COUNTING, DRAWING, INVERSION, lineOf, placeOf, threaded } from './programs';

const HAND_OVER = threaded(
  `procedure Second; begin EnterCritical(3); LeaveCritical(3); StopThread(0) end;
  procedure First; begin EnterCritical(3); SwitchThreads; LeaveCritical(3); StopThread(1) end;`,
  ['Second', 'First'],
  { timer: false },
);

const VISITING = threaded(
  `procedure Busy; begin repeat EnterCritical(1); LeaveCritical(1) until False end;
  procedure Idle; begin LoopBack end;`,
  ['Busy', 'Idle'],
);

describe.each([
  { unit: 'our unit', files: {} },
  { unit: 'a unit written another way', files: { 'H314TASK.PAS': OTHER_UNIT } },
])('with $unit', ({ files }) => {
  test('events tell who did what, in order', () => {
    const run = startPascal(HAND_OVER, { files });
    const events: ThreadEvent[] = [];
    run.onEvent((event) => events.push(event));
    run.finish();
    expect(events.map(({ instruction, ...event }) => Object.values(event).join(' ')).join(', ')).toBe(
      'registered 0 Second, registered 1 First, run-started -1 cooperative, switch -1 1 false, enter 1 3, ' +
        'switch 1 0 false, wait 0 3, switch 0 1 false, leave 1 3, switch 1 0 false, enter 0 3, leave 0 3, stop 0 0, ' +
        'switch 0 1 false, stop 1 1, switch 1 -1 false, run-ended -1, cleared -1',
    );
  });

  test('sections are followed alike whether a listener hears of each at once or not', () => {
    const source = threaded(
      `procedure Both; begin repeat EnterCritical(1); EnterCritical(9); LeaveCritical(9); LeaveCritical(1) until False end;
      procedure One; var I: Word; begin repeat EnterCritical(9); for I := 1 to 70 do; LeaveCritical(9) until False end;`,
      ['Both', 'One'],
    );
    const counts: Record<string, number> = {};
    const [heard, unheard] = [true, false].map((listens) => {
      const run = startPascal(source, { files, seconds: 0.6, mips: 1, timeline: true });
      if (listens) run.onEvent(({ kind }) => (counts[kind] = (counts[kind] ?? 0) + 1));
      return { result: run.finish(), trace: traceOf(run), sections: run.watcher.state.sections };
    });
    expect(counts.enter).toBeGreaterThan(1000);
    expect(counts.wait).toBeGreaterThan(0);
    expect(unheard).toEqual(heard);
  });

  test('rows of visits that are recorded in bulk leave the same state and timeline as single ones', () => {
    const source = threaded(
      `procedure Visitor; var Section, I: Word;
      begin
        repeat
          Section := 1 + Random(3);
          for I := 1 to Random(400) do begin EnterCritical(Section); LeaveCritical(Section) end;
          EnterCritical(Section); LeaveCritical(4); EnterCritical(5); LeaveCritical(Section); LeaveCritical(5);
        until False
      end;
      procedure Holder;
      begin repeat EnterCritical(2); EnterCritical(4); SwitchThreads; LeaveCritical(4); LeaveCritical(2); SwitchThreads until False end;`,
      ['Visitor', 'Holder'],
    );
    const [single, bulk] = [true, false].map((listens) => {
      const run = startPascal(source, { files, mips: 0.5, timeline: true });
      const visited = vi.spyOn(run.timeline, 'visited');
      if (listens) run.onEvent(() => {});
      const states = Array.from({ length: 30 }, (_, step) => {
        run.advanceToSeconds(0.07 * step);
        const { sections, threads } = run.watcher.state;
        return JSON.stringify([sections, threads.map(({ procedure, stack, ...rest }) => rest)]);
      });
      return { rows: visited.mock.calls.length, seen: { states, trace: traceOf(run) } };
    });
    expect([single.rows, bulk.rows > 20]).toEqual([0, true]);
    expect(bulk.seen).toEqual(single.seen);
  });

  test('the timer shares the time evenly, and each tick is a preemption', () => {
    const { threads } = runPascal(COUNTING, { files, seconds: 2, mips: 1 });
    expect(threads.map(({ name, yielded }) => [name, yielded])).toEqual([
      ['Ones', 0],
      ['Twos', 0],
    ]);
    expect(threads[0].preempted + threads[1].preempted).toBe(35);
    for (const { seconds, longestWaitSeconds } of threads) {
      expect(seconds).toBeCloseTo(0.97, 1);
      expect(longestWaitSeconds).toBeLessThan(0.111);
    }
  });

  test('the mode can be overridden', () => {
    const { threads } = runPascal(COUNTING, { files, seconds: 0.5, mode: 'cooperative' });
    expect(threads.map(({ seconds, preempted }) => [seconds > 0.4, preempted])).toEqual([
      [false, 0],
      [true, 0],
    ]);
  });

  test('a deadlock is told with the lines where each section was taken and is wanted', () => {
    const { outcome, deadlock } = runPascal(INVERSION, { files });
    const at = (text: string) => placeOf(INVERSION, text);
    expect(outcome).toBe('deadlock');
    expect(deadlock).toEqual({
      certain: true,
      cause: 'cycle',
      waits: [
        { thread: 0, section: 2, heldBy: 1, ...at('East wants'), takenAt: at('West takes') },
        { thread: 1, section: 1, heldBy: 0, ...at('West wants'), takenAt: at('East takes') },
      ],
    });
  });

  test('the tables are read from guest memory', () => {
    const run = startPascal(INVERSION, { files });
    run.finish();
    const { tables, threads } = overviewOf(run);
    expect(tables.rows.map((row) => row[tables.fields.indexOf('Active')])).toEqual(['True', 'True']);
    expect(tables.sections.slice(0, 3)).toEqual([
      { taken: '0', waiters: '0', holder: undefined },
      { taken: '1', waiters: '1', holder: 0 },
      { taken: '1', waiters: '1', holder: 1 },
    ]);
    expect(threads.map(({ activity, at }) => [activity, at.line])).toEqual([
      ['waiting', lineOf(INVERSION, 'East wants')],
      ['waiting', lineOf(INVERSION, 'West wants')],
    ]);
  });

  test.each([
    { cause: 'a tick', source: COUNTING, preempted: true },
    { cause: 'a yield', source: INVERSION, preempted: false },
  ])('a switch by $cause is walked through on real memory', ({ source, preempted }) => {
    const run = startPascal(source, { files, history: true });
    run.advanceToSeconds(0.2);
    const digest = run.machine.digest();
    const walk = walkSwitch(run);
    const step = Object.fromEntries(walk.steps.map((each) => [each.stage, each]));
    const register = (stage: string, name: string) => new Map(step[stage].registers).get(name);
    const frame = (stage: string, side: string) => step[stage][side].stack.slice(1).map(({ value }) => value);
    const saved = (stage: string, side: string) =>
      step[stage][side].row
        .slice(0, 12)
        .map(([, value]) => value)
        .reverse();
    const inUse = (stage: string, side: string) =>
      step[stage][side].stack.filter((word) => word.role && word.inUse).length;

    expect(walk.preempted).toBe(preempted);
    expect(Object.keys(step).join(' ')).toBe('before interrupt pushed saved chosen moved laid popped landed');
    expect(['before', 'interrupt', 'pushed', 'moved'].map((stage) => inUse(stage, 'from'))).toEqual([0, 3, 12, 0]);
    expect(['chosen', 'laid', 'popped', 'landed'].map((stage) => inUse(stage, 'to'))).toEqual([0, 12, 3, 0]);
    expect(frame('pushed', 'from')[3]).toBe(register('before', 'AX'));
    expect(saved('saved', 'from')).toEqual(frame('pushed', 'from'));
    expect(frame('laid', 'to')).toEqual(saved('before', 'to'));
    expect(register('landed', 'IP')).toBe(saved('before', 'to')[2]);
    for (const { at } of walk.steps.slice(1)) expect(at.file).toMatch(/H314TASK\.PAS$/);
    expect(run.machine.digest()).toBe(digest);
  });
});

test('a table of sections that is too long for a sample is read from the machine', () => {
  const files = { 'H314TASK.PAS': OTHER_UNIT.replace('array[TCriticalNum] of Word', 'array[TCriticalNum] of LongInt') };
  const source = threaded(
    `procedure Twice; var I: Word;
    begin for I := 1 to 2000 do begin EnterCritical(10); LeaveCritical(10) end; EnterCritical(10); EnterCritical(10) end;`,
    ['Twice'],
  );
  const run = startPascal(source, { files });
  expect(run.machine.cpu.waitingTracer).toBeUndefined();
  expect(run.finish().deadlock).toMatchObject({ cause: 'entered-twice', waits: [{ section: 10, heldBy: 0 }] });
});

test('watching changes nothing in the machine', () => {
  const [watched, bare] = [startPascal(DRAWING, { timeline: true, history: true }), startPascal(DRAWING)];
  bare.detach();
  watched.advanceToSeconds(0.7);
  bare.machine.run(watched.instructions);
  expect(watched.machine.digest()).toBe(bare.machine.digest());
});

test('a tick at any instruction of EnterCritical or LeaveCritical leaves the holder known', () => {
  const source = threaded(
    `procedure Idle; begin LoopBack end;
    procedure Busy; begin repeat EnterCritical(1); LeaveCritical(1) until False end;`,
    ['Idle', 'Busy'],
  );
  const run = startPascal(source);
  run.advanceToSeconds(0.06);
  const start = run.snapshot();
  const seen = new Set<string>();
  for (let delay = 0; delay < 120; delay++) {
    run.restore(start);
    run.advance(start.instructions + delay);
    run.tickNow();
    while (run.thread !== 0) run.advance(run.instructions + 1);
    const { taken, holder } = overviewOf(run).tables.sections[1];
    seen.add(`${taken} ${holder}`);
  }
  expect([...seen].sort()).toEqual(['0 undefined', '1 1']);
});

test('calls are reported with their arguments, thread and line', () => {
  const run = startPascal(DRAWING, { seconds: 0.4 });
  const calls = new Set<string>();
  run.onCall(['Graph.PutPixel', 'Graph.NoSuchRoutine'], (call) =>
    calls.add(
      [call.thread, call.argument(0), call.argument(1), call.argument(2), call.line().line, run.sectionsHeld(1)].join(),
    ),
  );
  run.finish();
  expect([...calls]).toEqual([`1,7,400,14,${lineOf(DRAWING, 'PutPixel')},2`]);
});

describe('the timeline', () => {
  const lanesOf = (run, from: number, to: number) => timelineView(run, from, to, 100).lanes;

  test('has a slice for each state of a thread', () => {
    const run = startPascal(HAND_OVER, { timeline: true });
    run.finish();
    const { slices } = lanesOf(run, 0, run.instructions)[0 - MAIN].content;
    expect(slices.map(({ activity, held, end }) => [activity, ...held, end].join(' ').trim())).toEqual([
      'ready',
      'running',
      'waiting yielded',
      'waiting',
      'waiting',
      'running 3',
      'running',
      'running yielded',
      'stopped',
    ]);
  });

  test('sums what is too old to keep, and finds its slices again on a closer look', () => {
    const source = threaded('procedure A; begin LoopBack end; procedure B; begin LoopBack end;', ['A', 'B']);
    const run = startPascal(source, { timeline: true, history: true });
    run.advanceToSeconds(0.5);
    const early = lanesOf(run, 1_000_000, 1_002_000);
    run.advanceToSeconds(9);
    expect(run.timeline.exactFrom).toBeGreaterThan(2_000_000);
    expect(lanesOf(run, 1_000_000, 1_002_000)).toEqual(early);
    const { values } = lanesOf(run, 400_000, run.instructions)[1].content;
    const running = values.filter((_, index) => index % 6 === 1);
    expect(Math.min(...running)).toBeGreaterThan(120);
    expect(Math.max(...running)).toBeLessThan(135);
  });

  test('has in each column the shares of the spans that fall in it', () => {
    const run = startPascal(VISITING, { timeline: true, seconds: 0.5 });
    run.finish();
    const [from, width] = [123_457, 17_001];
    const { values } = lanesOf(run, from, from + 100 * width)[1].content;
    const expected = Array.from({ length: 100 }, (_, column) => {
      let [running, holding] = [0, 0];
      run.timeline.visit(from + column * width, from + (column + 1) * width, {
        span(lane, word, start, end) {
          const { activity, held } = sliceOf(word, start, end);
          if (lane === 1 && activity === 'running') running += end - start;
          if (lane === 1 && held.length > 0) holding += end - start;
        },
      });
      return [running, holding].map((sum) => Math.ceil((255 * sum) / width));
    });
    expect(expected.map((_, column) => [values[6 * column + 1], values[6 * column + 4]])).toEqual(expected);
    expect(expected[50].every((share) => share > 0)).toBe(true);
  });

  test('shows every preemption, also one that falls inside EnterCritical or LeaveCritical', () => {
    const run = startPascal(VISITING, { timeline: true, seconds: 2, mips: 0.2 });
    const preempted = run.finish().threads[0].preempted;
    const { traceEvents } = JSON.parse(traceOf(run));
    const { tid } = traceEvents.find(({ args }) => args?.name === '0 Busy');
    const moments = traceEvents.filter((event) => event.name === 'preempted' && event.tid === tid);
    const ends = moments.map(({ ts }) => {
      const at = run.instructionAt(ts / 1e6);
      return lanesOf(run, at - 100, at + 100)[1].content.slices.find(({ to }) => to === at).end;
    });
    const { values } = lanesOf(run, 0, run.instructions)[1].content;
    expect(preempted).toBeGreaterThan(20);
    expect(ends).toEqual(Array(preempted).fill('preempted'));
    expect(values.reduce((sum, value, index) => sum + (index % 6 === 5 ? value : 0), 0)).toBe(preempted);
  });

  test('is written as Chrome trace events whose times add up', () => {
    const run = startPascal(COUNTING, { timeline: true, seconds: 1 });
    const { threads } = run.finish();
    const { traceEvents } = JSON.parse(traceOf(run));
    const { tid } = traceEvents.find(({ args }) => args?.name === '0 Ones');
    const ofOnes = (name: string) =>
      traceEvents.filter((event) => event.pid === 1 && event.tid === tid && event.name === name);
    expect(ofOnes('running').reduce((sum, { dur }) => sum + dur, 0) / 1e6).toBeCloseTo(threads[0].seconds, 6);
    expect(ofOnes('preempted')).toHaveLength(threads[0].preempted);
    expect(traceEvents.filter(({ name }) => name === 'tick')).toHaveLength(18);
  });
});
