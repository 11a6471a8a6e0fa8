/** Decides which thread was meant for which drawing job. Names and order mean nothing; only the drawing counts. */
import type { Job } from '../../catalogue';
import { type Finding, failed, passed } from '../finding';
import { ENDING_SECONDS, SILENT_SECONDS, type Watched } from '../watch/examination';
import type { Appraisal } from './drawing';
import { drawingMessages } from './drawing.messages';
import { appraiseEllipses } from './ellipses';
import { appraiseChainOfLines, appraiseSeparateLines } from './lines';
import { appraisePoints } from './points';

const APPRAISERS = { C: appraiseSeparateLines, D: appraiseChainOfLines, E: appraisePoints, F: appraiseEllipses };
export type DrawingJob = keyof typeof APPRAISERS;

export interface Role {
  job: DrawingJob;
  thread: number;
  appraisal: Appraisal;
}

/** A thread that draws this many figures is at work, and not just drawing a frame. */
const STEADY_COUNT = 8;
/** Steady work counts for more than faultless work. Looking like the other job only breaks a tie. */
const MERITS = { steady: 3, faultless: 2.5, otherJob: -0.5 };

export function isDrawingJob(job: Job): job is DrawingJob {
  return job in APPRAISERS;
}

/** Every thread that draws the job's kind of figure, rightly or not. */
export function candidatesFor(job: DrawingJob, { trial, sketches }: Watched): Role[] {
  return sketches.flatMap((sketch, thread) => {
    const appraisal = APPRAISERS[job](trial.nameOf(thread), sketch);
    return appraisal ? [{ job, thread, appraisal }] : [];
  });
}

/** The best way to give each job a thread of its own. A job may be left without one. */
export function cast(candidatesByJob: Role[][]): Role[] {
  const [candidates, ...others] = candidatesByJob;
  if (!candidates) return [];
  const casts = candidates.map((role) => [
    role,
    ...cast(others.map((roles) => roles.filter(({ thread }) => thread !== role.thread))),
  ]);
  return [...casts, cast(others)].reduce((best, other) => (merit(other) > merit(best) ? other : best));
}

function merit(roles: Role[]): number {
  const meritOf = ({ fault, count, isOtherJob }: Appraisal) =>
    (count < STEADY_COUNT ? 1 : MERITS.steady) * (fault ? 1 : MERITS.faultless) + (isOtherJob ? MERITS.otherJob : 0);
  return roles.reduce((sum, { appraisal }) => sum + meritOf(appraisal), 0);
}

/** `mayBeHindered`: something that is not this job's fault may have kept the thread from drawing. */
export function judgeRole({ thread, appraisal }: Role, watched: Watched, mayBeHindered: boolean): Finding {
  const { trial } = watched;
  const { kind, count, at } = appraisal;
  if (!mayBeHindered && hasGivenUp(thread, watched)) {
    const { lastDrawn } = watched.sketches[thread];
    return failed(drawingMessages.gaveUp(trial.nameOf(thread), kind, count, lastDrawn), trial, at);
  }
  return appraisal.fault ? failed(appraisal.fault, trial, at) : passed(appraisal.evidence, trial);
}

/** Whether enough was drawn to tell a fault from bad luck. */
export function isTelling({ appraisal }: Role): boolean {
  return appraisal.count >= STEADY_COUNT;
}

function hasGivenUp(thread: number, { trial, sketches }: Watched): boolean {
  const silence = trial.seconds - sketches[thread].lastDrawn;
  const stop = trial.stops.get(thread);
  if (stop && stop.thread !== thread) return false;
  return silence >= (trial.fate === 'running' ? SILENT_SECONDS : ENDING_SECONDS);
}
