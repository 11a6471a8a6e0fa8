/** Finding a student in the roster, however the name is written. */
import type { RosterEntry } from './course';

const CYRILLIC = 'абвгдеёжзийклмнопрстуфхцчшщъыьэюя';
const LATIN = 'a,b,v,g,d,e,e,zh,z,i,y,k,l,m,n,o,p,r,s,t,u,f,kh,ts,ch,sh,shch,,y,,e,yu,ya'.split(',');

/** Finds a student whatever the order, case or completeness of the name's words. A name that fits two finds nobody. */
export function findInRoster(roster: readonly RosterEntry[], name: string, group = ''): RosterEntry | undefined {
  const words = wordsOf(name);
  const fitting = roster.filter((entry) => {
    const [shorter, longer] = [words, wordsOf(entry.name)].sort((a, b) => a.length - b.length);
    return shorter.length > 0 && shorter.every((word) => longer.includes(word));
  });
  const inGroup = fitting.filter((entry) => wordsOf(entry.group).join('') === wordsOf(group).join(''));
  const exact = fitting.filter((entry) => wordsOf(entry.name).length === words.length);
  return [fitting, inGroup, exact].find((candidates) => candidates.length === 1)?.[0];
}

/** The student whose name is among the words of a path such as `group2/ivanov_v3.pas`. */
export function mentionedInRoster(roster: readonly RosterEntry[], path: string): RosterEntry | undefined {
  const words = new Set(wordsOf(path));
  // A surname comes first, and must be there: a first name alone is too little.
  const counts = roster.map(({ name }) => {
    const parts = wordsOf(name);
    return words.has(parts[0]) ? parts.filter((part) => words.has(part)).length : 0;
  });
  const most = Math.max(...counts);
  const best = roster.filter((_, at) => counts[at] > 0 && counts[at] === most);
  return best.length === 1 ? best[0] : undefined;
}

/** In Latin letters, since a file for DOS is often named so. */
function wordsOf(name: string): string[] {
  const words =
    name
      .normalize()
      .toLowerCase()
      .match(/\p{L}+|\d+/gu) ?? [];
  return words.map((word) => Array.from(word, (letter) => LATIN[CYRILLIC.indexOf(letter)] ?? letter).join(''));
}
