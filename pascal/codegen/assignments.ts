import { CX, DI, DS, DX, type Memory, offsetOf, part, SI } from '../assembler/operands';
import type { Expression, StepStatement } from '../model/tree';
import { hasVmt, type OrdinalType, type Type, WORD } from '../model/types';
import { pointAtBoth, segmentHolding } from './addresses';
import { checkRange } from './checks';
import type { Emitter } from './emitter';
import { isFloat } from './floats';
import { combine, isWordwise, type WordwiseOperator } from './integers';
import { isDirect, place } from './places';
import { setPlace } from './sets';
import { cast } from './simplify';
import { assignString } from './strings';
import {
  accumulator,
  atHand,
  isImmediate,
  livesInRegisters,
  load,
  moveAll,
  placeKeeping,
  store,
  wordsAt,
} from './values';

/** Up to this many words, MOVSW is written out rather than repeated. */
const MAX_SINGLE_MOVES = 3;

export function assign(code: Emitter, target: Expression, value: Expression): void {
  const { type } = target;
  if (type.kind === 'string') assignString(code, target, value);
  else if (type.kind === 'set') copy(code, setPlace(code, value, type), target);
  else if (!isFloat(type) && (!livesInRegisters(type) || type.kind === 'object'))
    copy(code, place(code, value), target);
  else if (isImmediate(value) && target.kind !== 'port')
    moveAll(code, wordsAt(place(code, target)), atHand(code, value));
  else if (!updatesLocal(code, target, value)) {
    load(code, value);
    store(code, target);
  }
}

/**
 * Does `N := N + X` in place if N is a local. A global is still loaded, changed and stored in three steps, as Turbo
 * Pascal does it: a thread that is preempted between them loses an update, and the lab is there to show that.
 */
function updatesLocal(code: Emitter, target: Expression, value: Expression): boolean {
  if (target.kind !== 'variable' || target.variable.storage.kind !== 'frame' || !isDirect(code, target)) return false;
  if (value.kind !== 'integerOperation' || value.checked || !isWordwise(value.operator)) return false;
  if (value.left.kind !== 'variable' || value.left.variable !== target.variable) return false;
  update(code, value.operator, target, value.right);
  return true;
}

export function emitStep(code: Emitter, { kind, target, amount, checked }: StepStatement): void {
  const words = update(code, kind === 'increment' ? '+' : '-', target, amount);
  if (!checked) return;
  const type = target.type as OrdinalType;
  moveAll(code, accumulator(type), words);
  checkRange(code, type, type.low, type.high);
}

/** `target := target operator amount`, without a check. Of a pointer only the offset changes. Gives what it changed. */
export function update(code: Emitter, operator: WordwiseOperator, whole: Expression, amount: Expression): Memory[] {
  const target = whole.type.kind === 'pointer' ? cast(whole, WORD) : whole;
  const isFixed = isImmediate(amount);
  if (!isFixed) load(code, amount);
  const words = wordsAt(isFixed ? place(code, target) : placeKeeping(code, target, amount.type));
  combine(code, operator, words, isFixed ? atHand(code, amount) : accumulator(amount.type));
  return words;
}

/** Copies a structure. An object keeps its own VMT link. */
export function copy(code: Emitter, source: Memory, target: Expression): void {
  const { type } = target;
  const link = type.kind === 'object' ? type.vmtLinkOffset : undefined;
  const bytes: Type = { kind: 'untyped', size: type.size };
  if (link === undefined && livesInRegisters(bytes)) {
    moveAll(code, accumulator(bytes), wordsAt({ ...source, size: type.size }));
    store(code, cast(target, bytes));
    return;
  }

  const switchesSegment = segmentHolding(source) !== DS;
  pointAtBoth(code, source, () => place(code, target), isDirect(code, target));
  if (switchesSegment) {
    code.emit('push', DS);
    code.emit('mov', DS, DX);
  }
  code.emit('cld');
  moveBytes(code, link ?? type.size);
  if (link !== undefined) {
    code.emit('add', SI, WORD.size);
    code.emit('add', DI, WORD.size);
    moveBytes(code, type.size - link - WORD.size);
  }
  if (switchesSegment) code.emit('pop', DS);
}

/** A descendant passed by value keeps only the fields of the parameter's type, so it must have that type's methods. */
export function relink(code: Emitter, parameter: Expression): void {
  const { type } = parameter;
  if (!hasVmt(type)) return;
  code.emit('mov', part(place(code, parameter), WORD.size, type.vmtLinkOffset), offsetOf(type.linkName));
}

function moveBytes(code: Emitter, count: number): void {
  const words = count >> 1;
  if (words <= MAX_SINGLE_MOVES) for (let done = 0; done < words; done++) code.emit('movsw');
  else {
    code.emit('mov', CX, words);
    code.emit('rep');
    code.emit('movsw');
  }
  if (count & 1) code.emit('movsb');
}
