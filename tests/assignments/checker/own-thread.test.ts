/** Jobs A and B belong to the thread that notices Esc or the time, whoever then calls StopThread. */
import { expect, test } from 'vitest';
import { template, VARIANTS } from '../../../assignments';
import { MODES } from '../../../lab';
import { type Edit, failuresOf, inThread, sampleOf, swap, thread } from './programs';

const SHARED = swap(
  'procedure StopAll',
  'const Flag: Boolean = False; Answered: Boolean = False; Began: LongInt = 0;\n$&',
);
const NOTE_START = swap('  ExecuteRegistered', '  Began := MemL[$40:$6C];\n$&');
const IS_TIME = 'MemL[$40:$6C] - Began >= 91';
const IS_ESCAPE = 'Port[$60] = 1';

const until = (condition: string) => `repeat SwitchThreads until ${condition}`;
const guarded = (statement: string) => `EnterCritical(Screen); ${statement}; LeaveCritical(Screen)`;
const afterEachLine = (statement: string) => inThread('C', swap('Delay(Pause);', `$& ${statement};`));

function waysOf(job: 'A' | 'B', isDue: string): { name: string; isOwn: boolean; edits: Edit[] }[] {
  const ending = (...statements: string[]) => thread(job, '', statements.join(';\n'));
  const stopAll = `StopAll(Handle${job})`;
  const signal = afterEachLine(`if ${isDue} then Flag := True`);
  const obey = afterEachLine('if Flag then StopThread(HandleC)');
  return [
    { name: 'stops all at a signal', isOwn: false, edits: [signal, ending(until('Flag'), stopAll)] },
    { name: 'does so inside the section', isOwn: false, edits: [signal, ending(until('Flag'), guarded(stopAll))] },
    {
      name: 'stops only itself at a signal',
      isOwn: false,
      edits: [obey, signal, ending(until('Flag'), `StopThread(Handle${job})`)],
    },
    { name: 'takes the section before it stops all', isOwn: true, edits: [ending(until(isDue), guarded(stopAll))] },
    {
      name: 'signals, and waits for an answer',
      isOwn: true,
      edits: [afterEachLine('Answered := Flag'), ending(until(isDue), 'Flag := True', until('Answered'), stopAll)],
    },
    {
      name: 'waits for the drawing to start',
      isOwn: true,
      edits: [afterEachLine('Flag := True'), ending(until('Flag'), until(isDue), guarded(stopAll))],
    },
    {
      name: "waits for a lock of the program's own",
      isOwn: true,
      edits: [
        inThread(
          'C',
          swap('EnterCritical(Screen);', 'Flag := True;'),
          swap('LeaveCritical(Screen);', 'Flag := False;'),
        ),
        ending(until(isDue), until('not Flag'), stopAll),
      ],
    },
  ];
}

const CASES = MODES.flatMap((mode) =>
  (['B', 'A'] as const).flatMap((job) =>
    waysOf(job, job === 'A' ? IS_ESCAPE : IS_TIME).map((way) => ({ ...way, job, mode })),
  ),
);

test.each(sampleOf(CASES, 4))('$mode: thread $job $name', ({ mode, job, isOwn, edits }) => {
  const variant = { ...VARIANTS[0], mode, threads: [job, 'C' as const] };
  const text = [SHARED, NOTE_START, ...edits].reduce((edited, edit) => edit(edited), template(variant).text);
  expect(failuresOf(text, variant)).toEqual(isOwn ? {} : { [job]: expect.stringMatching(/no thread of its own/) });
});
