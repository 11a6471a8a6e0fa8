import {
  type CourseSettings,
  DEMOS,
  defaultMode,
  describeJob,
  describeTask,
  isAssignment,
  isSolutionHidden,
  JOBS,
  type Job,
  jobTitle,
  offeredTask,
  offeredTemplate,
  offeredVariants,
  SCENARIOS,
  type Task,
  taskId,
  taskTitle,
  templateFileName,
  type Variant,
} from '../../assignments';
import { nameOf } from '../../emulator';
import { UserError } from '../../text';
import type { App } from '../app';
import { messages } from '../messages';
import { findCourse } from '../profile/course-file';
import type { Handlers, JobView, TaskView, taskCalls } from '../protocol';
import { TaskPictures } from '../task-pictures';
import { toBytes } from '../workspace/text-file';

export function taskHandlers(app: App): Handlers<typeof taskCalls> {
  /** An instructor sees the solutions that students do not. */
  const course = (): CourseSettings => {
    const settings = findCourse(app.places).course;
    return { ...settings, hideSolutions: settings.hideSolutions && !app.unlocked };
  };
  const templateOf = (id: string, starter: boolean) => {
    const settings = course();
    return offeredTemplate(settings, offeredTask(settings, id), { starter, language: app.language });
  };

  const pictures = new TaskPictures(app.places, app.pool);

  return {
    'tasks.list': () => listTasks(course()),
    'tasks.jobs': () => JOBS.map((job) => viewOfJob(job)),
    'tasks.open': ({ id, starter }) => {
      const { fileName, text } = templateOf(id, starter);
      return app.workspace.find(fileName) ?? app.workspace.create(fileName, text).path;
    },
    'tasks.reset': ({ path }) => {
      const name = nameOf(path).toUpperCase();
      const task = listTasks(course()).find(({ worked, starter }) => worked === name || starter === name);
      if (!task) throw new UserError(messages.noTemplate(path));
      const { text } = templateOf(task.id, task.starter === name);
      app.workspace.discardDraft(path);
      app.workspace.replace(path, toBytes(text).bytes, 'reset');
    },
    'tasks.picture': ({ id }) => pictures.of(offeredTask(course(), id), app.language),
  };
}

function listTasks(course: CourseSettings): TaskView[] {
  const view = (task: Task, kind: TaskView['kind']): TaskView => ({
    id: taskId(task),
    kind,
    title: taskTitle(task),
    description: describeTask(task),
    jobs: typeof task === 'object' ? task.threads.map((job) => viewOfJob(job, task)) : [],
    mode: defaultMode(task),
    modeFixed: false,
    worked: isSolutionHidden(course, task) ? null : templateFileName(task),
    starter: isAssignment(task) ? templateFileName(task, { starter: true }) : null,
  });
  return [
    ...offeredVariants(course).map((variant) => ({ ...view(variant, 'variant'), modeFixed: variant.modeFixed })),
    ...SCENARIOS.map((scenario) => view(scenario, 'scenario')),
    ...DEMOS.map((demo) => view(demo, 'demo')),
  ];
}

function viewOfJob(job: Job, variant?: Variant): JobView {
  return { job, title: jobTitle(job), description: describeJob(job, variant) };
}
