/** What a thread has drawn, whichever calls it used. Coordinates are as the program gave them. */
import type { SourceLine } from '../../../lab';

export const BLACK = 0;
export const WHITE = 15;
/** In degrees. */
export const WHOLE_TURN = 360;

export interface Point {
  x: number;
  y: number;
}

export interface Dot extends Point {
  colour: number;
}

export interface Line {
  from: Point;
  to: Point;
  colour: number;
}

export interface Ellipse extends Dot {
  radiusX: number;
  radiusY: number;
  /** How many degrees of it are drawn. */
  sweep: number;
  fill?: number;
}

export interface Figures<Figure> {
  /** The first ones drawn, up to a limit. */
  all: Figure[];
  /** The line of the program that drew the first. */
  at?: SourceLine;
}

export interface Sketch {
  dots: Figures<Dot>;
  lines: Figures<Line>;
  ellipses: Figures<Ellipse>;
  /** A line that was meant to start at the pen, and is recorded so, but that Graph started at an ellipse or a text. */
  strayLine?: { at?: SourceLine };
  /** When the thread last drew any of them. */
  lastDrawn: number;
}

export function isSamePoint(a: Point, b: Point): boolean {
  return a.x === b.x && a.y === b.y;
}

export function sameColour(a: { colour: number }, b: { colour: number }): boolean {
  return a.colour === b.colour;
}
