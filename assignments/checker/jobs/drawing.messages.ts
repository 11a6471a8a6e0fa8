import { type Message, plural } from '../../../text';
import { POINTS_PER_ROUND } from '../../catalogue';
import type { Point } from '../watch/figures';
import { type Texts, time } from '../wording';
import type { DrawingJob } from './casting';

export type FigureKind = 'lines' | 'ellipses' | 'points';

/** In Russian: the accusative after 1, after 2 to 4 and after 5, and then the plain plural. */
const WORDS = {
  lines: { en: ['line', 'lines'], ru: ['линию', 'линии', 'линий', 'линии'] },
  ellipses: { en: ['ellipse', 'ellipses'], ru: ['эллипс', 'эллипса', 'эллипсов', 'эллипсы'] },
  points: { en: ['point', 'points'], ru: ['точку', 'точки', 'точек', 'точки'] },
} as const;
const KINDS: Record<DrawingJob, FigureKind> = { C: 'lines', D: 'lines', E: 'points', F: 'ellipses' };

function counted(kind: FigureKind, count: number): Message {
  const { en, ru } = WORDS[kind];
  return { en: plural(count, en[0], en[1]), ru: plural(count, ru[0], ru[1], ru[2]) };
}

function many(kind: FigureKind): Message {
  return { en: WORDS[kind].en[1], ru: WORDS[kind].ru[3] };
}

/** A sentence about a thread. */
function about(thread: string, en: string, ru: string): Message {
  return { en: `Thread ${thread} ${en}.`, ru: `Поток ${thread} ${ru}.` };
}

function praise(kind: FigureKind, en: string, ru: string) {
  return (thread: string, count: number, colours: number) =>
    about(
      thread,
      `drew ${counted(kind, count).en} ${en}, in ${plural(colours, 'colour', 'colours')}`,
      `нарисовал ${counted(kind, count).ru} ${ru}; разных цветов: ${colours}`,
    );
}

const WHEN_HINT = {
  en: 'Which values come from Random, and are they chosen once or on every turn of the loop?',
  ru: 'Какие значения берутся из Random и выбираются ли они один раз или на каждом витке цикла?',
};
const LOOP_HINT = {
  en: 'A drawing thread works until another thread stops it. What ends its loop?',
  ru: 'Рисующий поток работает, пока его не остановит другой. Из-за чего кончается его цикл?',
};
const ERASING_HINT = {
  en: 'To erase a point, draw in black at the very same place. How does the thread know those places again?',
  ru: 'Чтобы стереть точку, надо нарисовать чёрную на том же самом месте. Откуда поток снова узнаёт эти места?',
};
const ROUND_HINT = {
  en: 'A round has three steps: choose a colour, draw all the points, erase them all. Compare your loops with that.',
  ru: 'В каждом круге три шага: выбрать цвет, нарисовать все точки, стереть их все. Сравните с этим свои циклы.',
};
const ELLIPSE_HINT = {
  en: 'Look up the parameters of Ellipse: a centre, two angles and two radii.',
  ru: 'Посмотрите в справке параметры Ellipse: центр, два угла и два радиуса.',
};

