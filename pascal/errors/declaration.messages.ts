import { ErrorCode } from './codes';

/** Names, types and routines as they are declared. */
export const DECLARATION_ERRORS = {
  [ErrorCode.UnknownIdentifier]: {
    message: { en: 'Unknown identifier', ru: 'Неизвестный идентификатор' },
    explanation: {
      en: 'This name has not been declared above. Check its spelling, and that its unit is in the uses clause.',
      ru: 'Это имя не описано выше. Проверьте, как оно написано и указан ли его модуль в uses.',
    },
  },
  [ErrorCode.DuplicateIdentifier]: {
    message: { en: 'Duplicate identifier', ru: 'Повторный идентификатор' },
    explanation: {
      en: 'This name is already taken in this block, perhaps by the program or a unit. Letter case makes no difference.',
      ru: 'Это имя в данном блоке уже занято, возможно самой программой или модулем. Регистр букв значения не имеет.',
    },
  },
  [ErrorCode.TypeIdentifierExpected]: {
    message: { en: 'Type identifier expected', ru: 'Ожидается имя типа' },
    explanation: {
      en: 'Only the name of a type may stand here. Declare the type in a type section first.',
      ru: 'Здесь допустимо только имя типа. Сначала опишите тип в разделе type.',
    },
  },
  [ErrorCode.UndefinedPointerBase]: {
    message: { en: 'Undefined type in pointer definition', ru: 'Неопределённый тип в описании указателя' },
    explanation: {
      en: 'The type after ^ must be declared earlier, or in the same type section. A field cannot point ahead by itself: declare PNode = ^TNode above the record, and give the field the type PNode.',
      ru: 'Тип после ^ должен быть описан раньше или в том же разделе type. Поле само не может ссылаться вперёд: опишите PNode = ^TNode перед записью и дайте полю тип PNode.',
    },
  },
  [ErrorCode.BadType]: {
    message: { en: 'Error in type', ru: 'Ошибка в типе' },
    explanation: {
      en: 'A type must stand here, and a type cannot contain itself except through a pointer.',
      ru: 'Здесь должен стоять тип; содержать сам себя тип может только через указатель.',
    },
  },
  [ErrorCode.StructureTooLarge]: {
    message: { en: 'Structure too large', ru: 'Слишком большая структура' },
    explanation: {
      en: 'One array or record cannot take more than 65535 bytes. Split it, and keep the parts on the heap.',
      ru: 'Массив или запись не может занимать больше 65535 байт. Разбейте данные на части и держите их в куче.',
    },
  },
  [ErrorCode.SetBaseOutOfRange]: {
    message: { en: 'Set base type out of range', ru: 'Базовый тип множества вне диапазона' },
    explanation: {
      en: 'The elements of a set must lie within 0..255.',
      ru: 'Элементы множества должны лежать в пределах 0..255.',
    },
  },
  [ErrorCode.BadFileComponent]: {
    message: {
      en: 'File components may not be files or objects',
      ru: 'Компонентами файла не могут быть файлы или объекты',
    },
    explanation: {
      en: 'Use a record for the components of the file.',
      ru: 'Используйте для компонентов файла запись.',
    },
  },
  [ErrorCode.BadStringLength]: {
    message: { en: 'Invalid string length', ru: 'Неверная длина строки' },
    explanation: { en: 'The length of a string type is from 1 to 255.', ru: 'Длина строкового типа — от 1 до 255.' },
  },
  [ErrorCode.BadSubrangeBase]: {
    message: { en: 'Invalid subrange base type', ru: 'Неверный базовый тип диапазона' },
    explanation: {
      en: 'The bounds of a range must be integers, characters or values of an enumeration.',
      ru: 'Границами диапазона могут быть целые числа, символы или значения перечисления.',
    },
  },
  [ErrorCode.BoundsReversed]: {
    message: { en: 'Lower bound greater than upper bound', ru: 'Нижняя граница больше верхней' },
    explanation: { en: 'Write the smaller bound first.', ru: 'Запишите меньшую границу первой.' },
  },
  [ErrorCode.OrdinalTypeExpected]: {
    message: { en: 'Ordinal type expected', ru: 'Ожидается порядковый тип' },
    explanation: {
      en: 'An integer, character, Boolean or enumerated type is needed here, and an index type must fit in 16 bits.',
      ru: 'Здесь нужен целый, символьный, логический или перечислимый тип, причём тип индекса должен умещаться в 16 бит.',
    },
  },
  [ErrorCode.IntegerConstantExpected]: {
    message: { en: 'Integer constant expected', ru: 'Ожидается целая константа' },
    explanation: {
      en: 'A whole number known at compile time must stand here.',
      ru: 'Здесь должно стоять целое число, известное при компиляции.',
    },
  },
  [ErrorCode.PointerTypeExpected]: {
    message: { en: 'Pointer type identifier expected', ru: 'Ожидается имя типа-указателя' },
    explanation: {
      en: 'As a function, New takes the name of a pointer type.',
      ru: 'Функции New передаётся имя типа-указателя.',
    },
  },
  [ErrorCode.BadResultType]: {
    message: { en: 'Invalid function result type', ru: 'Неверный тип результата функции' },
    explanation: {
      en: 'A function can return only a simple value, a string or a pointer. Return others through a var parameter.',
      ru: 'Функция может вернуть только простое значение, строку или указатель. Остальное возвращайте через var-параметр.',
    },
  },
  [ErrorCode.LabelExpected]: {
    message: { en: 'Label identifier expected', ru: 'Ожидается имя метки' },
    explanation: {
      en: 'After goto comes a label declared in a label section.',
      ru: 'После goto идёт метка, описанная в разделе label.',
    },
  },
  [ErrorCode.UndefinedForward]: {
    message: { en: 'Undefined forward', ru: 'Нет тела объявленной подпрограммы' },
    explanation: {
      en: 'The routine was announced by forward, in an interface or in an object type, but its body is missing.',
      ru: 'Подпрограмма объявлена через forward, в интерфейсе или в объектном типе, но её тела нет.',
    },
  },
  [ErrorCode.LabelOfAnotherBlock]: {
    message: { en: 'Label not within current block', ru: 'Метка не из этого блока' },
    explanation: {
      en: 'A goto cannot leave its routine. Use Exit, or declare the label here.',
      ru: 'goto не может выйти за пределы своей подпрограммы. Используйте Exit или опишите метку здесь.',
    },
  },
  [ErrorCode.LabelDefinedTwice]: {
    message: { en: 'Label already defined', ru: 'Метка уже поставлена' },
    explanation: {
      en: 'A label can mark only one statement.',
      ru: 'Метка может стоять только перед одним оператором.',
    },
  },
  [ErrorCode.UndefinedLabel]: {
    message: { en: 'Undefined label in preceding statement part', ru: 'Метка не поставлена' },
    explanation: {
      en: 'There is a jump to a label that marks no statement in this block.',
      ru: 'Есть переход на метку, которая в этом блоке нигде не стоит.',
    },
  },
  [ErrorCode.TooManyVariables]: {
    message: { en: 'Too many variables', ru: 'Слишком много переменных' },
    explanation: {
      en: 'The variables of one program or routine must fit in 64 KB. Put large arrays on the heap with New.',
      ru: 'Переменные программы или подпрограммы должны умещаться в 64 КБ. Размещайте большие массивы в куче через New.',
    },
  },
  [ErrorCode.FileConstant]: {
    message: { en: 'File types are not allowed here', ru: 'Файловый тип здесь недопустим' },
    explanation: {
      en: 'A typed constant cannot be a file. Declare a variable.',
      ru: 'Типизированная константа не может быть файлом. Опишите переменную.',
    },
  },
  [ErrorCode.StringLengthMismatch]: {
    message: { en: 'String length mismatch', ru: 'Несоответствие длины строки' },
    explanation: {
      en: 'The string must have as many characters as the array.',
      ru: 'В строке должно быть столько же символов, сколько в массиве.',
    },
  },
  [ErrorCode.FieldOrder]: {
    message: { en: 'Invalid ordering of fields', ru: 'Неверный порядок полей' },
    explanation: {
      en: 'Give the fields in the order of their declaration, with no semicolon after the last.',
      ru: 'Перечислите поля в порядке их описания, без точки с запятой после последнего.',
    },
  },
  [ErrorCode.StringConstantExpected]: {
    message: { en: 'String constant expected', ru: 'Ожидается строковая константа' },
    explanation: { en: 'Text in apostrophes must stand here.', ru: 'Здесь должен стоять текст в апострофах.' },
  },
  [ErrorCode.NoInheritedMethods]: {
    message: { en: 'No inherited methods are accessible here', ru: 'Здесь нет унаследованных методов' },
    explanation: {
      en: 'The word inherited works only in a method of an object type that has an ancestor.',
      ru: 'Слово inherited допустимо только в методе объектного типа, у которого есть предок.',
    },
  },
  [ErrorCode.FileByValue]: {
    message: { en: 'Files must be var parameters', ru: 'Файл должен быть var-параметром' },
    explanation: {
      en: 'Write var before the name of this parameter.',
      ru: 'Напишите var перед именем этого параметра.',
    },
  },
  [ErrorCode.HeadingMismatch]: {
    message: { en: 'Header does not match previous definition', ru: 'Заголовок не совпадает с прежним' },
    explanation: {
      en: 'The parameters and result must be the same as where the routine was first declared.',
      ru: 'Параметры и результат должны быть такими же, как в первом объявлении подпрограммы.',
    },
  },
  [ErrorCode.NotConstant]: {
    message: { en: 'Cannot evaluate this expression', ru: 'Невозможно вычислить выражение' },
    explanation: {
      en: 'The value must be known at compile time, so it cannot use variables or typed constants.',
      ru: 'Значение должно быть известно при компиляции, поэтому в нём не может быть переменных и типизированных констант.',
    },
  },
  [ErrorCode.ObjectTypeExpected]: {
    message: { en: 'Object type expected', ru: 'Ожидается объектный тип' },
    explanation: {
      en: 'An object type is needed here. TypeOf needs one with a constructor or virtual methods.',
      ru: 'Здесь нужен объектный тип. Для TypeOf у него должен быть конструктор или виртуальные методы.',
    },
  },
  [ErrorCode.LocalObjectType]: {
    message: { en: 'Local object types are not allowed', ru: 'Локальные объектные типы недопустимы' },
    explanation: { en: 'Declare the object type outside any routine.', ru: 'Опишите объектный тип вне подпрограмм.' },
  },
  [ErrorCode.VirtualExpected]: {
    message: { en: 'VIRTUAL expected', ru: 'Ожидается VIRTUAL' },
    explanation: {
      en: 'A method that overrides a virtual one must be virtual too.',
      ru: 'Метод, перекрывающий виртуальный, тоже должен быть виртуальным.',
    },
  },
  [ErrorCode.MethodExpected]: {
    message: { en: 'Method identifier expected', ru: 'Ожидается имя метода' },
    explanation: {
      en: 'The object type has no method of this name.',
      ru: 'У объектного типа нет метода с таким именем.',
    },
  },
  [ErrorCode.VirtualConstructor]: {
    message: { en: 'Virtual constructors are not allowed', ru: 'Конструктор не может быть виртуальным' },
    explanation: { en: 'Remove the word virtual.', ru: 'Уберите слово virtual.' },
  },
  [ErrorCode.ConstructorExpected]: {
    message: { en: 'Constructor identifier expected', ru: 'Ожидается имя конструктора' },
    explanation: {
      en: "The second argument of New is a call of the object's constructor.",
      ru: 'Второй аргумент New — вызов конструктора объекта.',
    },
  },
  [ErrorCode.DestructorExpected]: {
    message: { en: 'Destructor identifier expected', ru: 'Ожидается имя деструктора' },
    explanation: {
      en: "The second argument of Dispose is a call of the object's destructor.",
      ru: 'Второй аргумент Dispose — вызов деструктора объекта.',
    },
  },
  [ErrorCode.BadDynamicIndex]: {
    message: { en: 'Duplicate dynamic method index', ru: 'Повторный индекс динамического метода' },
    explanation: {
      en: 'Each dynamic method of a type needs its own index, from 1 to 65535.',
      ru: 'У каждого динамического метода типа должен быть свой индекс от 1 до 65535.',
    },
  },
};
