export interface DiffLine {
  change: 'same' | 'removed' | 'added';
  text: string;
}

/** Past this many pairs of lines, the differing middle is shown as wholly replaced. */
const MOST_PAIRS = 4_000_000;

/** How many items two sequences share at their start, and how many of the rest at their end. */
export function commonEnds(old: string | string[], fresh: string | string[]): { head: number; tail: number } {
  const shorter = Math.min(old.length, fresh.length);
  let [head, tail] = [0, 0];
  while (head < shorter && old[head] === fresh[head]) head++;
  while (head + tail < shorter && old.at(-1 - tail) === fresh.at(-1 - tail)) tail++;
  return { head, tail };
}

/** The lines of both texts in order, keeping the longest sequence that they have in common. */
export function diffLines(before: string, after: string): DiffLine[] {
  const [old, fresh] = [before.split('\n'), after.split('\n')];
  const { head, tail } = commonEnds(old, fresh);
  return [
    ...marked('same', old.slice(0, head)),
    ...diffMiddle(old.slice(head, old.length - tail), fresh.slice(head, fresh.length - tail)),
    ...marked('same', old.slice(old.length - tail)),
  ];
}

const marked = (change: DiffLine['change'], lines: string[]) => lines.map((text) => ({ change, text }));

function diffMiddle(old: string[], fresh: string[]): DiffLine[] {
  if (old.length * fresh.length > MOST_PAIRS) return [...marked('removed', old), ...marked('added', fresh)];

  // common[i][j] is how many lines the texts share from old[i] and fresh[j] on.
  const common = Array.from({ length: old.length + 1 }, () => new Uint16Array(fresh.length + 1));
  for (let i = old.length - 1; i >= 0; i--) {
    for (let j = fresh.length - 1; j >= 0; j--) {
      common[i][j] = old[i] === fresh[j] ? common[i + 1][j + 1] + 1 : Math.max(common[i + 1][j], common[i][j + 1]);
    }
  }

  const lines: DiffLine[] = [];
  let [i, j] = [0, 0];
  while (i < old.length && j < fresh.length) {
    if (old[i] === fresh[j]) {
      lines.push({ change: 'same', text: old[i++] });
      j++;
    } else if (common[i + 1][j] >= common[i][j + 1]) lines.push({ change: 'removed', text: old[i++] });
    else lines.push({ change: 'added', text: fresh[j++] });
  }
  return [...lines, ...marked('removed', old.slice(i)), ...marked('added', fresh.slice(j))];
}
