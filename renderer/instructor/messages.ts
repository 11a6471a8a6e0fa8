import type { CourseState } from '../../host';
import { type Message, type Messages, plural } from '../../text';

export const SOURCES: Record<CourseState['source'], Message> = {
  machine: { en: 'In force: this computer’s file', ru: 'Действует файл этого компьютера' },
  app: { en: 'In force: the file beside the app', ru: 'Действует файл рядом с программой' },
  profile: { en: 'In force: this user’s own file', ru: 'Действует файл этого пользователя' },
};

export const messages = {
  instructor: { en: 'Instructor', ru: 'Преподаватель' },
  instructorMode: { en: 'Instructor mode', ru: 'Режим преподавателя' },
  locked: { en: 'Instructor mode is off.', ru: 'Режим преподавателя выключен.' },
  unlock: { en: 'Unlock', ru: 'Войти' },
  lock: { en: 'Leave instructor mode', ru: 'Выйти из режима преподавателя' },
  modeOn: { en: 'Instructor mode is on.', ru: 'Включён режим преподавателя.' },
  leave: { en: 'Leave', ru: 'Выйти' },
  save: { en: 'Save', ru: 'Сохранить' },

  variants: { en: 'Variants', ru: 'Варианты' },
  variantsHint: { en: 'Changes are saved at once.', ru: 'Изменения сохраняются сразу.' },
  variant: (number: number) => ({ en: `Variant ${number}`, ru: `Вариант ${number}` }),
  offered: { en: 'On offer', ru: 'Доступен' },
  threads: { en: 'Threads', ru: 'Потоки' },
  mode: { en: 'Multitasking', ru: 'Многозадачность' },
  modeOf: (number: number) => ({ en: `Mode of variant ${number}`, ru: `Режим варианта ${number}` }),
  modeFixed: { en: 'Mode fixed', ru: 'Режим закреплён' },
  fixModeOf: (number: number) => ({
    en: `Fix the mode of variant ${number}`,
    ru: `Закрепить режим варианта ${number}`,
  }),
  deleteVariant: (number: number) => ({ en: `Delete variant ${number}`, ru: `Удалить вариант ${number}` }),
  deleteVariantText: {
    en: 'Programs written for it can no longer be checked. The students’ files stay.',
    ru: 'Написанные для него программы больше нельзя будет проверить. Файлы студентов останутся.',
  },
  delete: { en: 'Delete', ru: 'Удалить' },
  hideSolutions: { en: 'Hide worked solutions', ru: 'Скрыть готовые решения' },
  newVariant: { en: 'New variant', ru: 'Новый вариант' },
  newVariantHint: {
    en: 'It gets a starter, a worked solution, a picture and a check, like the standard ten.',
    ru: 'У него появятся заготовка, готовое решение, картинка и проверка, как у десяти стандартных.',
  },
  number: { en: 'Number', ru: 'Номер' },
  addVariant: { en: 'Add', ru: 'Добавить' },
  badNumber: (last: number) => ({
    en: `Give it a number from 1 to ${last} that no other variant has.`,
    ru: `Нужен номер от 1 до ${last}, которого нет у других вариантов.`,
  }),
  tooFewThreads: { en: 'Choose at least two threads.', ru: 'Выберите хотя бы два потока.' },
  neverEnds: {
    en: 'Choose A or B too: nothing else ends the program.',
    ru: 'Добавьте поток A или B: иначе программу нечем завершить.',
  },

  roster: { en: 'Roster', ru: 'Список студентов' },
  noRoster: {
    en: 'Deal variants to a list of students. A student who types their name then gets their variant by itself.',
    ru: 'Раздайте варианты по списку. Тогда студенту достаточно ввести фамилию и имя — вариант подставится сам.',
  },
  rosterHint: (count: number) => ({
    en: `${plural(count, 'student', 'students')} on the list.`,
    ru: `В списке ${plural(count, 'студент', 'студента', 'студентов')}.`,
  }),
  student: { en: 'Student', ru: 'Студент' },
  group: { en: 'Group', ru: 'Группа' },
  variantColumn: { en: 'Variant', ru: 'Вариант' },
  variantOf: (name: string) => ({ en: `Variant of ${name}`, ru: `Вариант: ${name}` }),
  turnedOff: (number: number) => ({ en: `Variant ${number} (off)`, ru: `Вариант ${number} (отключён)` }),
  removeStudent: (name: string) => ({ en: `Remove ${name}`, ru: `Убрать из списка: ${name}` }),
  showMore: { en: 'Show more', ru: 'Показать ещё' },
  exportRoster: { en: 'Save as CSV…', ru: 'Сохранить в CSV…' },
  clear: { en: 'Clear', ru: 'Очистить' },
  clearTitle: { en: 'Clear the roster?', ru: 'Очистить список?' },
  clearText: {
    en: 'Students keep the variants that they have already taken.',
    ru: 'У студентов останутся варианты, которые они уже получили.',
  },
  deal: { en: 'Deal variants…', ru: 'Раздать варианты…' },
  dealTitle: { en: 'Deal variants', ru: 'Раздача вариантов' },
  dealHint: {
    en: 'Paste one student a line, or cells from a spreadsheet: the name, then the group and the variant if you like. Only variants on offer are dealt.',
    ru: 'Вставьте по студенту на строку или ячейки из таблицы: фамилия и имя, затем, если нужно, группа и вариант. Раздаются только доступные варианты.',
  },
  rosterExample: {
    en: 'Name Surname; Group\nName Surname; Group; 7',
    ru: 'Фамилия Имя; Группа\nФамилия Имя; Группа; 7',
  },
  chooseCsv: { en: 'Take a CSV file instead…', ru: 'Взять из файла CSV…' },
  shuffle: { en: 'In random order', ru: 'В случайном порядке' },
  dealConfirm: { en: 'Deal', ru: 'Раздать' },

  fileAndPassword: { en: 'Course file and password', ru: 'Файл курса и пароль' },
  courseFile: { en: 'Course file', ru: 'Файл курса' },
  courseFileHint: {
    en: 'All these settings are one file. Import it on another PC, or copy it to one of the shared places below, where every user obeys it.',
    ru: 'Все эти настройки — один файл. Импортируйте его на другом компьютере или скопируйте в одно из общих мест ниже: там он действует для всех пользователей.',
  },
  export: { en: 'Export…', ru: 'Экспорт…' },
  import: { en: 'Import…', ru: 'Импорт…' },
  imported: (name: string) => ({
    en: `The course now follows ${name}.`,
    ru: `Настройки курса взяты из файла ${name}.`,
  }),
  machinePlace: { en: 'For the whole computer', ru: 'Для всего компьютера' },
  appPlace: { en: 'Beside the app', ru: 'Рядом с программой' },
  courseTitle: { en: 'Title of the lab', ru: 'Название работы' },
  courseTitleHint: { en: 'Students see it above the four steps.', ru: 'Студенты видят его над четырьмя шагами.' },

  password: { en: 'Password', ru: 'Пароль' },
  noPassword: { en: 'There is none: anyone can open this page.', ru: 'Пароля нет: эту страницу может открыть любой.' },
  passwordSet: {
    en: 'A password is set. It travels with the course file.',
    ru: 'Пароль задан. Он переносится вместе с файлом курса.',
  },
  passwordLimits: {
    en: 'It stops slips, not attackers: whoever can change the course file can remove it.',
    ru: 'Он защищает от случайностей, а не от взлома: кто может изменить файл курса, тот может и снять пароль.',
  },
  setPassword: { en: 'Set a password…', ru: 'Задать пароль…' },
  changePassword: { en: 'Change the password…', ru: 'Сменить пароль…' },
  removePassword: { en: 'Remove it', ru: 'Снять пароль' },
  newPassword: { en: 'New password', ru: 'Новый пароль' },
  repeatPassword: { en: 'The same again', ru: 'Ещё раз' },
  passwordsDiffer: { en: 'The two passwords differ. Type them again.', ru: 'Пароли не совпадают. Введите их заново.' },
} satisfies Messages;
