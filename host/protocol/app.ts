import * as z from 'zod';
import { compilerFields, studentFields } from '../../assignments';
import { LANGUAGES, type Language, type Message } from '../../text';
import { call } from './call';

/** The lab's four steps, in order. */
export const STEPS = ['example', 'scheduler', 'deadlock', 'variant'] as const;

export const preferences = z.object({
  language: z.enum(['system', ...LANGUAGES]),
  theme: z.enum(['system', 'light', 'dark']),
  zoom: z.number().min(0.5).max(3),
  sound: z.boolean(),
  /** The first start's questions were answered or skipped. */
  welcomed: z.boolean(),
  ...compilerFields,
});
export type Preferences = z.infer<typeof preferences>;

export const studentDetails = z.object({ ...studentFields, variant: z.int().positive().nullable() });

export const student = studentDetails.extend({
  id: z.string().max(64),
  /** The student's own workspace. */
  folder: z.string(),
  stepsDone: z.array(z.enum(STEPS)),
  /** The window's own memory for this student: open tabs, sizes of panes, theory pages read. Replaced whole. */
  view: z.record(z.string().max(100), z.json()),
});
export type Student = z.infer<typeof student>;

const label = z.string().max(200);
const menuItem = z.union([z.literal('separator'), z.strictObject({ command: label, label })]);
const menus = z.array(z.strictObject({ label, items: z.array(menuItem).max(50) })).max(10);
/** The desktop's menu bar. It names no keys: the window handles them. */
export type Menus = z.infer<typeof menus>;

export interface AppState {
  version: string;
  /** False in the browser fallback, which has no folder dialog, file manager or PDF printer. */
  desktop: boolean;
  /** The preference, with `system` resolved. */
  language: Language;
  preferences: Preferences;
  /** Never empty: the first start makes a nameless student. */
  students: Student[];
  student: Student;
  /** The folder that is drive C: now: the student's own, unless another was opened. */
  folder: string;
  /** What went wrong on the way up, such as a damaged settings file. */
  problems: Message[];
}

export const appCalls = {
  'app.state': call({}).returns<AppState>(),
  'app.setPreferences': call(preferences.partial().shape).returns<AppState>(),
  /** Changes the current student. */
  'app.updateStudent': call(student.omit({ id: true, folder: true }).partial().shape).returns<AppState>(),
  /** Adds a student with a new workspace, and switches to them. */
  'app.addStudent': call(studentDetails.shape).returns<AppState>(),
  'app.switchStudent': call({ id: student.shape.id }).returns<AppState>(),
  /** Takes a student off the list. Their folder stays on the disk. */
  'app.forgetStudent': call({ id: student.shape.id }).returns<AppState>(),
  /** Asks for a folder with the system's dialog; null if cancelled or in a browser. */
  'app.pickFolder': call({}).returns<string | null>(),
  /** Makes a folder drive C:. With `keep` it becomes the student's own workspace from now on. */
  'app.openFolder': call({ folder: z.string().min(1).max(4096), keep: z.boolean() }).returns<AppState>(),
  /** The workspace file that the system asked the app to open, once; null if none waits. */
  'app.takeFileToOpen': call({}).returns<string | null>(),
  'app.setMenus': call({ menus }).returns(),
  /** The licences of everything that ships with the app, as plain text. */
  'app.licences': call({}).returns<string>(),
};

export interface AppEvents {
  /** If `folder` differs from before, the files and the machine are new too. */
  'app.changed': AppState;
  /** A file waits for `app.takeFileToOpen`. */
  'app.fileToOpen': null;
  /** An item of the desktop's menu was chosen. */
  'app.command': string;
  /** Something failed that no call asked for, such as a crashed worker. */
  'app.problem': Message;
}
