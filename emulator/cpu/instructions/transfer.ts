import type { Core } from '../core';
import { Flag } from '../flags';
import { Register, registerAt } from '../registers';
import type { Step } from '../step';
import type { Handlers } from './handler';

/** Instructions that move data: between registers and memory, the stack, the flags and the ports. */
export const TRANSFERS: Handlers = {
  nop() {},
  mov: (cpu, step) => load(cpu, step, cpu.readSource(step)),
  push: (cpu, step) => cpu.push(cpu.readSource(step)),
  pop: (cpu, step) => load(cpu, step, cpu.pop()),
  xchg(cpu, step) {
    const held = cpu.readTarget(step);
    cpu.writeTarget(step, cpu.readSource(step));
    cpu.writePlace(step.width, step.source, held);
  },
  lea: (cpu, step) => cpu.writeTarget(step, cpu.operandOffset),
  les: loadPointer,
  lds: loadPointer,
  xlat: (cpu, step) =>
    (cpu.al = cpu.memory.read8((cpu.readPlace(16, step.dataSegment) << 4) + ((cpu.bx + cpu.al) & 0xffff))),

  pusha(cpu) {
    const { sp } = cpu;
    for (let register = Register.AX; register <= Register.DI; register++)
      cpu.push(register === Register.SP ? sp : cpu.words[register]);
  },
  popa(cpu) {
    for (let register = Register.DI; register >= Register.AX; register--) {
      const word = cpu.pop();
      if (register !== Register.SP) cpu.words[register] = word;
    }
  },
  enter: (cpu, step) => enter(cpu, step.immediate, step.secondImmediate & 31),
  leave(cpu) {
    cpu.sp = cpu.bp;
    cpu.bp = cpu.pop();
  },

  pushf: (cpu) => cpu.push(cpu.flags),
  popf: (cpu) => cpu.loadFlags(cpu.pop()),
  sahf: (cpu) => (cpu.flags = (cpu.flags & 0xff00) | cpu.ah),
  lahf: (cpu) => (cpu.ah = cpu.flags),
  salc: (cpu) => (cpu.al = -cpu.carry),
  cmc: (cpu) => (cpu.carry ^= 1),
  clc: (cpu) => (cpu.carry = 0),
  stc: (cpu) => (cpu.carry = 1),
  cld: (cpu) => (cpu.control &= ~Flag.Direction),
  std: (cpu) => (cpu.control |= Flag.Direction),
  cli: (cpu) => (cpu.control &= ~Flag.Interrupt),
  /** Lets interrupts in only after the next instruction, so that STI; HLT cannot miss one. */
  sti(cpu) {
    if (!cpu.interruptsEnabled) cpu.shadowAt = cpu.instructions;
    cpu.control |= Flag.Interrupt;
    if (cpu.interruptLine) cpu.endSlice();
  },

  in: (cpu, step) => cpu.writeTarget(step, cpu.ports.read(step.width, portOf(cpu, step))),
  out: (cpu, step) => cpu.ports.write(step.opcode & 1 ? 16 : 8, portOf(cpu, step), cpu.ax),
};

function load(cpu: Core, step: Step, value: number): void {
  const register = registerAt(step.target);
  if (register >= Register.ES) cpu.loadSegment(register, value);
  else cpu.writeTarget(step, value);
}

function portOf(cpu: Core, { opcode, immediate }: Step): number {
  return opcode & 8 ? cpu.dx : immediate;
}

function loadPointer(cpu: Core, step: Step): void {
  cpu.writeTarget(step, cpu.readSource(step));
  cpu.words[step.variant] = cpu.readOperandHigh();
}

/** Makes a stack frame, with a copy of the frame pointers of the enclosing procedures. */
function enter(cpu: Core, size: number, level: number): void {
  cpu.push(cpu.bp);
  const frame = cpu.sp;
  for (let outer = 1; outer < level; outer++) cpu.push(cpu.readWord(cpu.ss << 4, (cpu.bp - 2 * outer) & 0xffff));
  if (level > 0) cpu.push(frame);
  cpu.bp = frame;
  cpu.sp -= size;
}
