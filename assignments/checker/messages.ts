import type { Mode } from '../../lab';
import { hex, type Message, plural } from '../../text';
import type { Job } from '../catalogue';
import { sentences, type Texts, time } from './wording';

const MODES: Record<Mode, Message> = {
  preemptive: { en: 'preemptive', ru: 'вытесняющем' },
  cooperative: { en: 'cooperative', ru: 'невытесняющем' },
};

const STARTING_HINT = {
  en: 'Registering a thread does not start it, and calling its procedure does not make it a thread. See how TASKSWAP does both.',
  ru: 'Регистрация ещё не запускает поток, а простой вызов процедуры не делает её потоком. Посмотрите, как это устроено в TASKSWAP.',
};

const DEADLOCK_HINT = {
  en: 'Each thread must hold one section while it asks for another. In what order do yours ask, and can a switch fall in between?',
  ru: 'Каждый поток должен, заняв одну секцию, запросить другую. В каком порядке это делают ваши и может ли между входами случиться переключение?',
};

export const messages = {
  needsSource: (file: string) => ({
    en: `${file} cannot be checked: the checker needs the program's source, a .PAS file.`,
    ru: `Файл ${file} проверить нельзя: нужен исходный текст программы, файл .PAS.`,
  }),
  compiled: { en: 'The program compiles.', ru: 'Программа компилируется.' },
  isUnit: {
    evidence: { en: 'This file is a unit, not a program.', ru: 'В этом файле модуль, а не программа.' },
    hint: { en: 'Check the program that uses it.', ru: 'Проверьте программу, которая его использует.' },
  },

  notCompiled: {
    en: 'The program does not compile, so it was not run.',
    ru: 'Программа не компилируется, поэтому не запускалась.',
  },
  noThreads: { en: 'No threads were started.', ru: 'Потоки не были запущены.' },
  afterCrash: {
    en: 'The program crashed before this could be seen.',
    ru: 'Программа аварийно завершилась раньше, чем это удалось увидеть.',
  },
  afterStarving: {
    en: 'This cannot be seen until every thread gets its turn: mend the sharing of the processor first.',
    ru: 'Этого не увидеть, пока не каждый поток получает процессор: сначала исправьте его разделение.',
  },
  afterEarlyEnd: {
    en: 'The threads ended before this could be seen.',
    ru: 'Потоки завершились раньше, чем это удалось увидеть.',
  },
  neverEnds: {
    en: 'The threads never ended, so the end of the program was not seen.',
    ru: 'Потоки так и не завершились, поэтому конец программы увидеть не удалось.',
  },

  neverStarted: (waited?: number) => ({
    evidence:
      waited === undefined
        ? {
            en: 'The program ended without calling ExecuteRegisteredThreads.',
            ru: 'Программа завершилась, не вызвав ExecuteRegisteredThreads.',
          }
        : {
            en: `The program did not call ExecuteRegisteredThreads in ${time(waited).en}, though keys were pressed for it.`,
            ru: `За ${time(waited).ru} программа не вызвала ExecuteRegisteredThreads, хотя клавиши нажимались.`,
          },
    hint: STARTING_HINT,
  }),
  noThreadForJob: {
    evidence: {
      en: 'No thread does this job: none was started.',
      ru: 'Эту работу не делает ни один поток: они не запущены.',
    },
    hint: STARTING_HINT,
  },
  rightMode: (mode: Mode) => ({
    en: `The threads run in ${MODES[mode].en} mode.`,
    ru: `Потоки работают в ${MODES[mode].ru} режиме.`,
  }),
  wrongMode: (seen: Mode, variant: number, wanted: Mode) => ({
    evidence: {
      en: `The threads run in ${MODES[seen].en} mode; variant ${variant} is ${MODES[wanted].en}.`,
      ru: `Потоки работают в ${MODES[seen].ru} режиме, а в варианте ${variant} должны в ${MODES[wanted].ru}.`,
    },
    hint: {
      en: 'Who should switch the threads in your variant: the timer, or the threads themselves? Find where the program chooses.',
      ru: 'Кто должен переключать потоки в вашем варианте: таймер или они сами? Найдите, где программа это выбирает.',
    },
  }),

  shared: (threads: number, longestWait: number) => ({
    en: `The processor is shared by ${plural(threads, 'thread', 'threads')}; the longest wait was ${Math.round(longestWait * 1000)} ms.`,
    ru: `Потоков на процессоре: ${threads}; самое долгое ожидание — ${Math.round(longestWait * 1000)} мс.`,
  }),
  starved: (thread: string, seconds: number, cause?: Message) => ({
    evidence: sentences(
      {
        en: `Thread ${thread} was kept waiting for ${time(seconds).en} on end.`,
        ru: `Поток ${thread} прождал без перерыва ${time(seconds).ru}.`,
      },
      cause,
    ),
    hint: {
      en: 'Look for a loop or a wait in which a thread neither gives up the processor nor leaves its section.',
      ru: 'Поищите цикл или ожидание, в котором поток не уступает процессор или не выходит из своей секции.',
    },
  }),

  exited: {
    en: 'All threads stopped, and the main program went on to its end.',
    ru: 'Все потоки остановились, и главная программа дошла до конца.',
  },
  neverReturns: {
    evidence: {
      en: 'Some threads stopped and others did not, so the main program never went on.',
      ru: 'Одни потоки остановились, а другие нет, поэтому главная программа так и не продолжилась.',
    },
    hint: {
      en: 'ExecuteRegisteredThreads returns only when every thread is stopped.',
      ru: 'ExecuteRegisteredThreads возвращает управление, только когда остановлены все потоки.',
    },
  },
  halted: (thread: string | undefined, seconds: number) => ({
    evidence: {
      en: `${thread ? `Thread ${thread}` : 'A thread'} ended the whole program at ${time(seconds).en}, while the scheduler was still running.`,
      ru: `${thread ? `Поток ${thread}` : 'Один из потоков'} завершил всю программу через ${time(seconds).ru}, когда планировщик ещё работал.`,
    },
    hint: {
      en: "With the course's unit, Halt in a thread leaves the timer's vector pointing into freed memory. Let the main program reach its own end.",
      ru: 'С модулем из курса Halt в потоке оставляет вектор таймера указывать в освобождённую память. Дайте главной программе самой дойти до конца.',
    },
  }),
  noGraphics: {
    evidence: {
      en: 'Graph ended the program: a thread drew while graphics were off.',
      ru: 'Модуль Graph завершил программу: поток рисовал, когда графика была выключена.',
    },
    hint: {
      en: 'Drawing is possible only between InitGraph and CloseGraph. When does each of them happen?',
      ru: 'Рисовать можно только между InitGraph и CloseGraph. Когда выполняется каждая из них?',
    },
  },
  mainHangs: (seconds: number) => ({
    evidence: {
      en: `The threads ended, but the program was still running ${time(seconds).en} later, though keys were pressed for it.`,
      ru: `Потоки завершились, но и через ${time(seconds).ru} программа ещё работала, хотя клавиши нажимались.`,
    },
    hint: {
      en: 'Look at what the main program does after ExecuteRegisteredThreads.',
      ru: 'Посмотрите, что главная программа делает после ExecuteRegisteredThreads.',
    },
  }),
  vectorLeftHooked: (vector: number) => ({
    evidence: {
      en: `The program ended with INT ${hex(vector, 1)}h still pointing at its own handler.`,
      ru: `Программа завершилась, а INT ${hex(vector, 1)}h всё ещё указывает на её обработчик.`,
    },
    hint: {
      en: 'DOS will load something else at that address. Does every way of ending put the old vector back?',
      ru: 'DOS загрузит по этому адресу что-то другое. При любом ли завершении возвращается старый вектор?',
    },
  }),

  noDeadlock: (searched: Message) => ({ evidence: searched, hint: DEADLOCK_HINT }),
  onlyHangs: (hang?: Message) => ({
    evidence: sentences(
      {
        en: 'The program can hang on a section that is never left, but no schedule was found in which its threads wait for each other.',
        ru: 'Программа может зависнуть на секции, из которой не выходят, но не найдено расписания, при котором потоки ждут друг друга.',
      },
      hang,
    ),
    hint: DEADLOCK_HINT,
  }),

  guessedNesting: {
    en: 'Its threads enter one section inside another.',
    ru: 'Её потоки входят в одну секцию изнутри другой.',
  },
  guessedDeadlock: { en: 'Its threads can deadlock.', ru: 'Её потоки могут попасть во взаимную блокировку.' },
  guessed: (mode: Mode, jobs: Job[], seconds?: number) =>
    sentences(
      {
        en: `Its threads run in ${MODES[mode].en} mode and look like ${jobs.join(', ')}.`,
        ru: `Её потоки работают в ${MODES[mode].ru} режиме и похожи на ${jobs.join(', ')}.`,
      },
      seconds === undefined
        ? undefined
        : { en: `They end after ${time(seconds).en}.`, ru: `Они завершаются через ${time(seconds).ru}.` },
    ),
} satisfies Texts;

