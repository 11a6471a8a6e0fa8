/** Fetch, decode, execute. What each instruction does is in the folder `instructions`. */
import { Absent, type Core, NEVER_HOT, slotOf } from './core';
import { fetch } from './fetch';
import { takeShortcuts } from './shortcuts';
import { Shortcut, type Step } from './step';

/** Executes the instruction at CS:IP, even if it has a trap. */
export function interpretOne(cpu: Core): void {
  execute(cpu, fetch(cpu));
}

/** Runs until the budget is spent, a trap is next, or a jump has come to an address whose heat has reached `hot`. */
export function interpret(cpu: Core, hot = NEVER_HOT): void {
  const { memory, heat } = cpu;
  while (cpu.budget > 0) {
    let step: Step | undefined = fetch(cpu);
    if (step.epoch !== memory.codeEpoch) return;
    if (step.shortcut !== Shortcut.None) step = takeShortcuts(cpu, step, hot);
    if (step === undefined) return;
    if (step.epoch !== memory.codeEpoch) continue;
    cpu.jumped = false;
    execute(cpu, step);
    if (hot === NEVER_HOT || !cpu.jumped) continue;
    const slot = slotOf(cpu.cs, cpu.ip);
    if (heat[slot] >= hot) return;
    heat[slot]++;
  }
}

function execute(cpu: Core, step: Step): void {
  cpu.budget--;
  cpu.start = step.ip;
  cpu.ip = step.next.ip;
  if (step.segment !== Absent.None) {
    const { view } = cpu.memory;
    const registers = view.getUint16(step.baseRegister, true) + view.getUint16(step.indexRegister, true);
    cpu.operandBase = view.getUint16(step.segment, true) << 4;
    cpu.operandOffset = (registers + step.displacement) & 0xffff;
  }
  step.handler(cpu, step);
}
