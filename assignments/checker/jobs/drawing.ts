/** What the four drawing jobs have in common. */
import type { SourceLine } from '../../../lab';
import type { Message } from '../../../text';
import type { Fault } from '../finding';
import { isSamePoint, type Point } from '../watch/figures';
import { drawingMessages, type FigureKind } from './drawing.messages';
import { type Pattern, patternOf } from './randomness';

/** How one thread's drawing fits one job. */
export type Appraisal = {
  kind: FigureKind;
  count: number;
  at?: SourceLine;
  /** It looks more like the other job that draws these figures. */
  isOtherJob?: boolean;
} & ({ fault: Fault } | { fault?: undefined; evidence: Message });

const SCREEN = { width: 640, height: 480 };
/** Fewer figures than this show nothing. */
const FEWEST_FIGURES = 3;
/** Among this many, at least as many as `FEWEST_VISIBLE` must be different and on the screen. */
const MANY_FIGURES = 40;
const FEWEST_VISIBLE = 12;

/** Points on a diagonal have a random X and a random Y, but they are not random points. */
export function patternOfPoints(points: Point[]): Pattern {
  const series = [
    points.map(({ x }) => x),
    points.map(({ y }) => y),
    points.map(({ x, y }) => x - y),
    points.map(({ x, y }) => x + y),
  ];
  if (series.every((values) => patternOf(values) === 'random')) return 'random';
  return points.every((point) => isSamePoint(point, points[0])) ? 'fixed' : 'regular';
}

/** Whether the box between two corners reaches the screen. */
export function isVisible(a: Point, b: Point): boolean {
  const overlaps = (from: number, to: number, size: number) => Math.max(from, to) >= 0 && Math.min(from, to) < size;
  return overlaps(a.x, b.x, SCREEN.width) && overlaps(a.y, b.y, SCREEN.height);
}

/** The faults that make further judging pointless: too few figures, the same few over again, or none to be seen. */
export function faultOfNumbers(
  thread: string,
  kind: FigureKind,
  counts: { drawn: number; different: number; visible: number },
): Fault | undefined {
  const { drawn, different, visible } = counts;
  const fewest = drawn >= MANY_FIGURES ? FEWEST_VISIBLE : 2;
  if (drawn < FEWEST_FIGURES) return drawingMessages.tooFew(thread, kind, drawn);
  if (different < fewest) return drawingMessages.sameAgain(thread, kind, different);
  return visible < fewest ? drawingMessages.offScreen(thread, kind) : undefined;
}

export function faultOfColours(thread: string, kind: FigureKind, pattern: Pattern): Fault | undefined {
  return pattern === 'random' ? undefined : drawingMessages.colourNotRandom(thread, kind, pattern);
}
