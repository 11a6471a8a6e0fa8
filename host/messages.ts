import type { Message, Messages } from '../text';

export const messages = {
  internalFault: (detail: string) => ({
    en: `doslab has met a fault of its own (${detail}). Your files are safe. Try again, and report it if it comes back.`,
    ru: `В doslab произошёл внутренний сбой (${detail}). Ваши файлы целы. Повторите действие; если сбой вернётся, сообщите о нём.`,
  }),
  refusedRequest: (name: string, field: string) => ({
    en: `The request "${name}" was refused: "${field}" is missing, too large or not of the right kind. Nothing was changed.`,
    ru: `Запрос «${name}» отклонён: поле «${field}» отсутствует, слишком велико или имеет неверный вид. Ничего не изменено.`,
  }),
  threadLost: (detail: string) => ({
    en: `A part of doslab stopped working (${detail}) and was started again. Your files are safe.`,
    ru: `Часть doslab перестала работать (${detail}) и была перезапущена. Ваши файлы целы.`,
  }),
  compileError: (place: string, code: number, message: Message, explanation: Message) => ({
    en: `${place}: Error ${code}: ${message.en}\n${explanation.en}`,
    ru: `${place}: Ошибка ${code}: ${message.ru}\n${explanation.ru}`,
  }),
  unitIsFine: (name: string) => ({
    en: `${name} is a unit, and has no errors. It is compiled with each program that uses it.`,
    ru: `${name} — модуль, ошибок в нём нет. Он компилируется вместе с каждой программой, которая его использует.`,
  }),
  cancelled: { en: 'Cancelled.', ru: 'Отменено.' },
  tooSlow: (seconds: number) => ({
    en: `The work took more than ${seconds} s and was given up. Try again on a less busy computer.`,
    ru: `Работа заняла больше ${seconds} с и была прервана. Повторите на менее загруженном компьютере.`,
  }),
  portTaken: (port: number) => ({
    en: `Port ${port} is in use or not allowed. Choose another with --port, or leave it out to get a free one.`,
    ru: `Порт ${port} занят или недоступен. Укажите другой через --port или уберите этот параметр, чтобы получить свободный.`,
  }),
  noTemplate: (path: string) => ({
    en: `${path} does not have the name of any template, so there is nothing to reset it to. Its earlier texts are in the local history.`,
    ru: `Имя ${path} не совпадает ни с одним шаблоном, поэтому вернуть его к шаблону нельзя. Прежние тексты есть в локальной истории.`,
  }),
  nothingToGrade: (folder: string) => ({
    en: `${folder} holds no hand-ins, zips or .PAS files. Choose the folder in which the students' work lies.`,
    ru: `В папке ${folder} нет ни работ, ни zip-архивов, ни файлов .PAS. Выберите папку с работами студентов.`,
  }),
  notGraded: {
    en: 'These results are no longer at hand. Grade the folder again.',
    ru: 'Этих результатов уже нет. Проверьте папку ещё раз.',
  },
  noLibraryFile: (path: string) => ({
    en: `There is no built-in file ${path}.`,
    ru: `Встроенного файла ${path} нет.`,
  }),
  noFileManager: (path: string) => ({
    en: `A browser cannot open the file manager. The place is ${path}`,
    ru: `Из браузера нельзя открыть проводник. Вот это место: ${path}`,
  }),
} satisfies Messages;
