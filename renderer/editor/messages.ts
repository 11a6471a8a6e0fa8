import type { CompileError } from '../../pascal';
import { type Message, type Messages, plural } from '../../text';

export const messages = {
  save: { en: 'Save', ru: 'Сохранить' },
  saveAll: { en: 'Save all', ru: 'Сохранить все' },
  dontSave: { en: 'Don’t save', ru: 'Не сохранять' },
  unsaved: { en: 'not saved', ru: 'не сохранён' },
  saveQuestion: (name: string) => ({ en: `Save ${name}?`, ru: `Сохранить ${name}?` }),
  saveExplanation: {
    en: 'It has unsaved changes. If you don’t save them, you can still find them in the local history.',
    ru: 'В файле есть несохранённые изменения. Если их не сохранить, они останутся в локальной истории.',
  },
  restored: (names: string[]) => ({
    en: `Your unsaved text is back: ${names.join(', ')}.`,
    ru: `Несохранённый текст восстановлен: ${names.join(', ')}.`,
  }),
  widened: (name: string) => ({
    en: `${name} has characters that its encoding lacks, so it is now saved as UTF-8.`,
    ru: `В файле ${name} есть символы, которых нет в его кодировке, поэтому он сохранён в UTF-8.`,
  }),

  conflictTitle: { en: 'This file was changed outside the editor', ru: 'Файл изменён вне редактора' },
  conflict: {
    en: 'You have unsaved changes too. The version that you don’t choose stays in the local history.',
    ru: 'У вас тоже есть несохранённые изменения. Версия, которую вы не выберете, останется в локальной истории.',
  },
  keepMine: { en: 'Keep mine', ru: 'Оставить мою' },
  takeDisk: { en: 'Take the disk’s', ru: 'Взять с диска' },
  keepBoth: { en: 'Keep both', ru: 'Оставить обе' },
  compare: { en: 'Compare', ru: 'Сравнить' },
  onlyOnDisk: { en: 'only on the disk', ru: 'только на диске' },
  onlyHere: { en: 'only in the editor', ru: 'только в редакторе' },
  differences: { en: 'Differences', ru: 'Различия' },
  noDifference: { en: 'The texts are the same', ru: 'Тексты совпадают' },
  resolveFirst: (name: string) => ({
    en: `First choose which version of ${name} to keep.`,
    ru: `Сначала выберите, какую версию файла ${name} оставить.`,
  }),
  gone: {
    en: 'This file is no longer on the disk. Save it to bring it back.',
    ru: 'Этого файла больше нет на диске. Сохраните его, чтобы вернуть.',
  },
  notSaved: (name: string) => ({ en: `${name} is not saved`, ru: `Файл ${name} не сохранён` }),
  noDraft: {
    en: 'If doslab closes now, your unsaved changes will be lost',
    ru: 'Если doslab сейчас закроется, несохранённые изменения пропадут',
  },
  tryAgain: { en: 'Try again', ru: 'Повторить' },
  saveElsewhere: { en: 'Save elsewhere…', ru: 'Сохранить в другое место…' },

  libraryUnit: { en: 'Library unit, read-only', ru: 'Модуль библиотеки, только чтение' },
  editCopy: { en: 'Edit a copy', ru: 'Изменить копию' },
  copyWins: (name: string) => ({
    en: `Programs in your folder now use your own ${name}. Delete it to go back to the library’s.`,
    ru: `Теперь программы в вашей папке используют ваш ${name}. Удалите его, чтобы вернуться к библиотечному.`,
  }),

  textOf: (name: string) => ({ en: `Text of ${name}`, ru: `Текст файла ${name}` }),
  cursor: (line: number, column: number) => ({
    en: `Line ${line}, column ${column}`,
    ru: `Строка ${line}, столбец ${column}`,
  }),
  encoding: {
    en: 'The file keeps this encoding and these line ends',
    ru: 'Файл сохраняется в этой кодировке и с такими концами строк',
  },
  errorTitle: ({ code, message }: CompileError) => ({
    en: `Error ${code}: ${message.en}`,
    ru: `Ошибка ${code}: ${message.ru}`,
  }),
  place: (name: string | undefined, line: number) => ({
    en: `${name ? `${name}, ` : ''}line ${line}`,
    ru: `${name ? `${name}, ` : ''}строка ${line}`,
  }),
  warnings: (count: number) => ({
    en: plural(count, 'warning', 'warnings'),
    ru: plural(count, 'предупреждение', 'предупреждения', 'предупреждений'),
  }),

  undo: { en: 'Undo', ru: 'Отменить' },
  redo: { en: 'Redo', ru: 'Повторить' },
  cut: { en: 'Cut', ru: 'Вырезать' },
  copy: { en: 'Copy', ru: 'Копировать' },
  paste: { en: 'Paste', ru: 'Вставить' },
  find: { en: 'Find…', ru: 'Найти…' },
  replace: { en: 'Replace…', ru: 'Заменить…' },
  findWhat: { en: 'Find', ru: 'Что найти' },
  replaceWith: { en: 'Replace with', ru: 'Чем заменить' },
  findNext: { en: 'Find next', ru: 'Найти далее' },
  findPrevious: { en: 'Find previous', ru: 'Найти ранее' },
  replaceOne: { en: 'Replace', ru: 'Заменить' },
  replaceAll: { en: 'Replace all', ru: 'Заменить все' },
  matchCase: { en: 'Match case', ru: 'Учитывать регистр' },
  wholeWord: { en: 'Whole words', ru: 'Слово целиком' },
  closeFind: { en: 'Close the search', ru: 'Закрыть поиск' },
  goToLine: { en: 'Go to line…', ru: 'Перейти к строке…' },
  lineNumber: { en: 'Line number', ru: 'Номер строки' },
  notLineNumber: { en: 'Type a number, such as 42.', ru: 'Введите число, например 42.' },
  go: { en: 'Go', ru: 'Перейти' },
  goToDefinition: { en: 'Go to definition', ru: 'Перейти к объявлению' },
  noDefinition: { en: 'Put the cursor on a declared name first.', ru: 'Сначала поставьте курсор на объявленное имя.' },
  builtIn: (name: string) => ({
    en: `${name} is built into the compiler, so it has no source. F1 describes it.`,
    ru: `${name} встроено в компилятор, исходного текста у него нет. Описание — по F1.`,
  }),
  complete: { en: 'Complete the name', ru: 'Дополнить имя' },
  quickFix: { en: 'Quick fix', ru: 'Быстрое исправление' },
  noFix: { en: 'There is no quick fix here.', ru: 'Здесь нет быстрого исправления.' },
  comment: { en: 'Comment or uncomment', ru: 'Закомментировать или вернуть' },
  breakpoint: { en: 'Toggle breakpoint', ru: 'Точка останова' },

  libraryHelp: { en: 'Library help', ru: 'Справка по библиотеке' },
  searchLibrary: { en: 'A name, a unit or a word', ru: 'Имя, модуль или слово' },
  noSuchName: { en: 'The library has nothing like that.', ru: 'В библиотеке ничего такого нет.' },
  showSource: { en: 'Show the source', ru: 'Показать исходный текст' },
  inUnit: (unit: string) => ({ en: `Unit ${unit}`, ru: `Модуль ${unit}` }),
} satisfies Messages;

/** CodeMirror's own words, which it looks up by their English text. */
export const PHRASES: Message[] = [
  { en: 'Completions', ru: 'Подсказки' },
  { en: 'Control character', ru: 'Управляющий символ' },
  { en: 'Selection deleted', ru: 'Выделенное удалено' },
  { en: 'current match', ru: 'текущее совпадение' },
  { en: 'on line', ru: 'в строке' },
  { en: 'replaced $ matches', ru: 'заменено совпадений: $' },
  { en: 'replaced match on line $', ru: 'заменено совпадение в строке $' },
];
