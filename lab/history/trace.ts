import { MAIN } from '../result';
import type { Run } from '../run/run';
import { Lane } from './lanes';
import { type Slice, sliceOf } from './timeline-view';

const THREADS = 1;
const SECTIONS = 2;
const TIMER = 3;
const MICROSECONDS = 1e6;

/** A run's timeline as Chrome trace events, for Perfetto. Of a very busy run it is the latest part. */
export function traceOf(run: Run): string {
  const { timeline, startedAt, frontier } = run;
  if (!timeline) throw new Error('A trace needs a run that keeps a timeline');
  const time = (instruction: number) => ((instruction - startedAt) * MICROSECONDS) / run.machine.instructionsPerSecond;
  const label = (lane: number) => (lane === 0 ? 'main program' : `${lane + MAIN} ${timeline.names[lane]}`);
  const events: object[] = [];
  const name = (kind: 'process' | 'thread', pid: number, tid: number, text: string) =>
    events.push({ ph: 'M', name: `${kind}_name`, pid, tid, args: { name: text } });
  const span = (pid: number, tid: number, text: string, from: number, to: number) =>
    events.push({ ph: 'X', name: text, pid, tid, ts: time(from), dur: time(to) - time(from) });
  const instant = (pid: number, tid: number, text: string, at: number) =>
    events.push({ ph: 'i', s: 't', name: text, pid, tid, ts: time(at) });

  // A lane's word changes more often than any one thing in it, so equal neighbours are joined.
  const open = new Map<string, { pid: number; tid: number; text: string; from: number; to: number }>();
  const extend = (pid: number, tid: number, text: string, from: number, to: number) => {
    const key = pid === SECTIONS ? `${pid} ${tid} ${text}` : `${pid} ${tid}`;
    const last = open.get(key);
    if (last?.text === text && last.to === from) last.to = to;
    else {
      if (last) span(last.pid, last.tid, last.text, last.from, last.to);
      open.set(key, { pid, tid, text, from, to });
    }
  };
  const sections = new Set<number>();
  timeline.visit(startedAt, frontier, {
    span(lane, word, from, to, preempted) {
      if (!(word & Lane.Exists)) return;
      if (preempted) instant(THREADS, lane + 1, 'preempted', to);
      if (from === to) return;
      const slice = sliceOf(word, from, to);
      extend(THREADS, lane + 1, titleOf(slice), from, to);
      for (const section of slice.held) {
        sections.add(section);
        extend(SECTIONS, section + 1, label(lane), from, to);
      }
    },
    tick: (at) => instant(TIMER, 1, 'tick', at),
  });
  for (const { pid, tid, text, from, to } of open.values()) span(pid, tid, text, from, to);
  for (const { kind, instruction, thread = MAIN } of run.diagnoses)
    instant(THREADS, thread - MAIN + 1, kind, instruction);

  name('process', THREADS, 0, 'Threads');
  name('process', SECTIONS, 0, 'Critical sections');
  name('process', TIMER, 0, 'Timer');
  name('thread', TIMER, 1, 'INT 8');
  for (const lane of timeline.names.keys()) name('thread', THREADS, lane + 1, label(lane));
  for (const section of sections) name('thread', SECTIONS, section + 1, `section ${section}`);
  const otherData = { program: run.program.file, fromSeconds: time(timeline.exactFrom) / MICROSECONDS };
  return JSON.stringify({ displayTimeUnit: 'ms', otherData, traceEvents: events });
}

function titleOf({ activity, wanted }: Slice): string {
  return activity === 'waiting' ? `waiting for section ${wanted}` : activity;
}
