import { MAIN } from '../result';
import type { Run } from '../run/run';
import { sectionsIn } from '../watch/state';
import { ACTIVITIES, type Activity, activityOf, Columns, Lane, MEASURES, PREEMPTIONS } from './lanes';
import { Timeline } from './timeline';

export interface Slice {
  from: number;
  to: number;
  activity: Activity;
  /** It has the processor, which a waiting thread uses only to ask again. */
  onProcessor: boolean;
  wanted?: number;
  held: number[];
  /** How it lost the processor at the end, if it did. */
  end?: 'preempted' | 'yielded';
}

/** One by one where they can be told apart, and otherwise summed. */
export type LaneContent =
  | { kind: 'slices'; slices: Slice[] }
  /** For each column: the shares of ready, running, waiting, stopped and holding out of 255, then the preemptions. */
  | { kind: 'columns'; values: Uint8Array };

export interface TimelineView {
  from: number;
  to: number;
  lanes: { handle: number; name: string; content: LaneContent }[];
  /** Empty where they would be too close together to see. */
  ticks: number[];
}

const MAX_SLICES = 3000;
const COLUMNS_PER_TICK = 4;
/** A summed stretch up to this long is run again to get its slices back, if a keyframe lies this near before it. */
const MAX_RERUN = 20_000_000;
const MAX_APPROACH = 50_000_000;

/** The part of a run's timeline between two moments, for a picture so many columns wide. */
export function timelineView(run: Run, from: number, to: number, columns: number): TimelineView {
  const recorded = run.timeline;
  if (!recorded) return { from, to, lanes: [], ticks: [] };
  const end = Math.min(to, run.frontier);
  const isLost = from < recorded.exactFrom && recorded.exactFrom > run.startedAt;
  const canRerun = isLost && end - from <= MAX_RERUN && from - run.keyframeBefore(from + 1) <= MAX_APPROACH;
  const timeline = canRerun ? rerun(run, from, end) : recorded;
  const isExact = (!isLost || canRerun) && timeline.changesBetween(from, end) <= MAX_SLICES;
  const contentOf = isExact ? slicesOf(timeline, from, end) : columnsOf(timeline, from, to, end, columns);
  const lanes = recorded.names.map((name, lane) => ({ handle: lane + MAIN, name, content: contentOf(lane) }));
  const ticks: number[] = [];
  const areTicksVisible = (to - from) / run.machine.instructionsPerSecond < columns / COLUMNS_PER_TICK / 18.2;
  if (areTicksVisible) timeline.visit(from, end, { span() {}, tick: (at) => ticks.length < columns && ticks.push(at) });
  return { from, to, lanes, ticks };
}

export function sliceOf(word: number, from: number, to: number): Slice {
  return {
    from,
    to,
    activity: ACTIVITIES[activityOf(word)],
    onProcessor: (word & Lane.Running) !== 0,
    wanted: word & Lane.Waiting ? (word & Lane.WantedMask) >> Lane.WantedShift : undefined,
    held: sectionsIn(word >>> Lane.HeldShift),
  };
}

function slicesOf(timeline: Timeline, from: number, to: number): (lane: number) => LaneContent {
  const lanes: Slice[][] = [];
  timeline.visit(from, to, {
    span(lane, word, start, end, preempted) {
      if (!(word & Lane.Exists)) return;
      const slices = (lanes[lane] ??= []);
      const [last, slice] = [slices.at(-1), sliceOf(word, start, end)];
      if (last?.onProcessor && !slice.onProcessor) last.end ??= 'yielded';
      if (start < end) slices.push(slice);
      if (preempted && slices.length > 0) slices[slices.length - 1].end = 'preempted';
    },
  });
  return (lane) => ({ kind: 'slices', slices: lanes[lane] ?? [] });
}

function columnsOf(timeline: Timeline, from: number, to: number, end: number, count: number) {
  const columns = new Columns(from, (to - from) / count, count);
  columns.addColumns(timeline.summary, timeline.exactFrom);
  timeline.sumInto(columns, from, end);
  // Rounded up, so that the briefest moment still shows.
  const scaled = (sum: number, index: number) =>
    Math.min(255, index % MEASURES === PREEMPTIONS ? Math.round(sum) : Math.ceil((255 * sum) / columns.width));
  return (lane: number): LaneContent => ({
    kind: 'columns',
    values: Uint8Array.from(columns.sums[lane] ?? [], scaled),
  });
}

function rerun(run: Run, from: number, to: number): Timeline {
  run.fillHistory(from);
  return run.aside(() => {
    run.rewind(from);
    const timeline = new Timeline(run.instructions, run.timeline?.position);
    const remove = run.watcher.events.add((event) => timeline.record(event));
    run.runThrough(to);
    remove();
    return timeline;
  });
}
