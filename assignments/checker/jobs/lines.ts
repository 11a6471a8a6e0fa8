/** Jobs C and D. */
import type { Fault } from '../finding';
import { BLACK, isSamePoint, type Line, type Point, type Sketch } from '../watch/figures';
import { withoutRepeats } from '../watch/sequences';
import { linesOf } from '../watch/shapes';
import { type Appraisal, faultOfColours, faultOfNumbers, isVisible, patternOfPoints } from './drawing';
import { drawingMessages } from './drawing.messages';
import { patternOf } from './randomness';

/** A chain may start afresh now and then, as after clearing the screen. */
const CHAIN_SHARE = 0.85;
const SEPARATE_SHARE = 0.4;
/** A line that is drawn point by point may stop a pixel short of its end. */
const JOINT_GAP = 2;

export function appraiseSeparateLines(thread: string, sketch: Sketch): Appraisal | undefined {
  return appraise(thread, sketch, 'separate');
}

export function appraiseChainOfLines(thread: string, sketch: Sketch): Appraisal | undefined {
  return appraise(thread, sketch, 'chain');
}

function appraise(thread: string, sketch: Sketch, wanted: 'separate' | 'chain'): Appraisal | undefined {
  const { all, at } = linesOf(sketch);
  if (all.length === 0) return undefined;
  // A chain may be drawn with the new end given first.
  const backwards = all.map(reversed);
  const drawn = countJoints(backwards) > countJoints(all) ? backwards : all;
  const different = withoutRepeats(drawn, ({ from, to }) => `${from.x} ${from.y} ${to.x} ${to.y}`);
  const originals = new Set(different);
  // Drawing a line again in black only erases it.
  const lines = drawn.filter((line) => line.colour !== BLACK || originals.has(line));
  const isChain = countJoints(lines) > SEPARATE_SHARE * lines.length;
  const visible = different.filter(({ from, to }) => isVisible(from, to) && !isSamePoint(from, to)).length;
  const colours = different.map(({ colour }) => colour);
  const fault =
    faultOfNumbers(thread, 'lines', { drawn: lines.length, different: different.length, visible }) ??
    (wanted === 'chain' ? faultOfChain(thread, lines, different) : faultOfSeparate(thread, different, isChain)) ??
    faultOfColours(thread, 'lines', patternOf(colours));
  const seen = { kind: 'lines', count: lines.length, at } as const;
  if (fault) return { ...seen, fault, isOtherJob: isChain !== (wanted === 'chain') };
  const praise = wanted === 'chain' ? drawingMessages.chainPassed : drawingMessages.linesPassed;
  return { ...seen, evidence: praise(thread, lines.length, new Set(colours).size) };
}

function faultOfSeparate(thread: string, lines: Line[], isChain: boolean): Fault | undefined {
  const starts = patternOfPoints(lines.map(({ from }) => from));
  const ends = patternOfPoints(lines.map(({ to }) => to));
  if (starts === 'fixed') return drawingMessages.oneEndFixed(thread, lines[0].from);
  if (ends === 'fixed') return drawingMessages.oneEndFixed(thread, lines[0].to);
  if (starts !== 'random' || ends !== 'random') return drawingMessages.endsNotRandom(thread);
  if (isChain) return drawingMessages.linesChained(thread);
  return patternOfPoints(lines.map(spanOf)) === 'random' ? undefined : drawingMessages.endsTied(thread);
}

function faultOfChain(thread: string, lines: Line[], different: Line[]): Fault | undefined {
  const joints = countJoints(lines);
  if (joints < CHAIN_SHARE * (lines.length - 1)) return drawingMessages.chainBroken(thread, joints, lines.length - 1);
  return patternOfPoints(different.map(({ to }) => to)) === 'random'
    ? undefined
    : drawingMessages.endsNotRandom(thread);
}

/** How many lines start where the one before ended. */
function countJoints(lines: Line[]): number {
  const meet = (a: Point, b: Point) => Math.abs(a.x - b.x) <= JOINT_GAP && Math.abs(a.y - b.y) <= JOINT_GAP;
  return lines.filter((line, index) => index > 0 && meet(lines[index - 1].to, line.from)).length;
}

function reversed(line: Line): Line {
  return { ...line, from: line.to, to: line.from };
}

function spanOf({ from, to }: Line): Point {
  return { x: to.x - from.x, y: to.y - from.y };
}
