import type { Mode } from '../../lab';
import { durationOf, JOBS, type Job, VARIANTS, type Variant } from '../catalogue';
import { compileSubmission } from './check';
import { judgeSharing } from './conduct';
import { candidatesFor, cast, isDrawingJob, isTelling } from './jobs/casting';
import { isOnTime, keyThreadOf, toleranceFor } from './jobs/ending';
import { messages } from './messages';
import type { Guess, Submission } from './result';
import { ENDING_SECONDS, Examination, type Watched } from './watch/examination';
import type { Trial } from './watch/trial';

/** What a program does, in the terms of the variants. */
interface Behaviour {
  mode: Mode;
  jobs: Job[];
  /** The run in which the threads ended by themselves, if they did. */
  timed?: Trial;
}

/** Esc is struck early, and must act before the shortest job B would. */
const ESCAPE_DEADLINE = 4;
/** A wrong time or mode is a smaller slip than a job left out. So are lines that should be a chain, or the reverse. */
const MISFITS = { job: 2, otherLines: 1.75, mode: 1.5, time: 1 };

/** The task that a program seems written for, or nothing if it does not compile, starts no threads or fits none. */
export function guessTask(submission: Submission, variants: readonly Variant[] = VARIANTS): Guess | undefined {
  const { program } = compileSubmission(submission);
  if (!program) return undefined;
  const examination = new Examination(program, submission.drive);
  const watched = examination.watch();
  const { mode } = watched.trial;
  if (!mode) return undefined;

  // A thread that never yields hides the others, until the timer makes it share.
  const isHogged = mode === 'cooperative' && judgeSharing(watched.trial).status === 'failed';
  const fair = isHogged ? examination.inMode('preemptive') : examination;
  const behaviour = observe(fair, isHogged ? fair.watch() : watched, mode, variants);
  const [best, second] = variants
    .map((variant) => ({ variant, misfit: misfitOf(variant, behaviour) }))
    .toSorted((a, b) => a.misfit - b.misfit);
  const isClose = best !== undefined && best.variant.threads.filter((job) => behaviour.jobs.includes(job)).length >= 2;
  if (!isClose || (best.misfit > 0 && watched.trial.handles.length < best.variant.threads.length)) {
    const { deadlockFound } = examination.searchForDeadlock('quick', () => {});
    if (deadlockFound) return { task: 'deadlock', exact: true, reason: messages.guessedDeadlock };
  }
  if (!isClose) {
    return watched.trial.nestsSections
      ? { task: 'deadlock', exact: false, reason: messages.guessedNesting }
      : undefined;
  }
  const reason = messages.guessed(mode, behaviour.jobs, behaviour.timed?.seconds);
  return { task: best.variant, exact: best.misfit === 0 && second?.misfit !== 0, reason };
}

function observe(examination: Examination, watched: Watched, mode: Mode, variants: readonly Variant[]): Behaviour {
  const candidates = JOBS.filter(isDrawingJob).map((job) => candidatesFor(job, watched).filter(isTelling));
  const roles = cast(candidates);
  const jobs: Job[] = roles.map(({ job }) => job);
  let spare = watched.trial.handles.filter((thread) => roles.every((role) => role.thread !== thread));
  if (jobs.length === 0) return { mode, jobs };

  const keyed = examination.escape(false, ESCAPE_DEADLINE);
  if (keyed.key && (keyed.trial.keyWatchers.size > 0 || keyed.trial.fate !== 'running')) {
    const reader = keyThreadOf(keyed, spare);
    jobs.push('A');
    spare = spare.filter((thread) => thread !== reader);
  }
  if (spare.length === 0) return { mode, jobs: jobs.toSorted() };
  const longest = Math.max(0, ...variants.filter(({ threads }) => threads.includes('B')).map(durationOf));
  const trial = examination.waitForEnd(longest + toleranceFor(longest) + ENDING_SECONDS, 'slow');
  const timed = trial.fate === 'ended' || trial.fate === 'halted' ? trial : undefined;
  if (timed || trial.stops.size > 0) jobs.push('B');
  return { mode, jobs: jobs.toSorted(), timed };
}

function misfitOf(variant: Variant, { mode, jobs, timed }: Behaviour): number {
  const missing = variant.threads.filter((job) => !jobs.includes(job));
  const extra = jobs.filter((job) => !variant.threads.includes(job));
  const swapsLines = [missing, extra].every((some) => some.includes('C') || some.includes('D'));
  const isMistimed = variant.threads.includes('B') && !(timed && isOnTime(timed, durationOf(variant)));
  const wrongJobs = missing.length + extra.length - (swapsLines ? 2 : 0);
  return (
    MISFITS.job * wrongJobs +
    (swapsLines ? MISFITS.otherLines : 0) +
    (variant.mode === mode ? 0 : MISFITS.mode) +
    (isMistimed ? MISFITS.time : 0)
  );
}
