import { Operation, operate, shift, signed8, signed16, stepByOne, type Width } from '../alu';
import { type Core, Repeat, Vector } from '../core';
import { setCarryAndOverflow } from '../flags';
import { OPERATIONS, SHIFTS } from '../opcodes';
import type { Step } from '../step';
import type { Handlers } from './handler';

export const ARITHMETIC: Handlers = {
  ...Object.fromEntries([...OPERATIONS, 'test'].map((mnemonic) => [mnemonic, combine])),
  ...Object.fromEntries(SHIFTS.map((mnemonic) => [mnemonic, shiftTarget])),
  inc: (cpu, step) => cpu.writeTarget(step, stepByOne(cpu, step.width, 1, cpu.readTarget(step))),
  dec: (cpu, step) => cpu.writeTarget(step, stepByOne(cpu, step.width, -1, cpu.readTarget(step))),
  not: (cpu, step) => cpu.writeTarget(step, ~cpu.readTarget(step)),
  neg: (cpu, step) => cpu.writeTarget(step, operate(cpu, step.width, Operation.Subtract, 0, cpu.readTarget(step))),
  cbw: (cpu) => (cpu.ax = signed8(cpu.al)),
  cwd: (cpu) => (cpu.dx = signed16(cpu.ax) >> 16),
  mul: (cpu, step) => multiply(cpu, step.width, false, cpu.readTarget(step)),
  imul(cpu, step) {
    if (step.opcode >= 0xf6) multiply(cpu, step.width, true, cpu.readTarget(step));
    else cpu.writeTarget(step, multiplySigned(cpu, cpu.readSource(step), step.secondImmediate));
  },
  div: (cpu, step) => divide(cpu, step, false),
  idiv: (cpu, step) => divide(cpu, step, true),
};

function combine(cpu: Core, step: Step): void {
  const value = operate(cpu, step.width, step.variant, cpu.readTarget(step), cpu.readSource(step));
  if (step.keepsResult) cpu.writeTarget(step, value);
}

/** The 80186 looks at only five bits of the count. A count of zero changes nothing, not even the flags. */
function shiftTarget(cpu: Core, step: Step): void {
  const operand = cpu.readTarget(step);
  const count = cpu.readSource(step) & (cpu.model === '8086' ? 0xff : 31);
  if (count !== 0) cpu.writeTarget(step, shift(cpu, step.width, step.variant, operand, count));
}

/** MUL and IMUL of the accumulator. CF and OF tell that the upper half of the product matters. */
function multiply(cpu: Core, width: Width, isSigned: boolean, factor: number): void {
  if (width === 8) {
    const product = isSigned ? signed8(cpu.al) * signed8(factor) : cpu.al * factor;
    cpu.ax = product;
    noteOverflow(cpu, product !== (isSigned ? signed8(product) : product & 0xff));
  } else {
    const product = isSigned ? multiplySigned(cpu, cpu.ax, factor) : Math.imul(cpu.ax, factor);
    cpu.ax = product;
    cpu.dx = product >> 16;
    if (!isSigned) noteOverflow(cpu, cpu.dx !== 0);
  }
}

function multiplySigned(cpu: Core, left: number, right: number): number {
  const product = Math.imul(signed16(left), signed16(right));
  noteOverflow(cpu, product !== signed16(product));
  return product;
}

function noteOverflow(cpu: Core, overflowed: boolean): void {
  const bit = overflowed ? 1 : 0;
  setCarryAndOverflow(cpu, bit, bit);
}

/** DIV and IDIV. The flags stay as they were. A divide error returns to the next instruction, as before the 286. */
function divide(cpu: Core, step: Step, isSigned: boolean): void {
  const { width } = step;
  const operand = cpu.readTarget(step);
  const bits = width === 8 ? cpu.ax : (cpu.dx << 16) | cpu.ax;
  const dividend = isSigned ? (width === 8 ? signed16(bits) : bits) : bits >>> 0;
  const divisor = isSigned ? (width === 8 ? signed8(operand) : signed16(operand)) : operand;
  const exact = Math.trunc(dividend / divisor);
  const highest = (1 << (isSigned ? width - 1 : width)) - 1;
  const lowest = cpu.model === '8086' ? -highest : -highest - 1;
  if (!(exact >= lowest && exact <= highest)) {
    cpu.interrupt(Vector.DivideError);
    return;
  }
  const remainder = dividend - exact * divisor;
  // The 8086's microcode keeps the quotient's sign in the latch that a REP prefix sets.
  const quotient = isSigned && cpu.model === '8086' && step.repeat !== Repeat.None ? -exact : exact;
  if (width === 8) {
    cpu.al = quotient;
    cpu.ah = remainder;
  } else {
    cpu.ax = quotient;
    cpu.dx = remainder;
  }
}
