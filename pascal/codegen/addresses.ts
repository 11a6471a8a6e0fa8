/** Puts the address of a place that has been reached in registers or on the stack. */
import { DI, DX, defaultSegment, ES, type Memory, offsetOf, type Register, SI } from '../assembler/operands';
import type { Emitter } from './emitter';

export const segmentHolding = (where: Memory) => where.segment ?? defaultSegment(where);

/** Whether it stays valid while other addresses are worked out. */
const isFixed = (where: Memory) => !where.index && where.segment !== ES;

export function loadOffset(code: Emitter, register: Register, where: Memory): void {
  const { base, index, offset, target } = where;
  if (!base && !index) code.emit('mov', register, target ? offsetOf(target, offset) : offset);
  else if (base || offset || target) code.emit('lea', register, { ...where, segment: undefined });
  else if (index !== register) code.emit('mov', register, index as Register);
}

export function pushAddress(code: Emitter, where: Memory): void {
  code.emit('push', segmentHolding(where));
  loadOffset(code, DI, where);
  code.emit('push', DI);
}

export function pointEsDi(code: Emitter, where: Memory): void {
  loadOffset(code, DI, where);
  if (segmentHolding(where) === ES) return;
  code.emit('push', segmentHolding(where));
  code.emit('pop', ES);
}

export function pointDxSi(code: Emitter, where: Memory): void {
  loadOffset(code, SI, where);
  code.emit('mov', DX, segmentHolding(where));
}

/** Points DX:SI at the source, which has just been reached, and ES:DI at the target. */
export function pointAtBoth(code: Emitter, source: Memory, target: () => Memory, targetIsDirect: boolean): void {
  if (targetIsDirect) {
    pointDxSi(code, source);
    pointEsDi(code, target());
  } else if (isFixed(source)) {
    pointEsDi(code, target());
    pointDxSi(code, source);
  } else {
    pushAddress(code, source);
    pointEsDi(code, target());
    code.emit('pop', SI);
    code.emit('pop', DX);
  }
}
