/** Finds an element of an array or string in memory. */
import { AX, CX, DI, type Memory, part, type Register, SI } from '../assembler/operands';
import { isOpen } from '../checker/places';
import type { Expression } from '../model/tree';
import { checkRange } from './checks';
import type { Emitter } from './emitter';
import { multiplyByConstant } from './integers';
import { highVariable, isDirect, isLight, place, Reach, reachOf } from './places';
import { type ExpressionOf, lowWord, splitConstant, unwidened } from './simplify';
import { load } from './values';

/** The greatest size of element that is worth scaling an index for by shifts. */
const MAX_SHIFTED_SCALE = 8;

/** An element is at `constant + term * scale` bytes from the start of the array. */
function indexing({ array, index, type }: ExpressionOf<'index'>) {
  const { term, constant } = splitConstant(lowWord(index));
  const low = array.type.kind === 'array' ? array.type.index.low : 0;
  return { term, scale: type.size, constant: ((constant - low) * type.size) % 0x10000 };
}

function needsCheck({ array, index, checked }: ExpressionOf<'index'>): boolean {
  return checked && (index.kind !== 'ordinal' || isOpen(array.type));
}

export function reachOfElement(code: Emitter, element: ExpressionOf<'index'>): Reach {
  if (needsCheck(element)) return Reach.Heavy;
  const { term, scale } = indexing(element);
  const reach = reachOf(code, element.array);
  if (!term) return reach;
  if (reach === Reach.Heavy || scale > MAX_SHIFTED_SCALE || !Number.isInteger(Math.log2(scale))) return Reach.Heavy;
  const allowed = reach === Reach.Direct ? Reach.Light : Reach.Direct;
  return reachOf(code, term) <= allowed || isDirectByte(code, term) ? Reach.Light : Reach.Heavy;
}

function isDirectByte(code: Emitter, word: Expression): boolean {
  const source = unwidened(word);
  return source.type.size === 1 && 'signed' in source.type && !source.type.signed && isDirect(code, source);
}

export function elementPlace(code: Emitter, element: ExpressionOf<'index'>): Memory {
  if (needsCheck(element)) return checkedElementPlace(code, element);
  const { array } = element;
  const { term, scale, constant } = indexing(element);
  if (!term) return part(place(code, array), 0, constant);
  if (reachOfElement(code, element) === Reach.Heavy) {
    load(code, term);
    return part(indexedByAccumulator(code, array, scale), 0, constant);
  }

  const start = place(code, array);
  const register = start.index ? SI : DI;
  const isByte = isDirectByte(code, term);
  const source = part(place(code, isByte ? unwidened(term) : term), 2);
  const loadIndex = () => {
    code.emit('mov', register, source);
    if (isByte) code.emit('and', register, 0xff);
    for (let scaled = 1; scaled < scale; scaled *= 2) code.emit('shl', register, 1);
  };
  if (isByte) loadIndex();
  else code.loadOnce(register, source, scale, loadIndex);
  return part(indexed(code, start, register), 0, constant);
}

function checkedElementPlace(code: Emitter, { array, index, type }: ExpressionOf<'index'>): Memory {
  const { low, high } = array.type.kind === 'array' ? array.type.index : { low: 0, high: array.type.size - 1 };
  load(code, index);
  checkRange(code, index.type, low, isOpen(array.type) ? 0xffff : high);
  if (isOpen(array.type)) {
    code.emit('cmp', AX, place(code, highVariable(array)));
    code.unless('be', () => code.callRuntime('RangeError'));
  }
  return part(indexedByAccumulator(code, array, type.size), 0, (-low * type.size) % 0x10000);
}

function indexedByAccumulator(code: Emitter, array: Expression, scale: number): Memory {
  multiplyByConstant(code, scale);
  if (isLight(code, array)) return indexed(code, place(code, array), AX);
  code.emit('push', AX);
  const start = place(code, array);
  code.emit('pop', CX);
  return indexed(code, start, CX);
}

/** The place that lies as many bytes further on as the register says. */
export function indexed(code: Emitter, start: Memory, register: Register): Memory {
  if (register !== DI) code.emit(start.index ? 'add' : 'mov', DI, register);
  return { ...start, index: DI };
}
