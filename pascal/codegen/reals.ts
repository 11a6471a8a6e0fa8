/** The 6-byte Real, whose arithmetic is done by System. */
import type { Condition } from '../assembler/instruction-set';
import { INTEGER, REAL, type Type } from '../model/types';
import { MIRRORED, UNSIGNED } from './conditions';
import type { Emitter } from './emitter';
import { isFloat } from './floats';
import { type ExpressionOf, lowWord, storageRange, unwidened } from './simplify';
import { load, loadIntoRegisters } from './values';

const ROUTINES = { '+': 'RealAdd', '-': 'RealSubtract', '*': 'RealMultiply', '/': 'RealDivide' } as const;

export function loadRealOperation(code: Emitter, { operator, left, right }: ExpressionOf<'realOperation'>): void {
  loadIntoRegisters(code, left, right, operator === '+' || operator === '*');
  code.callRuntime(ROUTINES[operator]);
}

export function compareReals(code: Emitter, { operator, left, right }: ExpressionOf<'compare'>): Condition {
  const swapped = loadIntoRegisters(code, left, right, true);
  code.callRuntime('RealCompare');
  return UNSIGNED[swapped ? MIRRORED[operator] : operator];
}

export function loadToReal(code: Emitter, { operand }: ExpressionOf<'toReal'>): void {
  if (operand.type.kind === 'real') {
    load(code, operand);
    convertReal(code, operand.type, REAL);
  } else if (storageRange(unwidened(operand).type).high <= INTEGER.high) {
    load(code, lowWord(operand));
    code.callRuntime('RealFromInteger');
  } else {
    load(code, operand);
    code.callRuntime('RealFromLong');
  }
}

/** Moves a number between the processor's registers and the 8087's, if the two types differ in that. */
export function convertReal(code: Emitter, from: Type, to: Type): void {
  if (isFloat(from) !== isFloat(to)) code.callRuntime(isFloat(to) ? 'FloatFromReal' : 'RealFromFloat');
}