export const warningMessages = {
  extraThreads: (seen: number, wanted: number) => ({
    en: `The program has ${seen} threads; the variant asks for ${wanted}.`,
    ru: `Потоков в программе ${seen}, а по варианту нужно ${wanted}.`,
  }),
  noRandomize: {
    en: 'Randomize is never called, so Random gives the same numbers in every run.',
    ru: 'Randomize не вызывается, поэтому Random при каждом запуске даёт одни и те же числа.',
  },
  longWait: (thread: string, seconds: number) => ({
    en: `Thread ${thread} once waited ${time(seconds).en} for its turn. Give up the processor, or leave the section, more often.`,
    ru: `Поток ${thread} однажды ждал своей очереди ${time(seconds).ru}. Чаще уступайте процессор или выходите из секции.`,
  }),
  strayLine: {
    en: 'Some lines do not start at the pen: in Turbo Pascal, LineTo after Ellipse or OutTextXY starts from that ellipse or text. Call MoveTo just before it.',
    ru: 'Некоторые линии начинаются не от пера: в Turbo Pascal LineTo после Ellipse или OutTextXY рисует от этого эллипса или текста. Вызывайте MoveTo прямо перед ней.',
  },
  noCloseGraph: {
    en: 'The program ends without CloseGraph, and leaves the screen in graphics mode.',
    ru: 'Программа завершается без CloseGraph и оставляет экран в графическом режиме.',
  },
  exitCode: (code: number) => ({
    en: `The program ends with exit code ${code}, which tells DOS of an error.`,
    ru: `Программа завершается с кодом ${code}, а для DOS это признак ошибки.`,
  }),
  noRing: {
    en: 'The threads do wait for each other, but not each for a section that the other holds. The classic deadlock has two threads and two sections.',
    ru: 'Потоки действительно ждут друг друга, но не каждый — секцию, занятую другим. В классической взаимной блокировке два потока и две секции.',
  },
  onlyCircles: (thread: string) => ({
    en: `Thread ${thread} draws only circles. They are ellipses too, but with two random radii the shape would vary as well.`,
    ru: `Поток ${thread} рисует только окружности. Это тоже эллипсы, но с двумя случайными радиусами менялась бы и форма.`,
  }),
} satisfies Texts;
