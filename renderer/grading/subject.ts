/** Which of the student's files is meant for which task. */
import type { TaskView } from '../../host';
import { taskOfFile, useApp, useTasks } from '../app-state';
import type { Choice } from '../components';
import { findFile, useFiles } from '../files';
import { currentProgram } from '../machine';
import { isLibrary, isPascal } from '../paths';

export interface Subject {
  path: string;
  task: string;
}

const isCheckable = ({ kind, id }: TaskView) => kind === 'variant' || id === 'deadlock';

export function useProgramChoices(): Choice<string>[] {
  return useFiles()
    .filter(({ kind, path }) => kind === 'file' && isPascal(path))
    .map(({ path }) => ({ value: path, label: path }));
}

export function useTaskChoices(): Choice<string>[] {
  return useTasks()
    .filter(isCheckable)
    .map(({ id, title }) => ({ value: id, label: title }));
}

/** The file that has the name of the task's starter, or else of its worked solution. */
export function fileOfTask(id: string): string | undefined {
  const task = useTasks.getState().find((candidate) => candidate.id === id);
  const files = useFiles.getState();
  return task && (findFile(files, task.starter) ?? findFile(files, task.worked))?.path;
}

/** The program in the editor, unless it plainly belongs to another task than the one asked for. */
export function likelySubject(asked?: string): Subject {
  const tasks = useTasks.getState();
  const shown = currentProgram();
  const open = shown && isPascal(shown) && !isLibrary(shown) ? shown : undefined;
  const opensTask = taskOfFile(tasks, open);
  const own = String(useApp.getState().student.variant);
  const offered = tasks.filter(isCheckable).map(({ id }) => id);
  const task = [asked, opensTask?.id, own].find((id) => id && offered.includes(id)) ?? offered[0];
  const fits = open && (!opensTask || opensTask.id === task);
  const anyProgram = useFiles.getState().find(({ path }) => isPascal(path))?.path;
  return { task, path: (fits ? open : fileOfTask(task)) ?? open ?? anyProgram ?? '' };
}
