/** What a course lets a student do. The window and the command both ask here. */
import type { Mode } from '../../lab';
import { UserError } from '../../text';
import { type Assignment, findAssignment, findTask, isAssignment, type Task, taskId } from '../catalogue';
import { type Template, type TemplateOptions, template, templateFileName } from '../templates/template';
import type { CourseSettings, OfferedVariant } from './course';
import { messages } from './messages';

export function offeredVariants(course: CourseSettings): OfferedVariant[] {
  return course.variants.filter(({ enabled }) => enabled).toSorted((a, b) => a.number - b.number);
}

/** The task with this id, unless the course has turned it off. */
export function offeredTask(course: CourseSettings, id: string): Task {
  const task = findTask(id, course.variants);
  const offered = offeredVariants(course).map(({ number }) => number);
  if (typeof task === 'object' && !offered.includes(task.number)) {
    throw new UserError(messages.variantOff(task.number, offered));
  }
  return task;
}

/** The same, among the tasks that can be checked. */
export function offeredAssignment(course: CourseSettings, id: string): Assignment {
  const assignment = findAssignment(id, course.variants);
  offeredTask(course, id);
  return assignment;
}

/** `deadlock-fixed` is the worked deadlock with two lines swapped, so it is hidden with it. */
export function isSolutionHidden(course: CourseSettings, task: Task): boolean {
  return course.hideSolutions && (isAssignment(task) || task === 'deadlock-fixed');
}

export function offeredTemplate(course: CourseSettings, task: Task, options: TemplateOptions): Template {
  if (!options.starter && isSolutionHidden(course, task)) throw new UserError(messages.solutionHidden(taskId(task)));
  const variant = course.variants.find(({ number }) => String(number) === taskId(task));
  requireMode(variant, options.mode);
  return template(task, options);
}

/** The variant whose template, worked or starter, has this file name. */
export function variantOfFile(course: CourseSettings, fileName: string): OfferedVariant | undefined {
  return course.variants.find((variant) =>
    [false, true].some((starter) => templateFileName(variant, { starter }) === fileName.toUpperCase()),
  );
}

export function requireMode(variant: OfferedVariant | undefined, mode: Mode | undefined): void {
  if (variant?.modeFixed && mode && mode !== variant.mode) {
    throw new UserError(messages.modeFixed(variant.number, variant.mode));
  }
}
