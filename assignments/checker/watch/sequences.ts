/** The items with the first of each key, in order. */
export function withoutRepeats<Item>(items: readonly Item[], keyOf: (item: Item) => string | number): Item[] {
  const seen = new Set<string | number>();
  return items.filter((item) => !seen.has(keyOf(item)) && seen.add(keyOf(item)));
}

/** Cuts a sequence between every two neighbours that do not belong together. */
export function stretches<Item>(items: readonly Item[], belong: (before: Item, after: Item) => boolean): Item[][] {
  const result: Item[][] = [];
  for (const [index, item] of items.entries()) {
    if (index > 0 && belong(items[index - 1], item)) result[result.length - 1].push(item);
    else result.push([item]);
  }
  return result;
}
