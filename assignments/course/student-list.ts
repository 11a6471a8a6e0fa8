/** A list of students, as an instructor pastes it or a spreadsheet saves it. */
import Papa from 'papaparse';
import { UserError } from '../../text';
import { MAX_ROSTER_LENGTH } from './course';
import { messages } from './messages';

export interface Row {
  name: string;
  group: string;
  /** As written, if the list has such a column. */
  variant: string;
}

type Columns = { name: number[]; group: number; variant: number };

const NAME_HEADING =
  /^(ф\.? ?и\.? ?о\.?|фамилия|имя|отчество|((full|first|middle|last|family|given|student)[ _]?)?name|surname)([ ,(].*)?$/i;
/** Only when alone in its cell: "Student One" is somebody's name, and "Student ID" is not a name at all. */
const STUDENT_HEADING = /^(студент|student)$/i;
const ACCOUNT_HEADING = /^имя пользователя$/i;
const SURNAME_HEADING = /^(фамилия|surname|(last|family)[ _]?name)/i;
const GROUP_HEADING = /^((№|номер|учебная) )?(групп[аы]|groups?)$/i;
const VARIANT_HEADING = /^((№|номер) )?(варианта?|variant)$/i;
const ROW_NUMBER = /^\d+[.)]?$/;
const MAX_CELL_LENGTH = 100;

export function readRows(list: string): Row[] {
  if (list.includes('\0')) throw new UserError(messages.rosterNotText);
  const table = readTable(list);
  const heading = table.findIndex(isHeading);
  const body = table.slice(heading + 1).filter((cells) => !isHeading(cells));
  const columns = heading >= 0 ? namedColumns(table[heading]) : usualColumns(body);
  const rows = body
    .map((cells) => ({
      name: columns.name
        .flatMap((column) => cells[column] || [])
        .join(' ')
        .replace(/^\d+[.)]\s*/, ''),
      group: cells[columns.group] ?? '',
      variant: cells[columns.variant] ?? '',
    }))
    .filter(({ name }) => /[\p{L}\d]/u.test(name));
  if (rows.length === 0) throw new UserError(messages.emptyRoster);
  if (rows.length > MAX_ROSTER_LENGTH) throw new UserError(messages.rosterTooLong(MAX_ROSTER_LENGTH));
  const tooLong = rows.flatMap(({ name, group }) => [name, group]).find((cell) => cell.length > MAX_CELL_LENGTH);
  if (tooLong) throw new UserError(messages.rosterCellTooLong(tooLong.slice(0, 30)));
  return rows;
}

function readTable(list: string): string[][] {
  // Papa takes one kind of line end for a whole text, and a pasted one may have several.
  const text = list.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
  const [declaration = '', declared] = /^"?sep=(.)"?\n/i.exec(text) ?? [];
  const body = text.slice(declaration.length);
  const delimiter = declared ?? commonestDelimiter(body.split('\n'));
  const { data, errors } = Papa.parse<string[]>(body, { delimiter, newline: '\n', skipEmptyLines: 'greedy' });
  // After a stray quotation mark Papa goes on, taking the lines below for a part of that cell.
  const stray = errors.find(({ type }) => type === 'Quotes');
  if (stray) {
    const line = text.slice(0, declaration.length + (stray.index ?? 0)).split('\n').length;
    throw new UserError(messages.strayQuote(line));
  }
  // A spreadsheet's own apostrophe marks a cell as text, and is no part of it.
  return data.map((cells) =>
    cells.map((cell) =>
      cell
        .replace(/\s+/g, ' ')
        .trim()
        .replace(/^'(?=[=+\-@])/, ''),
    ),
  );
}

/** The one that most lines have. A comma comes last, since a name may hold one. */
function commonestDelimiter(lines: string[]): string {
  const count = (delimiter: string) => lines.filter((line) => line.includes(delimiter)).length;
  return ['\t', ';', '|', ','].reduce((best, next) => (count(next) > count(best) ? next : best));
}

function isNameHeading(cell: string): boolean {
  return (NAME_HEADING.test(cell) || STUDENT_HEADING.test(cell)) && !ACCOUNT_HEADING.test(cell) && !/\d/.test(cell);
}

function isHeading(cells: string[]): boolean {
  return cells.some(isNameHeading);
}

/** The surname comes first whatever the order of the columns, since files are found by it. */
function namedColumns(headings: string[]): Columns {
  const names = [...headings.keys()].filter((column) => isNameHeading(headings[column]));
  const isSurname = (column: number) => Number(SURNAME_HEADING.test(headings[column]));
  return {
    name: names.toSorted((a, b) => isSurname(b) - isSurname(a)),
    group: headings.findIndex((heading) => GROUP_HEADING.test(heading)),
    variant: headings.findIndex((heading) => VARIANT_HEADING.test(heading)),
  };
}

/** Without headings: the name, the group and the variant, perhaps after a row number. */
function usualColumns(table: string[][]): Columns {
  const first = table.every((cells) => cells.length > 1 && ROW_NUMBER.test(cells[0])) ? 1 : 0;
  return { name: [first], group: first + 1, variant: first + 2 };
}
