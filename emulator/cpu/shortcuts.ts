/**
 * The commonest instructions once more, for registers and unmarked RAM only. Each case does exactly what its handler
 * in `instructions` does. It is one long function on purpose: here a call costs as much as a whole instruction.
 */
import { Layout } from '../memory';
import { operate, Shift } from './alu';
import { Absent, type Core, NEVER_HOT, slotOf } from './core';
import { STEPS } from './fetch';
import { Carries, Flag, holds } from './flags';
import { Place } from './registers';
import { Shortcut, type Step } from './step';

/**
 * Runs from a step to the first that it cannot do, and returns that. Returns nothing if the budget is spent, or a jump
 * has come to an address whose heat has reached `hot`. Each `| 0` tells the engine that a variable stays an integer.
 */
export function takeShortcuts(cpu: Core, first: Step, hot: number): Step | undefined {
  const { heat } = cpu;
  const { view, codeEpoch } = cpu.memory;
  let budget = cpu.budget | 0;
  let step = first;
  let isOver = false;

  running: while (step.epoch === codeEpoch) {
    let source = step.source | 0;
    let target = step.target | 0;
    if (step.segment !== Absent.None) {
      const offset =
        (view.getUint16(step.baseRegister, true) + view.getUint16(step.indexRegister, true) + step.displacement) &
        0xffff;
      const address = (view.getUint16(step.segment, true) << 4) + offset;
      if (view.getUint16(Layout.Marks + address, true) !== 0) break;
      if (source === Place.Memory) source = address;
      if (target === Place.Memory) target = address;
    }
    let next = step.next;

    switch (step.shortcut) {
      case Shortcut.MoveWord:
        view.setUint16(target, view.getUint16(source, true) + step.immediate, true);
        break;
      case Shortcut.MoveByte:
        view.setUint8(target, view.getUint8(source) + step.immediate);
        break;
      case Shortcut.Add: {
        const left = view.getUint16(target, true);
        const right = (view.getUint16(source, true) + step.immediate) & 0xffff;
        const sum = left + right + (cpu.carry & step.takesCarry);
        cpu.carries = left ^ right ^ sum;
        cpu.carry = sum >> 16;
        cpu.result = sum & 0xffff;
        view.setUint16(target, sum, true);
        break;
      }
      case Shortcut.Subtract: {
        const left = view.getUint16(target, true);
        const right = (view.getUint16(source, true) + step.immediate) & 0xffff;
        const difference = left - right - (cpu.carry & step.takesCarry);
        cpu.carries = left ^ right ^ difference;
        cpu.carry = (difference >> 16) & 1;
        cpu.result = difference & 0xffff;
        if (step.keepsResult === true) view.setUint16(target, difference, true);
        break;
      }
      case Shortcut.Count: {
        const before = view.getUint16(target, true);
        const after = (before + step.variant) | 0;
        cpu.carries = before ^ after;
        cpu.result = after & 0xffff;
        view.setUint16(target, after, true);
        break;
      }
      case Shortcut.Operate: {
        const isWord = step.width === 16;
        const left = isWord ? view.getUint16(target, true) : view.getUint8(target);
        const right = ((isWord ? view.getUint16(source, true) : view.getUint8(source)) + step.immediate) & 0xffff;
        const value = operate(cpu, step.width, step.variant, left, right);
        if (step.keepsResult !== true) break;
        if (isWord) view.setUint16(target, value, true);
        else view.setUint8(target, value);
        break;
      }
      case Shortcut.ShiftLeft: {
        const before = view.getUint16(target, true);
        const after = before << 1;
        cpu.carry = before >> 15;
        cpu.carries = (before ^ after) & Carries.IntoSign;
        cpu.result = after & 0xffff;
        view.setUint16(target, after, true);
        break;
      }
      case Shortcut.ShiftRight: {
        const before = view.getUint16(target, true);
        const after = (before >> 1) | (step.variant === Shift.RightSigned ? before & 0x8000 : 0);
        cpu.carry = before & 1;
        cpu.carries = (before ^ after) & Carries.IntoSign;
        cpu.result = after;
        view.setUint16(target, after, true);
        break;
      }
      case Shortcut.RotateRight: {
        const before = view.getUint16(target, true);
        const after = (before >> 1) | (cpu.carry << 15);
        cpu.carry = before & 1;
        cpu.carries = ((before ^ after) & Carries.IntoSign) | (cpu.carries & Carries.Auxiliary);
        view.setUint16(target, after, true);
        break;
      }
      case Shortcut.Multiply: {
        const product = Math.imul(view.getUint16(Place.AX, true), view.getUint16(source, true));
        cpu.carry = product >> 16 === 0 ? 0 : 1;
        cpu.carries = cpu.carry << 15;
        view.setUint16(Place.AX, product, true);
        view.setUint16(Place.DX, product >> 16, true);
        break;
      }
      case Shortcut.LoadAddress:
        view.setUint16(target, source - (view.getUint16(step.segment, true) << 4), true);
        break;
      case Shortcut.Exchange: {
        const held = view.getUint16(target, true);
        view.setUint16(target, view.getUint16(source, true), true);
        view.setUint16(source, held, true);
        break;
      }
      case Shortcut.Push: {
        const top = (view.getUint16(Place.SP, true) - 2) & 0xffff;
        const address = (view.getUint16(Place.SS, true) << 4) + top;
        if (view.getUint16(Layout.Marks + address, true) !== 0) break running;
        view.setUint16(address, view.getUint16(source, true) + step.immediate, true);
        view.setUint16(Place.SP, top, true);
        break;
      }
      case Shortcut.Pop: {
        const top = view.getUint16(Place.SP, true);
        const address = (view.getUint16(Place.SS, true) << 4) + top;
        if (view.getUint16(Layout.Marks + address, true) !== 0) break running;
        const word = view.getUint16(address, true);
        view.setUint16(Place.SP, top + 2, true);
        view.setUint16(target, word, true);
        break;
      }
      case Shortcut.MoveString: {
        const count = view.getUint16(Place.CX, true);
        const si = view.getUint16(Place.SI, true);
        const di = view.getUint16(Place.DI, true);
        const from = (view.getUint16(step.dataSegment, true) << 4) + si;
        const into = (view.getUint16(Place.ES, true) << 4) + di;
        if (
          count === 0 ||
          (view.getUint16(Layout.Marks + from, true) | view.getUint16(Layout.Marks + into, true)) !== 0
        )
          break running;
        const size = step.width >> 3;
        const stride = cpu.control & Flag.Direction ? -size : size;
        if (size === 2) view.setUint16(into, view.getUint16(from, true), true);
        else view.setUint8(into, view.getUint8(from));
        view.setUint16(Place.SI, si + stride, true);
        view.setUint16(Place.DI, di + stride, true);
        view.setUint16(Place.CX, count - 1, true);
        if (count > 1) next = step;
        break;
      }
      case Shortcut.JumpIf:
        if (holds(cpu, step.variant)) next = step.jumpTarget;
        break;
      case Shortcut.Loop: {
        const count = view.getUint16(Place.CX, true);
        view.setUint16(Place.CX, count - 1, true);
        if (count !== 1) next = step.jumpTarget;
        break;
      }
      case Shortcut.Jump:
        next = step.jumpTarget;
        view.setUint16(Place.CS, next.cs, true);
        break;
      case Shortcut.Call: {
        const top = view.getUint16(Place.SP, true);
        const address = (view.getUint16(Place.SS, true) << 4) + top;
        if (top < 4 || view.getInt32(Layout.Marks + address - 4, true) !== 0) break running;
        const size = step.isFar === true ? 4 : 2;
        view.setUint16(address - 2, step.cs, true);
        view.setUint16(address - size, next.ip, true);
        view.setUint16(Place.SP, top - size, true);
        next = step.jumpTarget;
        view.setUint16(Place.CS, next.cs, true);
        break;
      }
      case Shortcut.Return: {
        const top = view.getUint16(Place.SP, true);
        const address = (view.getUint16(Place.SS, true) << 4) + top;
        if (top > 0xfffc || view.getInt32(Layout.Marks + address, true) !== 0) break running;
        const ip = view.getUint16(address, true);
        const cs = step.isFar === true ? view.getUint16(address + 2, true) : step.cs;
        next = STEPS[slotOf(cs, ip)];
        if (next.ip !== ip || next.cs !== cs) break running;
        view.setUint16(Place.SP, top + (step.isFar === true ? 4 : 2) + step.immediate, true);
        view.setUint16(Place.CS, cs, true);
        break;
      }
      default:
        break running;
    }
    budget = (budget - 1) | 0;
    if (hot !== NEVER_HOT && next !== step.next) {
      const slot = slotOf(next.cs, next.ip);
      if (heat[slot] >= hot) {
        step = next;
        isOver = true;
        break;
      }
      heat[slot]++;
    }
    step = next;
    if (budget === 0) {
      isOver = true;
      break;
    }
  }

  cpu.budget = budget;
  cpu.ip = step.ip;
  cpu.codeBase = step.cs << 4;
  return isOver ? undefined : step;
}
