/** A student's lab report: for each program its task, check results, screens, timeline, deadlock and listing. */
import { buildProgram, type DrivePath, MAIN, Run } from '../../lab';
import { decodeText, type Language } from '../../text';
import { type Assignment, describeJob, describeTask, taskTitle } from '../catalogue';
import type { CheckResult, Submission } from '../checker/result';
import { toPng } from '../png';
import { checkTable, verdictOf } from './check-table';
import { type Html, html, image, listing, page, type Say } from './html';
import { messages } from './messages';
import { timelineFigure } from './timeline-figure';
import { waitFigure } from './wait-figure';

export interface CheckedProgram {
  assignment: Assignment;
  submission: Submission;
  result: CheckResult;
  /** All that was read to compile and check it. */
  files: Map<DrivePath, Uint8Array>;
}

interface Heading {
  name: string;
  group: string;
  date: Date;
  language: Language;
}

/** Before the shortest job B ends. */
const SHOWN_SECONDS = 4;
const FIRST_SCREEN_SECONDS = 0.5;
const TIMELINE_SECONDS = 1;

export function labReport({ name, group, date, language }: Heading, programs: CheckedProgram[]): string {
  const say: Say = (text) => text[language];
  const body = html`<h1>${say(messages.labTitle)}</h1>
<p>${say(messages.student)}: <b>${name}</b><br>${say(messages.group)}: <b>${group}</b><br><span class="muted">${date.toLocaleDateString(language, { dateStyle: 'long' })}</span></p>
${programs.map((program) => programSection(program, say))}`;
  return page(`${name}. ${say(messages.labTitle)}`, language, body);
}

function programSection(program: CheckedProgram, say: Say): Html {
  const { assignment, submission, result, files } = program;
  const jobs =
    assignment === 'deadlock'
      ? []
      : assignment.threads.map((job) => html`<li><b>${job}.</b> ${say(describeJob(job, assignment))}</li>`);
  const sources = [...files].filter(([path]) => path === submission.file || /\.(pas|inc)$/i.test(path));
  return html`<section class="program">
<h2>${say(taskTitle(assignment))}</h2>
<p>${say(describeTask(assignment))}</p>
${jobs.length > 0 && html`<ul>${jobs}</ul>`}
<h3>${say(messages.checkResults)}: ${verdictOf(result, say)}</h3>
${checkTable(result, say)}
${runSections(program, say)}
${sources.map(([path, bytes]) => html`<h3>${say(messages.listing(path))}</h3>${listing(decodeText(bytes).text)}`)}
</section>`;
}

/** From one more run: the replay that deadlocks if the checker found one, and otherwise the first seconds. */
function runSections({ submission, result }: CheckedProgram, say: Say): Html | undefined {
  const { drive, file, options } = submission;
  const build = buildProgram(drive, file, options);
  if (build.kind !== 'program') return undefined;
  const replay = result.requirements.find(({ id }) => id === 'deadlock')?.replay;
  const run = Run.start(build.program, {
    drive,
    timeline: true,
    ...(replay ? { replay } : { seconds: SHOWN_SECONDS }),
  });

  const screen = () => {
    const caption = say(messages.screenAt(run.seconds));
    return html`<figure>${image(toPng(run.machine.picture()), caption)}<figcaption>${caption}</figcaption></figure>`;
  };
  run.advanceToSeconds(FIRST_SCREEN_SECONDS);
  const early = run.outcome ? undefined : screen();
  const { threads, deadlock } = run.finish();
  const screens = html`<h3>${say(messages.screens)}</h3><div class="screens">${early}${screen()}</div>`;
  if (threads.length === 0) return screens;

  const span = TIMELINE_SECONDS * run.machine.instructionsPerSecond;
  const rows = threads.map(
    ({ handle, name, seconds, preempted, yielded }) =>
      html`<tr><th>${handle}. ${name}</th><td>${say(messages.seconds(seconds))}</td><td>${preempted}</td><td>${yielded}</td></tr>`,
  );
  const headings = [messages.thread, messages.processorTime, messages.preempted, messages.yielded];
  const nameOf = (handle: number) =>
    handle === MAIN ? say(messages.mainProgram) : (threads.findLast((thread) => thread.handle === handle)?.name ?? '');
  const diagnosis = run.diagnoses.at(-1);
  return html`${screens}
<h3>${say(messages.timeline)}</h3>
${timelineFigure(run, Math.max(run.startedAt, run.instructions - span), run.instructions, say)}
<table><thead><tr>${headings.map((heading) => html`<th>${say(heading)}</th>`)}</tr></thead>${rows}</table>
${deadlock && html`<h3>${say(messages.waitGraph)}</h3>${waitFigure(deadlock, nameOf, say)}`}
${deadlock && diagnosis?.cure && html`<p>${say(diagnosis.cure)}</p>`}`;
}
