import type { Expression, Formatted, InputOutput, Located } from '../model/tree';
import { CHAR, EXTENDED, LONGINT, type OrdinalType, REAL, STRING, WORD } from '../model/types';
import { pushPlace } from './calls';
import { checkRange } from './checks';
import type { Emitter } from './emitter';
import { pushText } from './files';
import { isFloat } from './floats';
import { convertOrdinal } from './integers';
import { capacityOf, pin } from './places';
import { convertReal } from './reals';
import type { RuntimeRoutine } from './runtime';
import { ordinal } from './simplify';
import type { StatementOf } from './statements';
import { push, store } from './values';

const REAL_WIDTH = 17;
const FLOAT_WIDTH = 23;
const NO_DECIMALS = -1;
const NO_LIMIT = 0xffff;

export function emitInputOutput(code: Emitter, statement: InputOutput & Located): void {
  if (statement.kind === 'str') emitStr(code, statement);
  else if (statement.kind === 'val') emitVal(code, statement);
  else {
    const file = pin(code, statement.file);
    const each = <Item>(items: readonly Item[], emit: (code: Emitter, item: Item) => void) => {
      for (const item of items) {
        pushPlace(code, file);
        code.withTemporaries(() => emit(code, item));
      }
    };
    const finish = (routine: RuntimeRoutine) => each([routine], () => code.callRuntime(routine));
    if (statement.kind === 'writeText') {
      each(statement.items, writeItem);
      finish(statement.line ? 'WriteLine' : 'WriteEnd');
    } else if (statement.kind === 'readText') {
      each(statement.targets, readItem);
      finish(statement.line ? 'ReadLine' : 'ReadEnd');
    } else {
      each(statement.places, (_, record) => {
        pushPlace(code, record);
        code.callRuntime(statement.kind === 'readRecords' ? 'FileRead' : 'FileWrite');
      });
    }
    if (code.switches.I) code.callRuntime('CheckInOut');
  }
}

function writeItem(code: Emitter, item: Formatted): void {
  const { value, width = ordinal(0) } = item;
  const { kind } = value.type;
  if (kind === 'integer' || kind === 'real') {
    code.callRuntime(`Write${pushNumber(code, item)}`);
    return;
  }
  if (kind === 'string') pushPlace(code, value);
  else push(code, value);
  if (kind === 'pointer') push(code, ordinal(NO_LIMIT, WORD));
  push(code, width);
  const routines = {
    string: 'WriteString',
    pointer: 'WriteChars',
    char: 'WriteChar',
    boolean: 'WriteBoolean',
  } as const;
  code.callRuntime(routines[kind as keyof typeof routines]);
}

/** Pushes a number and its format, and names the family of routines that takes them. */
function pushNumber(code: Emitter, { value, width, decimals }: Formatted) {
  push(code, value);
  if (value.type.kind !== 'real') {
    push(code, width ?? ordinal(0));
    return 'Integer';
  }
  push(code, width ?? ordinal(isFloat(value.type) ? FLOAT_WIDTH : REAL_WIDTH));
  push(code, decimals ?? ordinal(NO_DECIMALS));
  return isFloat(value.type) ? 'Float' : 'Real';
}

function readItem(code: Emitter, target: Expression): void {
  const { kind } = target.type;
  if (kind === 'string' || kind === 'array') {
    pushBuffer(code, target);
    code.callRuntime(kind === 'string' ? 'ReadString' : 'ReadChars');
  } else if (kind === 'char') {
    code.callRuntime('ReadChar');
    const { low, high } = target.type as OrdinalType;
    if (code.switches.R && high - low < CHAR.high) checkRange(code, CHAR, low, high);
    store(code, target);
  } else parseNumber(code, 'Read', target);
}

/** Pushes the address of a string or Char array, and how many characters it holds beside its length or closing zero. */
function pushBuffer(code: Emitter, target: Expression): void {
  pushPlace(code, target);
  push(code, capacityOf(target));
}

function parseNumber(code: Emitter, family: 'Read' | 'Val', target: Expression): void {
  const { type } = target;
  if (type.kind === 'real') {
    code.callRuntime(code.switches.N ? `${family}Float` : `${family}Real`);
    convertReal(code, code.switches.N ? EXTENDED : REAL, type);
  } else {
    code.callRuntime(`${family}Integer`);
    convertOrdinal(code, LONGINT, type as OrdinalType, code.switches.R);
  }
  store(code, target);
}

function emitStr(code: Emitter, { item, target }: StatementOf<'str'>): void {
  const text = target.type.kind === 'string' ? target : code.variableAt(code.temporary(STRING.size), STRING);
  const family = pushNumber(code, item);
  pushBuffer(code, text);
  code.callRuntime(`Str${family}`);
  if (text === target) return;
  pushPlace(code, text);
  pushBuffer(code, target);
  code.callRuntime('StringToPChar');
}

function emitVal(code: Emitter, { source, target, code: errorPosition }: StatementOf<'val'>): void {
  pushText(code, source);
  pushPlace(code, errorPosition);
  parseNumber(code, 'Val', target);
}
