/**
 * The instructions of the 8086, the 80286 and the 8087. A form is written `operands: encoding`, and of the forms that
 * fit, the first is taken.
 *
 * Operands: a register by name; `r8`, `r16`, `sreg`, `sti` for any of a group and `data` for a segment register but
 * CS; `m` for memory, with its size in bits if that matters; `rm8`, `rm16` for either; `at8`, `at16` for memory at a
 * plain address; `i8`, `i16` for a constant and `s8` for one that is sign-extended from a byte; `0`, `1` and `3` for
 * themselves; `near` and `far` for a destination.
 *
 * Encoding: bytes in hexadecimal; `+` adds the register to the last byte; `/r` is a ModRM byte for both operands, and
 * `/0` to `/7` one for a single operand; `*` marks what the 8086 and 8087 lack. Constants and addresses follow.
 */

const hex = (byte: number) => byte.toString(16);

function logical(code: number): string[] {
  const opcode = (variant: number) => hex(code * 8 + variant);
  return [
    `rm8,r8: ${opcode(0)} /r`,
    `rm16,r16: ${opcode(1)} /r`,
    `r8,rm8: ${opcode(2)} /r`,
    `r16,rm16: ${opcode(3)} /r`,
    `al,i8: ${opcode(4)}`,
    `ax,i16: ${opcode(5)}`,
    `rm8,i8: 80 /${code}`,
    `rm16,i16: 81 /${code}`,
  ];
}

const arithmetic = (code: number) => logical(code).toSpliced(-1, 0, `rm16,s8: 83 /${code}`);

function shift(code: number): string[] {
  return [
    `rm8,1: D0 /${code}`,
    `rm16,1: D1 /${code}`,
    `rm8,cl: D2 /${code}`,
    `rm16,cl: D3 /${code}`,
    `rm8,i8: C0 /${code} *`,
    `rm16,i8: C1 /${code} *`,
  ];
}

const unary = (code: number) => [`rm8: F6 /${code}`, `rm16: F7 /${code}`];

/** With ST(i) as the destination, the 8087 swaps the codes of a subtraction or division and its reverse. */
const backwards = (code: number, register = 0) => hex(0xc0 + (code < 4 ? code : code ^ 1) * 8 + register);
const floatAndPop = (code: number) => [`sti,st: DE ${backwards(code)} +`, `: DE ${backwards(code, 1)}`];
const floatWithInteger = (code: number) => [`m16: DE /${code}`, `m32: DA /${code}`];

function floatArithmetic(code: number): string[] {
  return [
    `m32: D8 /${code}`,
    `m64: DC /${code}`,
    `st,sti: D8 ${hex(0xc0 + code * 8)} +`,
    `sti,st: DC ${backwards(code)} +`,
    `: DE ${backwards(code, 1)}`,
  ];
}

