/**
 * Saves and restores the `state` of a machine's parts. State is a tree of primitives, arrays, maps, plain objects
 * and typed arrays (of bytes or 32-bit words, a whole number of words long) in which no object occurs twice.
 */
import { copyPages, ownPageBytes, type Pages, pastePages } from './pages';

export type Saved =
  | { kind: 'value'; value: unknown }
  | { kind: 'array' | 'map' | 'object'; members: Map<unknown, Saved> }
  | { kind: 'bytes' | 'words'; pages: Pages; words: number };

const ROUGH_BYTES_PER_NODE = 64;

/** An immutable copy. Pages of typed arrays that are the same as in `previous` are shared with it. */
export function save(value: unknown, previous?: Saved): Saved {
  if (typeof value !== 'object' || value === null) {
    return previous?.kind === 'value' && previous.value === value ? previous : { kind: 'value', value };
  }
  if (value instanceof Uint8Array || value instanceof Int32Array) return savePages(value, previous);
  const kind = Array.isArray(value) ? 'array' : value instanceof Map ? 'map' : 'object';
  const before = previous?.kind === kind ? previous.members : undefined;
  const members = new Map<unknown, Saved>();
  const oldKeys = before?.keys();
  let same = true;
  for (const [key, member] of value instanceof Map ? value : Object.entries(value)) {
    const saved = save(member, before?.get(key));
    same &&= saved === before?.get(key) && key === oldKeys?.next().value;
    members.set(key, saved);
  }
  return same && previous && members.size === before?.size ? previous : { kind, members };
}

function savePages(array: Uint8Array | Int32Array, previous?: Saved): Saved {
  const kind = array instanceof Uint8Array ? 'bytes' : 'words';
  const words = wordsOf(array);
  const before = previous?.kind === kind ? previous.pages : [];
  const pages = copyPages(words, before);
  const same =
    previous?.kind === kind && pages.length === before.length && pages.every((page, at) => page === before[at]);
  return same ? previous : { kind, pages, words: words.length };
}

function wordsOf(array: Uint8Array | Int32Array): Int32Array {
  return new Int32Array(array.buffer, array.byteOffset, array.byteLength / 4);
}

/** Gives back the saved value, inside `current` and its members where they fit, since parts keep references to them. */
export function revive(saved: Saved, current?: unknown): unknown {
  switch (saved.kind) {
    case 'value':
      return saved.value;
    case 'bytes':
    case 'words': {
      const Type = saved.kind === 'bytes' ? Uint8Array : Int32Array;
      const fits = current instanceof Type && current.byteLength === saved.words * 4;
      const array = fits ? current : new Type((saved.words * 4) / Type.BYTES_PER_ELEMENT);
      pastePages(wordsOf(array), saved.pages);
      return array;
    }
    case 'array':
      return Array.from(saved.members.values(), (member) => revive(member));
    case 'map':
      return new Map(Array.from(saved.members, ([key, member]) => [key, revive(member)]));
    case 'object': {
      const object = (current ?? {}) as Record<string, unknown>;
      for (const [key, member] of saved.members as Map<string, Saved>) {
        object[key] = revive(member, isLasting(object[key], member) ? object[key] : undefined);
      }
      return object;
    }
  }
}

/** An object with other keys is another member of a union, and must not lend its fields. */
function isLasting(current: unknown, saved: Saved): boolean {
  if (saved.kind !== 'object' || typeof current !== 'object' || current === null) return saved.kind !== 'object';
  return Object.keys(current).join() === [...saved.members.keys()].join();
}

/** About how much memory `saved` does not share with `previous`. */
export function ownBytes(saved: Saved, previous?: Saved): number {
  if (saved === previous) return 0;
  if ('pages' in saved) return ownPageBytes(saved.pages, previous && 'pages' in previous ? previous.pages : []);
  let total = ROUGH_BYTES_PER_NODE;
  if ('members' in saved) {
    const before = previous && 'members' in previous ? previous.members : undefined;
    for (const [key, member] of saved.members) total += ROUGH_BYTES_PER_NODE + ownBytes(member, before?.get(key));
  }
  return total;
}

/** A 64-bit hash, in hex. It tells states apart by accident, not against an attacker. */
export function digestOf(root: Saved): string {
  let [low, high] = [1, 2];
  const mix = (word: number) => {
    low = Math.imul(low ^ word, 0x9e3779b1) ^ (low >>> 15);
    high = Math.imul(high + word, 0x85ebca6b) ^ (high >>> 13);
  };
  const mixText = (value: unknown) => {
    for (const character of `${value};`) mix(character.charCodeAt(0));
  };
  const visit = (saved: Saved): void => {
    if ('value' in saved) mixText(saved.value);
    else if ('pages' in saved) for (const page of saved.pages) page.forEach(mix);
    else {
      for (const [key, member] of saved.members) {
        mixText(key);
        visit(member);
      }
    }
    mixText(saved.kind);
  };
  visit(root);
  return [high, low].map((half) => (half >>> 0).toString(16).padStart(8, '0')).join('');
}
