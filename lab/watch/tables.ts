import type { Type } from '../../pascal';
import type { FarPointer, Guest } from '../program/guest';
import type { Variable } from '../program/symbols';

/** The course's layout, for a copy of the unit in which a field has lost its name. */
const STACK_OFFSET = 24;
const ACTIVE_OFFSET = 28;
const COURSE_SECTIONS = 11;
/** A set of sections is kept as the bits of one number. */
const MAX_SECTIONS = 31;

/** One of the scheduler's arrays in guest memory. */
export class Table {
  readonly length: number = 0;
  readonly element: Type | undefined;
  private readonly address: number = 0;

  constructor(variable: Variable | undefined) {
    if (variable?.type.kind !== 'array') return;
    this.element = variable.type.element;
    this.length = variable.type.size / this.element.size;
    this.address = variable.address;
  }

  addressOf(row: number): number {
    return this.address + row * (this.element?.size ?? 0);
  }

  fieldOffset(upperName: string): number | undefined {
    return this.element?.kind === 'record' ? this.element.members.get(upperName)?.offset : undefined;
  }
}

/** `TS`, `CriticalTable` and `CriticalTableWait`, laid out however this copy of the unit declares them. */
export class SchedulerTables {
  readonly threads: Table;
  readonly taken: Table;
  readonly waiters: Table;
  readonly sectionCount: number;
  private readonly stackOffset: number;
  private readonly activeOffset: number;

  constructor(private readonly guest: Guest) {
    const table = (name: string) => new Table(guest.symbols.globalOf(guest.symbols.scheduler, name));
    this.threads = table('TS');
    this.taken = table('CriticalTable');
    this.waiters = table('CriticalTableWait');
    this.sectionCount = Math.min(this.taken.length || COURSE_SECTIONS, MAX_SECTIONS);
    this.stackOffset = this.threads.fieldOffset('STACK') ?? STACK_OFFSET;
    this.activeOffset = this.threads.fieldOffset('ACTIVE') ?? ACTIVE_OFFSET;
  }

  stackOf(handle: number): FarPointer {
    return this.guest.pointer(this.threads.addressOf(handle) + this.stackOffset);
  }

  isActive(handle: number): boolean {
    return this.guest.byte(this.threads.addressOf(handle) + this.activeOffset) !== 0;
  }

  /** Undefined if the unit keeps its sections somewhere else. */
  isTaken(section: number): boolean | undefined {
    return section < this.taken.length ? this.guest.byte(this.taken.addressOf(section)) !== 0 : undefined;
  }
}
