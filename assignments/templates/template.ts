import type { Mode } from '../../lab';
import { type Language, UserError } from '../../text';
import {
  defaultMode,
  describeJob,
  describeTask,
  durationOf,
  type Example,
  isAssignment,
  type Task,
  taskId,
  taskTitle,
  type Variant,
} from '../catalogue';
import { messages } from '../messages';
import context from './examples/CONTEXT.PAS?raw';
import deadlock from './examples/DEADLOCK.PAS?raw';
import forks from './examples/FORKS.PAS?raw';
import modes from './examples/MODES.PAS?raw';
import sections from './examples/SECTIONS.PAS?raw';
import taskswap from './examples/TASKSWAP.PAS?raw';
import threads from './examples/THREADS.PAS?raw';
import { chooseEdition, chooseLanguage, comment, fillBlanks } from './notation';
import A from './variant/A.PAS?raw';
import B from './variant/B.PAS?raw';
import C from './variant/C.PAS?raw';
import D from './variant/D.PAS?raw';
import E from './variant/E.PAS?raw';
import F from './variant/F.PAS?raw';
import frame from './variant/FRAME.PAS?raw';

export interface TemplateOptions {
  /** The argument of `ExecuteRegisteredThreads`; by default the task's own mode. */
  mode?: Mode;
  /** Leave the threads' bodies to write. */
  starter?: boolean;
  /** Of comments and printed text; English by default. */
  language?: Language;
}

/** The text has LF line ends and fits CP866. Turbo Pascal itself needs it saved in CP866 with CRLF. */
export interface Template {
  fileName: string;
  text: string;
}

/** A Pascal text that still carries the marks of `notation.ts`. */
interface Draft {
  text: string;
  blanks?: Record<string, string | number>;
}

const THREAD_PARTS = { A, B, C, D, E, F };

/** `name` is the file's, without an extension. */
const EXAMPLES: Record<Example, Draft & { name: string }> = {
  taskswap: { name: 'TASKSWAP', text: taskswap },
  deadlock: { name: 'DEADLOCK', text: deadlock, blanks: { FIRST: 2, SECOND: 1 } },
  'deadlock-fixed': { name: 'DEADFIX', text: deadlock, blanks: { FIRST: 1, SECOND: 2 } },
  'demo-threads': { name: 'THREADS', text: threads },
  'demo-modes': { name: 'MODES', text: modes },
  'demo-sections': { name: 'SECTIONS', text: sections },
  'demo-deadlock': { name: 'FORKS', text: forks },
  'demo-switch': { name: 'CONTEXT', text: context },
};

/** A starter has a name of its own, so that the worked solution can lie beside the student's work. */
export function templateFileName(task: Task, { starter }: Pick<TemplateOptions, 'starter'> = {}): string {
  const name = typeof task === 'object' ? `VAR${task.number}` : EXAMPLES[task].name;
  if (!starter) return `${name}.PAS`;
  // MYDEADLOCK would be too long a name for DOS.
  return task === 'deadlock' ? 'MYLOCK.PAS' : `MY${name}.PAS`;
}

export function template(task: Task, options: TemplateOptions = {}): Template {
  const { mode = defaultMode(task), starter = false, language = 'en' } = options;
  if (starter && !isAssignment(task)) throw new UserError(messages.noStarter(taskId(task)));
  const draft = typeof task === 'object' ? assemble(task, language) : EXAMPLES[task];
  const description = describeTask(typeof task === 'object' ? { ...task, mode } : task);
  const text = fillBlanks(draft.text, {
    ...draft.blanks,
    HEADING: comment(`${taskTitle(task)[language]}. ${description[language]}`),
    USE_TIMER: mode === 'preemptive' ? 'True' : 'False',
  });
  return {
    fileName: templateFileName(task, options),
    text: chooseLanguage(chooseEdition(text, starter), language),
  };
}

function assemble(variant: Variant, language: Language): Draft {
  const { number, threads: jobs } = variant;
  const parts = jobs.map((job) => `${comment(`${job}. ${describeJob(job, variant)[language]}`)}\n${THREAD_PARTS[job]}`);
  return {
    text: frame.replace('%THREADS%\n', () => parts.join('\n')),
    blanks: {
      NUMBER: number,
      SECONDS: durationOf(variant),
      HANDLES: jobs.map((job) => `Handle${job}`).join(', '),
      LAST_HANDLE: jobs.length - 1,
      REGISTRATIONS: jobs.map((job) => `  Handle${job} := RegisterThread(@Thread${job}, StackSize);`).join('\n'),
    },
  };
}
