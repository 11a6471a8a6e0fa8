/** Job F. */
import type { Fault } from '../finding';
import type { Ellipse, Sketch } from '../watch/figures';
import { withoutRepeats } from '../watch/sequences';
import { ellipsesOf } from '../watch/shapes';
import { type Appraisal, faultOfColours, faultOfNumbers, isVisible, patternOfPoints } from './drawing';
import { drawingMessages } from './drawing.messages';
import { patternOf } from './randomness';

/** From 0 to 359 degrees looks whole. */
const NEARLY_WHOLE = 355;
const FEWEST_TO_CALL_CIRCLES = 4;

export function appraiseEllipses(thread: string, sketch: Sketch): Appraisal | undefined {
  const { all, at } = ellipsesOf(sketch);
  if (all.length === 0) return undefined;
  const different = withoutRepeats(all, ({ x, y, radiusX, radiusY }) => `${x} ${y} ${radiusX} ${radiusY}`);
  const visible = different.filter(({ x, y, radiusX, radiusY }) =>
    isVisible({ x: x - radiusX, y: y - radiusY }, { x: x + radiusX, y: y + radiusY }),
  ).length;
  // A filled ellipse may keep one outline and vary its inside.
  const [outlines, fills] = [different.map(({ colour }) => colour), different.flatMap(({ fill }) => fill ?? [])];
  const colours = fills.length > different.length / 2 && patternOf(fills) === 'random' ? fills : outlines;
  const fault =
    faultOfNumbers(thread, 'ellipses', { drawn: all.length, different: different.length, visible }) ??
    faultOfShapes(thread, different) ??
    faultOfColours(thread, 'ellipses', patternOf(colours));
  const seen = { kind: 'ellipses', count: all.length, at } as const;
  if (fault) return { ...seen, fault };
  return { ...seen, evidence: drawingMessages.ellipsesPassed(thread, all.length, new Set(colours).size) };
}

function faultOfShapes(thread: string, ellipses: Ellipse[]): Fault | undefined {
  const [first] = ellipses;
  const sizes = [ellipses.map(({ radiusX }) => radiusX), ellipses.map(({ radiusY }) => radiusY)].map(patternOf);
  const places = patternOfPoints(ellipses);
  if (ellipses.filter(({ sweep }) => sweep < NEARLY_WHOLE).length > ellipses.length / 2) {
    return drawingMessages.onlyArcs(thread);
  }
  if (sizes.every((pattern) => pattern === 'fixed'))
    return drawingMessages.oneSize(thread, first.radiusX, first.radiusY);
  if (!sizes.includes('random')) return drawingMessages.sizeNotRandom(thread);
  if (places === 'random') return undefined;
  return drawingMessages.placeNotRandom(thread, places === 'fixed' ? first : undefined);
}

/** Circles are ellipses, so they pass the job. A dot may be a tiny circle, and is not counted. */
export function drawsOnlyCircles({ ellipses: { all }, dots }: Sketch): boolean {
  const isEnough = all.length >= FEWEST_TO_CALL_CIRCLES && all.length > 2 * dots.all.length;
  return isEnough && all.every(({ radiusX, radiusY }) => radiusX === radiusY);
}
