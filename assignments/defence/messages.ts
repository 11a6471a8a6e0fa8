import { inSeconds, type Message, type Messages } from '../../text';

const time = (seconds: number) => inSeconds(seconds.toFixed(3));
const on = (line?: number): Message => ({ en: line ? ` on line ${line}` : '', ru: line ? ` в строке ${line}` : '' });

export const messages = {
  first: {
    en: 'ExecuteRegisteredThreads has just been called. Which thread runs first?',
    ru: 'Только что вызвана ExecuteRegisteredThreads. Какой поток запустится первым?',
  },
  whyFirst: (name: string, handle: number) => ({
    en: `${name}, handle ${handle}. The scheduler always looks for the next active thread after the current one, and counts the current one as 0 at the start.`,
    ru: `${name}, хэндл ${handle}. Планировщик всегда ищет следующий активный поток после текущего, а в начале текущим считается поток 0.`,
  }),
  tick: (seconds: number, name: string, line?: number) => ({
    en: `At ${time(seconds).en} the timer strikes while ${name} is${on(line).en || ' running'}. Which thread runs next?`,
    ru: `В момент ${time(seconds).ru} таймер прерывает поток ${name}${on(line).ru}. Какой поток выполняется дальше?`,
  }),
  whyPreempted: (from: string, to: string) => ({
    en: `${to}. The handler saves the registers of ${from} in TS and takes the next active thread round the table, even one that only waits for a section.`,
    ru: `${to}. Обработчик сохраняет регистры потока ${from} в TS и берёт следующий активный поток по кругу — даже если тот лишь ждёт секцию.`,
  }),
  whyNotPreempted: (name: string) => ({
    en: `${name} goes on. In cooperative mode a tick only goes to the BIOS, and a thread keeps the processor until it gives it up.`,
    ru: `Продолжает ${name}. В невытесняющем режиме тик лишь передаётся BIOS, а поток работает, пока сам не уступит процессор.`,
  }),
  yields: (seconds: number, name: string, line?: number) => ({
    en: `At ${time(seconds).en} ${name} gives up the processor${on(line).en}. Which thread gets it?`,
    ru: `В момент ${time(seconds).ru} поток ${name} уступает процессор${on(line).ru}. Какой поток его получит?`,
  }),
  whyYielded: (to: string) => ({
    en: `${to}. SwitchThreads executes INT 8 itself, so the choice is the same as the timer's: the next active thread round the table.`,
    ru: `${to}. SwitchThreads сама выполняет INT 8, поэтому выбор тот же, что и по таймеру: следующий активный поток по кругу.`,
  }),
  resumes: (seconds: number, name: string, line: number) => ({
    en: `${name} lost the processor on line ${line}. At ${time(seconds).en} it gets it back. Where does it go on?`,
    ru: `Поток ${name} потерял процессор в строке ${line}. В момент ${time(seconds).ru} он получает его снова. Откуда он продолжит?`,
  }),
  line: (line: number) => ({ en: `Line ${line}`, ru: `Со строки ${line}` }),
  whyResumes: (line: number) => ({
    en: `Line ${line}, from the very instruction. Its CS:IP and all other registers were kept in TS, and IRET puts them back.`,
    ru: `Со строки ${line}, с той же самой команды. Его CS:IP и остальные регистры хранились в TS, и IRET возвращает их на место.`,
  }),
  waits: (seconds: number, name: string, section: number, line?: number) => ({
    en: `At ${time(seconds).en} ${name} asks for section ${section}${on(line).en}, and has to wait. Which thread holds it?`,
    ru: `В момент ${time(seconds).ru} поток ${name} запрашивает секцию ${section}${on(line).ru} и вынужден ждать. Какой поток её занимает?`,
  }),
  whyWaits: (holder: string, line?: number) => ({
    en: `${holder}. It lost the processor${on(line).en}, before LeaveCritical. A section keeps other threads out, but does not stop a switch.`,
    ru: `${holder}. Он потерял процессор${on(line).ru}, не дойдя до LeaveCritical. Секция не пускает другие потоки, но переключению не мешает.`,
  }),
  busiest: (seconds: number) => ({
    en: `Which thread has had the most processor time by ${time(seconds).en}?`,
    ru: `Какой поток получил больше всего процессорного времени к моменту ${time(seconds).ru}?`,
  }),
  whyBusiest: (shares: string) => ({
    en: `${shares}. A thread that soon gives way uses little of its turn.`,
    ru: `${shares}. Поток, который быстро уступает процессор, использует лишь малую часть своей очереди.`,
  }),
  needsProgram: {
    en: 'The program does not compile yet, so there is no run to ask about. Mend it first.',
    ru: 'Программа пока не компилируется, поэтому спрашивать не о чем. Сначала исправьте её.',
  },
} satisfies Messages;
