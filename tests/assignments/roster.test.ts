import { expect, test } from 'vitest';
import { dealVariants, findInRoster, rosterSpreadsheet } from '../../assignments';
import { decodeText } from '../../text';

const DEALT = [
  { name: 'Иванов Иван', group: 'ИВТ-21', variant: 1 },
  { name: 'Петрова Алёна', group: 'ИВТ-21', variant: 2 },
];

test.each([
  ['commas', 'Иванов Иван,ИВТ-21\nПетрова Алёна,ИВТ-21'],
  ['cells pasted from a spreadsheet', '1\tИванов Иван\tИВТ-21\r\n2\tПетрова Алёна\tИВТ-21\r\n'],
  ['a numbered list', '1. Иванов  Иван; ИВТ-21\n\n2) Петрова\u00a0Алёна; ИВТ-21'],
  ['a title above headings', 'Список на 2026 год;;\n№;Группа;ФИО\n1;ИВТ-21;Иванов Иван\n;;\n2;ИВТ-21;Петрова Алёна'],
  ['a stray tab and a rule', 'Иванов\tИван,ИВТ-21\n-----\nПетрова Алёна,ИВТ-21'],
  ['names in two columns', 'sep=;\nФамилия;Имя;Группа\n"Иванов";Иван;ИВТ-21\nПетрова;Алёна;ИВТ-21'],
  ['the surname last', 'Имя,Фамилия,Имя пользователя,Группы\nИван,Иванов,iv,ИВТ-21\nАлёна,Петрова,ap,ИВТ-21'],
  ['a number for each student', 'Student ID,Student name,Groups\n7,Иванов Иван,ИВТ-21\n8,Петрова Алёна,ИВТ-21'],
  ['line ends of two kinds', '\ufeffsep=;\r\nФИО;Группа\r\nИванов Иван;ИВТ-21\nПетрова Алёна;ИВТ-21\r\n'],
])('a roster may be written with %s', (_, list) => {
  expect(dealVariants(list, [1, 2, 3])).toEqual(DEALT);
});

test('a name that begins like a heading is a name', () => {
  expect(dealVariants('Abel A\nStudent One', [1]).map(({ name }) => name)).toEqual(['Abel A', 'Student One']);
});

test('named variants are kept, and none repeats in a group until all are used', () => {
  const dealt = dealVariants('A,x\nB,x,1\nC,x\nD,x\nE,y', [1, 2, 5]);
  expect(dealt.map(({ variant }) => variant)).toEqual([2, 1, 5, 1, 1]);
});

test('a latecomer gets a variant that the group lacks, and one who is dealt again frees the old one', () => {
  const present = dealVariants('A,x\nB,x\nC,y', [1, 2, 3]);
  const variantsOf = (list: string) => dealVariants(list, [1, 2, 3], undefined, present).map(({ variant }) => variant);
  expect(variantsOf('D,x\nE,y\nF,z')).toEqual([3, 2, 1]);
  expect(variantsOf('D,x\nA,x')).toEqual([1, 3]);
});

test.each([
  [' \n', [1], /No names/],
  ['A', [], /Every variant is turned off/],
  ['A,x,4', [1, 2], /"4", which is not on offer/],
  ['A,x\n"B,x\nC,x', [1], /Line 2 .* quotation mark/],
  ['sep=,\nA,x\n\n"B" b,x\n"C",x', [1], /Line 4 .* quotation mark/],
  ['PK\x03\x04\0\0', [1], /Save As, CSV/],
])('%j is refused with its cause', (list, offered, message) => {
  expect(() => dealVariants(list, offered)).toThrow(message);
});

test('a student is found in any order and case, but a name that fits two finds nobody', () => {
  const roster = [...DEALT, { name: 'Иванов Пётр', group: 'ИВТ-22', variant: 3 }];
  expect(findInRoster(roster, 'алена петрова').variant).toBe(2);
  expect(findInRoster(roster, 'Иванов')).toBeUndefined();
  expect(findInRoster(roster, 'Иванов', 'ивт 22').variant).toBe(3);
});

test('a name that looks like a formula stays text in the spreadsheet, and comes back the same', () => {
  const roster = [{ name: '=1+1', group: '@a;b', variant: 2 }];
  const { text, form } = decodeText(rosterSpreadsheet(roster, 'ru'));
  expect([text, form.byteOrderMark]).toEqual([`ФИО;Группа;Вариант\n"'=1+1";"'@a;b";2\n`, true]);
  expect(dealVariants(text, [1, 2])).toEqual(roster);
});
