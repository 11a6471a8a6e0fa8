/** The roster: who has which variant. */
import { type Language, UserError } from '../../text';
import { spreadsheet } from '../spreadsheet';
import type { RosterEntry } from './course';
import { messages } from './messages';
import { type Row, readRows } from './student-list';

/**
 * Gives each student a variant, keeping those that the list names. Within a group no variant is dealt twice until all
 * have been dealt once. `random` gives numbers from 0 up to 1; without it, variants go in order.
 * Students of the `present` roster who are not on the list keep their variants, which count as dealt.
 */
export function dealVariants(
  list: string,
  offered: number[],
  random?: () => number,
  present: readonly RosterEntry[] = [],
): RosterEntry[] {
  if (offered.length === 0) throw new UserError(messages.nothingToDeal);
  const rows = readRows(list);
  const uses = new Map(rows.map(({ group }) => [group, offered.map(() => 0)]));
  const take = ({ group }: Pick<Row, 'group'>, wanted?: number): number => {
    const counts = uses.get(group) ?? [];
    const fewest = Math.min(...counts);
    const free = offered.filter((_, index) => counts[index] === fewest);
    const variant = wanted ?? free[random ? Math.floor(random() * free.length) : 0];
    counts[offered.indexOf(variant)]++;
    return variant;
  };
  const keyOf = ({ name, group }: Row | RosterEntry) => `${name}\n${group}`;
  const listed = new Set(rows.map(keyOf));
  for (const entry of present) {
    if (uses.has(entry.group) && offered.includes(entry.variant) && !listed.has(keyOf(entry)))
      take(entry, entry.variant);
  }
  const named = rows.map((row) => (row.variant ? take(row, namedVariant(row, offered)) : undefined));
  return rows.map((row, index) => ({ name: row.name, group: row.group, variant: named[index] ?? take(row) }));
}

/** A list that names the variants itself. Students for whom it names none are left out. */
export function readRoster(list: string, offered: number[]): RosterEntry[] {
  const rows = readRows(list).filter(({ variant }) => variant !== '');
  if (rows.length === 0) throw new UserError(messages.noRosterVariants);
  return rows.map((row) => ({ ...row, variant: namedVariant(row, offered) }));
}

export function rosterSpreadsheet(roster: readonly RosterEntry[], language: Language): Uint8Array {
  const headings = [messages.nameColumn, messages.groupColumn, messages.variantColumn].map((text) => text[language]);
  return spreadsheet([headings, ...roster.map(({ name, group, variant }) => [name, group, variant])]);
}

function namedVariant({ name, variant }: Row, offered: number[]): number {
  const number = Number(variant.replace(',', '.'));
  if (!offered.includes(number)) throw new UserError(messages.badRosterVariant(name, variant, offered));
  return number;
}
