import { FLOAT_INSTRUCTIONS, INSTRUCTIONS, type Mnemonic } from './instruction-set';
// biome-ignore format: one line reads better
import { AL, AX, BP, CL, CS, DI, DS, DX, ES, type Immediate, type Memory, type Operand, type Register, SS, ST, type Target } from './operands';

/** Asks for the target's offset, its segment, or its distance from the end of the word, to be added to a word. */
export interface Fixup<To = Target> {
  readonly at: number;
  readonly part: 'offset' | 'segment' | 'distance';
  readonly target: To;
}

/** A far pointer takes two fixups, and any other part one. */
export function wordFixups(at: number, part: Fixup['part'] | 'pointer', target: string): Fixup<string>[] {
  if (part !== 'pointer') return [{ at, part, target }];
  return [
    { at, part: 'offset', target },
    { at: at + 2, part: 'segment', target },
  ];
}

/** An instruction or some data, finished but for the addresses in it. */
export interface Chunk {
  readonly kind: 'chunk';
  readonly bytes: number[];
  readonly fixups: Fixup[];
}

export interface Form {
  readonly patterns: readonly Pattern[];
  readonly opcode: readonly number[];
  readonly addsRegister: boolean;
  /** The middle field of the ModRM byte, if there is one. */
  readonly modRm?: number | 'register';
  readonly needs286: boolean;
  readonly waits: boolean;
}

interface Pattern {
  /** Where the operand goes in the instruction. */
  readonly role: 'implied' | 'register' | 'modRm' | 'address' | 'byte' | 'word' | 'destination';
  fits(operand: Operand): boolean;
  /** The size in bytes that it gives to memory. */
  readonly size?: number;
}

const WAIT = 0x9b;
const SEGMENT_PREFIX = 0x26;

const only = (register: Register): Pattern => ({ role: 'implied', fits: (operand) => operand === register });
const isIn = (group: Register['group'], operand: Operand) => operand.kind === 'register' && operand.group === group;
const anyOf = (group: Register['group']): Pattern => ({ role: 'register', fits: (operand) => isIn(group, operand) });

function isMemory(size: number, operand: Operand): operand is Memory {
  return operand.kind === 'memory' && (operand.size === size || operand.size === 0);
}

function memoryOr(size: number, group?: Register['group']): Pattern {
  return { role: 'modRm', size, fits: (operand) => isMemory(size, operand) || (!!group && isIn(group, operand)) };
}

function plainAddress(size: number): Pattern {
  return { role: 'address', size, fits: (operand) => isMemory(size, operand) && !operand.base && !operand.index };
}

function constant(role: Pattern['role'], fits: (value: number) => boolean): Pattern {
  return { role, fits: (operand) => operand.kind === 'immediate' && !operand.target && fits(operand.value) };
}

function destination(distance: 'near' | 'far'): Pattern {
  return { role: 'destination', fits: (operand) => operand.kind === 'destination' && operand.distance === distance };
}

export const signedWord = (value: number) => (value << 16) >> 16;
export const fitsSignedByte = (value: number) => value >= -0x80 && value < 0x80;

// biome-ignore format: a table
const PATTERNS: Record<string, Pattern> = {
  al: only(AL), ax: only(AX), cl: only(CL), dx: only(DX), st: only(ST[0]),
  es: only(ES), cs: only(CS), ss: only(SS), ds: only(DS),
  r8: anyOf('byte'), r16: anyOf('word'), sreg: anyOf('segment'), sti: anyOf('float'),
  data: { role: 'register', fits: (operand) => isIn('segment', operand) && operand !== CS },
  rm8: memoryOr(1, 'byte'), rm16: memoryOr(2, 'word'),
  m16: memoryOr(2), m32: memoryOr(4), m48: memoryOr(6), m64: memoryOr(8), m80: memoryOr(10),
  m112: memoryOr(14), m752: memoryOr(94),
  m: { role: 'modRm', fits: (operand) => operand.kind === 'memory' },
  at8: plainAddress(1), at16: plainAddress(2),
  0: constant('implied', (value) => value === 0),
  1: constant('implied', (value) => value === 1),
  3: constant('implied', (value) => value === 3),
  i8: constant('byte', (value) => value >= -0x80 && value <= 0xff),
  s8: constant('byte', fitsSignedByte),
  i16: { role: 'word', fits: (operand) => operand.kind === 'immediate' },
  near: destination('near'), far: destination('far'),
};

const parsedForms = new Map<Mnemonic, Form[]>();

function formsOf(mnemonic: Mnemonic): Form[] {
  let forms = parsedForms.get(mnemonic);
  if (!forms) {
    forms = INSTRUCTIONS[mnemonic].map((text) => parseForm(text, mnemonic in FLOAT_INSTRUCTIONS));
    parsedForms.set(mnemonic, forms);
  }
  return forms;
}

