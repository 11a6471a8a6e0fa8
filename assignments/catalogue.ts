/** What the lab asks for: six jobs, the variants made of them, and the example programs. */
import * as z from 'zod';
import { MODES, type Mode } from '../lab';
import { type Message, UserError } from '../text';
import { EXAMPLE_TEXTS, messages } from './messages';

export const JOBS = ['A', 'B', 'C', 'D', 'E', 'F'] as const;
export type Job = (typeof JOBS)[number];

/** Job B lasts this long for each unit of the variant's number. */
export const SECONDS_PER_VARIANT = 5;
/** Job E draws this many points a round. */
export const POINTS_PER_ROUND = 1000;
export const MAX_VARIANT_NUMBER = 99;

/** Plain data: the template and the checker need nothing more, so an instructor can define new ones. */
export interface Variant {
  number: number;
  mode: Mode;
  threads: Job[];
}

export const variantNumber = z.int().min(1).max(MAX_VARIANT_NUMBER);

export const variantSchema = z.object({
  number: variantNumber,
  mode: z.enum(MODES),
  threads: z
    .array(z.enum(JOBS))
    .min(2)
    .refine((jobs) => new Set(jobs).size === jobs.length),
}) satisfies z.ZodType<Variant>;

export const VARIANTS: readonly Variant[] = [
  { number: 1, mode: 'preemptive', threads: ['A', 'C', 'E'] },
  { number: 2, mode: 'preemptive', threads: ['B', 'C', 'F'] },
  { number: 3, mode: 'preemptive', threads: ['A', 'D', 'F'] },
  { number: 4, mode: 'preemptive', threads: ['B', 'D', 'E'] },
  { number: 5, mode: 'preemptive', threads: ['A', 'B', 'D'] },
  { number: 6, mode: 'cooperative', threads: ['B', 'C', 'E'] },
  { number: 7, mode: 'cooperative', threads: ['A', 'C', 'F'] },
  { number: 8, mode: 'cooperative', threads: ['B', 'D', 'F'] },
  { number: 9, mode: 'cooperative', threads: ['A', 'D', 'E'] },
  { number: 10, mode: 'cooperative', threads: ['B', 'A', 'C'] },
];

/** The programs of the lab's own steps. */
export const SCENARIOS = ['taskswap', 'deadlock', 'deadlock-fixed'] as const;
/** One short program for each theory page. */
export const DEMOS = ['demo-threads', 'demo-modes', 'demo-sections', 'demo-deadlock', 'demo-switch'] as const;
export type Example = (typeof SCENARIOS)[number] | (typeof DEMOS)[number];

/** Anything that has a template. */
export type Task = Variant | Example;
/** What a student writes, and so what has a starter and can be checked. */
export type Assignment = Variant | 'deadlock';

export function isAssignment(task: Task): task is Assignment {
  return typeof task === 'object' || task === 'deadlock';
}

/** The task's name on the command line: `3`, `deadlock`. */
export function taskId(task: Task): string {
  return typeof task === 'object' ? String(task.number) : task;
}

/** An assignment as hand-ins and results name it. */
export type TaskKey = number | 'deadlock';

export function taskKey(assignment: Assignment): TaskKey {
  return assignment === 'deadlock' ? assignment : assignment.number;
}

/** The task that `taskId` names. A course passes its own list of variants. */
export function findTask(id: string, variants: readonly Variant[] = VARIANTS): Task {
  return findAmong<Task>([...variants, ...SCENARIOS, ...DEMOS], id);
}

export function findAssignment(id: string, variants: readonly Variant[] = VARIANTS): Assignment {
  return findAmong<Assignment>([...variants, 'deadlock'], id);
}

function findAmong<Kind extends Task>(tasks: Kind[], id: string): Kind {
  const task = tasks.find((candidate) => taskId(candidate) === id.trim().toLowerCase());
  if (!task) throw new UserError(messages.unknownTask(id, tasks.map(taskId)));
  return task;
}

/** The mode that a task's template is written in unless another is asked for. */
export function defaultMode(task: Task): Mode {
  return typeof task === 'object' ? task.mode : 'preemptive';
}

/** When job B must end all threads. */
export function durationOf(variant: Variant): number {
  return variant.number * SECONDS_PER_VARIANT;
}

export function taskTitle(task: Task): Message {
  return typeof task === 'object' ? messages.variantTitle(task.number) : EXAMPLE_TEXTS[task].title;
}

/** One or two sentences on the task. A variant's jobs have their own: see `describeJob`. */
export function describeTask(task: Task): Message {
  return typeof task === 'object' ? messages.variant(task.mode, task.threads) : EXAMPLE_TEXTS[task].description;
}

/** The job in a word or two. */
export function jobTitle(job: Job): Message {
  return messages.jobTitle(job);
}

/** The job in full. Given a variant, job B names its seconds. */
export function describeJob(job: Job, variant?: Variant): Message {
  return messages.job(job, variant && durationOf(variant));
}