// biome-ignore format: a table
const INTEGER_INSTRUCTIONS = {
  mov: [
    'al,at8: A0', 'ax,at16: A1', 'at8,al: A2', 'at16,ax: A3',
    'rm8,r8: 88 /r', 'rm16,r16: 89 /r', 'r8,rm8: 8A /r', 'r16,rm16: 8B /r', 'rm16,sreg: 8C /r', 'data,rm16: 8E /r',
    'r8,i8: B0 +', 'r16,i16: B8 +', 'rm8,i8: C6 /0', 'rm16,i16: C7 /0',
  ],
  xchg: ['ax,r16: 90 +', 'r16,ax: 90 +', 'rm8,r8: 86 /r', 'rm16,r16: 87 /r', 'r8,rm8: 86 /r', 'r16,rm16: 87 /r'],
  push: ['r16: 50 +', 'es: 06', 'cs: 0E', 'ss: 16', 'ds: 1E', 'm16: FF /6', 's8: 6A *', 'i16: 68 *'],
  pop: ['r16: 58 +', 'es: 07', 'ss: 17', 'ds: 1F', 'm16: 8F /0'],
  lea: ['r16,m: 8D /r'], les: ['r16,m32: C4 /r'], lds: ['r16,m32: C5 /r'],
  in: ['al,i8: E4', 'ax,i8: E5', 'al,dx: EC', 'ax,dx: ED'],
  out: ['i8,al: E6', 'i8,ax: E7', 'dx,al: EE', 'dx,ax: EF'],
  xlat: [': D7'], lahf: [': 9F'], sahf: [': 9E'], pushf: [': 9C'], popf: [': 9D'], pusha: [': 60 *'], popa: [': 61 *'],

  add: arithmetic(0), or: logical(1), adc: arithmetic(2), sbb: arithmetic(3),
  and: logical(4), sub: arithmetic(5), xor: logical(6), cmp: arithmetic(7),
  test: [
    'rm8,r8: 84 /r', 'rm16,r16: 85 /r', 'r8,rm8: 84 /r', 'r16,rm16: 85 /r',
    'al,i8: A8', 'ax,i16: A9', 'rm8,i8: F6 /0', 'rm16,i16: F7 /0',
  ],
  inc: ['r16: 40 +', 'rm8: FE /0', 'rm16: FF /0'],
  dec: ['r16: 48 +', 'rm8: FE /1', 'rm16: FF /1'],
  not: unary(2), neg: unary(3), mul: unary(4), div: unary(6), idiv: unary(7),
  imul: [...unary(5), 'r16,rm16,s8: 6B /r *', 'r16,rm16,i16: 69 /r *'],
  rol: shift(0), ror: shift(1), rcl: shift(2), rcr: shift(3), shl: shift(4), sal: shift(4), shr: shift(5), sar: shift(7),
  cbw: [': 98'], cwd: [': 99'], daa: [': 27'], das: [': 2F'], aaa: [': 37'], aas: [': 3F'],
  aam: [': D4 0A', 'i8: D4'], aad: [': D5 0A', 'i8: D5'],

  movsb: [': A4'], movsw: [': A5'], cmpsb: [': A6'], cmpsw: [': A7'], stosb: [': AA'], stosw: [': AB'],
  lodsb: [': AC'], lodsw: [': AD'], scasb: [': AE'], scasw: [': AF'],
  insb: [': 6C *'], insw: [': 6D *'], outsb: [': 6E *'], outsw: [': 6F *'],

  call: ['near: E8', 'far: 9A', 'rm16: FF /2', 'm32: FF /3'],
  jmp: ['near: E9', 'far: EA', 'rm16: FF /4', 'm32: FF /5'],
  retn: [': C3', '0: C3', 'i16: C2'], retf: [': CB', '0: CB', 'i16: CA'],
  int: ['3: CC', 'i8: CD'], into: [': CE'], iret: [': CF'],
  enter: ['i16,i8: C8 *'], leave: [': C9 *'], bound: ['r16,m32: 62 /r *'],

  clc: [': F8'], stc: [': F9'], cmc: [': F5'], cli: [': FA'], sti: [': FB'], cld: [': FC'], std: [': FD'],
  hlt: [': F4'], wait: [': 9B'], fwait: [': 9B'], nop: [': 90'],

  arpl: ['rm16,r16: 63 /r *'], clts: [': 0F 06 *'], lar: ['r16,rm16: 0F 02 /r *'], lsl: ['r16,rm16: 0F 03 /r *'],
  sldt: ['rm16: 0F 00 /0 *'], str: ['rm16: 0F 00 /1 *'], lldt: ['rm16: 0F 00 /2 *'], ltr: ['rm16: 0F 00 /3 *'],
  verr: ['rm16: 0F 00 /4 *'], verw: ['rm16: 0F 00 /5 *'], smsw: ['rm16: 0F 01 /4 *'], lmsw: ['rm16: 0F 01 /6 *'],
  sgdt: ['m48: 0F 01 /0 *'], sidt: ['m48: 0F 01 /1 *'], lgdt: ['m48: 0F 01 /2 *'], lidt: ['m48: 0F 01 /3 *'],
};

// biome-ignore format: a table
export const PREFIXES = {
  lock: [': F0'], rep: [': F3'], repe: [': F3'], repz: [': F3'], repne: [': F2'], repnz: [': F2'],
  seges: [': 26'], segcs: [': 2E'], segss: [': 36'], segds: [': 3E'],
};

/** These do not wait for the 8087 to finish what it is doing. */
// biome-ignore format: a table
const FLOAT_CONTROL = {
  fninit: [': DB E3'], fnclex: [': DB E2'], fneni: [': DB E0'], fndisi: [': DB E1'],
  fnstcw: ['m16: D9 /7'], fnstsw: ['m16: DD /7', 'ax: DF E0 *'], fnstenv: ['m112: D9 /6'], fnsave: ['m752: DD /6'],
};

