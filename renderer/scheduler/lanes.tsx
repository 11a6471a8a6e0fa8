import { useId } from 'react';
import type { LaneContent, Slice, TimelineView } from '../../lab';
import { useText } from '../language';
import { box, Hatch, preemptionMark, yieldMark } from './lane-shapes';
import { ACTIVITY_NAMES, clock, duration, messages } from './messages';
import { threadColour } from './thread-parts';

/** The drawing's own units. CSS makes a lane as tall as a row of the table beside it. */
const LANE = 28;
const BAR = { top: 6, height: 13 };
const HELD = { top: 21, height: 3 };
/** The bytes of a column, in the order that the host sends them. `FULL` is the whole of the column's time. */
const MEASURES = ['ready', 'running', 'waiting', 'stopped', 'holding', 'preemptions'] as const;
const FULL = 255;
const LABEL_SPACING = 90;
const ROOM_FOR_A_LABEL = 44;
const ROOM_FOR_A_NUMBER = 14;
const ROOM_FOR_A_MARK = 6;
/** A slice is drawn at least this wide, so that the briefest turn shows. */
const THINNEST = 0.6;

interface LanesProps {
  view: TimelineView;
  handles: number[];
  width: number;
  /** The run's first moment, and how fast its clock goes. */
  start: number;
  instructionsPerSecond: number;
  now?: number;
}

/** A ruler, and under it a lane for each thread. */
export function Lanes({ view, handles, width, start, instructionsPerSecond, now }: LanesProps) {
  const t = useText();
  const hatch = useId();
  const x = (moment: number) => ((moment - view.from) / (view.to - view.from)) * width;
  const height = (handles.length + 1) * LANE;
  const seconds = (moment: number) => (moment - start) / instructionsPerSecond;
  const { step, places } = rulerStep(((seconds(view.to) - seconds(view.from)) * LABEL_SPACING) / width);
  const first = Math.ceil(seconds(view.from) / step);
  const labels = Array.from(
    { length: Math.floor(seconds(view.to) / step) - first + 1 },
    (_, at) => (first + at) * step,
  ).filter((label) => x(start + label * instructionsPerSecond) + ROOM_FOR_A_LABEL < width);
  return (
    <svg className="lanes" viewBox={`0 0 ${width} ${height}`} role="img" aria-label={t(messages.timeline)}>
      <Hatch id={hatch} />
      <path className="tick" d={view.ticks.map((tick) => `M${x(tick)} ${LANE - 6}V${height}`).join('')} />
      {labels.map((label) => (
        <g key={label} className="ruler" transform={`translate(${x(start + label * instructionsPerSecond)})`}>
          <path d={`M0.5 6V${LANE - 8}`} />
          <text x={4} y={17}>
            {t(clock(label, places))}
          </text>
        </g>
      ))}
      {handles.map((handle, row) => {
        const content = view.lanes.find((lane) => lane.handle === handle)?.content;
        return (
          <g key={handle} className="lane" style={threadColour(handle)} transform={`translate(0 ${(row + 1) * LANE})`}>
            {content?.kind === 'columns' && <ColumnLane content={content} width={width} hatch={hatch} />}
            {content?.kind === 'slices' && <SliceLane slices={content.slices} x={x} hatch={hatch} />}
          </g>
        );
      })}
      {now !== undefined && <path className="now" d={`M${x(now)} ${height}V${LANE - 8}l-4 -6h8l-4 6`} />}
    </svg>
  );
}

/** The lane at a height given as a share of the drawing's. The ruler is -1. */
export function laneAt(share: number, lanes: number): number {
  return Math.floor(share * (lanes + 1)) - 1;
}

export function describeSlice({ activity, wanted, held, end, from, to }: Slice, instructionsPerSecond: number) {
  return [
    activity === 'waiting' && wanted !== undefined ? messages.waitsFor(wanted) : ACTIVITY_NAMES[activity],
    duration((to - from) / instructionsPerSecond),
    ...(held.length > 0 ? [messages.holds(held)] : []),
    ...(end ? [messages[end]] : []),
  ];
}

function rulerStep(least: number): { step: number; places: number } {
  const power = Math.floor(Math.log10(least));
  const step = ([1, 2, 5].find((digit) => digit * 10 ** power >= least) ?? 10) * 10 ** power;
  return { step, places: Math.max(0, -Math.floor(Math.log10(step) + 1e-9)) };
}

