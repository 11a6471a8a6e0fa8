/** Finds where things are in memory. An address that must be worked out goes in DI, with ES if it is far. */

import { AX, BP, DI, DX, ES, type Memory, memory, part, SS } from '../assembler/operands';
import { isOpen } from '../checker/places';
import { floatBytes } from '../model/float';
import type { FrameStorage, Variable } from '../model/symbols';
import type { Expression } from '../model/tree';
import { POINTER, WORD } from '../model/types';
import { loadOffset, segmentHolding } from './addresses';
import { elementPlace, reachOfElement } from './elements';
import type { Emitter } from './emitter';
import type { Form } from './register-memory';
import { setPlace } from './sets';
import { type ExpressionOf, ordinal, simplified } from './simplify';
import { stringTemporary } from './strings';
import { atHand, load, store } from './values';

/** What it takes to reach a place. */
export enum Reach {
  /** No code at all. */
  Direct,
  /** Only SI, DI and ES, so a value in the other registers is safe. */
  Light,
  /** Anything, calls included. So are all values that are not in memory yet. */
  Heavy,
}

export function reachOf(code: Emitter, whole: Expression): Reach {
  const expression = simplified(whole);
  switch (expression.kind) {
    case 'variable': {
      const { storage } = expression.variable;
      const isOwn = storage.kind === 'frame' && storage.level === code.level && !storage.indirect;
      return isOwn || storage.kind === 'global' ? Reach.Direct : Reach.Light;
    }
    case 'field':
      return reachOf(code, expression.record);
    case 'cast':
      return reachOf(code, expression.operand);
    case 'withSubject':
      return reachOf(code, subjectOf(code, expression));
    case 'index':
      return reachOfElement(code, expression);
    case 'dereference':
      return isLightPointer(code, expression.pointer) ? Reach.Light : Reach.Heavy;
    case 'characters':
      return expression.type.kind === 'pointer' ? Reach.Heavy : Reach.Direct;
    case 'real':
      return Reach.Direct;
    default:
      return Reach.Heavy;
  }
}

export const isDirect = (code: Emitter, expression: Expression) => reachOf(code, expression) === Reach.Direct;
export const isLight = (code: Emitter, expression: Expression) => reachOf(code, expression) <= Reach.Light;
const isConstantOrDirect = (code: Emitter, word: Expression) => word.kind === 'ordinal' || isDirect(code, word);

/** Emits what it takes to reach an expression in memory. A value that is not there is first put in a temporary. */
export function place(code: Emitter, whole: Expression): Memory {
  return part(locate(code, simplified(whole)), whole.type.size);
}

function locate(code: Emitter, expression: Expression): Memory {
  const { type } = expression;
  switch (expression.kind) {
    case 'variable':
      return storagePlace(code, expression.variable);
    case 'field':
      return part(place(code, expression.record), 0, expression.field.offset);
    case 'cast':
      return place(code, expression.operand);
    case 'withSubject':
      return place(code, subjectOf(code, expression));
    case 'index':
      return elementPlace(code, expression);
    case 'dereference':
      return targetOf(code, expression.pointer);
    case 'real':
      return code.module.constants.place(floatBytes(expression.value, expression.type.format));
    case 'characters': {
      const { bytes } = expression;
      if (type.kind === 'pointer') break;
      return code.module.constants.place(type.kind === 'string' ? [bytes.length, ...bytes] : bytes);
    }
  }
  if (type.kind === 'string') return stringTemporary(code, expression);
  if (type.kind === 'set') return setPlace(code, expression, type);
  const temporary = code.temporary(type.size);
  load(code, expression);
  store(code, code.variableAt(temporary, type));
  return temporary;
}

function subjectOf(code: Emitter, { subject }: ExpressionOf<'withSubject'>): Expression {
  return code.subjects.get(subject) as Expression;
}

function storagePlace(code: Emitter, { storage }: Variable): Memory {
  switch (storage.kind) {
    case 'global':
      return memory({ target: storage.linkName, offset: storage.offset });
    case 'absolute':
      return fixedPlace(code, storage.segment, storage.offset);
    case 'frame': {
      const slot = frameSlot(code, storage.level, storage.offset);
      return storage.indirect ? pointedAt(code, slot, 'reference') : slot;
    }
  }
}

