import { decimal, type Message, type Messages, plural } from '../text';

const number = (value: number, digits: number) => decimal(value.toFixed(digits));

export const messages = {
  badUsage: (detail: Message) => ({
    en: `${detail.en} "doslab help" lists the commands, and "doslab help COMMAND" their options.`,
    ru: `${detail.ru} Список команд покажет «doslab help», а их параметры — «doslab help КОМАНДА».`,
  }),
  notUnderstood: { en: 'The command was not understood.', ru: 'Команда не распознана.' },
  unknownCommand: (name: string) => ({ en: `There is no command "${name}".`, ru: `Команды «${name}» нет.` }),
  unknownOption: (name: string) => ({ en: `There is no option ${name}.`, ru: `Параметра ${name} нет.` }),
  didYouMean: (fault: Message, name: string) => ({
    en: `${fault.en} Did you mean ${name}?`,
    ru: `${fault.ru} Может быть, ${name}?`,
  }),
  missingArgument: (name: string) => ({ en: `${name} is missing.`, ru: `Не указано: ${name}.` }),
  missingValue: (name: string) => ({
    en: `The option ${name} needs a value.`,
    ru: `Параметру ${name} нужно значение.`,
  }),
  excessArguments: {
    en: 'There are too many arguments. Put a name that has spaces in quotation marks.',
    ru: 'Слишком много аргументов. Имя с пробелами возьмите в кавычки.',
  },
  onlyRunTakesArguments: {
    en: 'Only "run" takes arguments after "--". Write a file whose name begins with a dash as ./-NAME.PAS.',
    ru: 'Аргументы после «--» принимает только «run». Имя файла, начинающееся с дефиса, пишите как ./-NAME.PAS.',
  },
  tooLong: (option: string, most: number) => ({
    en: `${option} is too long. Give at most ${most} characters.`,
    ru: `Значение ${option} слишком длинное. Укажите не больше ${most} символов.`,
  }),
  deadlockElsewhere: (deadlock: string, file: string) => ({
    en: `A hand-in is made from one folder, and ${deadlock} is outside that of ${file}. Copy it there.`,
    ru: `Работа собирается из одной папки, а ${deadlock} лежит вне папки файла ${file}. Скопируйте его туда.`,
  }),
  badChoice: (option: string, value: string, choices: readonly string[]) => ({
    en: `${option} cannot be "${value}". Choose one of: ${choices.join(', ')}.`,
    ru: `${option} не может быть «${value}». Выберите одно из: ${choices.join(', ')}.`,
  }),
  badNumber: (option: string, value: string, least: number, most: number, whole: boolean) => ({
    en: `${option} cannot be "${value}". Give a ${whole ? 'whole ' : ''}number from ${least} to ${most}.`,
    ru: `${option} не может быть «${value}». Укажите ${whole ? 'целое ' : ''}число от ${least} до ${most}.`,
  }),
  badKey: (value: string) => ({
    en: `--key cannot be "${value}". Give the virtual time, a colon and the key, as in 2.5:Esc or 1:a.`,
    ru: `--key не может быть «${value}». Укажите виртуальное время, двоеточие и клавишу, например 2.5:Esc или 1:a.`,
  }),
  badSwitches: (value: string) => ({
    en: `--switches cannot be "${value}". Give Turbo Pascal's letters with + or -, as in G+,N+.`,
    ru: `--switches не может быть «${value}». Укажите буквы Turbo Pascal со знаком + или -, например G+,N+.`,
  }),
  fileOrTask: {
    en: 'Name either a file or, with --task, a template; one of the two.',
    ru: 'Укажите либо файл, либо шаблон через --task — что-то одно.',
  },
  unitCannotRun: (file: string) => ({
    en: `${file} is a unit, and cannot run by itself. Name the program that uses it.`,
    ru: `${file} — модуль, сам по себе он не запускается. Укажите программу, которая его использует.`,
  }),
  notPascal: (file: string) => ({
    en: `${file} is not a Pascal source. Name a .PAS file.`,
    ru: `${file} — не исходный текст на Паскале. Укажите файл .PAS.`,
  }),
  unitIsFine: (file: string) => ({
    en: `${file} is a unit, and has no errors. It is compiled with each program that uses it.`,
    ru: `${file} — модуль, ошибок в нём нет. Он компилируется вместе с каждой программой, которая его использует.`,
  }),
  inputTooLong: (megabytes: number) => ({
    en: `Standard input is longer than ${megabytes} MB. Give the program less.`,
    ru: `Стандартный ввод длиннее ${megabytes} МБ. Передайте программе меньше данных.`,
  }),
  warning: (place: string, text: Message) => ({
    en: `${place}Warning: ${text.en}`,
    ru: `${place}Предупреждение: ${text.ru}`,
  }),
  timeLimit: (seconds: number) => ({
    en: `The program was still running after ${number(seconds, 1).en} virtual seconds. --seconds gives it longer, and --key 2:Esc presses a key.`,
    ru: `Программа не завершилась за ${number(seconds, 1).ru} с виртуального времени. --seconds даст ей больше, а --key 2:Esc нажмёт клавишу.`,
  }),
  exitCode: (code: number) => ({
    en: `The program ended with exit code ${code}.`,
    ru: `Программа завершилась с кодом ${code}.`,
  }),
  thread: (handle: number, name: string, seconds: number, preempted: number, yielded: number) => ({
    en: `Thread ${handle}, ${name}: ran ${number(seconds, 2).en} s, preempted ${plural(preempted, 'time', 'times')}, yielded ${plural(yielded, 'time', 'times')}.`,
    ru: `Поток ${handle}, ${name}: работал ${number(seconds, 2).ru} с, вытеснен ${plural(preempted, 'раз', 'раза', 'раз')}, уступил ${plural(yielded, 'раз', 'раза', 'раз')}.`,
  }),
  replaySaved: (file: string, replay: string) => ({
    en: `To see it again: doslab run "${file}" --replay "${replay}"`,
    ru: `Повторить: doslab run "${file}" --replay "${replay}"`,
  }),
  pass: { en: 'The program does what the task asks.', ru: 'Программа выполняет задание.' },
  fail: { en: 'The program does not yet do what the task asks.', ru: 'Программа пока не выполняет задание.' },
  passed: { en: 'passed', ru: 'выполнено' },
  failed: { en: 'FAILED', ru: 'НЕ ВЫПОЛНЕНО' },
  'not-judged': { en: 'not judged', ru: 'не оценено' },
  reportsWritten: (folder: string) => ({
    en: `The reports are in ${folder}`,
    ru: `Отчёты записаны в ${folder}`,
  }),
  askForReports: {
    en: '--out DIR writes the evidence as HTML, CSV and JSON.',
    ru: '--out ПАПКА запишет подробности в HTML, CSV и JSON.',
  },
  downloading: {
    en: 'Downloading Electron. This is done once, and may take a few minutes...',
    ru: 'Скачивается Electron. Это делается один раз и может занять несколько минут...',
  },
  noDisplay: { en: 'There is no display', ru: 'Нет дисплея' },
  noElectron: {
    en: 'Electron is not installed and could not be downloaded',
    ru: 'Electron не установлен, и скачать его не удалось',
  },
  electronFailed: { en: 'Electron could not start', ru: 'Electron не запустился' },
  usingBrowser: (reason: Message) => ({
    en: `${reason.en}, so the same window is served to a browser.`,
    ru: `${reason.ru}, поэтому то же окно открывается в браузере.`,
  }),
  serving: {
    en: 'Open this address in a browser on this computer. Ctrl+C ends doslab.',
    ru: 'Откройте этот адрес в браузере на этом компьютере. Ctrl+C завершит doslab.',
  },
} satisfies Messages;
