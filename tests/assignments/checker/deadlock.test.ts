/** The deadlock task asks for threads that wait for each other. The labels are model-labelled. */
import { expect, test } from 'vitest';
import { check } from '../../../assignments';
import { sampleOf, submissionOf } from './programs';

/** The second thread gives way at once, so the first one starts. */
function checked(first: string, second: string) {
  const source = `uses Crt, H314Task; {$F+,S-}
    const Flag: Boolean = False;
    procedure First; begin
      ${first}; LoopBack end;
    procedure Second; begin SwitchThreads;
      ${second}; LoopBack end;
    begin RegisterThread(@First, 4000); RegisterThread(@Second, 4000); ExecuteRegisteredThreads(True) end.`;
  const { verdict, requirements, warnings } = check(submissionOf(source), 'deadlock');
  return { verdict, requirement: requirements[1], warnings: warnings.map(({ id }) => id) };
}

const HANGS = [
  ['its holder has come to its end', 'EnterCritical(1)'],
  ['its holder has stopped', 'EnterCritical(1); StopThread(0)'],
  ['its holder enters it again', 'repeat EnterCritical(1) until False'],
  ['its holder loops with two sections', 'EnterCritical(1); EnterCritical(2); repeat until False'],
  [
    'its holder goes on using another',
    'EnterCritical(1); repeat EnterCritical(2); Delay(9); LeaveCritical(2) until False',
  ],
];

test.each(sampleOf(HANGS, 5))('a section that is never left fails: %s', (_, holder) => {
  const { verdict, requirement } = checked(holder, 'EnterCritical(1); LeaveCritical(1)');
  expect(verdict).toBe('fail');
  expect(requirement.evidence.en).toMatch(/never left.*section 1/s);
  expect(requirement.replay).toBeDefined();
});

test.each([
  ['a flag', 'repeat until Flag', 'Flag := True'],
  ['RunThread', 'StopThread(0)', 'RunThread(0)'],
])('a holder that waits for %s from its waiter passes, with a warning', (_, wait, release) => {
  const result = checked(
    `EnterCritical(1); ${wait}; LeaveCritical(1)`,
    `EnterCritical(1); ${release}; LeaveCritical(1)`,
  );
  expect(result).toMatchObject({ verdict: 'pass', warnings: ['not-mutual'] });
});

test('a ring is found behind a hang that comes more easily', () => {
  const result = checked('EnterCritical(1); EnterCritical(2)', 'EnterCritical(2); EnterCritical(1)');
  expect(result).toMatchObject({ verdict: 'pass', warnings: [] });
});