function fixedPlace(code: Emitter, segment: number, offset: number): Memory {
  code.emit('mov', DI, segment);
  code.emit('mov', ES, DI);
  return memory({ segment: ES, offset });
}

export const AT_ES_DI = memory({ segment: ES, index: DI });

function pointedAt(code: Emitter, pointer: Memory, form: Form = 'pointer'): Memory {
  code.loadOnce(DI, pointer, form, () => code.emit('les', DI, part(pointer, POINTER.size)));
  return AT_ES_DI;
}

/** A word in the frame of the routine at hand or of one around it. */
function frameSlot(code: Emitter, level: number, offset: number): Memory {
  if (level === code.level) return memory({ size: 2, base: BP, offset });
  code.emit('mov', DI, frameLink(code, level));
  return memory({ size: 2, segment: SS, index: DI, offset });
}

/** Where the BP of an enclosing routine is kept: just above the return address of the routine that it encloses. */
export function frameLink(code: Emitter, level: number): Memory {
  return frameSlot(code, level + 1, code.routines[level].routine.far ? 6 : 4);
}

/** The High of an open parameter, as a variable. */
export function highVariable(parameter: Expression): Expression {
  const { variable } = parameter as ExpressionOf<'variable'>;
  const { level, offset } = variable.storage as FrameStorage;
  const storage = { kind: 'frame', level, offset: offset - 2, indirect: false } as const;
  return { kind: 'variable', type: WORD, variable: { ...variable, type: WORD, storage } };
}

/** The most characters that a string variable holds. */
export function capacityOf(text: Expression): Expression {
  return isOpen(text.type) && text.kind === 'variable' ? highVariable(text) : ordinal(text.type.size - 1, WORD);
}

function isLightPointer(code: Emitter, pointer: Expression): boolean {
  if (pointer.kind === 'pointer') return true;
  if (pointer.kind === 'cast' && pointer.operand.type.kind === 'pointer') return isLightPointer(code, pointer.operand);
  if (pointer.kind === 'pointerOperation')
    return isLight(code, pointer.left) && isConstantOrDirect(code, pointer.right);
  if (pointer.kind !== 'intrinsic' || pointer.name !== 'ptr') return isLight(code, pointer);
  return pointer.arguments.every((word) => isConstantOrDirect(code, word));
}

function targetOf(code: Emitter, pointer: Expression): Memory {
  if (!isLightPointer(code, pointer)) {
    load(code, pointer);
    code.emit('mov', ES, DX);
    code.emit('mov', DI, AX);
    return AT_ES_DI;
  }
  if (pointer.kind === 'pointer') return fixedPlace(code, pointer.segment, pointer.offset);
  if (pointer.kind === 'cast' && pointer.operand.type.kind === 'pointer') return targetOf(code, pointer.operand);
  if (pointer.kind === 'pointerOperation') {
    targetOf(code, pointer.left);
    code.emit(pointer.operator === '+' ? 'add' : 'sub', DI, ...atHand(code, pointer.right));
    return AT_ES_DI;
  }
  if (pointer.kind !== 'intrinsic' || pointer.name !== 'ptr') return pointedAt(code, place(code, pointer));
  const [segment, offset] = pointer.arguments;
  if (segment.kind === 'ordinal') fixedPlace(code, segment.value, 0);
  else code.emit('mov', ES, place(code, segment));
  code.emit('mov', DI, ...atHand(code, offset));
  return AT_ES_DI;
}

/** Works out an address once, for a place that is used several times, and gives what stands for it from then on. */
export function pin(code: Emitter, expression: Expression): Expression {
  const isParameter = expression.kind === 'variable' && expression.variable.storage.kind === 'frame';
  if (isParameter || isDirect(code, expression)) return expression;
  const where = place(code, expression);
  const pointer = code.temporary(POINTER.size);
  loadOffset(code, DI, where);
  code.emit('mov', part(pointer, 2), DI);
  code.emit('mov', part(pointer, 2, 2), segmentHolding(where));
  return code.variableAt(pointer, expression.type, true);
}
