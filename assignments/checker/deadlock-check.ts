/** The deadlock task: threads that wait for each other. A section that is merely never left is a hang, and not enough. */
import type { ExploreResult, Run } from '../../lab';
import { messages, warningMessages } from './messages';
import type { CheckResult, Requirement } from './result';
import type { Examination } from './watch/examination';
import { isRing, waitForEachOther } from './watch/experiments';
import { sentences } from './wording';

export function checkDeadlock(
  examination: Examination,
  onProgress: (done: number) => void,
): Omit<CheckResult, 'verdict'> {
  /** The run that stands at the deadlock, or failing that at the first hang that was passed over. */
  let stuck: Run | undefined;
  const acceptingOnly = (isWanted: (run: Run) => boolean) => (run: Run) => {
    const accepted = isWanted(run);
    if (accepted || !stuck) stuck = run;
    return accepted;
  };
  const unaided = examination.searchForDeadlock('full', onProgress, { accepts: acceptingOnly(waitForEachOther) });
  const keys = unaided.deadlock ? undefined : examination.keysForThreads();
  const keyed =
    keys && examination.searchForDeadlock('quick', () => onProgress(1), { keys, accepts: acceptingOnly(isRing) });
  const found = keyed?.deadlock ? keyed : unaided;

  const isUnusual = found.deadlock && found.deadlock.cause !== 'cycle';
  return {
    requirements: [judge(found, stuck)],
    warnings: isUnusual ? [{ id: 'not-mutual', message: warningMessages.noRing }] : [],
    picture: stuck?.machine.picture() ?? examination.picture(),
  };
}

function judge({ deadlock, diagnosis, message, replay }: ExploreResult, stuck: Run | undefined): Requirement {
  const id = 'deadlock';
  if (deadlock) {
    return { id, status: 'passed', evidence: sentences(message, diagnosis?.message), at: diagnosis?.at, replay };
  }
  if (!stuck) return { id, status: 'failed', ...messages.noDeadlock(message) };
  const hang = stuck.diagnoses.at(-1);
  return { id, status: 'failed', ...messages.onlyHangs(hang?.message), at: hang?.at, replay: stuck.replay() };
}
