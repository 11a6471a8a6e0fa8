/** Finds the lines and ellipses of a thread that builds them itself, out of points or short lines. */
import {
  type Dot,
  type Ellipse,
  type Figures,
  isSamePoint,
  type Line,
  type Point,
  type Sketch,
  sameColour,
  WHOLE_TURN,
} from './figures';
import { stretches } from './sequences';

/** How far a pixel may lie from the ideal figure. */
const SLACK = 2;
const FEWEST_IN_A_LINE = 5;
const FEWEST_IN_AN_ELLIPSE = 12;
/** How far a point may lie from an ellipse besides, as a share of the radius. */
const RADIUS_SLACK = 0.05;

export function linesOf({ lines, dots }: Sketch): Figures<Line> {
  if (lines.all.length > 0) return lines;
  const touch = (a: Dot, b: Dot) => sameColour(a, b) && Math.hypot(a.x - b.x, a.y - b.y) <= 2 * SLACK;
  const strokes = stretches(dots.all, touch).filter(({ length }) => length >= FEWEST_IN_A_LINE);
  const isMostly = strokes.reduce((sum, { length }) => sum + length, 0) > dots.all.length / 2;
  return { all: isMostly ? strokes.flatMap(straightPieces) : [], at: dots.at };
}

export function ellipsesOf({ ellipses, lines, dots }: Sketch): Figures<Ellipse> {
  if (ellipses.all.length > 0) return { ...ellipses, all: joinArcs(ellipses.all) };
  const joined = (a: Line, b: Line) => sameColour(a, b) && isSamePoint(a.to, b.from);
  const polygons = stretches(lines.all, joined).map((edges) => edges.map(({ to, colour }) => ({ ...to, colour })));
  const outlines = lines.all.length > 0 ? polygons : stretches(dots.all, sameColour);
  const all = outlines.flatMap((outline) => ellipseThrough(outline) ?? []);
  return { all: all.length > outlines.length / 4 ? all : [], at: lines.at ?? dots.at };
}

/** Splits a stroke at its sharpest corner until every piece is straight. */
function straightPieces(stroke: Dot[]): Line[] {
  const lines: Line[] = [];
  const pieces = [[0, stroke.length - 1]];
  for (let piece = pieces.pop(); piece; piece = pieces.pop()) {
    const [first, last] = piece;
    const [from, to] = [stroke[first], stroke[last]];
    let [corner, furthest] = [first, SLACK];
    for (let index = first + 1; index < last; index++) {
      const distance = distanceFromLine(stroke[index], from, to);
      if (distance > furthest) [corner, furthest] = [index, distance];
    }
    if (corner === first) lines.push({ from, to, colour: from.colour });
    else pieces.push([corner, last], [first, corner]);
  }
  return lines;
}

function distanceFromLine({ x, y }: Point, from: Point, to: Point): number {
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  if (length === 0) return Math.hypot(x - from.x, y - from.y);
  return Math.abs((to.x - from.x) * (y - from.y) - (to.y - from.y) * (x - from.x)) / length;
}

/** The upright ellipse that just holds the points, if they all lie on it. */
function ellipseThrough(points: Dot[]): Ellipse | undefined {
  if (points.length < FEWEST_IN_AN_ELLIPSE) return undefined;
  const [x, radiusX] = middleAndReach(points.map((point) => point.x));
  const [y, radiusY] = middleAndReach(points.map((point) => point.y));
  const miss = (point: Point) => Math.abs(Math.hypot((point.x - x) / radiusX, (point.y - y) / radiusY) - 1);
  const allowed = RADIUS_SLACK + SLACK / Math.min(radiusX, radiusY);
  if (Math.min(radiusX, radiusY) <= SLACK || points.some((point) => miss(point) > allowed)) return undefined;
  return { x, y, radiusX, radiusY, sweep: WHOLE_TURN, colour: points[0].colour };
}

function middleAndReach(values: number[]): [number, number] {
  const least = values.reduce((a, b) => Math.min(a, b));
  const most = values.reduce((a, b) => Math.max(a, b));
  return [(least + most) / 2, (most - least) / 2];
}

/** An ellipse may be drawn as several arcs, one after another. */
function joinArcs(arcs: Ellipse[]): Ellipse[] {
  const alike = (a: Ellipse, b: Ellipse) =>
    isSamePoint(a, b) && a.radiusX === b.radiusX && a.radiusY === b.radiusY && a.sweep < WHOLE_TURN;
  return stretches(arcs, alike).map((parts) => ({
    ...parts[0],
    sweep: parts.reduce((sum, { sweep }) => sum + sweep, 0),
  }));
}
