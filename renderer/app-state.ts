/** The window's copy of what the host keeps: preferences, the student, the course and its tasks. */
import { create, type StoreApi } from 'zustand';
import type { AppState, CourseState, Preferences, Student, TaskView } from '../host';
import { toast } from './components';
import { call, on } from './host';
import { useLanguage } from './language';
import { nameOf } from './paths';

const REMEMBER_DELAY_MS = 300;

// Both are filled by `loadAppState` before any feature starts.
export const useApp = create(() => ({}) as AppState);
export const useCourse = create(() => ({}) as CourseState);
export const useTasks = create<TaskView[]>(() => []);

export async function loadAppState(): Promise<void> {
  const [app, course] = await Promise.all([call('app.state', {}), call('course.state', {})]);
  acceptApp(app);
  await acceptCourse(course);
  for (const problem of app.problems) toast('danger', problem);
  if (course.problem) toast('danger', course.problem);
  on('app.changed', acceptApp);
  on('course.changed', acceptCourse);
  on('app.problem', (problem) => toast('danger', problem));
}

type Change = (app: AppState) => AppState;

/** Changes that show already but that the host has yet to answer. News of an earlier one must not undo them. */
const unanswered = new Set<Change>();

async function showAhead(change: Change, answer: Promise<unknown>): Promise<void> {
  unanswered.add(change);
  useApp.setState(change);
  await answer.finally(() => unanswered.delete(change));
}

function acceptApp(app: AppState): void {
  const { folder, student } = useApp.getState();
  // Another student or folder shares nothing with this one, so the window starts afresh.
  if (student && (app.folder !== folder || app.student.id !== student.id)) location.reload();
  else useApp.setState([...unanswered].reduce((state, change) => change(state), app));
  useLanguage.setState(app.language, true);
}

export async function acceptCourse(course: CourseState): Promise<void> {
  useCourse.setState(course);
  useTasks.setState(await call('tasks.list', {}), true);
}

export function setPreferences(change: Partial<Preferences>): Promise<void> {
  const answer = call('app.setPreferences', change);
  return showAhead((app) => ({ ...app, preferences: { ...app.preferences, ...change } }), answer);
}

export function updateStudent(change: Partial<Omit<Student, 'id' | 'folder'>>): Promise<void> {
  const answer = call('app.updateStudent', change);
  return showAhead((app) => ({ ...app, student: { ...app.student, ...change } }), answer);
}

/** The task whose template has this file's name. */
export function taskOfFile(tasks: TaskView[], path: string | null | undefined): TaskView | undefined {
  const name = nameOf(path ?? '').toUpperCase();
  return tasks.find(({ worked, starter }) => worked === name || starter === name);
}

const remembered: Student['view'] = {};

/** Brings a store of plain data back as this student left it, and keeps it from now on. */
export function remember<State extends object>(key: string, store: StoreApi<State>): void {
  const shapeOf = (value: unknown) => Object.prototype.toString.call(value);
  const initial: Record<string, unknown> = Object(store.getState());
  const stored = Object.entries(useApp.getState().student.view[key] ?? {});
  store.setState(
    Object.fromEntries(stored.filter(([name, value]) => shapeOf(value) === shapeOf(initial[name]))) as State,
  );

  let timer: number | undefined;
  store.subscribe((state) => {
    clearTimeout(timer);
    timer = window.setTimeout(() => {
      remembered[key] = JSON.parse(JSON.stringify(state));
      // Losing the place of a splitter is not worth a message.
      updateStudent({ view: { ...useApp.getState().student.view, ...remembered } }).catch(() => undefined);
    }, REMEMBER_DELAY_MS);
  });
}
