/** A place in the code of one routine. Labels are told apart by identity. */
export interface Label {
  readonly kind: 'label';
}

export function newLabel(): Label {
  return { kind: 'label' };
}

/** What an address is counted from: a label, or a symbol that the linker will place. */
export type Target = Label | string;

export interface Register {
  readonly kind: 'register';
  readonly group: 'byte' | 'word' | 'segment' | 'float';
  /** Its number in an instruction. */
  readonly code: number;
}

export interface Immediate {
  readonly kind: 'immediate';
  readonly value: number;
  /** The value is added to this target's offset, or stands for its segment. */
  readonly target?: Target;
  readonly part?: 'offset' | 'segment';
}

export interface Memory {
  readonly kind: 'memory';
  /** In bytes; 0 where the other operand must tell. */
  readonly size: number;
  /** An override of the default, which is SS with BP and otherwise DS. */
  readonly segment?: Register;
  /** BX or BP. */
  readonly base?: Register;
  /** SI or DI. */
  readonly index?: Register;
  readonly offset: number;
  readonly target?: Target;
}

/** Where a direct call or jump of a fixed size goes. */
export interface Destination {
  readonly kind: 'destination';
  readonly distance: 'near' | 'far';
  readonly target: Target;
  readonly offset?: number;
}

export type Operand = Register | Immediate | Memory | Destination;

function registers(group: Register['group'], count: number): Register[] {
  return Array.from({ length: count }, (_, code) => ({ kind: 'register', group, code }));
}

export const BYTE_REGISTERS = registers('byte', 8);
export const [AL, CL, DL, BL, AH, CH, DH, BH] = BYTE_REGISTERS;
export const WORD_REGISTERS = registers('word', 8);
export const [AX, CX, DX, BX, SP, BP, SI, DI] = WORD_REGISTERS;
export const SEGMENT_REGISTERS = registers('segment', 4);
export const [ES, CS, SS, DS] = SEGMENT_REGISTERS;
/** ST[0] is the top of the 8087's stack. */
export const ST = registers('float', 8);

export function immediate(value: number): Immediate {
  return { kind: 'immediate', value };
}

export function offsetOf(target: Target, value = 0): Immediate {
  return { kind: 'immediate', value, target, part: 'offset' };
}

export function segmentOf(target: Target): Immediate {
  return { kind: 'immediate', value: 0, target, part: 'segment' };
}

export function memory(address: Partial<Memory>): Memory {
  return { kind: 'memory', size: 0, offset: 0, ...address };
}

/** The part of an operand in memory that has this size and begins this far in. */
export function part(whole: Memory, size: number, offset = 0): Memory {
  return { ...whole, size, offset: whole.offset + offset };
}

export function defaultSegment({ base }: Pick<Memory, 'base'>): Register {
  return base === BP ? SS : DS;
}
