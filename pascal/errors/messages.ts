import { hexWord, type Messages } from '../../text';

const codePoint = (character: string) => `U+${hexWord(character.codePointAt(0) ?? 0)}`;

/** Explanations for particular mistakes, and the titles of their fixes. */
export const messages = {
  replaceWith: (text: string) => ({ en: `Replace with ${text}`, ru: `Заменить на ${text}` }),
  replaceWithSpace: { en: 'Replace with a plain space', ru: 'Заменить обычным пробелом' },
  insert: (text: string) => ({ en: `Insert ${text}`, ru: `Вставить ${text}` }),
  remove: { en: 'Remove it', ru: 'Удалить' },

  pastedCharacter: (character: string, meaning: string) => ({
    en: `"${character}" (${codePoint(character)}) is read as "${meaning}". Turbo Pascal itself would not do so.`,
    ru: `«${character}» (${codePoint(character)}) прочитан как «${meaning}». Сам Turbo Pascal так не поступит.`,
  }),
  strayCharacter: (character: string) => ({
    en: `The character "${character}" (${codePoint(character)}) may stand only in a string or a comment.`,
    ru: `Символ «${character}» (${codePoint(character)}) может стоять только в строке или комментарии.`,
  }),
  cyrillicLetter: (letter: string) => ({
    en: `"${letter}" (${codePoint(letter)}) is a Cyrillic letter. Names take only Latin letters, and text goes in apostrophes.`,
    ru: `«${letter}» (${codePoint(letter)}) — русская буква. В именах допустимы только латинские, а текст берут в апострофы.`,
  }),
  doubleQuote: (quote: string) => ({
    en: `Pascal puts text in apostrophes, not in ${quote} (${codePoint(quote)}).`,
    ru: `В Паскале текст берут в апострофы, а не в ${quote} (${codePoint(quote)}).`,
  }),
  notInCodePage: (character: string) => ({
    en: `DOS cannot show "${character}" (${codePoint(character)}): code page 866 has no such character.`,
    ru: `DOS не может показать «${character}» (${codePoint(character)}): в кодовой странице 866 нет такого символа.`,
  }),
  unclosedComment: (line: number) => ({
    en: `The comment that starts on line ${line} is never closed.`,
    ru: `Комментарий, начатый в строке ${line}, не закрыт.`,
  }),
  globalSwitch: (letter: string) => ({
    en: `{$${letter}} holds for the whole file, so it must come before uses and all declarations.`,
    ru: `{$${letter}} действует на весь файл, поэтому должна стоять до uses и всех описаний.`,
  }),
  slashComment: {
    en: 'Turbo Pascal has no // comments. Put the comment in { }.',
    ru: 'В Turbo Pascal нет комментариев //. Возьмите комментарий в { }.',
  },
  semicolonBeforeElse: {
    en: 'A semicolon before else ends the if, and leaves the else without one. Remove the semicolon.',
    ru: 'Точка с запятой перед else завершает if, и else остаётся без пары. Уберите её.',
  },
  missingEnd: {
    en: 'The program ends while a begin is still open. An end is missing above.',
    ru: 'Программа кончается, а один из begin ещё не закрыт. Выше пропущен end.',
  },
  constantAssigned: (name: string) => ({
    en: `${name} is a constant, so no statement can start with it or change it.`,
    ru: `${name} — константа: с неё не может начинаться оператор, и изменить её нельзя.`,
  }),
  didYouMean: (name: string) => ({
    en: `This name has not been declared. Did you mean ${name}?`,
    ru: `Это имя не описано. Может быть, имелось в виду ${name}?`,
  }),
  declaredInUnit: (unit: string) => ({
    en: `This name belongs to the unit ${unit}. Add ${unit} to the uses clause.`,
    ru: `Это имя описано в модуле ${unit}. Добавьте ${unit} в uses.`,
  }),
  mismatch: (found: string, needed: string) => ({
    en: `The value before this place has the type ${found}, but ${needed} is needed.`,
    ru: `Значение перед этим местом имеет тип ${found}, а нужен ${needed}.`,
  }),
  notIdentical: (found: string, needed: string) => ({
    en: `The variable must be declared with the very type ${needed}, but it has the type ${found}.`,
    ru: `Переменная должна быть описана именно с типом ${needed}, а её тип — ${found}.`,
  }),
  lookAlikeTypes: {
    en: 'Types that are written out separately differ even if they look the same. Name the type once, and use that name.',
    ru: 'Типы, выписанные по отдельности, различны, даже если выглядят одинаково. Дайте типу имя и используйте его.',
  },
  operandsDiffer: (left: string, right: string) => ({
    en: `One operation cannot join the types ${left} and ${right}. Comparisons joined by and or or need parentheses.`,
    ru: `В одной операции нельзя соединить типы ${left} и ${right}. Сравнения, соединённые and или or, берут в скобки.`,
  }),
  realForInteger: {
    en: 'A real value cannot become an integer by itself. Use Round or Trunc, or div in place of /.',
    ru: 'Вещественное значение само не становится целым. Используйте Round или Trunc либо div вместо /.',
  },
  outOfRange: (value: number, low: number, high: number) => ({
    en: `${value} is outside ${low}..${high}.`,
    ru: `${value} не входит в ${low}..${high}.`,
  }),
  unitWithoutSource: (file: string, source: string) => ({
    en: `There is only ${file}, compiled by Turbo Pascal, which doslab cannot use. Put the unit's source, ${source}, beside it.`,
    ru: `Есть только ${file}, скомпилированный Turbo Pascal, а его doslab использовать не может. Положите рядом исходный текст модуля, ${source}.`,
  }),
  tooMuchSource: (megabytes: number) => ({
    en: `The program with its units and includes is over ${megabytes} MB, which is the limit.`,
    ru: `Программа вместе с модулями и включаемыми файлами больше ${megabytes} МБ, а это предел.`,
  }),
  tooDeep: (limit: number) => ({
    en: `Statements, expressions, types or units are nested more than ${limit} deep. Split them up.`,
    ru: `Вложенность операторов, выражений, типов или модулей больше ${limit}. Разбейте их на части.`,
  }),
} satisfies Messages;
