import type { Message } from '../../text';
import { durationOf, type Job, type Variant } from '../catalogue';
import { failedBy, judgeExit, judgeMode, judgeSharing } from './conduct';
import { type Finding, failed, notJudged, requirement } from './finding';
import { candidatesFor, cast, type DrawingJob, isDrawingJob, isTelling, judgeRole, type Role } from './jobs/casting';
import { drawingMessages } from './jobs/drawing.messages';
import {
  firstStopSince,
  isOnTime,
  judgeClock,
  judgeEscape,
  judgeHoggedClock,
  keyThreadOf,
  stillAwake,
  toleranceFor,
} from './jobs/ending';
import { endingMessages } from './jobs/ending.messages';
import { messages } from './messages';
import type { CheckResult } from './result';
import { warningsOf } from './warnings';
import { ENDING_SECONDS, type Examination, type Keyed, type Watched } from './watch/examination';
import { isRing } from './watch/experiments';
import type { Trial } from './watch/trial';
import { sentences } from './wording';

/** One program against one variant. A fault is blamed on its own requirement; what it hides is left not judged. */
export class VariantCheck {
  private readonly watched: Watched;
  private readonly trials: Trial[];
  private readonly findings = new Map<Job, Finding>();
  private sharing: Finding;
  /** The threads that have no job yet. */
  private spare: number[];
  /** A trial in which the threads began to end, and never finished. */
  private unfinished: Trial | undefined;

  constructor(
    private readonly examination: Examination,
    private readonly variant: Variant,
    private readonly onProgress: (done: number) => void,
  ) {
    this.watched = examination.watch();
    const { trial } = this.watched;
    this.trials = [trial];
    this.spare = trial.handles;
    this.sharing = trial.mode ? judgeSharing(trial) : notJudged(messages.noThreads);
  }

  result(): Omit<CheckResult, 'verdict'> {
    const { watched, variant } = this;
    const { trial } = watched;
    if (trial.mode) this.judgeJobs();
    trial.finish();
    const crashedEarly = !trial.mode && trial.fate === 'crashed';
    const unstarted = crashedEarly ? notJudged(messages.afterCrash) : failed(messages.noThreadForJob, trial);
    const requirements = [
      requirement('mode', crashedEarly ? unstarted : judgeMode(trial, variant)),
      requirement('sharing', this.sharing),
      ...variant.threads.map((job) => requirement(job, this.findings.get(job) ?? unstarted)),
      requirement('clean-exit', judgeExit(this.trials, this.unfinished)),
    ];
    return { requirements, warnings: warningsOf(watched, this.trials, variant), picture: watched.picture };
  }

  private judgeJobs(): void {
    const { threads } = this.variant;
    this.onProgress(0.3);
    this.judgeDrawing(threads.filter(isDrawingJob));
    this.onProgress(0.5);
    if (this.sharing.status === 'failed') {
      this.findings.set('A', notJudged(messages.afterStarving));
      this.findings.set('B', judgeHoggedClock(this.watched.trial, this.spare));
      return;
    }
    const timed = threads.includes('B') ? this.runClock() : undefined;
    this.onProgress(0.8);
    if (threads.includes('A')) this.findings.set('A', this.judgeKeys(timed));
    if (timed) this.findings.set('B', this.judgeTime(timed));
    this.sharing = this.judgeDeadlocks() ?? this.sharing;
  }

  /** A deadlock may strike in any of the runs. If sections are nested, it may lurk where none of them went. */
  private judgeDeadlocks(): Finding | undefined {
    const stuck = this.trials.find((trial) => trial.fate === 'deadlock' && trial !== this.unfinished);
    if (stuck) return judgeSharing(stuck);
    if (!this.trials.some((trial) => trial.nestsSections)) return undefined;
    const found = this.examination.searchForDeadlock('quick', () => this.onProgress(0.9), { accepts: isRing });
    if (!found.deadlock) return undefined;
    const { diagnosis, message, replay } = found;
    return { ...failedBy(diagnosis), evidence: sentences(message, diagnosis?.message), replay };
  }

  private judgeDrawing(jobs: DrawingJob[]): void {
    const hindrance = this.hindrance();
    const watched = this.watched.isComplete || hindrance ? this.watched : this.examination.watchLonger();
    const candidates = jobs.map((job) => candidatesFor(job, watched));
    const roles = cast(candidates);
    this.spare = this.spare.filter((thread) => roles.every((role) => role.thread !== thread));
    for (const [index, job] of jobs.entries()) {
      const role = roles.find((one) => one.job === job);
      const hasRoom = role || watched.trial.handles.length >= this.variant.threads.length;
      if (hindrance && hasRoom && !(role && isTelling(role))) this.findings.set(job, notJudged(hindrance));
      else if (role) this.findings.set(job, judgeRole(role, watched, hindrance !== undefined));
      else this.findings.set(job, this.judgeVacancy(job, candidates[index], roles, watched.trial));
    }
  }

