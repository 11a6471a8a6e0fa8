import type { HistoryReason } from '../../host';
import { type Message, type Messages, plural } from '../../text';

export const messages = {
  files: { en: 'Files', ru: 'Файлы' },
  drive: { en: 'Drive C:', ru: 'Диск C:' },
  more: { en: 'More', ru: 'Ещё' },
  noFiles: {
    en: 'No files yet. Pick a task in the Lab panel, or drag files in.',
    ru: 'Файлов пока нет. Выберите задание на панели «Работа» или перетащите файлы сюда.',
  },
  run: { en: 'Run', ru: 'Запустить' },
  isProgram: (name: string) => ({
    en: `${name} is a ready program, not a text.`,
    ru: `${name} — готовая программа, а не текст.`,
  }),

  newFile: { en: 'New file', ru: 'Новый файл' },
  newFolder: { en: 'New folder', ru: 'Новая папка' },
  name: { en: 'Name', ru: 'Имя' },
  nameHint: {
    en: 'Any name will do here. Real DOS needs at most 8 Latin letters or digits.',
    ru: 'Здесь подойдёт любое имя. Настоящей DOS нужно не больше 8 латинских букв или цифр.',
  },
  create: { en: 'Create', ru: 'Создать' },
  open: { en: 'Open…', ru: 'Открыть…' },
  typeFileName: { en: 'Type the name of a file', ru: 'Введите имя файла' },
  saveAs: { en: 'Save a copy as…', ru: 'Сохранить копию как…' },
  add: { en: 'Add files from this computer…', ru: 'Добавить файлы с компьютера…' },
  imported: (paths: string[]) => ({
    en: `Added to drive C: ${paths.length > 3 ? plural(paths.length, 'file', 'files') : paths.join(', ')}`,
    ru: `Добавлено на диск C: ${paths.length > 3 ? plural(paths.length, 'файл', 'файла', 'файлов') : paths.join(', ')}`,
  }),
  tooMany: (most: number) => ({
    en: `That is more than ${most} files, so none was added. Drag in only those that you need.`,
    ru: `Здесь больше ${most} файлов, поэтому ничего не добавлено. Перетащите только нужные.`,
  }),
  dropInto: (folder: string) => ({ en: `Drop to copy to ${folder}`, ru: `Отпустите, чтобы скопировать в ${folder}` }),
  nothingDropped: {
    en: 'No files were found in what you dropped. Try File → Add files from this computer.',
    ru: 'В том, что вы перетащили, файлов не нашлось. Попробуйте «Файл → Добавить файлы с компьютера».',
  },

  rename: { en: 'Rename…', ru: 'Переименовать…' },
  renameTitle: (name: string) => ({ en: `Rename ${name}`, ru: `Переименовать ${name}` }),
  newName: { en: 'New name', ru: 'Новое имя' },
  renameConfirm: { en: 'Rename', ru: 'Переименовать' },
  delete: { en: 'Delete', ru: 'Удалить' },
  deleteTitle: (name: string) => ({ en: `Delete ${name}?`, ru: `Удалить ${name}?` }),
  deleteFile: { en: 'Its text stays in the local history.', ru: 'Его текст останется в локальной истории.' },
  deleteFolder: {
    en: 'All that is in it goes too. The texts stay in the local history.',
    ru: 'Удалится и всё её содержимое. Тексты останутся в локальной истории.',
  },
  reset: { en: 'Reset to the template…', ru: 'Вернуть исходный шаблон…' },
  resetTitle: (name: string) => ({ en: `Reset ${name} to its template?`, ru: `Вернуть в ${name} исходный шаблон?` }),
  resetExplanation: { en: 'Your text stays in the local history.', ru: 'Ваш текст останется в локальной истории.' },
  resetConfirm: { en: 'Reset', ru: 'Вернуть шаблон' },

  zip: { en: 'Export all as a zip…', ru: 'Сохранить всё в zip-архив…' },
  reveal: { en: 'Show in the file manager', ru: 'Показать в файловом менеджере' },
  openFolder: { en: 'Open another folder…', ru: 'Открыть другую папку…' },
  openFolderTitle: { en: 'Make this folder drive C:?', ru: 'Сделать эту папку диском C:?' },
  openFolderExplanation: (folder: string) => ({
    en: `Programs will be able to read and change everything in ${folder}. Your present folder stays as it is.`,
    ru: `Программы смогут читать и изменять всё в папке ${folder}. Нынешняя папка останется как есть.`,
  }),
  justNow: { en: 'This time', ru: 'Только сейчас' },
  fromNowOn: { en: 'From now on', ru: 'Всегда' },
  ownFolder: { en: 'Back to my folder', ru: 'Вернуться в мою папку' },

  history: { en: 'Local history…', ru: 'Локальная история…' },
  allHistory: { en: 'History of all files…', ru: 'История всех файлов…' },
  historyOf: (name?: string) => ({
    en: `History of ${name ?? 'all files'}`,
    ru: `История ${name ? `файла ${name}` : 'всех файлов'}`,
  }),
  noHistory: {
    en: 'No earlier versions yet. One is kept whenever a file is saved, replaced or deleted.',
    ru: 'Прежних версий пока нет. Они появляются, когда файл сохраняют, заменяют или удаляют.',
  },
  onlyNow: { en: 'only in the file now', ru: 'только в нынешнем тексте' },
  onlyThen: { en: 'only in this version', ru: 'только в этой версии' },
  restore: { en: 'Restore this version', ru: 'Вернуть эту версию' },
  restoreHint: { en: 'The present text goes to the history too.', ru: 'Нынешний текст тоже попадёт в историю.' },
} satisfies Messages;

export const HISTORY_REASONS: Record<HistoryReason, Message> = {
  saved: { en: 'Saved', ru: 'Сохранён' },
  replaced: { en: 'Before it was replaced', ru: 'Перед заменой' },
  deleted: { en: 'Before it was deleted', ru: 'Перед удалением' },
  reset: { en: 'Before the reset to the template', ru: 'Перед возвратом к шаблону' },
  conflict: { en: 'One side of a conflict', ru: 'Одна из версий при конфликте' },
  program: { en: 'Before a program changed it', ru: 'До того, как его изменила программа' },
  discarded: { en: 'Closed without saving', ru: 'Закрыт без сохранения' },
};
