import { hexWord } from '../../text';
import type { Activity } from '../history/lanes';
import type { Deadlock, Diagnosis, Mode, Outcome, SourceLine, ThreadSummary } from '../result';
import type { Run } from '../run/run';
import { threadSummaries } from '../run/summary';
import { stackSize, stackUse } from '../watch/stacks';
import { NONE, sectionsHeld, sectionsIn, type Thread, threadOf } from '../watch/state';
import type { Table } from '../watch/tables';
import type { Watcher } from '../watch/watcher';
import { fieldsOf, textOf } from './values';

export interface ThreadView extends ThreadSummary {
  activity: Activity;
  onProcessor: boolean;
  /** Of the time that all the threads have had, from 0 to 1. */
  share: number;
  at?: SourceLine;
  wanted?: number;
  held: number[];
  stack?: { used: number; size: number };
}

/** The scheduler's own tables, read from guest memory. */
export interface TablesView {
  /** The fields of a row of `TS`, as this copy of the unit names them, and the rows in use. */
  fields: string[];
  rows: string[][];
  sections: { taken: string; waiters: string; holder?: number }[];
}

/** A run at one moment. Times are counts of the machine's clock. */
export interface Overview {
  file: string;
  start: number;
  now: number;
  frontier: number;
  instructionsPerSecond: number;
  /** Whether the program has symbols, and whether it uses the scheduler. */
  hasSource: boolean;
  hasScheduler: boolean;
  replayable: boolean;
  mode?: Mode;
  outcome?: Outcome;
  /** The running thread. */
  thread: number;
  threads: ThreadView[];
  tables: TablesView;
  diagnoses: readonly Diagnosis[];
  deadlock?: Deadlock;
}

export function overviewOf(run: Run): Overview {
  const { watcher, program, outcome } = run;
  return {
    file: program.file,
    start: run.startedAt,
    now: run.instructions,
    frontier: run.frontier,
    instructionsPerSecond: run.machine.instructionsPerSecond,
    hasSource: program.debugInfo !== undefined,
    hasScheduler: watcher.tables.threads.length > 0,
    replayable: run.replayable,
    mode: watcher.state.mode,
    outcome,
    thread: run.thread,
    threads: threadViews(run),
    tables: tablesOf(watcher),
    diagnoses: run.diagnoses,
    deadlock: run.deadlock,
  };
}

/** The program has left memory, so it has no stacks or variables to show. */
export function isOver({ outcome }: Run): boolean {
  return outcome === 'exited' || outcome === 'runtime-error';
}

/** A row of `TS`: words in hexadecimal, as registers are read, and the rest as in Pascal. */
export function threadRow({ guest, tables }: Watcher, handle: number): [field: string, value: string][] {
  const { element } = tables.threads;
  return (element?.kind === 'record' ? fieldsOf(element) : []).map(({ name, type, offset }) => {
    const variable = { type, address: tables.threads.addressOf(handle) + offset };
    const isRegister = type.kind === 'integer' && type.size === 2 && !type.signed;
    return [name, isRegister ? hexWord(guest.number(variable)) : textOf(guest, variable)];
  });
}

function threadViews(run: Run): ThreadView[] {
  const { watcher } = run;
  const { state } = watcher;
  const isLive = ({ handle, name }: ThreadSummary) => threadOf(state, handle)?.name === name;
  const all = threadSummaries(watcher);
  const summaries = all.some(isLive) ? all.filter(isLive) : [...new Map(all.map((row) => [row.handle, row])).values()];
  const total = summaries.reduce((sum, { seconds }) => sum + seconds, 0) || 1;
  return summaries.map((summary): ThreadView => {
    const thread = isOver(run) ? undefined : threadOf(state, summary.handle);
    const totals = { ...summary, share: summary.seconds / total };
    if (!thread) return { ...totals, activity: 'stopped', onProcessor: false, held: [] };
    return {
      ...totals,
      activity: activityOf(watcher, thread),
      onProcessor: thread === state.current,
      at: watcher.lineOf(thread),
      wanted: thread.waiting ? thread.wanted : undefined,
      held: sectionsIn(sectionsHeld(state, thread.handle)),
      stack: { used: stackUse(watcher, thread), size: stackSize(thread) },
    };
  });
}

function activityOf(watcher: Watcher, thread: Thread): Activity {
  const isRunning = thread === watcher.state.current;
  if (!isRunning && watcher.isStopped(thread)) return 'stopped';
  if (thread.waiting) return 'waiting';
  return isRunning ? 'running' : 'ready';
}

function tablesOf(watcher: Watcher): TablesView {
  const { guest, tables, state } = watcher;
  const cell = (table: Table, row: number) =>
    table.element && row < table.length ? textOf(guest, { type: table.element, address: table.addressOf(row) }) : '';
  return {
    fields: threadRow(watcher, 0).map(([field]) => field),
    rows: state.threads.slice(1).map(({ handle }) => threadRow(watcher, handle).map(([, value]) => value)),
    sections: state.sections.map(({ holder }, section) => ({
      taken: cell(tables.taken, section),
      waiters: cell(tables.waiters, section),
      holder: holder === NONE ? undefined : holder,
    })),
  };
}
