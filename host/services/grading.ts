import { resolve } from 'node:path';
import {
  type ClassResults,
  classReports,
  classSummary,
  type GradedProgram,
  mostTellingReplay,
  reportMessages,
  requirementColumns,
  requirementTitle,
} from '../../assignments';
import { encodeReplay } from '../../lab';
import { UserError } from '../../text';
import type { App } from '../app';
import { portableName } from '../disk/folder';
import { gradeFolder } from '../grade-folder';
import { messages } from '../messages';
import { requireCourse } from '../profile/course-file';
import type { ClassView, GradedView, gradingCalls, Handlers } from '../protocol';
import { viewOfCheck, viewOfDefence } from './checking';
import { requireInstructor } from './course';

const REVIEW_FOLDER = 'review';

export function gradingHandlers(app: App): Handlers<typeof gradingCalls> {
  let current = new AbortController();
  let last: { root: string; results: ClassResults } | undefined;
  const graded = () => {
    requireInstructor(app);
    if (!last) throw new UserError(messages.notGraded);
    return last;
  };
  const programIn = (row: number) => {
    const { root, results } = graded();
    const program = results.programs.at(row);
    if (!program) throw new UserError(messages.notGraded);
    return { root, entry: program.entry, student: program.student };
  };

  return {
    'grade.start': async ({ folder }) => {
      requireInstructor(app);
      current.abort();
      const { signal } = (current = new AbortController());
      // Windows' "Copy as path" puts quotation marks around it.
      const root = resolve(folder.trim().replace(/^"(.*)"$/, '$1'));
      const onProgress = (done: number, total: number) => app.emit('grade.progress', { done, total });
      const results = await gradeFolder(app.pool, root, requireCourse(app.places), { signal, onProgress });
      last = { root, results };
      return { ...viewOfClass(results), folder: root, cancelled: signal.aborted };
    },
    'grade.cancel': () => current.abort(),
    'grade.export': ({ format }) => {
      const name = `results.${format}`;
      return { name, bytes: classReports(graded().results, app.language)[name] };
    },
    'grade.questions': async ({ row, seed }) =>
      viewOfDefence(await app.pool.run('questions', { program: programIn(row), seed })),
    'grade.open': async ({ row }) => {
      const { student, ...program } = programIn(row);
      const placeOf = (path: string) => [REVIEW_FOLDER, ...[student, ...path.split('/')].map(portableName)].join('/');
      for (const [path, bytes] of await app.pool.run('filesOf', program)) {
        app.workspace.replace(placeOf(path), bytes, 'replaced');
      }
      return placeOf(program.entry.file);
    },
  };
}

function viewOfClass(results: ClassResults): Omit<ClassView, 'folder' | 'cancelled'> {
  return {
    ...results,
    summary: classSummary(results),
    columns: requirementColumns(results).map((id) => ({ id, title: requirementTitle(id) })),
    programs: results.programs.map(viewOfProgram),
    similarCaution: reportMessages.similarCaution,
  };
}

function viewOfProgram({ entry: _, ...program }: GradedProgram): GradedView {
  const replay = mostTellingReplay(program);
  return {
    ...program,
    ...viewOfCheck(program),
    taskSourceName: reportMessages[program.taskSource],
    replay: replay && encodeReplay(replay),
  };
}
