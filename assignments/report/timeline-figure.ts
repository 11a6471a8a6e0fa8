/** The lab report's timeline, as SVG. */
import { type LaneContent, MAIN, MEASURES, type Run, timelineView } from '../../lab';
import { type Html, html, type Say } from './html';
import { messages } from './messages';
import { FIGURE_WIDTH } from './style';

const LABEL_WIDTH = 120;
const COLUMNS = FIGURE_WIDTH - LABEL_WIDTH;
const LANE_HEIGHT = 30;
const COLOURS = { running: '#2f63d8', waiting: '#e08a1e', ready: '#e3e7ef', holding: '#1c2130' };

/** A stretch of a lane, in columns. */
interface Bar {
  from: number;
  to: number;
  kind: keyof typeof COLOURS;
  /** The share of the stretch that was spent so. */
  share: number;
}

/** A lane for each thread between two moments of a run that kept its timeline. */
export function timelineFigure(run: Run, from: number, to: number, say: Say): Html {
  const lanes = timelineView(run, from, to, COLUMNS).lanes.filter(({ handle }) => handle !== MAIN);
  const columnOf = (moment: number) => (COLUMNS * (moment - from)) / (to - from);
  const rows = lanes.map(({ name, content }, row) => {
    const bars = barsOf(content, columnOf).map(({ from, to, kind, share }) => {
      const [y, height] = kind === 'holding' ? [20, 3] : [0, 18];
      const [x, width] = [LABEL_WIDTH + from, Math.max(0.5, to - from)].map((value) => value.toFixed(1));
      return html`<rect x="${x}" y="${y}" width="${width}" height="${height}" fill="${COLOURS[kind]}" opacity="${share.toFixed(2)}"/>`;
    });
    return html`<g transform="translate(0 ${row * LANE_HEIGHT})"><text y="13">${name}</text>${bars}</g>`;
  });

  const bottom = lanes.length * LANE_HEIGHT;
  const timeAt = (moment: number) =>
    say(messages.seconds((moment - run.startedAt) / run.machine.instructionsPerSecond));
  const legend = Object.entries(COLOURS).map(([kind, colour], at) => {
    const x = LABEL_WIDTH + (at * COLUMNS) / 4;
    return html`<rect x="${x}" y="${bottom + 22}" width="10" height="10" fill="${colour}"/><text x="${x + 15}" y="${bottom + 31}">${say(messages[kind as Bar['kind']])}</text>`;
  });
  return html`<svg viewBox="0 0 ${FIGURE_WIDTH} ${bottom + 40}" role="img" aria-label="${say(messages.timeline)}">${rows}
<text x="${LABEL_WIDTH}" y="${bottom + 8}">${timeAt(from)}</text>
<text x="${FIGURE_WIDTH}" y="${bottom + 8}" text-anchor="end">${timeAt(to)}</text>${legend}</svg>`;
}

function barsOf(content: LaneContent, columnOf: (moment: number) => number): Bar[] {
  if (content.kind === 'slices') {
    const bars = content.slices.flatMap(({ from, to, activity, held }): Bar[] => {
      const stretch = { from: columnOf(from), to: columnOf(to), share: 1 };
      const kinds = [...(activity === 'stopped' ? [] : [activity]), ...(held.length > 0 ? ['holding' as const] : [])];
      return kinds.map((kind) => ({ ...stretch, kind }));
    });
    // A brief turn on the processor must not be painted over by the wait that follows it.
    return bars.toSorted((a, b) => Number(a.kind !== 'ready') - Number(b.kind !== 'ready'));
  }
  const measures = ['ready', 'running', 'waiting', undefined, 'holding'] as const;
  return Array.from(content.values).flatMap((value, at) => {
    const [from, kind] = [Math.floor(at / MEASURES), measures[at % MEASURES]];
    return kind && value > 0 ? { from, to: from + 1, kind, share: value / 255 } : [];
  });
}
