import { Operation, Shift } from './alu';
import { Absent, type CpuModel } from './core';
import { decode, type Instruction, type Operand } from './decoder';
import { Condition, conditionOf, TRUTH_TABLES } from './flags';
import { HANDLERS } from './instructions';
import type { Mnemonic } from './opcodes';
import { Place, placeOf, Register } from './registers';
import { refuse, Shortcut, type Step } from './step';

/** Decodes the instruction at the step's address into it. `readByte` takes an offset in the code segment. */
export function prepare(step: Step, readByte: (offset: number) => number, model: CpuModel): void {
  const instruction = decode(readByte, step.ip, model);
  const { mnemonic, operands } = instruction;
  step.handler = HANDLERS[mnemonic] ?? refuse;
  step.length = instruction.length;
  step.width = operands.length > 0 && !('width' in operands[0]) ? 16 : instruction.width;
  step.opcode = instruction.opcode;
  step.modrm = instruction.modrm;
  step.dataSegment = placeOf(16, instruction.segmentPrefix ?? Register.DS);
  step.repeat = instruction.repeat;
  step.variant = variantOf(instruction, model);
  step.keepsResult = mnemonic !== 'cmp' && mnemonic !== 'test';
  step.isFar = mnemonic === 'call far' || mnemonic === 'retf';
  step.takesCarry = mnemonic === 'adc' || mnemonic === 'sbb' ? 1 : 0;
  noteOperands(step, instruction);
  step.shortcut = model === '8086' ? Shortcut.None : shortcutOf(step, instruction);
}

function noteOperands(step: Step, { mnemonic, operands }: Instruction): void {
  step.segment = step.targetSegment = Absent.None;
  step.immediate = 0;
  step.target = operands.length > 0 ? noteOperand(step, operands[0]) : Place.Zero;
  step.source = step.target;
  const last = operands.at(-1);
  if (last?.kind === 'immediate' && (operands.length === 3 || mnemonic === 'enter')) step.secondImmediate = last.value;
  if (operands.length > 1 && mnemonic !== 'enter') step.source = noteOperand(step, operands[1]);
  // Before the 286, PUSH SP stores the new SP.
  if (mnemonic === 'push' && step.source === placeOf(16, Register.SP)) step.immediate = -2;
}

/** Returns its place. */
function noteOperand(step: Step, operand: Operand): number {
  switch (operand.kind) {
    case 'register':
      return placeOf(operand.width, operand.number);
    case 'memory':
      step.segment = placeOf(16, operand.segment);
      step.baseRegister = placeOf(16, operand.registers[0] ?? Register.Zero);
      step.indexRegister = placeOf(16, operand.registers[1] ?? Register.Zero);
      step.displacement = operand.displacement;
      return Place.Memory;
    case 'immediate':
      step.immediate = operand.value;
      return Place.Zero;
    default:
      step.targetSegment = operand.kind === 'far' ? operand.segment : step.cs;
      step.immediate = operand.offset;
      return Place.Zero;
  }
}

const VARIANTS: Partial<Record<Mnemonic, number>> = {
  add: Operation.Add,
  or: Operation.Or,
  adc: Operation.AddWithCarry,
  sbb: Operation.SubtractWithBorrow,
  and: Operation.And,
  test: Operation.And,
  sub: Operation.Subtract,
  xor: Operation.Xor,
  cmp: Operation.Compare,
  rol: Shift.RotateLeft,
  ror: Shift.RotateRight,
  rcl: Shift.RotateLeftThroughCarry,
  rcr: Shift.RotateRightThroughCarry,
  shl: Shift.Left,
  shr: Shift.Right,
  sar: Shift.RightSigned,
  inc: 1,
  dec: -1,
  les: Register.ES,
  lds: Register.DS,
};

function variantOf({ mnemonic, opcode, modrm }: Instruction, model: CpuModel): number {
  if (mnemonic === 'jcc') return TRUTH_TABLES[conditionOf(opcode)] ^ (opcode & 1 ? 0xffff : 0);
  return mnemonic === 'shl' && model === '8086' ? (modrm >> 3) & 7 : (VARIANTS[mnemonic] ?? 0);
}

function shortcutOf(step: Step, { mnemonic, opcode }: Instruction): Shortcut {
  const isDirect = step.targetSegment !== Absent.None;
  const isByOne = step.source === Place.Zero && step.immediate === 1 && step.width === 16;
  // A load of SS holds interrupts back.
  const loadsStack = step.target === placeOf(16, Register.SS);
  switch (mnemonic) {
    case 'mov':
      return loadsStack ? Shortcut.None : step.width === 16 ? Shortcut.MoveWord : Shortcut.MoveByte;
    case 'lea':
      return Shortcut.LoadAddress;
    case 'xchg':
      return step.width === 16 ? Shortcut.Exchange : Shortcut.None;
    case 'push':
      return Shortcut.Push;
    case 'pop':
      return loadsStack ? Shortcut.None : Shortcut.Pop;
    case 'movs':
      return step.repeat ? Shortcut.MoveString : Shortcut.None;
    case 'jcc':
      return conditionOf(opcode) === Condition.Parity ? Shortcut.None : Shortcut.JumpIf;
    case 'loop':
      return Shortcut.Loop;
    case 'jmp':
    case 'jmp far':
      return isDirect ? Shortcut.Jump : Shortcut.None;
    case 'call':
    case 'call far':
      return isDirect ? Shortcut.Call : Shortcut.None;
    case 'ret':
    case 'retf':
      return Shortcut.Return;
    case 'add':
    case 'adc':
      return step.width === 16 ? Shortcut.Add : Shortcut.Operate;
    case 'sub':
    case 'sbb':
    case 'cmp':
      return step.width === 16 ? Shortcut.Subtract : Shortcut.Operate;
    case 'and':
    case 'or':
    case 'xor':
    case 'test':
      return Shortcut.Operate;
    case 'inc':
    case 'dec':
      return step.width === 16 ? Shortcut.Count : Shortcut.None;
    case 'shl':
      return isByOne ? Shortcut.ShiftLeft : Shortcut.None;
    case 'shr':
    case 'sar':
      return isByOne ? Shortcut.ShiftRight : Shortcut.None;
    case 'rcr':
      return isByOne ? Shortcut.RotateRight : Shortcut.None;
    case 'mul':
      return step.width === 16 ? Shortcut.Multiply : Shortcut.None;
    default:
      return Shortcut.None;
  }
}
