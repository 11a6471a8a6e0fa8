import { SLOTS, slotOf } from '../cpu/core';
import { Mark, type Memory } from '../memory';
import type { Runtime } from './runtime';
import { Table } from './shared';
import { keyOf, type Translation } from './translation';
import { FIRST_UPPER_SEGMENT } from './writer';

/** A program with more hot regions than this starts afresh. */
export const MAX_REGIONS = 1024;
/** How many paragraphs before an address a segment can start and still reach it, with a word at offset FFFFh. */
const SEGMENT_REACH = 0x1000;

/** The translations that one machine is using, and the tables and marks that lead to them. */
export class InstalledCode {
  /** By their numbers in the runtime's table. */
  private readonly translations = new Map<number, Translation>();
  private readonly entries: Int32Array;
  private readonly unsafeSegments: Uint8Array;
  private guardedEnd = 0;

  constructor(private readonly memory: Memory) {
    this.entries = new Int32Array(memory.buffer, Table.Entries, SLOTS * 2);
    this.unsafeSegments = new Uint8Array(memory.buffer, Table.UnsafeSegments, 0x10000).fill(1, FIRST_UPPER_SEGMENT);
    this.vacate(0);
  }

  get size(): number {
    return this.translations.size;
  }

  hasEntry(cs: number, ip: number): boolean {
    return this.entries[slotOf(cs, ip) * 2] === keyOf(cs, ip);
  }

  /** The translation that starts at an address for which `hasEntry` is true. */
  at(cs: number, ip: number): Translation | undefined {
    return this.translations.get(this.regionIn(slotOf(cs, ip)));
  }

  /** A write through a safe segment is not checked, so none may reach what the interpreter has decoded. */
  guardDecodedCode(): void {
    const end = (this.memory.lastDecoded >> 4) + 1;
    if (end <= this.guardedEnd) return;
    this.unsafeSegments.fill(1, this.guardedEnd, end);
    this.guardedEnd = end;
  }

  isSafeSegment(segment: number): boolean {
    this.guardDecodedCode();
    return this.unsafeSegments[segment] === 0;
  }

  add(translation: Translation, runtime: Runtime): void {
    // It may be here already, and have lost an entry to code 64 KB away.
    const [number] = [...this.translations].find(([, other]) => other === translation) ?? [
      this.instantiate(translation, runtime),
    ];
    const { cs, compiled } = translation;
    for (const { offset, block } of compiled.entries) {
      this.entries.set([keyOf(cs, offset), (block << 16) | number], slotOf(cs, offset) * 2);
    }
  }

  /** Returns whether there was any to remove. */
  remove(isStale: (translation: Translation) => boolean): boolean {
    const { marks } = this.memory;
    const before = this.translations.size;
    for (const [number, translation] of this.translations) {
      if (!isStale(translation)) continue;
      this.translations.delete(number);
      for (const address of translation.addresses) marks[address] &= ~Mark.Code;
      for (const { offset } of translation.compiled.entries) {
        const slot = slotOf(translation.cs, offset);
        if (this.regionIn(slot) === number) this.vacate(slot);
      }
    }
    if (this.translations.size === before) return false;
    // Regions overlap, so those that stay must mark their bytes again.
    this.unsafeSegments.fill(0, 0, FIRST_UPPER_SEGMENT);
    this.guardedEnd = 0;
    for (const translation of this.translations.values()) this.mark(translation);
    return true;
  }

  private instantiate(translation: Translation, runtime: Runtime): number {
    if (this.translations.size === MAX_REGIONS) this.remove(() => true);
    let number = 0;
    while (this.translations.has(number)) number++;
    runtime.regions.set(number, new WebAssembly.Instance(translation.compiled.module, runtime.imports).exports.run);
    this.translations.set(number, translation);
    this.mark(translation);
    return number;
  }

  private mark({ addresses }: Translation): void {
    if (addresses.length === 0) return;
    const { marks } = this.memory;
    for (const address of addresses) marks[address] |= Mark.Code;
    this.unsafeSegments.fill(
      1,
      Math.max(0, (addresses[0] >> 4) - SEGMENT_REACH),
      (addresses[addresses.length - 1] >> 4) + 1,
    );
  }

  private regionIn(slot: number): number {
    return this.entries[slot * 2 + 1] & 0xffff;
  }

  /** A slot is empty when it holds an address that belongs in another, as the zeros of a new table do in all but one. */
  private vacate(slot: number): void {
    this.entries[slot * 2] = slot ^ 1;
  }
}
