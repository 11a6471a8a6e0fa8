import { appendWord, emptyChunk } from '../assembler/encode';
import { AL, AX, BP, CS, DI, immediate, type Memory, memory, offsetOf, part, SP } from '../assembler/operands';
import type { Parameter, Routine } from '../model/symbols';
import type { Argument, Call, Callee, Expression, InlineItem } from '../model/tree';
import { hasVmt, type ObjectType, POINTER, type RoutineType, STRING } from '../model/types';
import { pointEsDi, pushAddress } from './addresses';
import { assign, relink } from './assignments';
import { loadBoolean } from './conditions';
import type { Emitter } from './emitter';
import { AT_ES_DI, frameLink, place } from './places';
import { setPlace } from './sets';
import { cast } from './simplify';
import { push, pushAll } from './values';
import { VMT_METHODS } from './vmt';

/** A constructor returns Self, which a call that is not part of New takes as a Boolean. */
export function isConstructorCall(expression: Expression): expression is Call {
  return (
    expression.kind === 'call' &&
    expression.callee.kind === 'method' &&
    expression.callee.routine.form === 'constructor'
  );
}

export function loadCall(code: Emitter, expression: Call): void {
  if (expression.type.kind === 'boolean' && isConstructorCall(expression)) loadBoolean(code, expression);
  else call(code, expression);
}

/** A string result goes to `result`, and any other to the accumulator. */
export function call(code: Emitter, expression: Call, result?: Memory): void {
  const isText = expression.type.kind === 'string';
  if (isText) pushAddress(code, result ?? code.temporary(STRING.size));
  pushAndCall(code, expression);
  if (isText) code.emit('add', SP, POINTER.size);
}

/** A string function leaves the address of its result on the stack, just where the next routine wants it. */
export function pushPlace(code: Emitter, value: Expression): void {
  if (value.kind !== 'call' || value.type.kind !== 'string') pushAddress(code, place(code, value));
  else {
    pushAddress(code, code.temporary(STRING.size));
    pushAndCall(code, value);
  }
}

function pushAndCall(code: Emitter, { callee, arguments: values, ioChecked }: Call): void {
  const { parameters } = callee.kind === 'indirect' ? (callee.target.type as RoutineType) : callee.routine;
  code.withTemporaries(() => {
    for (const [index, argument] of values.entries()) pushArgument(code, parameters[index], argument);
    if (callee.kind === 'indirect') code.emit('call', place(code, callee.target));
    else if (callee.kind === 'method') callMethod(code, callee);
    else callRoutine(code, callee.routine);
  });
  if (ioChecked) code.callRuntime('CheckInOut');
}

function pushArgument(code: Emitter, { type, mode, passing }: Parameter, { value, high }: Argument): void {
  const isSetValue = type.kind === 'set' && mode !== 'var';
  if (passing !== 'value' && isSetValue) pushAddress(code, setPlace(code, value));
  else if (passing !== 'value') pushPlace(code, value);
  else if (!isSetValue) push(code, type.kind === 'object' ? smallObject(code, value, type) : value);
  else if (type.size === 2) code.emit('push', setPlace(code, value, type));
  else {
    code.emit('mov', AL, setPlace(code, value, type));
    code.emit('push', AX);
  }
  if (high) push(code, high);
}

/** An object of up to four bytes is pushed whole, so it is the caller that must give a descendant the parameter's link. */
function smallObject(code: Emitter, value: Expression, type: ObjectType): Expression {
  if (!hasVmt(type) || (value.type === type && isOfDeclaredType(value))) return cast(value, type);
  const copy = code.variableAt(code.temporary(type.size), type);
  assign(code, copy, value);
  relink(code, copy);
  return copy;
}

/** A pointer or a `var` parameter may lead to a descendant instead. */
function isOfDeclaredType(instance: Expression): boolean {
  if (instance.kind !== 'variable') return instance.kind === 'field' || instance.kind === 'index';
  return instance.variable.mode !== 'var';
}

function callRoutine(code: Emitter, { linkName, level, far, inline }: Routine): void {
  if (inline) {
    emitInline(code, inline);
    return;
  }
  const enclosing = level - 1;
  if (enclosing > 0) code.emit('push', enclosing === code.level ? BP : frameLink(code, enclosing));
  // Within a segment, pushing CS and calling near is a byte shorter than a far call and needs no relocation.
  const isNear = !far || linkName.startsWith(`${code.module.linkName}.`);
  if (far && isNear) code.emit('push', CS);
  code.emit('call', { kind: 'destination', distance: isNear ? 'near' : 'far', target: linkName });
}

function callMethod(code: Emitter, { routine, self, virtual, checked, vmt }: Callee & { kind: 'method' }): void {
  const { form, dispatch, owner } = routine;
  if (form === 'constructor' || form === 'destructor') pushAll(code, [vmt ? offsetOf(vmt.linkName) : immediate(0)]);
  if (!self || !virtual || !dispatch) {
    if (self) pushAddress(code, place(code, self));
    else pushAll(code, [immediate(0), immediate(0)]);
    callRoutine(code, routine);
    return;
  }

  pointEsDi(code, place(code, self));
  pushAddress(code, AT_ES_DI);
  code.emit('mov', DI, part(AT_ES_DI, 2, owner?.vmtLinkOffset));
  if (checked) code.callRuntime('CheckObject');
  if (dispatch.kind === 'dynamic') {
    code.emit('mov', AX, dispatch.index);
    code.callRuntime('FindDynamicMethod');
  }
  const offset = dispatch.kind === 'virtual' ? VMT_METHODS + dispatch.slot * POINTER.size : 0;
  code.emit('call', memory({ size: POINTER.size, index: DI, offset }));
}

export function emitInline(code: Emitter, items: readonly InlineItem[]): void {
  const chunk = emptyChunk();
  for (const { size, value, linkName } of items) {
    if (size === 2) appendWord(chunk, value, linkName);
    else chunk.bytes.push(value & 0xff);
  }
  code.insert([chunk]);
}
