import { ADDRESS_MASK, VIDEO_END } from '../../memory';
import { signed16 } from '../alu';
import { Absent, type Core, Vector } from '../core';
import { Condition, conditionOf, holds, overflow, parity, zero } from '../flags';
import { Register } from '../registers';
import type { Step } from '../step';
import type { Handlers } from './handler';

/** Jumps, calls, interrupts, and dealings with the outside. */
export const CONTROL: Handlers = {
  loop: (cpu, step) => branch(cpu, step, countDown(cpu)),
  loope: (cpu, step) => branch(cpu, step, countDown(cpu) && zero(cpu) === 1),
  loopne: (cpu, step) => branch(cpu, step, countDown(cpu) && zero(cpu) === 0),
  jcxz: (cpu, step) => branch(cpu, step, cpu.cx === 0),
  jcc: (cpu, step) => branch(cpu, step, isMet(cpu, step)),

  jmp: (cpu, step) => cpu.jump(cpu.readSource(step)),
  call(cpu, step) {
    const offset = cpu.readSource(step);
    cpu.push(cpu.ip);
    cpu.jump(offset);
  },
  ret(cpu, step) {
    cpu.jump(cpu.pop());
    cpu.sp += step.immediate;
  },
  'jmp far': (cpu, step) => goFar(cpu, step, false),
  'call far': (cpu, step) => goFar(cpu, step, true),
  retf(cpu, step) {
    returnFar(cpu);
    cpu.sp += step.immediate;
  },

  int: (cpu, step) => cpu.interrupt(step.immediate),
  into(cpu) {
    if (overflow(cpu)) cpu.interrupt(Vector.Overflow);
  },
  /** Its interrupt returns to the instruction itself. */
  bound(cpu, step) {
    const index = signed16(cpu.readTarget(step));
    if (index >= signed16(cpu.readSource(step)) && index <= signed16(cpu.readOperandHigh())) return;
    cpu.ip = cpu.start;
    cpu.interrupt(Vector.Bound);
  },
  iret(cpu) {
    returnFar(cpu);
    cpu.loadFlags(cpu.pop());
  },

  hlt(cpu) {
    cpu.halted = true;
    cpu.endSlice();
  },
  /** Our coprocessor is never busy. */
  wait() {},
  esc: (cpu, { opcode, modrm }) =>
    cpu.escape(opcode, modrm, cpu.operandBase + cpu.operandOffset, (cpu.codeBase + cpu.start) & ADDRESS_MASK),
  host: (cpu, step) => (cpu.codeBase + cpu.start >= VIDEO_END ? cpu.callHost(step.immediate) : cpu.invalidOpcode()),
};

function branch(cpu: Core, step: Step, taken: boolean): void {
  if (taken) cpu.jump(step.immediate);
}

/** Parity has no truth table. */
function isMet(cpu: Core, { opcode, variant }: Step): boolean {
  return conditionOf(opcode) === Condition.Parity ? parity(cpu) !== (opcode & 1) : holds(cpu, variant);
}

function countDown(cpu: Core): boolean {
  return cpu.words[Register.CX]-- !== 1;
}

function goFar(cpu: Core, step: Step, isCall: boolean): void {
  const offset = cpu.readSource(step);
  const segment = step.targetSegment === Absent.None ? cpu.readOperandHigh() : step.targetSegment;
  if (isCall) {
    cpu.push(cpu.cs);
    cpu.push(cpu.ip);
  }
  cpu.jumpFar(segment, offset);
}

function returnFar(cpu: Core): void {
  const offset = cpu.pop();
  cpu.jumpFar(cpu.pop(), offset);
}
