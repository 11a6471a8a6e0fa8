/** Job E. */
import { POINTS_PER_ROUND } from '../../catalogue';
import type { Fault } from '../finding';
import { BLACK, type Dot, type Sketch, sameColour, WHITE } from '../watch/figures';
import { stretches, withoutRepeats } from '../watch/sequences';
import { type Appraisal, faultOfColours, faultOfNumbers, isVisible, patternOfPoints } from './drawing';
import { drawingMessages } from './drawing.messages';
import { type Pattern, patternOf } from './randomness';

/** Points of one colour, and the black ones that followed them. A round whose random colour is black goes unseen. */
interface Round {
  drawn: Dot[];
  erased: Dot[];
}

/** A loop from 0 to 1000 is a slip, not another job. */
const COUNT_SLACK = 10;
/** A stretch of one colour this short means that the colour is chosen point by point. */
const SHORT_STRETCH = 5;
const FEWEST_ROUNDS_TO_SEE_COUNTING = 5;

export function appraisePoints(thread: string, { dots, lines, ellipses }: Sketch): Appraisal | undefined {
  if (dots.all.length <= Math.max(lines.all.length, ellipses.all.length) / 2) return undefined;
  const rounds = roundsOf(dots.all);
  // The last round was cut short by the end of the watch.
  const whole = rounds.slice(0, -1);
  const fault =
    faultOfPlaces(thread, rounds.length > 0 ? rounds.flatMap(({ drawn }) => drawn) : dots.all) ??
    (whole.length > 0 ? faultOfRounds(thread, whole) : faultOfOnlyRound(thread, rounds[0], dots.all.length)) ??
    faultOfRepetition(thread, rounds);
  const seen = { kind: 'points', count: dots.all.length, at: dots.at } as const;
  if (fault) return { ...seen, fault };
  const evidence =
    whole.length > 0
      ? drawingMessages.pointsPassed(thread, whole.length, whole[0].drawn.length)
      : drawingMessages.pointsSoFar(thread, dots.all.length);
  return { ...seen, evidence };
}

function roundsOf(dots: Dot[]): Round[] {
  const rounds: Round[] = [];
  for (const stretch of stretches(dots, sameColour)) {
    if (stretch[0].colour !== BLACK) rounds.push({ drawn: stretch, erased: [] });
    else if (rounds.length > 0) rounds[rounds.length - 1].erased = stretch;
  }
  return rounds;
}

function faultOfPlaces(thread: string, dots: Dot[]): Fault | undefined {
  const different = withoutRepeats(dots, placeOf).slice(0, POINTS_PER_ROUND);
  const visible = different.filter((dot) => isVisible(dot, dot)).length;
  return (
    faultOfNumbers(thread, 'points', { drawn: dots.length, different: different.length, visible }) ??
    (patternOfPoints(different) === 'random' ? undefined : drawingMessages.pointsNotRandom(thread))
  );
}

/** Most rounds decide: an odd one may have been spoilt by a switch at a bad moment. */
function faultOfRounds(thread: string, rounds: Round[]): Fault | undefined {
  const count = median(rounds.map(({ drawn }) => drawn.length));
  const isErased = median(rounds.map(({ erased }) => erased.length)) > 0;
  if (!isErased) {
    return count < SHORT_STRETCH ? drawingMessages.colourPerPoint(thread) : drawingMessages.neverErased(thread);
  }
  if (Math.abs(count - POINTS_PER_ROUND) > COUNT_SLACK) return drawingMessages.wrongCount(thread, count);
  const left = median(rounds.map(countLeft));
  return left > 0 ? drawingMessages.leftBehind(thread, left) : undefined;
}

/** Either the thread is very slow, or it never gets as far as a second round. */
function faultOfOnlyRound(thread: string, round: Round | undefined, seen: number): Fault | undefined {
  const mostInARound = 2 * (POINTS_PER_ROUND + COUNT_SLACK);
  if (!round) return seen > 2 * mostInARound ? drawingMessages.allBlack(thread) : undefined;
  const { drawn, erased } = round;
  if (erased.length > 0) {
    const hasHadTime = erased.length >= drawn.length;
    return faultOfRounds(thread, [hasHadTime ? round : { drawn, erased: drawn }]);
  }
  return drawn.length > POINTS_PER_ROUND + COUNT_SLACK ? drawingMessages.neverErased(thread) : undefined;
}

function faultOfRepetition(thread: string, rounds: Round[]): Fault | undefined {
  const beginnings = rounds.map(({ drawn }) => drawn.slice(0, SHORT_STRETCH).map(placeOf).join());
  if (rounds.length > 2 && new Set(beginnings.slice(1)).size === 1) return drawingMessages.samePoints(thread);
  return faultOfColours(thread, 'points', patternOfColours(rounds.map(({ drawn }) => drawn[0].colour)));
}

/** There are too few rounds for `patternOf` to see a rule, but counting one by one is plain even so. */
function patternOfColours(colours: number[]): Pattern {
  const isCounting = colours.every((colour, n) => n === 0 || colour === colours[n - 1] + 1 || colours[n - 1] === WHITE);
  const pattern = patternOf(colours);
  return pattern === 'random' && isCounting && colours.length >= FEWEST_ROUNDS_TO_SEE_COUNTING ? 'regular' : pattern;
}

function countLeft({ drawn, erased }: Round): number {
  const gone = new Set(erased.map(placeOf));
  return drawn.filter((dot) => !gone.has(placeOf(dot))).length;
}

function placeOf({ x, y }: Dot): number {
  return x * 0x10000 + y;
}

function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[(values.length - 1) >> 1];
}
