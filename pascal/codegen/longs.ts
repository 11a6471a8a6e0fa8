/** Multiplies, divides and shifts LongInts, with 16-bit registers only. */
import { AX, BX, CL, CX, DX, SI } from '../assembler/operands';
import type { Expression } from '../model/tree';
import { INTEGER, type OrdinalType, WORD } from '../model/types';
import type { Emitter } from './emitter';
import { factorsOf, type IntegerOperation, inRegisterIfConstant, shiftByConstant } from './integers';
import { lowWord, storageRange, unwidened } from './simplify';
import { load, loadIntoRegisters, loadOperands } from './values';

/** Beyond this, a call takes fewer instructions than shifting both words a bit at a time. */
const MAX_SINGLE_SHIFTS = 4;
const ROUTINES = { div: 'LongDivide', mod: 'LongModulo', shl: 'LongShiftLeft', shr: 'LongShiftRight' } as const;

export function loadLongOperation(code: Emitter, operation: IntegerOperation): void {
  const { operator, left, right } = operation;
  if (operator === '*') loadProduct(code, operation);
  else if ((operator === 'shl' || operator === 'shr') && right.kind === 'ordinal') {
    load(code, left);
    shiftLong(code, operator, right.value & 31);
  } else {
    loadIntoRegisters(code, left, right, false);
    code.callRuntime(ROUTINES[operator as keyof typeof ROUTINES]);
  }
}

function alwaysFits(long: Expression, type: OrdinalType): boolean {
  const source = unwidened(long);
  const { low, high } =
    source.kind === 'ordinal' ? { low: source.value, high: source.value } : storageRange(source.type);
  return low >= type.low && high <= type.high;
}

function loadProduct(code: Emitter, product: IntegerOperation): void {
  const [left, right] = factorsOf(product);
  const bothFit = (type: OrdinalType) => alwaysFits(left, type) && alwaysFits(right, type);
  if (bothFit(INTEGER) || (bothFit(WORD) && !product.checked)) {
    const [factor] = loadOperands(code, lowWord(left), lowWord(right), true).other;
    code.emit(bothFit(INTEGER) ? 'imul' : 'mul', inRegisterIfConstant(code, factor, DX));
  } else if (right.kind === 'ordinal' && alwaysFits(right, WORD) && !product.checked) {
    load(code, left);
    multiplyByWord(code, right.value);
  } else {
    loadIntoRegisters(code, left, right, true);
    multiplyLongs(code, product.checked);
  }
}

function multiplyByWord(code: Emitter, factor: number): void {
  const power = Math.log2(factor);
  if (Number.isInteger(power) && power < MAX_SINGLE_SHIFTS) {
    shiftLong(code, 'shl', power);
    return;
  }
  code.emit('mov', CX, AX);
  code.emit('mov', AX, factor);
  code.emit('mul', DX);
  code.emit('xchg', AX, CX);
  code.emit('mov', DX, factor);
  code.emit('mul', DX);
  code.emit('add', DX, CX);
}

/** DX:AX := DX:AX * BX:CX. The product of the two high words lies wholly beyond 32 bits. */
export function multiplyLongs(code: Emitter, checked: boolean): void {
  if (checked) {
    code.callRuntime('LongMultiplyChecked');
    return;
  }
  code.emit('mov', SI, AX);
  code.emit('mov', AX, CX);
  code.emit('mul', DX);
  code.emit('xchg', AX, BX);
  code.emit('mul', SI);
  code.emit('add', BX, AX);
  code.emit('mov', AX, SI);
  code.emit('mul', CX);
  code.emit('add', DX, BX);
}

function shiftLong(code: Emitter, direction: 'shl' | 'shr', count: number): void {
  const [from, to] = direction === 'shl' ? [AX, DX] : [DX, AX];
  if (count >= 16) {
    code.emit('mov', to, from);
    code.emit('xor', from, from);
    shiftByConstant(code, direction, count - 16, to);
  } else if (count <= MAX_SINGLE_SHIFTS) {
    for (let done = 0; done < count; done++) {
      code.emit(direction, from, 1);
      code.emit(direction === 'shl' ? 'rcl' : 'rcr', to, 1);
    }
  } else {
    code.emit('mov', CL, count);
    code.callRuntime(ROUTINES[direction]);
  }
}
