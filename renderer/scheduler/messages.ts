import type { Activity } from '../../lab';
import { decimal, inSeconds, type Message, type Messages, plural } from '../../text';

/** A time of the run, as exact as its size deserves. */
export function duration(seconds: number): Message {
  const [value, en, ru] =
    seconds === 0 || seconds >= 1
      ? [seconds, 's', 'с']
      : seconds >= 0.001
        ? [seconds * 1e3, 'ms', 'мс']
        : [seconds * 1e6, 'µs', 'мкс'];
  const digits = String(value >= 100 ? Math.round(value) : Number(value.toPrecision(3)));
  return { en: `${digits} ${en}`, ru: `${decimal(digits).ru} ${ru}` };
}

/** A moment of the run, to so many places. */
export function clock(seconds: number, places = 3): Message {
  return inSeconds(seconds.toFixed(places));
}

export const ACTIVITY_NAMES: Record<Activity, Message> = {
  running: { en: 'running', ru: 'выполняется' },
  ready: { en: 'ready', ru: 'готов' },
  waiting: { en: 'waiting', ru: 'ждёт' },
  stopped: { en: 'stopped', ru: 'остановлен' },
};

export const messages = {
  threads: { en: 'Threads', ru: 'Потоки' },
  tables: { en: 'Tables', ru: 'Таблицы' },
  debugger: { en: 'Debugger', ru: 'Отладчик' },
  deadlock: { en: 'Deadlock', ru: 'Блокировка' },
  contextSwitch: { en: 'Context switch', ru: 'Переключение контекста' },
  bothModes: { en: 'Both modes', ru: 'Оба режима' },
  more: { en: 'More', ru: 'Ещё' },

  stepInto: { en: 'Step into', ru: 'Шаг с заходом' },
  stepOver: { en: 'Step over', ru: 'Шаг без захода' },
  stepOut: { en: 'Step out', ru: 'Выйти из подпрограммы' },
  stepInstruction: { en: 'One instruction', ru: 'Одна команда' },
  runToCursor: { en: 'Run to the cursor', ru: 'Выполнить до курсора' },
  nextSwitch: { en: 'Run to the next switch', ru: 'До следующего переключения' },
  tickNow: { en: 'Tick now', ru: 'Тик таймера' },
  stepBack: { en: 'Step back', ru: 'Шаг назад' },
  instructionBack: { en: 'One instruction back', ru: 'Одна команда назад' },
  previousSwitch: { en: 'Back to the last switch', ru: 'К предыдущему переключению' },
  whoDrew: { en: 'Who drew this pixel?', ru: 'Кто нарисовал эту точку?' },
  walkSwitch: { en: 'The context switch, step by step', ru: 'Переключение контекста по шагам' },
  compare: { en: 'Both modes side by side', ru: 'Оба режима рядом' },
  findDeadlock: { en: 'Find a deadlock', ru: 'Найти блокировку' },
  saveReplay: { en: 'Save a replay…', ru: 'Сохранить запись запуска…' },
  openReplay: { en: 'Open a replay…', ru: 'Открыть запись запуска…' },
  saveTrace: { en: 'Save a trace for Perfetto…', ru: 'Сохранить трассу для Perfetto…' },

  noRun: {
    en: 'Run a program that uses H314TASK, and its threads will show here.',
    ru: 'Запустите программу с модулем H314TASK, и здесь появятся её потоки.',
  },
  noSource: {
    en: 'This program was started without its source, so its threads cannot be seen. Run the .PAS file.',
    ru: 'Программа запущена без исходного текста, поэтому её потоков не видно. Запустите файл .PAS.',
  },
  noScheduler: { en: 'This program has no threads.', ru: 'В этой программе нет потоков.' },
  noProgram: { en: 'Open a Pascal program first.', ru: 'Сначала откройте программу на Паскале.' },
  mainProgram: { en: 'Main program', ru: 'Главный поток' },
  thread: { en: 'Thread', ru: 'Поток' },
  state: { en: 'State', ru: 'Состояние' },
  line: { en: 'Line', ru: 'Строка' },
  share: { en: 'Time', ru: 'Время' },
  stack: { en: 'Stack', ru: 'Стек' },
  stackUse: (used: number, size: number) => ({
    en: `${used} of ${size} bytes used`,
    ru: `Занято ${used} из ${size} байт`,
  }),
  switchCounts: (preempted: number, yielded: number) => ({
    en: `Preempted ${plural(preempted, 'time', 'times')}, yielded ${plural(yielded, 'time', 'times')}`,
    ru: `Вытеснен ${plural(preempted, 'раз', 'раза', 'раз')}, уступил ${plural(yielded, 'раз', 'раза', 'раз')}`,
  }),
  waitsFor: (section: number) => ({ en: `waits for ${section}`, ru: `ждёт КС ${section}` }),
  holds: (sections: number[]) => ({ en: `holds ${sections.join(', ')}`, ru: `занял КС ${sections.join(', ')}` }),
  atLine: (line: number) => ({ en: `line ${line}`, ru: `строка ${line}` }),

  timeline: { en: 'Timeline of the threads', ru: 'Временная диаграмма потоков' },
  moment: { en: 'Moment of the run', ru: 'Момент запуска' },
  zoomIn: { en: 'Zoom in', ru: 'Крупнее' },
  zoomOut: { en: 'Zoom out', ru: 'Мельче' },
  wholeRun: { en: 'The whole run', ru: 'Весь запуск' },
  inSection: { en: 'in a section', ru: 'в секции' },
  preempted: { en: 'preempted', ru: 'вытеснен' },
  yielded: { en: 'yielded', ru: 'уступил' },
  tick: { en: 'tick', ru: 'тик' },

  section: { en: 'Section', ru: 'Секция' },
  sectionNumber: (section: number) => ({ en: `Section ${section}`, ru: `Секция ${section}` }),
  holder: { en: 'Taken by', ru: 'Кто занял' },
  threadTable: { en: 'TS, the table of threads', ru: 'TS — таблица потоков' },
  staleRow: {
    en: 'The running thread’s row is out of date: its registers are in the processor.',
    ru: 'Строка выполняющегося потока устарела: его регистры сейчас в процессоре.',
  },
  emptyTables: {
    en: 'The table of threads is empty now. Go back in time on the Threads tab to see it filled.',
    ru: 'Сейчас таблица потоков пуста. Вернитесь назад во времени на вкладке «Потоки», чтобы увидеть её заполненной.',
  },

  notPaused: {
    en: 'Press F8 to run the program line by line, or click beside a line number to set a breakpoint.',
    ru: 'Нажмите F8, чтобы выполнять программу по строкам, или щёлкните слева от номера строки, чтобы поставить точку останова.',
  },
  callStack: { en: 'Calls', ru: 'Вызовы' },
  variables: { en: 'Variables', ru: 'Переменные' },
  values: { en: 'Watches and local variables', ru: 'Выражения и локальные переменные' },
  addWatch: { en: 'Add a watch, such as TS[0].Active', ru: 'Выражение: TS[0].Active' },
  removeWatch: (text: string) => ({ en: `Remove the watch ${text}`, ru: `Убрать выражение ${text}` }),
  machineView: { en: 'The machine', ru: 'Машина' },
  code: { en: 'Code', ru: 'Код' },
  registers: { en: 'Registers', ru: 'Регистры' },
  memory: { en: 'Memory', ru: 'Память' },
  memoryAddress: { en: 'A variable, or 0040:006C', ru: 'Переменная или 0040:006C' },

  searchIntro: {
    en: 'A deadlock may show itself once in a hundred runs. The search moves the timer’s ticks to the worst moments, and gives a replay that hangs every time.',
    ru: 'Взаимная блокировка может проявляться раз в сто запусков. Поиск переносит тики таймера в самые неудачные моменты и даёт запись запуска, который зависает всегда.',
  },
  searching: (schedules: number) => ({ en: `Schedules tried: ${schedules}`, ru: `Проверено расписаний: ${schedules}` }),
  playReplay: { en: 'Play the replay', ru: 'Воспроизвести' },
  searchAgain: { en: 'Search again', ru: 'Искать снова' },
  goOn: { en: 'Let it run on', ru: 'Продолжить выполнение' },
  waitGraph: { en: 'Who waits for whom', ru: 'Кто кого ждёт' },
  wantsAt: (line: number) => ({ en: `waits, line ${line}`, ru: `ждёт, стр. ${line}` }),
  takenAt: (line: number) => ({ en: `taken, line ${line}`, ru: `занята, стр. ${line}` }),

  pickHint: {
    en: 'Click a pixel, or move with the arrows and press Enter',
    ru: 'Щёлкните по точке или выберите её стрелками и нажмите Enter',
  },
  pixel: (x: number, y: number) => ({ en: `Pixel (${x}, ${y})`, ru: `Точка (${x}, ${y})` }),
  drawn: (colour: number, when: Message, routine = '') => ({
    en: `${routine ? `${routine}, colour` : 'Colour'} ${colour}, at ${when.en}`,
    ru: `${routine ? `${routine}, цвет` : 'Цвет'} ${colour}, момент ${when.ru}`,
  }),
  lookingBack: { en: 'Looking back through the run…', ru: 'Ищем в истории запуска…' },
  notDrawn: {
    en: 'Nobody has drawn here in the last minute of the run.',
    ru: 'За последнюю минуту работы программы здесь никто не рисовал.',
  },
  goToMoment: { en: 'Go to that moment', ru: 'Перейти к этому моменту' },
  close: { en: 'Close', ru: 'Закрыть' },

  noSwitch: {
    en: 'Run a program with two or more threads. One of its real switches will be shown here, step by step.',
    ru: 'Запустите программу с двумя или более потоками. Здесь будет по шагам показано одно из её настоящих переключений.',
  },
  runAndShow: { en: 'Run and show', ru: 'Запустить и показать' },
  byTimer: (when: Message) => ({ en: `preempted at ${when.en}`, ru: `вытеснение в момент ${when.ru}` }),
  byYield: (when: Message) => ({ en: `a yield at ${when.en}`, ru: `поток уступил процессор в момент ${when.ru}` }),
  anotherSwitch: {
    en: 'Take the switch at the present moment',
    ru: 'Показать переключение, ближайшее к текущему моменту',
  },
  stages: { en: 'Steps of the switch', ru: 'Шаги переключения' },
  back: { en: 'Back', ru: 'Назад' },
  next: { en: 'Next', ru: 'Далее' },
  processor: { en: 'Processor', ru: 'Процессор' },
  address: { en: 'Address', ru: 'Адрес' },
  word: { en: 'Word', ru: 'Слово' },

  play: { en: 'Play', ru: 'Пуск' },
  pause: { en: 'Pause', ru: 'Пауза' },
  restart: { en: 'Build and start again', ru: 'Собрать и начать заново' },
  longestWait: { en: 'Longest wait', ru: 'Макс. ожидание' },
  ended: { en: 'ended', ru: 'завершилась' },
} satisfies Messages;
