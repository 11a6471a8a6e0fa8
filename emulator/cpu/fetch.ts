/**
 * Decoding is most of an interpreter's work, so each address remembers its step. A step depends on nothing but its
 * address and its bytes, and all machines share the cache. Once its bytes have been compared, a step is good until
 * the memory's `codeEpoch` changes.
 */
import { linear, Mark, MEMORY_SIZE } from '../memory';
import { Absent, type Core, SLOTS, slotOf } from './core';
import { prepare } from './prepare';
import { Step } from './step';

const COMPARED_BYTES = 8;
const NO_STEP = new Step(Absent.None, Absent.None);

/** By slot. The strict 8086 reads some bytes differently, and serves only for tests, so it remembers nothing. */
export const STEPS = new Array<Step>(SLOTS).fill(NO_STEP);

/** The step at CS:IP, decoded. One with a trap never gets the memory's epoch, so that nothing runs into it. */
export function fetch(cpu: Core): Step {
  const { cs, ip } = cpu;
  const step = cpu.model === '8086' ? new Step(cs, ip) : stepAt(cs, ip);
  if (step.epoch !== cpu.memory.codeEpoch) refresh(cpu, step);
  return step;
}

function stepAt(cs: number, ip: number): Step {
  const slot = slotOf(cs, ip);
  const known = STEPS[slot];
  if (known.ip === ip && known.cs === cs) return known;
  // Others may still point to it. It must lead nowhere, or old steps could form an ever longer chain.
  known.epoch = Absent.None;
  known.next = known.jumpTarget = known;
  return (STEPS[slot] = new Step(cs, ip));
}

function refresh({ memory, model }: Core, step: Step): void {
  const { cs, ip } = step;
  const address = linear(cs, ip);
  const wraps = ip > 0x10000 - COMPARED_BYTES || address > MEMORY_SIZE - COMPARED_BYTES;
  const low = memory.view.getInt32(address, true);
  const high = memory.view.getInt32(address + 4, true);
  if (!isMadeOf(step, low, high)) {
    prepare(step, (offset) => memory.bytes[linear(cs, offset)], model);
    step.isReusable = !wraps && step.length <= COMPARED_BYTES;
    step.low = low;
    step.high = high;
  }
  for (let index = 0; index < step.length; index++) memory.noteDecoded(linear(cs, (ip + index) & 0xffff));
  step.epoch = memory.marks[address] & Mark.Trap ? Absent.None : memory.codeEpoch;
  step.next = stepAt(cs, (ip + step.length) & 0xffff);
  if (step.targetSegment !== Absent.None) step.jumpTarget = targetOf(step);
}

/** A far jump may go to another address in its own slot, and must not push itself out of the cache. */
function targetOf({ cs, ip, targetSegment, immediate }: Step): Step {
  const isRival = targetSegment !== cs && slotOf(targetSegment, immediate) === slotOf(cs, ip);
  return isRival ? new Step(targetSegment, immediate) : stepAt(targetSegment, immediate);
}

/** The bytes after the instruction's own are shifted out of the comparison. */
function isMadeOf(step: Step, low: number, high: number): boolean {
  const bits = step.length * 8;
  if (!step.isReusable) return false;
  return bits <= 32
    ? (step.low ^ low) << (32 - bits) === 0
    : step.low === low && (step.high ^ high) << (64 - bits) === 0;
}
