/** String values always lie in memory: in a variable, among the constants, or in a temporary of the frame. */
import type { Condition } from '../assembler/instruction-set';
import { AL, CL, type Memory, part } from '../assembler/operands';
import { MAX_STRING_LENGTH } from '../model/limits';
import type { Expression } from '../model/tree';
import { BYTE, STRING } from '../model/types';
import { pointAtBoth, pointEsDi } from './addresses';
import { call } from './calls';
import { UNSIGNED } from './conditions';
import type { Emitter } from './emitter';
import { capacityOf, isDirect, place } from './places';
import type { RuntimeRoutine } from './runtime';
import { Calls, callsOf } from './side-effects';
import { type ExpressionOf, resize } from './simplify';
import { atHand, load } from './values';

export function stringTemporary(code: Emitter, value: Expression): Memory {
  const size = value.kind === 'toString' ? Math.min(value.operand.type.size, MAX_STRING_LENGTH) + 1 : STRING.size;
  const temporary = code.temporary(size);
  build(code, value, temporary);
  return temporary;
}

function build(code: Emitter, value: Expression, temporary: Memory): void {
  const target = code.variableAt(temporary, { kind: 'string', size: temporary.size });
  const [first, ...rest] = piecesOf(value);
  const character = characterOf(first);
  code.withTemporaries(() => {
    if (character) {
      load(code, character);
      code.emit('mov', part(temporary, 1), 1);
      code.emit('mov', part(temporary, 1, 1), AL);
    } else if (first.kind === 'call') call(code, first, temporary);
    else if (first.kind === 'toString')
      transfer(code, 'StringFromChars', first.operand, target, first.operand.type.size);
    else transfer(code, 'StringAssign', first, target);
  });
  for (const piece of rest) append(code, piece, target);
}

/** The strings that a sum joins, from left to right. */
function piecesOf(value: Expression): Expression[] {
  const pieces = [];
  let rest = value;
  for (; rest.kind === 'concatenate'; rest = rest.left) pieces.push(rest.right);
  return [rest, ...pieces.reverse()];
}

/** The Char that a string is made of, if it is made of one. */
function characterOf(text: Expression): Expression | undefined {
  if (text.kind === 'toString') return text.operand.type.kind === 'char' ? text.operand : undefined;
  return text.kind === 'characters' && text.bytes.length === 1
    ? { kind: 'ordinal', type: BYTE, value: text.bytes[0] }
    : undefined;
}

function append(code: Emitter, piece: Expression, target: Expression): void {
  const character = characterOf(piece);
  code.withTemporaries(() => {
    if (!character) {
      transfer(code, 'StringAppend', piece, target);
      return;
    }
    load(code, character);
    code.emit('mov', CL, ...atHand(code, capacityByte(target)));
    pointEsDi(code, place(code, target));
    code.callRuntime('StringAppendChar');
  });
}

function capacityByte(target: Expression): Expression {
  return resize(capacityOf(target), BYTE);
}

/** Calls a routine that takes DX:SI, ES:DI and a limit in CL, which is the target's capacity unless it is given. */
function transfer(
  code: Emitter,
  routine: RuntimeRoutine,
  source: Expression,
  target: Expression,
  limit?: number,
): void {
  const capacity = capacityByte(target);
  // The capacity of an open string may take DI to reach, so it is read before the string itself is.
  const reachTarget = () => {
    if (capacity.kind !== 'ordinal') code.emit('mov', CL, place(code, capacity));
    return place(code, target);
  };
  pointAtBoth(code, place(code, source), reachTarget, isDirect(code, target));
  if (capacity.kind === 'ordinal') code.emit('mov', CL, Math.min(limit ?? capacity.value, MAX_STRING_LENGTH));
  code.callRuntime(routine);
}

export function assignString(code: Emitter, target: Expression, value: Expression): void {
  if (isEmpty(value)) code.emit('mov', part(place(code, target), 1), 0);
  else if (extendsItself(target, value)) append(code, value.right, target);
  else transfer(code, 'StringAssign', value, target);
}

const isEmpty = (text: Expression) => text.kind === 'characters' && text.bytes.length === 0;

/** `S := S + T` needs no temporary, unless working out T might change S. */
function extendsItself(target: Expression, value: Expression): value is ExpressionOf<'concatenate'> {
  if (target.kind !== 'variable' || value.kind !== 'concatenate' || value.left.kind !== 'variable') return false;
  return value.left.variable === target.variable && callsOf(value.right) !== Calls.Anything;
}

export function compareStrings(code: Emitter, { operator, left, right }: ExpressionOf<'compare'>): Condition {
  if (isEmpty(right)) code.emit('cmp', part(place(code, left), 1), 0);
  else {
    pointAtBoth(code, place(code, left), () => place(code, right), isDirect(code, right));
    code.callRuntime('StringCompare');
  }
  return UNSIGNED[operator];
}
