/** The standard routines that the compiler knows by itself, except those for files. */
import { AH, AL, AX, CS, DH, DI, DS, DX, immediate, memory, part, SP, SS, ST } from '../assembler/operands';
import type { Expression, Intrinsic } from '../model/tree';
import { BYTE, type ObjectType, type Type, WORD } from '../model/types';
import { checkOverflow } from './checks';
import { loadBoolean } from './conditions';
import type { Emitter } from './emitter';
import { callFileRoutine } from './files';
import { isFloat } from './floats';
import { combine, negate, widen } from './integers';
import { multiplyLongs } from './longs';
import { highVariable, place } from './places';
import { takesStackArguments } from './runtime';
import { isSigned } from './simplify';
import { accumulator, atHand, isAtHand, load, moveAll, push, secondRegisters } from './values';

// biome-ignore format: a table
const FUNCTIONS = {
  sqrt: 'Sqrt', sin: 'Sin', cos: 'Cos', arctan: 'ArcTan', ln: 'Ln', exp: 'Exp',
  int: 'Int', frac: 'Frac', trunc: 'Trunc', round: 'Round',
} as const;
// biome-ignore format: a table
const ROUTINES = {
  randomWord: 'RandomWord', allocate: 'HeapAllocate', free: 'HeapFree', halt: 'HaltProgram', runError: 'HaltWithError',
} as const;
const REGISTERS = { cseg: CS, dseg: DS, sseg: SS, sptr: SP };

const isIn = <Table extends object>(table: Table, name: PropertyKey): name is keyof Table => name in table;

export function loadIntrinsic(code: Emitter, intrinsic: Intrinsic): void {
  const { name, type, arguments: values } = intrinsic;
  if (isIn(FUNCTIONS, name)) {
    const routine = `${isFloat(values[0].type) ? 'Float' : 'Real'}${FUNCTIONS[name]}` as const;
    if (takesStackArguments(routine)) push(code, values[0]);
    else load(code, values[0]);
    code.callRuntime(routine);
  } else if (isIn(ROUTINES, name)) {
    for (const value of values) push(code, value);
    code.callRuntime(ROUTINES[name]);
  } else if (isIn(REGISTERS, name)) code.emit('mov', AX, REGISTERS[name]);
  else if (name === 'randomReal') code.callRuntime(isFloat(type) ? 'RandomFloat' : 'RandomReal');
  else loadInline(code, intrinsic);
}

function loadInline(code: Emitter, intrinsic: Intrinsic): void {
  const { name, type, checked } = intrinsic;
  const [value, second] = intrinsic.arguments;
  switch (name) {
    case 'abs':
      load(code, value);
      absolute(code, type, checked);
      break;
    case 'sqr':
      load(code, value);
      square(code, type, checked);
      break;
    case 'succ':
    case 'pred':
      load(code, value);
      combine(code, name === 'succ' ? '+' : '-', accumulator(type), [immediate(1), immediate(0)], checked);
      if (checked) checkOverflow(code, type);
      break;
    case 'odd':
      loadBoolean(code, intrinsic);
      break;
    case 'hi':
      load(code, value);
      code.emit('mov', AL, AH);
      widen(code, BYTE, type.size);
      break;
    case 'swap':
      load(code, value);
      code.emit('xchg', AL, AH);
      break;
    case 'high':
      load(code, highVariable(value));
      break;
    case 'ptr':
      loadPointer(code, value, second);
      break;
    case 'segment':
      load(code, value);
      code.emit('mov', AX, DX);
      break;
    case 'typeOf':
      code.emit('mov', AX, vmtLinkOf(code, value));
      code.emit('mov', DX, DS);
      break;
    case 'sizeOf':
      code.emit('mov', DI, vmtLinkOf(code, value));
      code.emit('mov', AX, memory({ size: WORD.size, index: DI }));
      break;
    default:
      callFileRoutine(code, intrinsic);
  }
}

function vmtLinkOf(code: Emitter, instance: Expression) {
  return part(place(code, instance), WORD.size, (instance.type as ObjectType).vmtLinkOffset);
}

function absolute(code: Emitter, type: Type, checked: boolean): void {
  if (isFloat(type)) code.emit('fabs');
  else if (type.kind === 'real') code.emit('and', DH, 0x7f);
  else if (isSigned(type)) {
    const top = type.size === 4 ? DX : AX;
    code.emit('or', top, top);
    code.unless('ns', () => negate(code, type, checked));
  }
}

function square(code: Emitter, type: Type, checked: boolean): void {
  if (isFloat(type)) code.emit('fmul', ST[0], ST[0]);
  else if (type.size === 2) {
    code.emit(isSigned(type) ? 'imul' : 'mul', AX);
    if (checked) checkOverflow(code, type);
  } else {
    moveAll(code, secondRegisters(type), accumulator(type));
    if (type.kind === 'real') code.callRuntime('RealMultiply');
    else multiplyLongs(code, false); // Turbo Pascal checks `L * L`, but not `Sqr(L)`
  }
}

function loadPointer(code: Emitter, segment: Expression, offset: Expression): void {
  if (isAtHand(code, segment)) {
    load(code, offset);
    code.emit('mov', DX, ...atHand(code, segment));
  } else {
    push(code, segment);
    load(code, offset);
    code.emit('pop', DX);
  }
}
