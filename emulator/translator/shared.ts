/** The words of memory that translated code shares with the host. */
import type { Register } from '../cpu/registers';
import { Layout } from '../memory';
import { type Code, load, store, type Value } from './wasm';

/** 32-bit words at `Layout.Translator`. */
export const enum Shared {
  Budget,
  Result,
  Carries,
  Carry,
  Control,
  InterruptLine,
  /** The budget that was left after the last STI or load of SS. */
  ShadowBudget,
  Exit,
  /** The trap at CS:IP has been served, so its instruction may run, once. */
  TrapServed,
  VideoLane,
  VideoChanged,
  /** How many samples are waiting and how many may, and the address of the tracer's own bytes. */
  Samples,
  MaxSamples,
  OwnBytes,
  /** The general registers again, from one region to the next. Hosts pass a 32-bit store on to a load much sooner. */
  Registers,
  Count = Registers + 8,
}

/** Why translated code gives way to the host. */
export const enum Exit {
  /** Nothing is translated at CS:IP. While code runs: nothing is wrong. */
  None,
  /** A service ended the slice, or overwrote translated code. */
  Cut,
  /** The instruction at CS:IP is one for the interpreter. */
  Interpret,
  /** The region might run past the end of the slice. */
  Budget,
  /** DS or SS is not as harmless as the region assumes. */
  Distrust,
  /** The instruction at CS:IP has a trap. The dispatcher has it served, and goes on. */
  Trap,
}

export const enum Table {
  /** A byte for each value of a segment register: whether its 64 KB reach translated code or upper memory. */
  UnsafeSegments = 0x223000,
  /** Two words for each linear address modulo 64 K: CS:IP, and then the region's number and the block's. */
  Entries = 0x233000,
}

const sharedAddress = (word: Shared): number => Layout.Translator + word * 4;
export const registerAddress = (register: Register): number => Layout.Registers + register * 2;
export const shared = (word: Shared): Value => load(32, sharedAddress(word));
export const setShared = (word: Shared, value: Value): Code => store(32, sharedAddress(word), value);
export const GENERAL_REGISTERS = [0, 1, 2, 3, 4, 5, 6, 7];
