import { Operation, operate, type Width } from '../alu';
import { type Core, Repeat } from '../core';
import { Flag, zero } from '../flags';
import { Place, Register } from '../registers';
import type { Step } from '../step';
import type { Handler, Handlers } from './handler';

export const STRINGS: Handlers = {
  movs: repeated((cpu, step) => store(cpu, step.width, loadSource(cpu, step))),
  stos: repeated((cpu, { width }) => store(cpu, width, cpu.ax)),
  lods: repeated((cpu, step) => cpu.writePlace(step.width, Place.AX, loadSource(cpu, step))),
  cmps: repeated((cpu, step) => compare(cpu, step.width, loadSource(cpu, step)), true),
  scas: repeated((cpu, { width }) => compare(cpu, width, width === 8 ? cpu.al : cpu.ax), true),
  ins: repeated((cpu, { width }) => store(cpu, width, cpu.ports.read(width, cpu.dx))),
  outs: repeated((cpu, step) => cpu.ports.write(step.width, cpu.dx, loadSource(cpu, step))),
};

/**
 * Each repetition costs one instruction. When the budget runs out in between, IP goes back to the first prefix,
 * so an interrupt can come in and return to the rest. (A real 8086 goes back to the last prefix only, a known bug.)
 * It goes back too when it may have overwritten itself, or else the outcome would depend on where slices end.
 */
function repeated(element: Handler, compares = false): Handler {
  return (cpu, step) => {
    if (step.repeat === Repeat.None) {
      element(cpu, step);
      return;
    }
    const { words, memory } = cpu;
    const { codeEpoch } = memory;
    const endingZero = step.repeat === Repeat.WhileEqual ? 0 : 1;
    while (words[Register.CX] !== 0) {
      element(cpu, step);
      if (--words[Register.CX] === 0 || (compares && zero(cpu) === endingZero)) return;
      if (cpu.budget === 0 || memory.codeEpoch !== codeEpoch) {
        cpu.ip = cpu.start;
        cpu.repeatSuspended = true;
        return;
      }
      cpu.budget--;
    }
  };
}

/** Returns SI or DI, and steps it to the next element. */
function advance(cpu: Core, width: Width, index: Register): number {
  const offset = cpu.words[index];
  cpu.words[index] = cpu.control & Flag.Direction ? offset - (width >> 3) : offset + (width >> 3);
  return offset;
}

function loadSource(cpu: Core, { width, dataSegment }: Step): number {
  return cpu.read(width, cpu.readPlace(16, dataSegment) << 4, advance(cpu, width, Register.SI));
}

function store(cpu: Core, width: Width, value: number): void {
  cpu.write(width, cpu.es << 4, advance(cpu, width, Register.DI), value);
}

function compare(cpu: Core, width: Width, value: number): void {
  operate(cpu, width, Operation.Compare, value, cpu.read(width, cpu.es << 4, advance(cpu, width, Register.DI)));
}
