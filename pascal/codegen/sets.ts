/** A set variable keeps only the bytes that its type needs. Operations work on all 32, in temporaries. */
import type { Condition } from '../assembler/instruction-set';
import { AH, AL, AX, CL, CX, DI, ES, type Label, type Memory, newLabel, part, SI } from '../assembler/operands';
import { hasElement } from '../model/set-bits';
import type { Expression } from '../model/tree';
import { BYTE, FULL_SET, FULL_SET_BYTES, type SetType } from '../model/types';
import { pointDxSi, pointEsDi, pushAddress } from './addresses';
import { indexed } from './elements';
import type { Emitter } from './emitter';
import { shiftByConstant } from './integers';
import { place } from './places';
import { type ExpressionOf, resize } from './simplify';
import { load, placeKeeping } from './values';

const ROUTINES = { '+': 'SetUnion', '-': 'SetDifference', '*': 'SetIntersection' } as const;
/** With more runs of members than this, looking up a bit is quicker than comparing. */
const MAX_COMPARED_RUNS = 4;

/** A member is its low byte, as in Turbo Pascal. */
const loadElement = (code: Emitter, element: Expression) => load(code, resize(element, BYTE));

function isComputed({ kind }: Expression): boolean {
  return kind === 'set' || kind === 'setOf' || kind === 'setOperation';
}

/** The bytes that a variable of this type would hold. */
export function setPlace(code: Emitter, set: Expression, { firstByte, size }: SetType = FULL_SET): Memory {
  if (set.kind === 'set') return code.module.constants.place(set.bits.subarray(firstByte, firstByte + size));
  const own = set.type as SetType;
  if (!isComputed(set) && own.firstByte <= firstByte && own.firstByte + own.size >= firstByte + size) {
    return part(place(code, set), size, firstByte - own.firstByte);
  }
  const temporary = code.temporary(FULL_SET_BYTES);
  code.withTemporaries(() => build(code, set, temporary));
  return part(temporary, size, firstByte);
}

function build(code: Emitter, set: Expression, temporary: Memory): void {
  const pointAt = (source: Memory) => {
    pointDxSi(code, source);
    pointEsDi(code, temporary);
  };
  const expand = (source: Memory, { firstByte, size }: SetType) => {
    pointAt(source);
    code.emit('mov', CX, (firstByte << 8) | size);
    code.callRuntime('SetExpand');
  };
  if (set.kind === 'setOperation') {
    build(code, set.left, temporary);
    pointAt(setPlace(code, set.right));
    code.callRuntime(ROUTINES[set.operator]);
  } else if (set.kind === 'set' || set.kind === 'setOf') {
    expand(code.module.constants.place(set.bits), FULL_SET);
    if (set.kind === 'setOf') for (const { low, high } of set.members) addMembers(code, temporary, low, high);
  } else expand(place(code, set), set.type as SetType);
}

function addMembers(code: Emitter, set: Memory, low: Expression, high?: Expression): void {
  if (!high) {
    changeMember(code, 'include', code.variableAt(set, FULL_SET), low);
    return;
  }
  loadElement(code, low);
  code.emit('push', AX);
  loadElement(code, high);
  code.emit('pop', CX);
  code.emit('mov', AH, AL);
  code.emit('mov', AL, CL);
  pointEsDi(code, set);
  code.callRuntime('SetAddRange');
}

export function changeMember(code: Emitter, change: 'include' | 'exclude', set: Expression, element: Expression): void {
  const outside = newLabel();
  loadElement(code, element);
  const byte = locateBit(code, placeKeeping(code, set, BYTE), set.type as SetType, outside);
  if (change === 'exclude') code.emit('not', AL);
  code.emit(change === 'include' ? 'or' : 'and', byte, AL);
  code.label(outside);
}

/** Finds the byte for the element in AL, and turns AL into its mask. Jumps, with no carry, if the set has no such byte. */
function locateBit(code: Emitter, set: Memory, { firstByte, size }: SetType, outside: Label): Memory {
  code.emit('mov', SI, AX);
  code.emit('and', SI, 0xff);
  shiftByConstant(code, 'shr', 3, SI);
  if (firstByte) code.emit('sub', SI, firstByte);
  if (size < FULL_SET_BYTES) {
    code.emit('cmp', SI, size);
    code.jump('ae', outside);
  }
  code.emit('mov', CL, AL);
  code.emit('mov', AL, 1);
  code.emit('rol', AL, CL);
  return part(indexed(code, set, SI), 1);
}

/** The answer is in the carry flag. */
export function testMembership(code: Emitter, { element, set }: ExpressionOf<'in'>): Condition {
  const done = newLabel();
  const runs = set.kind === 'set' ? runsOf(set.bits) : [];
  loadElement(code, element);
  if (runs.length > 0 && runs.length <= MAX_COMPARED_RUNS && runs[0].count <= 0xff) {
    for (const [index, { first, count }] of runs.entries()) {
      if (index > 0) code.jump('b', done);
      code.emit('sub', AL, first - (runs[index - 1]?.first ?? 0));
      code.emit('cmp', AL, count);
    }
  } else {
    const type = isComputed(set) ? FULL_SET : (set.type as SetType);
    const where = set.kind === 'set' ? setPlace(code, set) : placeKeeping(code, { ...set, type } as Expression, BYTE);
    code.emit('and', AL, locateBit(code, where, type, done));
    code.emit('neg', AL);
  }
  code.label(done);
  return 'b';
}

function runsOf(bits: Uint8Array): { first: number; count: number }[] {
  const runs = [];
  for (let element = 0; element < FULL_SET_BYTES * 8; element++) {
    if (!hasElement(bits, element)) continue;
    if (element > 0 && hasElement(bits, element - 1)) runs[runs.length - 1].count++;
    else runs.push({ first: element, count: 1 });
  }
  return runs;
}

export function compareSets(code: Emitter, { operator, left, right }: ExpressionOf<'compare'>): Condition {
  const [subset, superset] = operator === '>=' ? [right, left] : [left, right];
  pushAddress(code, setPlace(code, superset));
  pointDxSi(code, setPlace(code, subset));
  code.emit('pop', DI);
  code.emit('pop', ES);
  code.callRuntime(operator === '=' || operator === '<>' ? 'SetEqual' : 'SetSubset');
  return operator === '<>' ? 'ne' : 'e';
}
