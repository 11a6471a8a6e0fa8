import type { DiagnosisKind } from '../../lab';
import type { Message } from '../../text';
import type { Variant } from '../catalogue';
import { longestWait } from './conduct';
import { drawsOnlyCircles } from './jobs/ellipses';
import { warningMessages } from './messages';
import type { Warning } from './result';
import { STARVING_SECONDS, type Watched } from './watch/examination';
import { withoutRepeats } from './watch/sequences';
import type { Trial } from './watch/trial';
import { sentences } from './wording';

/** What the lab notices by itself, and no requirement covers. */
const PASSED_ON: DiagnosisKind[] = ['graph-reentered', 'stack-overrun', 'not-emulated'];
const NOTICEABLE_WAIT_SECONDS = 1.5;
const LAST_TEXT_MODE = 3;

export function warningsOf({ trial: watched, sketches }: Watched, trials: Trial[], variant: Variant): Warning[] {
  const stray = sketches.find(({ strayLine }) => strayLine)?.strayLine;
  const circling = variant.threads.includes('F') ? sketches.findIndex(drawsOnlyCircles) : -1;
  const wait = longestWait(watched);
  const exited = trials.find(({ fate, run }) => fate === 'ended' && run.outcome === 'exited');
  const exitCode = exited?.run.result().exitCode;
  const own: Record<string, Message | false | undefined> = {
    'extra-threads':
      watched.handles.length > variant.threads.length &&
      warningMessages.extraThreads(watched.handles.length, variant.threads.length),
    'no-randomize': watched.mode && !watched.callsRandomize && warningMessages.noRandomize,
    'long-wait':
      wait.seconds >= NOTICEABLE_WAIT_SECONDS &&
      wait.seconds < STARVING_SECONDS &&
      warningMessages.longWait(watched.nameOf(wait.thread), wait.seconds),
    'only-circles': circling >= 0 && warningMessages.onlyCircles(watched.nameOf(circling)),
    'no-closegraph': exited && exited.run.machine.videoMode > LAST_TEXT_MODE && warningMessages.noCloseGraph,
    'exit-code': !!exitCode && warningMessages.exitCode(exitCode),
  };
  const noticed = trials
    .flatMap(({ run }) => run.diagnoses)
    .filter(({ kind }) => PASSED_ON.includes(kind))
    .map(({ kind, message, cure, at }) => ({ id: kind, message: sentences(message, cure), at }));
  return [
    ...withoutRepeats(noticed, ({ id }) => id),
    ...(stray ? [{ id: 'stray-line', message: warningMessages.strayLine, ...stray }] : []),
    ...Object.entries(own).flatMap(([id, message]) => (message ? [{ id, message }] : [])),
  ];
}