  /** What kept the threads from showing their work, if anything did. */
  private hindrance(): Message | undefined {
    const { fate, seconds } = this.watched.trial;
    if (this.sharing.status === 'failed') return messages.afterStarving;
    if (fate === 'crashed') return messages.afterCrash;
    return fate !== 'running' && seconds < toleranceFor(0) ? messages.afterEarlyEnd : undefined;
  }

  private judgeVacancy(job: DrawingJob, candidates: Role[], roles: Role[], trial: Trial): Finding {
    const busy = roles.find(({ thread }) => candidates.some((one) => one.thread === thread && !one.appraisal.fault));
    const names = trial.handles.map((thread) => trial.nameOf(thread));
    return failed(
      busy ? drawingMessages.twoJobs(trial.nameOf(busy.thread), busy.job) : drawingMessages.nobody(job, names),
      trial,
    );
  }

  private runClock(): Trial {
    const seconds = durationOf(this.variant);
    const limit = seconds + toleranceFor(seconds) + ENDING_SECONDS;
    let trial = this.examination.waitForEnd(limit, 'slow');
    // On a slow PC an honest clock can miss a tick or be late, and that is not the student's fault.
    const isLate = trial.seconds > seconds && !isOnTime(trial, seconds);
    if (isLate && stillAwake(trial, this.spare, seconds).length > 0)
      trial = this.examination.waitForEnd(limit, 'normal');
    this.trials.push(trial);
    return trial;
  }

  private judgeTime(trial: Trial): Finding {
    this.noteIfUnfinished(trial, toleranceFor(0));
    const finding = judgeClock(trial, this.spare, this.variant.number, durationOf(this.variant));
    const isIdle = finding.status === 'passed' && this.anotherThreadKeepsTime(trial);
    return isIdle ? failed(endingMessages.noThreadOfItsOwn('B'), trial) : finding;
  }

  private anotherThreadKeepsTime(timed: Trial): boolean {
    const stop = [...timed.stops.values()].find(({ thread }) => this.spare.includes(thread));
    // RunThread would undo the benching on which the experiment rests.
    if (stop) return !timed.restartsThreads && this.examination.onlyRelayTime(this.spare, timed.seconds);

    // A thread that stops nobody may keep the time and raise a flag, or may only spin. A run without it tells which.
    const seconds = durationOf(this.variant);
    const trial = this.examination.waitForEnd(timed.seconds + toleranceFor(seconds), 'slow', this.spare);
    return trial.fate === 'ended' && isOnTime(trial, seconds);
  }

  /** `timed` shows when the threads end without any key: Esc must be seen to act before that. */
  private judgeKeys(timed: Trial | undefined): Finding {
    const { trial } = this.watched;
    if (!timed && (trial.fate === 'ended' || trial.fate === 'halted')) {
      return failed(endingMessages.endedUnasked(trial.seconds), trial);
    }
    const deadline = timed
      ? (firstStopSince(timed, toleranceFor(0))?.seconds ?? timed.seconds) - toleranceFor(0)
      : Infinity;
    if (deadline < ENDING_SECONDS / 2) return notJudged(messages.afterEarlyEnd);

    const attempt = (afterOtherKeys: boolean): [Keyed, Finding] => {
      const keyed = this.examination.escape(afterOtherKeys, deadline);
      this.trials.push(keyed.trial);
      if (keyed.key === 'Esc') this.noteIfUnfinished(keyed.trial, keyed.struckAt);
      return [keyed, judgeEscape(keyed, this.spare)];
    };
    const [keyed, alone] = attempt(false);
    const finding = alone.status === 'passed' ? attempt(true)[1] : alone;
    const thread = keyThreadOf(keyed, this.spare);
    this.spare = this.spare.filter((one) => one !== thread);
    const isIdle = finding.status === 'passed' && this.anotherThreadReadsEscape(keyed.trial, thread);
    return isIdle ? failed(endingMessages.noThreadOfItsOwn('A'), keyed.trial) : finding;
  }

  private anotherThreadReadsEscape({ lastKeyReader, restartsThreads }: Trial, thread: number | undefined): boolean {
    if (thread === undefined || thread === lastKeyReader || restartsThreads) return false;
    return this.examination.onlyRelaysEscape(thread);
  }

  private noteIfUnfinished(trial: Trial, since: number): void {
    const isStuck = trial.fate === 'running' || trial.fate === 'deadlock';
    if (isStuck && firstStopSince(trial, since)) this.unfinished ??= trial;
  }
}
