/** Grading one program of a class: whose it is, which task it is for, and what the checker makes of it. */
import type { Drive, GraphicsFrame } from '../../lab';
import { decodeText, type Message } from '../../text';
import { type Assignment, findAssignment, type TaskKey, taskKey } from '../catalogue';
import { check, compileSubmission } from '../checker/check';
import { requirement } from '../checker/finding';
import { guessTask } from '../checker/guess';
import type { CheckResult, Submission } from '../checker/result';
import type { CourseSettings, RosterEntry } from '../course/course';
import { findInRoster, mentionedInRoster } from '../course/names';
import { toPng } from '../png';
import { driveOf, pathOf } from './entries';
import { messages } from './messages';
import type { Entry, GradedProgram, TaskSource } from './results';
import { isWorkedSolution } from './similarity';

const THUMBNAIL_WIDTH = 320;
/** Of a longer source only the start is shown and compared. */
const MAX_SOURCE_LENGTH = 50_000;
const VARIANT_IN_NAME = /(?:var(?:iant)?|вар(?:иант)?|(?<!\p{L})[vв])[ _.-]*(\d+)/iu;

interface Judged {
  assignment?: Assignment;
  taskSource: TaskSource;
  notes: Message[];
  result: CheckResult;
}

/** Throws `UserError` if the program cannot even be read; `failedRow` is then its row. */
export function gradeEntry(classDrive: Drive, entry: Entry, course: CourseSettings): GradedProgram {
  if (entry.problem) return failedRow(entry, course, entry.problem);
  const drive = driveOf(classDrive, entry);
  const submission = { drive, file: entry.file, options: entry.declared?.options };
  const { assignment, taskSource, notes, result } = judge(submission, entry, course);
  const { picture, ...verdict } = result;
  const source = decodeText(drive.read(entry.file)).text.slice(0, MAX_SOURCE_LENGTH);
  const workedSolution = assignment !== undefined && isWorkedSolution(source, assignment);
  return {
    ...verdict,
    ...identify(entry, course),
    task: assignment ? taskKey(assignment) : 0,
    taskSource,
    notes: workedSolution ? [...notes, messages.workedSolution] : notes,
    workedSolution,
    source: source.includes('\0') ? '' : source,
    thumbnail: picture?.kind === 'graphics' ? toPng(shrink(picture)) : undefined,
  };
}

/** The row of a hand-in that could not be checked at all. */
export function failedRow(entry: Entry, course: CourseSettings, evidence: Message): GradedProgram {
  const dealt = rosterEntryOf(entry, course)?.variant;
  return {
    ...identify(entry, course),
    task: entry.declared?.task ?? dealt ?? 0,
    taskSource: entry.declared ? 'hand-in' : dealt ? 'roster' : 'unknown',
    verdict: 'fail',
    requirements: [{ id: 'compiles', status: 'failed', evidence }],
    warnings: [],
    notes: [],
    workedSolution: false,
    source: '',
  };
}

/** The roster's students who have no row, in the groups that have any. */
export function missingStudents(programs: GradedProgram[], course: CourseSettings): string[] {
  const found = new Set(programs.flatMap(({ entry }) => rosterEntryOf(entry, course) ?? []));
  const groups = new Set([...found].map(({ group }) => group));
  return course.roster.filter((student) => groups.has(student.group) && !found.has(student)).map(({ name }) => name);
}

function judge(submission: Submission, entry: Entry, course: CourseSettings): Judged {
  const taskWith = (key: TaskKey) => findAssignment(String(key), course.variants);
  const as = (assignment: Assignment, taskSource: TaskSource, notes: Message[] = []): Judged => ({
    assignment,
    taskSource,
    notes,
    result: check(submission, assignment),
  });
  const dealt = rosterEntryOf(entry, course)?.variant;
  if (entry.declared) {
    const { task } = entry.declared;
    return as(
      taskWith(task),
      'hand-in',
      dealt && task !== 'deadlock' && task !== dealt ? [messages.otherThanDealt(dealt)] : [],
    );
  }

  const asDealt = dealt ? as(taskWith(dealt), 'roster') : undefined;
  if (asDealt?.result.verdict === 'pass') return asDealt;
  const guess = guessTask(submission, course.variants);
  // Every student writes the deadlock program too, whatever their variant.
  if (asDealt && guess?.task !== 'deadlock') {
    const isAnother = guess?.exact && guess.task.number !== dealt;
    return isAnother ? { ...asDealt, notes: [messages.looksLike(guess.task.number)] } : asDealt;
  }
  if (guess) return as(guess.task, 'behaviour', guess.exact ? [guess.reason] : [guess.reason, messages.onlyNearest]);

  const named = course.variants.find(({ number }) => number === Number(VARIANT_IN_NAME.exec(pathOf(entry))?.[1]));
  if (named) return as(named, 'file-name');
  const { finding, warnings, program } = compileSubmission(submission);
  const result: CheckResult = { verdict: 'fail', requirements: [requirement('compiles', finding)], warnings };
  return { taskSource: 'unknown', notes: program ? [messages.noTask] : [], result };
}

function identify(entry: Entry, course: CourseSettings): Pick<GradedProgram, 'entry' | 'file' | 'student' | 'group'> {
  const file = pathOf(entry);
  const known = entry.declared?.name.trim() ? entry.declared : rosterEntryOf(entry, course);
  return { entry, file, student: known?.name ?? ownerOf(entry), group: known?.group ?? '' };
}

function rosterEntryOf(entry: Entry, { roster }: CourseSettings): RosterEntry | undefined {
  const { declared } = entry;
  return declared ? findInRoster(roster, declared.name, declared.group) : mentionedInRoster(roster, pathOf(entry));
}

/** With nothing else to go by, a student is known by the zip's, the folder's or the file's name. */
function ownerOf({ archive, folder, file }: Entry): string {
  const name = archive?.replace(/\.zip$/i, '') ?? (folder || file.replace(/\.\w+$/, ''));
  // Moodle adds a number and a tag to the student's name.
  return name.replace(/_\d+_assignsubmission_file_?/, '');
}

function shrink({ width, height, pixels, palette }: GraphicsFrame): GraphicsFrame {
  const step = Math.max(1, Math.floor(width / THUMBNAIL_WIDTH));
  const [columns, rows] = [Math.floor(width / step), Math.floor(height / step)];
  const kept = Uint8Array.from(
    { length: columns * rows },
    (_, at) => pixels[step * (Math.floor(at / columns) * width + (at % columns))],
  );
  return { kind: 'graphics', width: columns, height: rows, pixels: kept, palette };
}
