import { ErrorCode } from './codes';

/** Files, units and sizes: the program as a whole. */
export const PROGRAM_ERRORS = {
  [ErrorCode.TooComplex]: {
    message: { en: 'Out of memory', ru: 'Не хватает памяти' },
    explanation: {
      en: 'The program is too large or too deeply nested. Split it into smaller routines and units.',
      ru: 'Программа слишком велика или имеет слишком глубокую вложенность. Разбейте её на подпрограммы и модули поменьше.',
    },
  },
  [ErrorCode.TooManyNestedFiles]: {
    message: { en: 'Too many files', ru: 'Слишком много файлов' },
    explanation: {
      en: 'Files include one another more than 15 deep. Perhaps one includes itself.',
      ru: 'Файлы включают друг друга глубже 15 уровней. Возможно, файл включает сам себя.',
    },
  },
  [ErrorCode.FileNotFound]: {
    message: { en: 'File not found', ru: 'Файл не найден' },
    explanation: {
      en: "The file is neither in the program's folder nor on the unit path. Check its name.",
      ru: 'Файла нет ни в папке программы, ни в папках поиска модулей. Проверьте его имя.',
    },
  },
  [ErrorCode.ObjectFileTooLarge]: {
    message: { en: 'Object file too large', ru: 'Слишком большой объектный файл' },
    explanation: {
      en: 'An object file cannot exceed 1 MB, nor a segment in it 64 KB.',
      ru: 'Объектный файл не может быть больше 1 МБ, а сегмент в нём — больше 64 КБ.',
    },
  },
  [ErrorCode.UndefinedExternal]: {
    message: { en: 'Undefined external', ru: 'Не найдена внешняя подпрограмма' },
    explanation: {
      en: 'No object file named by {$L} makes this external routine public.',
      ru: 'Ни в одном объектном файле из {$L} эта внешняя подпрограмма не объявлена как PUBLIC.',
    },
  },
  [ErrorCode.BadObjectRecord]: {
    message: { en: 'Invalid object file record', ru: 'Неверная запись в объектном файле' },
    explanation: {
      en: 'The file is damaged, or is not a 16-bit OMF object file.',
      ru: 'Файл повреждён или не является 16-разрядным объектным файлом OMF.',
    },
  },
  [ErrorCode.CodeTooLarge]: {
    message: { en: 'Code segment too large', ru: 'Слишком большой сегмент кода' },
    explanation: {
      en: 'The code of one program or unit must fit in 64 KB. Move some routines to a unit.',
      ru: 'Код одной программы или модуля должен умещаться в 64 КБ. Перенесите часть подпрограмм в модуль.',
    },
  },
  [ErrorCode.DataTooLarge]: {
    message: { en: 'Data segment too large', ru: 'Слишком большой сегмент данных' },
    explanation: {
      en: 'The global variables of the program and its units must together fit in 64 KB. Put large arrays on the heap.',
      ru: 'Глобальные переменные программы и её модулей вместе должны умещаться в 64 КБ. Размещайте большие массивы в куче.',
    },
  },
  [ErrorCode.BadPublic]: {
    message: { en: 'Invalid PUBLIC definition', ru: 'Неверное определение PUBLIC' },
    explanation: {
      en: 'Each PUBLIC name must be in the code segment and match one routine declared external.',
      ru: 'Каждое имя PUBLIC должно находиться в сегменте кода и соответствовать одной подпрограмме, объявленной как external.',
    },
  },
  [ErrorCode.BadExtern]: {
    message: { en: 'Invalid EXTRN definition', ru: 'Неверное определение EXTRN' },
    explanation: {
      en: 'The object file refers to a name that is no variable or routine of this module.',
      ru: 'Объектный файл ссылается на имя, которое не является переменной или подпрограммой этого модуля.',
    },
  },
  [ErrorCode.BadRelocation]: {
    message: { en: 'Invalid relocatable reference', ru: 'Неверная перемещаемая ссылка' },
    explanation: {
      en: 'The object file has a kind of reference that Turbo Pascal cannot link, such as a byte-sized one.',
      ru: 'В объектном файле есть ссылка, которую Turbo Pascal не умеет связывать, например размером в байт.',
    },
  },
  [ErrorCode.CircularUnits]: {
    message: { en: 'Circular unit reference', ru: 'Циклическая ссылка модулей' },
    explanation: {
      en: 'Units cannot use each other in their interfaces. Move one of the uses clauses after implementation.',
      ru: 'Модули не могут использовать друг друга в интерфейсах. Перенесите одно из предложений uses за implementation.',
    },
  },
  [ErrorCode.UnitNameMismatch]: {
    message: { en: 'Unit name mismatch', ru: 'Несоответствие имени модуля' },
    explanation: {
      en: 'A unit must have the same name as its file.',
      ru: 'Имя модуля должно совпадать с именем его файла.',
    },
  },
  [ErrorCode.TooManyRelocations]: {
    message: { en: 'Too many relocation items', ru: 'Слишком много перемещаемых ссылок' },
    explanation: { en: 'The program is too large for an EXE file.', ru: 'Программа слишком велика для EXE-файла.' },
  },
};
