import * as z from 'zod';
import type { Defence, GradedProgram, Requirement, SimilarPair, Warning } from '../../assignments';
import { LANGUAGES, type Message } from '../../text';
import { call, type Download, path } from './call';
import { taskId } from './tasks';

/** Replays cross as text, ready for `machine.run`. */
type WithReplayText<Holder> = Omit<Holder, 'replay'> & { replay?: string };

export interface CheckView {
  verdict: 'pass' | 'fail';
  requirements: (WithReplayText<Requirement> & { title: Message })[];
  warnings: Warning[];
}

export type DefenceView = WithReplayText<Defence>;

export interface HandInFiles {
  zip: Download;
  html: Download;
  /** Only the desktop app can print. */
  pdf?: Download;
}

export interface GradedView extends CheckView, Omit<GradedProgram, keyof CheckView | 'entry'> {
  taskSourceName: Message;
  /** The most telling of its requirements' replays. */
  replay?: string;
}

export interface ClassView {
  folder: string;
  /** Only some of the programs were checked. */
  cancelled: boolean;
  summary: Message;
  columns: { id: Requirement['id']; title: Message }[];
  programs: GradedView[];
  similar: SimilarPair[];
  /** What to bear in mind about `similar`. */
  similarCaution: Message;
  missing: string[];
}

const seed = z.int().min(0).max(1_000_000);
const row = z.int().min(0);

/** They work on what is saved on the disk. Starting a check or a hand-in cancels the one before. */
export const checkingCalls = {
  'check.run': call({ path, task: taskId }).returns<CheckView>(),
  'check.cancel': call({}).returns(),
  'check.questions': call({ path, seed }).returns<DefenceView>(),
  'check.handIn': call({
    programs: z
      .array(z.strictObject({ path, task: taskId }))
      .min(1)
      .max(2),
    language: z.enum(LANGUAGES),
  }).returns<HandInFiles>(),
};

/** For instructor mode. A `row` is a program's place in the last results. */
export const gradingCalls = {
  'grade.start': call({ folder: z.string().min(1).max(4096) }).returns<ClassView>(),
  /** The grading then answers with the rows that are ready. */
  'grade.cancel': call({}).returns(),
  'grade.export': call({ format: z.enum(['html', 'csv', 'json']) }).returns<Download>(),
  'grade.questions': call({ row, seed }).returns<DefenceView>(),
  /** Copies a student's program into the workspace, under `review/`, and gives its path there. */
  'grade.open': call({ row }).returns<string>(),
};

export interface CheckingEvents {
  /** From 0 to 1. */
  'check.progress': number;
  'grade.progress': { done: number; total: number };
}
