import type { BuildOptions, Drive, DrivePath, GraphicsFrame, Replay, SourceLine } from '../../lab';
import type { Language, Message } from '../../text';
import type { Job, Variant } from '../catalogue';

/** A program and the drive that holds it and its units. Checking never writes to the drive. */
export interface Submission {
  drive: Drive;
  file: DrivePath;
  options?: BuildOptions;
}

/** A variant has compiles, mode, sharing, its jobs and clean-exit. The deadlock task has compiles and deadlock. */
export type RequirementId = 'compiles' | 'mode' | 'sharing' | Job | 'clean-exit' | 'deadlock';

export interface Requirement {
  id: RequirementId;
  status: 'passed' | 'failed' | 'not-judged';
  /** What was seen, or why nothing could be. */
  evidence: Message;
  /** For a failure: where to look, without the answer. */
  hint?: Message;
  /** The line that the evidence is about, if there is one. */
  at?: SourceLine;
  /** The run that the evidence comes from. */
  replay?: Replay;
}

/** Something worth mending that does not change the verdict. */
export interface Warning {
  id: string;
  message: Message;
  at?: SourceLine;
}

/** Plain data, so it can cross between worker threads. */
export interface CheckResult {
  verdict: 'pass' | 'fail';
  requirements: Requirement[];
  warnings: Warning[];
  /** The screen while the threads were at work, for a thumbnail. Absent if the program did not compile. */
  picture?: GraphicsFrame;
}

export interface CheckOptions {
  /** Called now and then with a share from 0 to 1. Throw from it to cancel. */
  onProgress?: (done: number) => void;
}

/** What a program's behaviour says of the task that it was written for. */
export interface Guess {
  task: Variant | 'deadlock';
  /** Mode, jobs and time all fit this task and no other. Otherwise it is only the nearest. */
  exact: boolean;
  reason: Message;
}

/** The run that shows most: that of the first failure, or else the first that there is. */
export function mostTellingReplay({ requirements }: CheckResult): Replay | undefined {
  const withReplays = requirements.filter(({ replay }) => replay);
  return (withReplays.find(({ status }) => status === 'failed') ?? withReplays[0])?.replay;
}

/** What `doslab check --json` prints. */
export function checkResultJson({ verdict, requirements, warnings }: CheckResult, language: Language) {
  return {
    verdict,
    requirements: requirements.map(({ id, status, evidence, hint, at }) => ({
      id,
      status,
      evidence: evidence[language],
      hint: hint?.[language],
      ...at,
    })),
    warnings: warnings.map(({ id, message, at }) => ({ id, message: message[language], ...at })),
  };
}