const readyLine = (left: number, width: number) => box(left, width, BAR.top + BAR.height / 2 - 1, 2);
const bar = (left: number, width: number) => box(left, width, BAR.top, BAR.height);

const isAsking = ({ onProcessor, activity }: Slice) => onProcessor && activity === 'waiting';

function SliceLane({ slices, x, hatch }: { slices: Slice[]; x(moment: number): number; hatch: string }) {
  const shapes = (
    isWanted: (slice: Slice) => boolean,
    shape: (left: number, width: number) => string,
    least = THINNEST,
  ) =>
    slices
      .filter(isWanted)
      .map(({ from, to }) => shape(x(from), Math.max(x(to) - x(from), least)))
      .join('');
  const yields = slices.filter((slice) => slice.end === 'yielded' && !isAsking(slice));
  const areYieldsApart = yields.length * ROOM_FOR_A_MARK < x(slices.at(-1)?.to ?? 0);
  return (
    <>
      <path className="stopped" d={shapes(({ activity }) => activity === 'stopped', bar)} />
      <path className="ready" d={shapes(({ activity }) => activity === 'ready', readyLine)} />
      <path className="waiting" fill={`url(#${hatch})`} d={shapes(({ activity }) => activity === 'waiting', bar)} />
      <path className="running" d={shapes((slice) => slice.onProcessor && !isAsking(slice), bar)} />
      {/* Widened, the many turns in which a waiter only asks again would look like work. */}
      <path className="running" d={shapes(isAsking, bar, 0)} />
      <path
        className="held"
        d={shapes(
          ({ held }) => held.length > 0,
          (left, width) => box(left, width, HELD.top, HELD.height),
        )}
      />
      <path
        className="preempted"
        d={shapes(
          ({ end }) => end === 'preempted',
          (left, width) => preemptionMark(left + width),
        )}
      />
      {areYieldsApart && <path className="yielded" d={yields.map(({ to }) => yieldMark(x(to))).join('')} />}
      {slices
        .filter(
          ({ held, onProcessor, from, to }) =>
            onProcessor && held.length > 0 && x(to) - x(from) > ROOM_FOR_A_NUMBER * held.length,
        )
        .map(({ from, to, held }) => (
          <text key={from} className="held-number" x={(x(from) + x(to)) / 2} y={BAR.top + 10}>
            {held.join(' ')}
          </text>
        ))}
    </>
  );
}

/** Where slices are too thin to see, a bar is as tall as the share of its column's time. */
function ColumnLane({
  content,
  width,
  hatch,
}: {
  content: LaneContent & { kind: 'columns' };
  width: number;
  hatch: string;
}) {
  const count = content.values.length / MEASURES.length;
  const step = width / count;
  const valuesOf = (measure: (typeof MEASURES)[number]) =>
    Array.from({ length: count }, (_, column) => content.values[column * MEASURES.length + MEASURES.indexOf(measure)]);
  const skyline = (measure: (typeof MEASURES)[number], base: number, height: number) => {
    const tops = valuesOf(measure).map((value) => (value ? Math.max(1 / Math.abs(height), value / FULL) : 0) * height);
    return `M0 ${base}${tops.map((top) => `V${(base - top).toFixed(1)}h${step}`).join('')}V${base}z`;
  };
  const preempted = valuesOf('preemptions').flatMap((value, column) => (value ? (column + 1) * step : []));
  const ready = valuesOf('ready').map((value, column) => (value ? readyLine(column * step, step) : ''));
  return (
    <>
      <path className="stopped" d={skyline('stopped', BAR.top + BAR.height, BAR.height)} />
      <path className="ready" d={ready.join('')} />
      <path className="waiting summed" fill={`url(#${hatch})`} d={skyline('waiting', BAR.top, -BAR.height)} />
      <path className="running" d={skyline('running', BAR.top + BAR.height, BAR.height)} />
      <path className="held" d={skyline('holding', HELD.top + HELD.height, HELD.height)} />
      {preempted.length * ROOM_FOR_A_MARK < width && (
        <path className="preempted" d={preempted.map(preemptionMark).join('')} />
      )}
    </>
  );
}