/** A WAIT goes before each of these. */
// biome-ignore format: a table
export const FLOAT_INSTRUCTIONS = {
  fld: ['m32: D9 /0', 'm64: DD /0', 'm80: DB /5', 'sti: D9 C0 +'],
  fst: ['m32: D9 /2', 'm64: DD /2', 'sti: DD D0 +'],
  fstp: ['m32: D9 /3', 'm64: DD /3', 'm80: DB /7', 'sti: DD D8 +'],
  fild: ['m16: DF /0', 'm32: DB /0', 'm64: DF /5'],
  fist: ['m16: DF /2', 'm32: DB /2'],
  fistp: ['m16: DF /3', 'm32: DB /3', 'm64: DF /7'],
  fbld: ['m80: DF /4'], fbstp: ['m80: DF /6'], fxch: [': D9 C9', 'sti: D9 C8 +'], ffree: ['sti: DD C0 +'],
  fld1: [': D9 E8'], fldl2t: [': D9 E9'], fldl2e: [': D9 EA'], fldpi: [': D9 EB'], fldlg2: [': D9 EC'],
  fldln2: [': D9 ED'], fldz: [': D9 EE'],

  fadd: floatArithmetic(0), faddp: floatAndPop(0), fiadd: floatWithInteger(0),
  fmul: floatArithmetic(1), fmulp: floatAndPop(1), fimul: floatWithInteger(1),
  fsub: floatArithmetic(4), fsubp: floatAndPop(4), fisub: floatWithInteger(4),
  fsubr: floatArithmetic(5), fsubrp: floatAndPop(5), fisubr: floatWithInteger(5),
  fdiv: floatArithmetic(6), fdivp: floatAndPop(6), fidiv: floatWithInteger(6),
  fdivr: floatArithmetic(7), fdivrp: floatAndPop(7), fidivr: floatWithInteger(7),
  fcom: ['m32: D8 /2', 'm64: DC /2', 'sti: D8 D0 +', ': D8 D1'], ficom: floatWithInteger(2),
  fcomp: ['m32: D8 /3', 'm64: DC /3', 'sti: D8 D8 +', ': D8 D9'], ficomp: floatWithInteger(3),
  fcompp: [': DE D9'], ftst: [': D9 E4'], fxam: [': D9 E5'],

  fchs: [': D9 E0'], fabs: [': D9 E1'], f2xm1: [': D9 F0'], fyl2x: [': D9 F1'], fptan: [': D9 F2'], fpatan: [': D9 F3'],
  fxtract: [': D9 F4'], fprem: [': D9 F8'], fyl2xp1: [': D9 F9'], fsqrt: [': D9 FA'], frndint: [': D9 FC'],
  fscale: [': D9 FD'],

  fnop: [': D9 D0'], fdecstp: [': D9 F6'], fincstp: [': D9 F7'], fsetpm: [': DB E4 *'],
  fldcw: ['m16: D9 /5'], fldenv: ['m112: D9 /4'], frstor: ['m752: DD /4'],
  finit: FLOAT_CONTROL.fninit, fclex: FLOAT_CONTROL.fnclex, feni: FLOAT_CONTROL.fneni, fdisi: FLOAT_CONTROL.fndisi,
  fstcw: FLOAT_CONTROL.fnstcw, fstsw: FLOAT_CONTROL.fnstsw, fstenv: FLOAT_CONTROL.fnstenv, fsave: FLOAT_CONTROL.fnsave,
};

export const INSTRUCTIONS = { ...INTEGER_INSTRUCTIONS, ...PREFIXES, ...FLOAT_CONTROL, ...FLOAT_INSTRUCTIONS };

export type Mnemonic = keyof typeof INSTRUCTIONS;

/** In the order of their codes, so that neighbours are opposites. */
// biome-ignore format: a table
export const CONDITIONS = ['o', 'no', 'b', 'ae', 'e', 'ne', 'be', 'a', 's', 'ns', 'p', 'np', 'l', 'ge', 'le', 'g'] as const;

export type Condition = (typeof CONDITIONS)[number];

export function opposite(condition: Condition): Condition {
  return CONDITIONS[CONDITIONS.indexOf(condition) ^ 1];
}

/** The jumps on CX, which have no opposites. */
export const COUNTING_JUMPS = { loopne: 0xe0, loope: 0xe1, loop: 0xe2, jcxz: 0xe3 };