export const drawingMessages = {
  linesPassed: praise('lines', 'with both ends random', 'со случайными концами'),
  chainPassed: praise('lines', 'in a chain, each to a random point', 'цепочкой, каждую до случайной точки'),
  ellipsesPassed: praise('ellipses', 'of random size and position', 'случайного размера и положения'),
  pointsPassed: (thread: string, rounds: number, count: number) =>
    about(
      thread,
      `drew ${counted('points', count).en} in one colour and erased the same points; whole rounds seen: ${rounds}`,
      `рисует ${counted('points', count).ru} одним цветом и стирает те же точки; полных кругов замечено: ${rounds}`,
    ),
  pointsSoFar: (thread: string, count: number) =>
    about(
      thread,
      `drew or erased ${counted('points', count).en} without a fault, but it is so slow that no second round was seen`,
      `без ошибок нарисовал или стёр ${counted('points', count).ru}, но так медленно, что второго круга увидеть не удалось`,
    ),

  nobody: (job: DrawingJob, threads: string[]) => ({
    evidence: {
      en: `No thread of its own draws the ${many(KINDS[job]).en}. Threads registered: ${threads.join(', ') || 'none'}.`,
      ru: `Нет отдельного потока, который рисует ${many(KINDS[job]).ru}. Зарегистрированы потоки: ${threads.join(', ') || 'ни одного'}.`,
    },
    hint: {
      en: 'Is the procedure for this job written, is it registered, and does it get as far as drawing?',
      ru: 'Написана ли процедура для этого задания, зарегистрирована ли она и доходит ли в ней дело до рисования?',
    },
  }),
  twoJobs: (thread: string, other: DrawingJob) => ({
    evidence: about(
      thread,
      `does this job, but it does job ${other} too`,
      `выполняет это задание, но он же выполняет и задание ${other}`,
    ),
    hint: {
      en: 'Each letter of the variant is a separate thread.',
      ru: 'Каждая буква варианта — это отдельный поток.',
    },
  }),
  tooFew: (thread: string, kind: FigureKind, count: number) => ({
    evidence: about(thread, `drew only ${counted(kind, count).en}`, `нарисовал всего ${counted(kind, count).ru}`),
    hint: LOOP_HINT,
  }),
  gaveUp: (thread: string, kind: FigureKind, count: number, seconds: number) => ({
    evidence: about(
      thread,
      `drew ${counted(kind, count).en}, and nothing more after ${time(seconds).en}`,
      `нарисовал ${counted(kind, count).ru}, а после ${time(seconds).ru} больше ничего не рисовал`,
    ),
    hint: LOOP_HINT,
  }),
  sameAgain: (thread: string, kind: FigureKind, count: number) => ({
    evidence: about(
      thread,
      `keeps drawing the same ${many(kind).en}: only ${count} different`,
      `всё время рисует одни и те же ${many(kind).ru}: разных всего ${count}`,
    ),
    hint: WHEN_HINT,
  }),
  offScreen: (thread: string, kind: FigureKind) => ({
    evidence: about(
      thread,
      `draws ${many(kind).en} that cannot be seen on the screen`,
      `рисует ${many(kind).ru}, которых не видно на экране`,
    ),
    hint: {
      en: 'Compare the coordinates with GetMaxX and GetMaxY. Are those known yet where they are read?',
      ru: 'Сравните координаты с GetMaxX и GetMaxY. Известны ли те уже там, где их читают?',
    },
  }),
  colourNotRandom: (thread: string, kind: FigureKind, pattern: 'fixed' | 'regular') => ({
    evidence:
      pattern === 'fixed'
        ? about(
            thread,
            `chooses the same colour for all its ${many(kind).en}`,
            `всё время рисует ${many(kind).ru} одним и тем же цветом`,
          )
        : about(
            thread,
            'takes its colours in a fixed order, not at random',
            'перебирает цвета по порядку, а не случайно',
          ),
    hint: WHEN_HINT,
  }),

  oneEndFixed: (thread: string, { x, y }: Point) => ({
    evidence: about(
      thread,
      `draws every line with one end at (${x}, ${y})`,
      `рисует все линии с одним концом в точке (${x}, ${y})`,
    ),
    hint: WHEN_HINT,
  }),
  endsNotRandom: (thread: string) => ({
    evidence: about(
      thread,
      'draws lines whose ends follow a rule instead of falling at random',
      'рисует линии, концы которых идут по правилу, а не случайно',
    ),
    hint: WHEN_HINT,
  }),
  endsTied: (thread: string) => ({
    evidence: about(
      thread,
      'draws lines in which one end is tied to the other',
      'рисует линии, у которых один конец привязан к другому',
    ),
    hint: {
      en: 'A line has four coordinates. How many of them are random?',
      ru: 'У линии четыре координаты. Сколько из них случайны?',
    },
  }),
  linesChained: (thread: string) => ({
    evidence: about(
      thread,
      'starts each line where the last one ended, which is job D; here both ends must be random',
      'начинает каждую линию там, где кончилась предыдущая, а это задание D; здесь случайны оба конца',
    ),
    hint: { en: 'Where does the first end of each line come from?', ru: 'Откуда берётся первый конец каждой линии?' },
  }),
  chainBroken: (thread: string, joints: number, wanted: number) => ({
    evidence: about(
      thread,
      `started a line at the end of the one before ${plural(joints, 'time', 'times')} out of ${wanted}`,
      `начал линию с конца предыдущей в ${joints} случаях из ${wanted}`,
    ),
    hint: {
      en: 'Something must remember where the last line ended. What does, and can anything else change it?',
      ru: 'Где-то должен храниться конец предыдущей линии. Где он хранится и не меняет ли его кто-то ещё?',
    },
  }),

  onlyArcs: (thread: string) => ({
    evidence: about(thread, 'draws only parts of ellipses', 'рисует только части эллипсов'),
    hint: ELLIPSE_HINT,
  }),
  oneSize: (thread: string, radiusX: number, radiusY: number) => ({
    evidence: about(
      thread,
      `gives every ellipse the radii ${radiusX} and ${radiusY}`,
      `рисует все эллипсы с радиусами ${radiusX} и ${radiusY}`,
    ),
    hint: WHEN_HINT,
  }),
  sizeNotRandom: (thread: string) => ({
    evidence: about(
      thread,
      'changes the size of its ellipses by a rule, not at random',
      'меняет размер эллипсов по правилу, а не случайно',
    ),
    hint: WHEN_HINT,
  }),
  placeNotRandom: (thread: string, centre?: Point) => ({
    evidence: centre
      ? about(
          thread,
          `centres every ellipse on (${centre.x}, ${centre.y})`,
          `рисует все эллипсы с центром в точке (${centre.x}, ${centre.y})`,
        )
      : about(thread, 'places its ellipses by a rule, not at random', 'расставляет эллипсы по правилу, а не случайно'),
    hint: WHEN_HINT,
  }),

  pointsNotRandom: (thread: string) => ({
    evidence: about(
      thread,
      'places its points by a rule, not at random',
      'расставляет точки по правилу, а не случайно',
    ),
    hint: WHEN_HINT,
  }),
  colourPerPoint: (thread: string) => ({
    evidence: about(
      thread,
      `changes colour from point to point; all ${POINTS_PER_ROUND} of a round should have one`,
      `меняет цвет от точки к точке, а у всех ${POINTS_PER_ROUND} точек круга он должен быть один`,
    ),
    hint: ROUND_HINT,
  }),
  allBlack: (thread: string) => ({
    evidence: about(thread, 'draws only black points', 'рисует только чёрные точки'),
    hint: ROUND_HINT,
  }),
  neverErased: (thread: string) => ({
    evidence: about(
      thread,
      'goes on drawing points without erasing the earlier ones in black',
      'рисует всё новые точки, не стирая прежние чёрным',
    ),
    hint: ERASING_HINT,
  }),
  wrongCount: (thread: string, count: number) => ({
    evidence: about(
      thread,
      `draws ${counted('points', count).en} before it erases; the job asks for ${POINTS_PER_ROUND}`,
      `перед стиранием рисует ${counted('points', count).ru}, а по заданию нужно ${POINTS_PER_ROUND}`,
    ),
    hint: ROUND_HINT,
  }),
  leftBehind: (thread: string, count: number) => ({
    evidence: about(
      thread,
      `leaves ${counted('points', count).en} of a round not erased`,
      `за круг оставляет нестёртыми ${counted('points', count).ru}`,
    ),
    hint: ERASING_HINT,
  }),
  samePoints: (thread: string) => ({
    evidence: about(thread, 'draws the same points in every round', 'в каждом круге рисует одни и те же точки'),
    hint: WHEN_HINT,
  }),
} satisfies Texts;
