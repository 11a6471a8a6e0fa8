/** Single, Double, Extended and Comp, on the 8087. */
import type { Condition } from '../assembler/instruction-set';
import { AH, BX, type Memory, memory, part, SP, SS } from '../assembler/operands';
import type { Expression } from '../model/tree';
import { EXTENDED, type Type } from '../model/types';
import { call } from './calls';
import { MIRRORED, UNSIGNED } from './conditions';
import type { Emitter } from './emitter';
import { loadIntrinsic } from './intrinsics';
import { isLight, place } from './places';
import { convertReal } from './reals';
import { Calls, callsOf } from './side-effects';
import { type ExpressionOf, isSigned, unwidened } from './simplify';
import { load } from './values';

/** The 8087 has eight registers, of which an operand and System's routines may need the rest. */
const MAX_HELD = 4;

/** For ST(0) with memory, then for ST(1) with ST(0); each plain and with the operands reversed. */
const OPERATIONS = {
  '+': { memory: ['fadd', 'fadd'], stack: ['faddp', 'faddp'] },
  '-': { memory: ['fsub', 'fsubr'], stack: ['fsubp', 'fsubrp'] },
  '*': { memory: ['fmul', 'fmul'], stack: ['fmulp', 'fmulp'] },
  '/': { memory: ['fdiv', 'fdivr'], stack: ['fdivp', 'fdivrp'] },
} as const;

export const isFloat = (type: Type) => type.kind === 'real' && type.format !== 'real';
const isWhole = (type: Type) => type.kind !== 'real' || type.format === 'comp';

export function loadFloat(code: Emitter, expression: Expression): void {
  switch (expression.kind) {
    case 'realOperation':
      loadOperation(code, expression);
      break;
    case 'negate':
      loadFloat(code, expression.operand);
      code.emit('fchs');
      break;
    case 'toReal':
      loadConverted(code, expression.operand);
      break;
    case 'call':
      call(code, expression);
      break;
    case 'intrinsic':
      loadIntrinsic(code, expression);
      break;
    default:
      loadFromMemory(code, expression);
  }
}

function loadFromMemory(code: Emitter, number: Expression): void {
  code.emit(isWhole(number.type) ? 'fild' : 'fld', place(code, number));
}

function loadConverted(code: Emitter, operand: Expression): void {
  if (operand.type.kind === 'real') {
    load(code, operand);
    convertReal(code, operand.type, EXTENDED);
    return;
  }
  const source = unwidened(operand);
  loadFromMemory(code, source.type.size > 1 && isSigned(source.type) ? source : operand);
}

/** The variable or constant that an operand is, if the 8087 can read it where it lies. */
function inMemory(code: Emitter, operand: Expression): Expression | undefined {
  const source = operand.kind === 'toReal' ? operand.operand : operand;
  return isFloat(source.type) && isLight(code, source) ? source : undefined;
}

/** Puts both operands on the stack, the left one first, and tells whether it ended up on top. */
function loadBoth(code: Emitter, left: Expression, right: Expression): boolean {
  if (inMemory(code, left) && !inMemory(code, right)) {
    loadFloat(code, right);
    loadFloat(code, left);
    return true;
  }
  loadFloat(code, left);
  if (callsOf(right) === Calls.Anything || code.floatsHeld >= MAX_HELD) {
    settingAside(code, () => loadFloat(code, right));
    return true;
  }
  code.floatsHeld++;
  loadFloat(code, right);
  code.floatsHeld--;
  return false;
}

/** Keeps ST(0) in the frame meanwhile, so that recursion cannot fill the 8087's stack. */
function settingAside<Result>(code: Emitter, emit: () => Result): Result {
  const saved = code.temporary(EXTENDED.size);
  code.emit('fstp', saved);
  const result = emit();
  code.emit('fld', saved);
  return result;
}

function loadOperation(code: Emitter, { operator, left, right }: ExpressionOf<'realOperation'>): void {
  for (const reversed of [0, 1]) {
    const [loaded, other] = reversed ? [right, left] : [left, right];
    const source = inMemory(code, other);
    if (!source || source.type.size === EXTENDED.size || isWhole(source.type)) continue;
    loadFloat(code, loaded);
    code.emit(OPERATIONS[operator].memory[reversed], place(code, source));
    return;
  }
  code.emit(OPERATIONS[operator].stack[Number(loadBoth(code, left, right))]);
}

/** The 8087's condition bits land in CF and ZF when its status word is loaded into the flags. */
export function compareFloats(code: Emitter, { operator, left, right }: ExpressionOf<'compare'>): Condition {
  const leftIsOnTop = loadBoth(code, left, right);
  const status = code.temporary(2);
  code.emit('fcompp');
  code.emit('fstsw', status);
  code.emit('fwait');
  code.emit('mov', AH, part(status, 1, 1));
  code.emit('sahf');
  return UNSIGNED[leftIsOnTop ? operator : MIRRORED[operator]];
}

export function storeFloat(code: Emitter, target: Expression): void {
  const reach = () => place(code, target);
  popInto(code, isLight(code, target) ? reach() : settingAside(code, reach), target.type);
}

export function pushFloat(code: Emitter, value: Expression): void {
  const { type } = value;
  loadFloat(code, value);
  code.emit('sub', SP, type.size);
  code.emit('mov', BX, SP);
  popInto(code, memory({ size: type.size, segment: SS, base: BX }), type);
}

/** The processor must wait before it may read what the 8087 writes. */
function popInto(code: Emitter, where: Memory, type: Type): void {
  code.emit(isWhole(type) ? 'fistp' : 'fstp', where);
  code.emit('fwait');
}
