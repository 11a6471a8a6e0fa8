import { stretches } from '../watch/sequences';

/** `fixed`: it hardly ever changes. `regular`: it changes by a rule that can be seen. */
export type Pattern = 'random' | 'fixed' | 'regular';

/** With fewer values than these, chance alone could look like a pattern, so they get the benefit of the doubt. */
const FEWEST_TO_CALL_FIXED = 4;
const FEWEST_TO_CALL_REGULAR = 16;
const FEWEST_RETURNS = 10;
/** Independent values change direction at two steps in three, and a random walk at one in two. */
const FEWEST_TURNS = 0.2;
const NEARLY_ALWAYS = 0.9;

/** A value may be kept for several figures in a row: only its changes are judged. */
export function patternOf(values: readonly number[]): Pattern {
  if (values.length < FEWEST_TO_CALL_FIXED) return 'random';
  const changes = stretches(values, (a, b) => a === b).map(([value]) => value);
  const isLong = values.length >= FEWEST_TO_CALL_REGULAR;
  if (changes.length === 1 || (isLong && changes.length === 2)) return 'fixed';
  if (changes.length < FEWEST_TO_CALL_REGULAR) return 'random';
  const steps = changes.slice(1).map((value, index) => value - changes[index]);
  const turns = steps.filter((step, index) => step * steps[index - 1] < 0).length;
  const isCounting = new Set(steps).size <= 2 && new Set(steps.map(Math.abs)).size === new Set(steps).size;
  return turns < FEWEST_TURNS * steps.length || isCounting || isCycle(changes) ? 'regular' : 'random';
}

/** Whenever a value comes again, the same one follows it. */
function isCycle(values: number[]): boolean {
  const successors = new Map<number, number>();
  let [returns, alike] = [0, 0];
  for (let index = 1; index < values.length; index++) {
    const expected = successors.get(values[index - 1]);
    if (expected !== undefined) returns++;
    if (expected === values[index]) alike++;
    successors.set(values[index - 1], values[index]);
  }
  return returns >= FEWEST_RETURNS && alike >= NEARLY_ALWAYS * returns;
}
