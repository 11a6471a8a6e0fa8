/** Copies of large arrays, cut into pages so that one copy can share with the one before all that has not changed. */

export type Pages = readonly Int32Array[];

export const PAGE_WORDS = 1024;

export function copyPages(words: Int32Array, previous: Pages): Pages {
  return Array.from({ length: Math.ceil(words.length / PAGE_WORDS) }, (_, number) => {
    const page = words.subarray(number * PAGE_WORDS, (number + 1) * PAGE_WORDS);
    return number < previous.length && areEqual(page, previous[number]) ? previous[number] : page.slice();
  });
}

export function pastePages(words: Int32Array, pages: Pages): void {
  for (const [number, page] of pages.entries()) words.set(page, number * PAGE_WORDS);
}

/** About how much memory `pages` does not share with `previous`. */
export function ownPageBytes(pages: Pages, previous: Pages): number {
  return pages.reduce((total, page, number) => total + 8 + (page === previous[number] ? 0 : page.byteLength), 0);
}

function areEqual(one: Int32Array, other: Int32Array): boolean {
  if (one.length === PAGE_WORDS && other.length === PAGE_WORDS && one.byteOffset % 8 === 0) {
    return areEqualWide(wide(one), wide(other));
  }
  return one.length === other.length && one.every((word, index) => word === other[index]);
}

const wide = (page: Int32Array) => new BigInt64Array(page.buffer, page.byteOffset, PAGE_WORDS / 2);

/** Most of a snapshot's time goes here, and eight bytes are compared as fast as four. */
function areEqualWide(one: BigInt64Array, other: BigInt64Array): boolean {
  for (let at = 0; at < PAGE_WORDS / 2; at += 4) {
    if (one[at] !== other[at] || one[at + 1] !== other[at + 1]) return false;
    if (one[at + 2] !== other[at + 2] || one[at + 3] !== other[at + 3]) return false;
  }
  return true;
}
