/** What a routine does on the way in and on the way out. */
import {
  AX,
  BP,
  BX,
  CX,
  DI,
  DS,
  DX,
  ES,
  type Memory,
  memory,
  part,
  SI,
  SP,
  SS,
  segmentOf,
} from '../assembler/operands';
import { isOpen, variablePlace } from '../checker/places';
import { DATA_SEGMENT } from '../linker/object-module';
import type { Expression, RoutineBody } from '../model/tree';
import { FULL_SET, POINTER, WORD } from '../model/types';
import { assign, relink } from './assignments';
import type { Emitter } from './emitter';
import { multiplyByConstant } from './integers';
import { highVariable, place } from './places';
import { load } from './values';

/** Turbo Pascal's check fails if a frame would leave SP at this or below. */
const STACK_RESERVE = 516;
/** In this order they are an interrupt procedure's parameters. */
const SAVED_BY_INTERRUPT = [AX, BX, CX, DX, SI, DI, DS, ES];
const SELF = memory({ size: POINTER.size, base: BP, offset: 6 });

/** An assembler routine with no parameters and no locals leaves BP alone. */
export function needsFrame({ assembler, parameterBytes, localBytes, routine }: RoutineBody): boolean {
  return !assembler || parameterBytes > 0 || localBytes > 0 || routine.interrupt || routine.result?.kind === 'string';
}

/** It comes first in the routine but is emitted last, when the size of the frame is known. */
export function emitFrame(code: Emitter, interrupt: boolean): void {
  if (interrupt) for (const register of SAVED_BY_INTERRUPT) code.emit('push', register);
  code.emit('push', BP);
  code.emit('mov', BP, SP);
  if (code.switches.S && !interrupt) {
    code.emit('cmp', SP, Math.min(code.frameSize + STACK_RESERVE, WORD.high));
    code.unless('a', () => code.callRuntime('StackError'));
  }
  if (code.frameSize > 0) code.emit('sub', SP, code.frameSize);
  if (interrupt) {
    code.emit('mov', AX, segmentOf(DATA_SEGMENT));
    code.emit('mov', DS, AX);
  }
}

/** What stands between the frame and the first statement. */
export function emitEntry(code: Emitter, { routine, copies }: RoutineBody): void {
  for (const { variable, from } of copies) {
    const { type } = variable;
    const pointer = memory({ size: POINTER.size, base: BP, offset: from });
    const passed = type.kind === 'set' ? FULL_SET : type;
    if (isOpen(type)) copyToStack(code, variablePlace(variable), pointer);
    else assign(code, variablePlace(variable), code.variableAt(pointer, passed, true));
    relink(code, variablePlace(variable));
  }
  if (routine.form === 'constructor') {
    callOnSelf(code, 'ConstructorEntry');
    code.jump('e', code.exit);
  }
}

/** An open parameter's size is known only now, so its copy goes below the frame. */
function copyToStack(code: Emitter, parameter: Expression, pointer: Memory): void {
  const { type } = parameter;
  code.emit('mov', AX, place(code, highVariable(parameter)));
  code.emit('inc', AX);
  if (type.kind === 'openArray') multiplyByConstant(code, type.element.size);
  code.emit('mov', CX, AX);
  code.emit('mov', DI, SP);
  code.emit('sub', DI, AX);
  if (code.switches.S) {
    code.unless('b', () => code.emit('cmp', DI, STACK_RESERVE));
    code.unless('a', () => code.callRuntime('StackError'));
  }
  code.emit('and', DI, -2);
  code.emit('mov', SP, DI);
  code.emit('push', DS);
  code.emit('lds', SI, pointer);
  code.emit('mov', part(pointer, 2), DI);
  code.emit('mov', part(pointer, 2, 2), SS);
  code.emit('push', SS);
  code.emit('pop', ES);
  code.emit('cld');
  code.emit('rep');
  code.emit('movsb');
  code.emit('pop', DS);
}

function callOnSelf(code: Emitter, routine: 'ConstructorEntry' | 'DestructorExit'): void {
  code.emit('mov', DI, code.routines[0].routine.owner?.vmtLinkOffset ?? 0);
  code.callRuntime(routine);
}

export function emitFail(code: Emitter): void {
  callOnSelf(code, 'DestructorExit');
  code.jump('always', code.exit);
}

/** All that follows the last statement but the return itself. */
export function emitExit(code: Emitter, body: RoutineBody): void {
  const { routine, result, assembler, copies } = body;
  if (routine.form === 'destructor') callOnSelf(code, 'DestructorExit');
  if (routine.form === 'constructor') load(code, code.variableAt(SELF, POINTER));
  if (result && !assembler && result.type.kind !== 'string') load(code, variablePlace(result));
  if (!needsFrame(body)) return;
  releaseFrame(code, copies.length > 0);
  if (routine.interrupt) for (const register of SAVED_BY_INTERRUPT.toReversed()) code.emit('pop', register);
}

/** Without locals SP is left as it is, on which code that switches stacks relies. */
export function releaseFrame(code: Emitter, spHasMoved = false): void {
  if (code.frameSize > 0 || spHasMoved) code.emit('mov', SP, BP);
  code.emit('pop', BP);
}

export function emitReturn(code: Emitter, { routine, parameterBytes }: RoutineBody): void {
  if (routine.interrupt) code.emit('iret');
  else code.emit(routine.far ? 'retf' : 'retn', parameterBytes);
}