function parseForm(text: string, waits: boolean): Form {
  const [operands, encoding] = text.split(': ');
  const words = encoding.split(' ');
  const modRm = words.find((word) => word[0] === '/')?.[1];
  return {
    patterns: operands ? operands.split(',').map((name) => PATTERNS[name]) : [],
    opcode: words.map((word) => Number.parseInt(word, 16)).filter(Number.isInteger),
    addsRegister: words.includes('+'),
    modRm: modRm === 'r' ? 'register' : modRm ? Number(modRm) : undefined,
    needs286: words.includes('*'),
    waits,
  };
}

function fits({ patterns }: Form, operands: readonly Operand[]): boolean {
  return patterns.length === operands.length && patterns.every((pattern, index) => pattern.fits(operands[index]));
}

/** Best first. Memory of no known size may fit forms of several sizes. */
export function fittingForms(mnemonic: Mnemonic, operands: readonly Operand[]): Form[] {
  return formsOf(mnemonic).filter((form) => fits(form, operands));
}

/** For operands that are known to be right. */
export function encode(mnemonic: Mnemonic, operands: readonly Operand[]): Chunk {
  const form = formsOf(mnemonic).find((candidate) => fits(candidate, operands));
  if (!form) throw new Error(`No form of ${mnemonic} takes ${JSON.stringify(operands)}`);
  return encodeForm(form, operands);
}

export function encodeForm(form: Form, operands: readonly Operand[]): Chunk {
  const chunk = emptyChunk();
  const { bytes } = chunk;
  const inRole = (role: Pattern['role']) => operands.find((_, index) => form.patterns[index].role === role);
  const register = inRole('register') as Register;

  if (form.waits) bytes.push(WAIT);
  for (const operand of operands) {
    if (operand.kind === 'memory' && operand.segment) bytes.push(SEGMENT_PREFIX + operand.segment.code * 8);
  }
  bytes.push(...form.opcode);
  if (form.addsRegister) bytes[bytes.length - 1] += register.code;
  if (form.modRm !== undefined) {
    const field = form.modRm === 'register' ? register.code : form.modRm;
    appendModRm(chunk, field, inRole('modRm') as Register | Memory);
  }
  operands.forEach((operand, index) => {
    appendTrailer(chunk, form.patterns[index].role, operand);
  });
  return chunk;
}

function appendTrailer(chunk: Chunk, role: Pattern['role'], operand: Operand): void {
  if (operand.kind === 'immediate') {
    if (role === 'byte') chunk.bytes.push(operand.value & 0xff);
    if (role === 'word') appendImmediate(chunk, operand);
  } else if (operand.kind === 'memory') {
    if (role === 'address') appendWord(chunk, operand.offset, operand.target);
  } else if (operand.kind === 'destination') {
    const { distance, offset = 0, target } = operand;
    appendWord(chunk, offset, target, distance === 'far' ? 'offset' : 'distance');
    if (distance === 'far') appendWord(chunk, 0, target, 'segment');
  }
}

function appendModRm(chunk: Chunk, field: number, operand: Register | Memory): void {
  const modRm = (mode: number, rm: number) => chunk.bytes.push((mode << 6) | (field << 3) | rm);
  if (operand.kind === 'register') {
    modRm(3, operand.code);
    return;
  }
  const { base, index, target } = operand;
  const offset = signedWord(operand.offset);
  const rm = addressingCode(operand);
  if (!base && !index) {
    modRm(0, rm);
    appendWord(chunk, offset, target);
  } else if (target || !fitsSignedByte(offset)) {
    modRm(2, rm);
    appendWord(chunk, offset, target);
  } else if (offset !== 0 || (base === BP && !index)) {
    modRm(1, rm);
    chunk.bytes.push(offset & 0xff);
  } else {
    modRm(0, rm);
  }
}

/** BX+SI, BX+DI, BP+SI, BP+DI, SI, DI, BP, BX. A plain address takes the place of BP without a displacement. */
function addressingCode({ base, index }: Memory): number {
  if (index) return (base ? (base === BP ? 2 : 0) : 4) + (index === DI ? 1 : 0);
  return base && base !== BP ? 7 : 6;
}

export function emptyChunk(): Chunk {
  return { kind: 'chunk', bytes: [], fixups: [] };
}

function appendImmediate(chunk: Chunk, { value, target, part }: Immediate): void {
  appendWord(chunk, value, target, part);
}

export function appendWord(chunk: Chunk, value: number, target?: Target, part: Fixup['part'] = 'offset'): void {
  if (target) chunk.fixups.push({ at: chunk.bytes.length, part, target });
  chunk.bytes.push(value & 0xff, (value >> 8) & 0xff);
}
