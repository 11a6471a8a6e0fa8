import type { Messages } from '../../text';

export const messages = {
  editUsage: { en: 'EDIT file', ru: 'EDIT файл' },
  editSummary: {
    en: 'Opens a file in the editor; a new one is made.',
    ru: 'Открывает файл в редакторе или создаёт новый.',
  },
  tpcUsage: { en: 'TPC file [/$R+] [/Dname] [/Udir]', ru: 'TPC файл [/$R+] [/Dимя] [/Uпапка]' },
  tpcSummary: { en: 'Compiles a Pascal program to an EXE.', ru: 'Компилирует программу на Паскале в EXE.' },
  nameAFile: (command: string) => ({
    en: `Name one file, as in: ${command} MAIN.PAS`,
    ru: `Укажите один файл, например: ${command} MAIN.PAS`,
  }),
  noSuchFile: (name: string) => ({
    en: `There is no file ${name}. DIR lists the files here.`,
    ru: `Файла ${name} нет. Список файлов покажет DIR.`,
  }),
  badPath: (name: string) => ({
    en: `${name} is not a valid name, or its folder does not exist.`,
    ru: `Имя ${name} недопустимо, или такой папки нет.`,
  }),
  unknownOption: (option: string) => ({
    en: `TPC has no option ${option}. HELP TPC lists the options.`,
    ru: `У TPC нет параметра ${option}. Список параметров покажет HELP TPC.`,
  }),
  built: (name: string, size: number) => ({ en: `${name}, ${size} bytes.`, ru: `${name}, ${size} байт.` }),
  stuck: {
    en: 'The machine did not answer, so it was switched off and on again. Your files are safe.',
    ru: 'Машина не отвечала, поэтому её выключили и включили снова. Ваши файлы целы.',
  },
} satisfies Messages;
