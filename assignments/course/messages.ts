import type { Messages } from '../../text';

export const messages = {
  courseFile: { en: 'course file', ru: 'файл курса' },
  variantOff: (number: number, offered: number[]) => ({
    en: `The instructor has turned variant ${number} off. On offer: ${offered.join(', ') || 'none'}.`,
    ru: `Преподаватель отключил вариант ${number}. Доступны: ${offered.join(', ') || 'нет'}.`,
  }),
  solutionHidden: (id: string) => ({
    en: `The instructor has hidden the worked solution of task ${id}. Begin from its starter (--starter).`,
    ru: `Преподаватель скрыл готовое решение задания ${id}. Начните с заготовки (--starter).`,
  }),
  modeFixed: (number: number, mode: string) => ({
    en: `The instructor has fixed the mode of variant ${number}: it is ${mode}. Leave --mode out.`,
    ru: `Преподаватель закрепил режим варианта ${number}: ${mode}. Уберите --mode.`,
  }),
  nothingToDeal: {
    en: 'Every variant is turned off, so there is nothing to deal. Turn at least one on.',
    ru: 'Все варианты отключены, раздавать нечего. Включите хотя бы один.',
  },
  emptyRoster: {
    en: 'No names were found. Give one student a line: the name, and after it the group if you like.',
    ru: 'Не найдено ни одного имени. Укажите по одному студенту в строке: имя и, если нужно, группу.',
  },
  noRosterVariants: {
    en: 'The roster names no variants. Give one student a line: the name, the group and the variant.',
    ru: 'В списке не указаны варианты. Укажите по одному студенту в строке: имя, группу и вариант.',
  },
  rosterNotText: {
    en: 'This is not a text or CSV file. In Excel choose Save As, CSV; or copy the cells and paste them here.',
    ru: 'Это не текст и не CSV. В Excel выберите «Сохранить как», CSV, или скопируйте ячейки и вставьте их сюда.',
  },
  rosterTooLong: (limit: number) => ({
    en: `A roster holds at most ${limit} students. Split it between several course files.`,
    ru: `В списке может быть не больше ${limit} студентов. Разделите его между несколькими файлами курса.`,
  }),
  badRosterVariant: (name: string, value: string, offered: number[]) => ({
    en: `The roster gives ${name} the variant "${value}", which is not on offer. Write one of ${offered.join(', ')}, or leave the cell empty.`,
    ru: `В списке у студента ${name} указан вариант «${value}», которого нет среди доступных. Укажите один из ${offered.join(', ')} или оставьте ячейку пустой.`,
  }),
  rosterCellTooLong: (start: string) => ({
    en: `"${start}…" is too long for a name or a group. Give one student a line.`,
    ru: `«${start}…» слишком длинно для имени или группы. Укажите по одному студенту в строке.`,
  }),
  strayQuote: (line: number) => ({
    en: `Line ${line} of the roster has a quotation mark that does not enclose a whole cell. Remove it, or close it at the cell's end.`,
    ru: `В строке ${line} списка есть кавычка, которая не охватывает ячейку целиком. Уберите её или закройте в конце ячейки.`,
  }),
  nameColumn: { en: 'Name', ru: 'ФИО' },
  groupColumn: { en: 'Group', ru: 'Группа' },
  variantColumn: { en: 'Variant', ru: 'Вариант' },
} satisfies Messages;
