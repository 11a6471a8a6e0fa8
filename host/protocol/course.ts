import * as z from 'zod';
import { type CourseSettings, courseSettings, type RosterEntry, studentFields } from '../../assignments';
import type { Message } from '../../text';
import { bytes, call, type Download, text } from './call';

export interface CourseState {
  settings: CourseSettings;
  hasPassword: boolean;
  /** Instructor mode is on. */
  unlocked: boolean;
  /** Whose file is obeyed. A machine-wide one wins, then one beside the app, then this user's own. */
  source: 'machine' | 'app' | 'profile';
  /** The file in force, and the places where one would win over the user's own. */
  file: string;
  sharedFiles: { machine: string; app: string };
  /** The file is damaged or too new. The defaults hold meanwhile, and only an import may replace it. */
  problem: Message | null;
}

const password = z.string().max(200);

/** All but the first four need instructor mode. */
export const courseCalls = {
  'course.state': call({}).returns<CourseState>(),
  /** The variant that the roster deals to a student, in whatever order or case the name is written. */
  'course.dealtVariant': call(studentFields).returns<number | null>(),
  /** Turns instructor mode on. Without a password any text will do. */
  'course.unlock': call({ password }).returns<CourseState>(),
  'course.lock': call({}).returns<CourseState>(),
  /** Changes the given settings, and saves. */
  'course.update': call(courseSettings.partial().shape).returns<CourseState>(),
  /** An empty one removes it. */
  'course.setPassword': call({ password }).returns<CourseState>(),
  /** Reads pasted text or a CSV file, and deals the variants that are on. Nothing is saved until `course.update`. */
  'course.deal': call({ roster: z.union([text, bytes]), shuffle: z.boolean() }).returns<RosterEntry[]>(),
  'course.exportRoster': call({}).returns<Download>(),
  'course.export': call({}).returns<Download>(),
  /** The file that it replaces is kept beside it. */
  'course.import': call({ name: z.string().max(1024), bytes }).returns<CourseState>(),
};

export interface CourseEvents {
  'course.changed': CourseState;
}
