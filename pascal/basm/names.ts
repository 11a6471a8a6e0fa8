import {
  BP,
  BYTE_REGISTERS,
  CS,
  type Label,
  newLabel,
  type Register,
  SEGMENT_REGISTERS,
  ST,
  WORD_REGISTERS,
} from '../assembler/operands';
import { ErrorCode } from '../errors/codes';
import { DATA_SEGMENT } from '../linker/object-module';
import type { Declaration, Label as PascalLabel, Variable } from '../model/symbols';
import { POINTER, type Type } from '../model/types';
import type { Token } from '../scanner/tokens';
import { type AsmContext, Distance, type Value } from './syntax';

const named = (names: string, group: Register[]) => names.split(' ').map((name, code) => [name, group[code]] as const);
const REGISTERS = new Map([
  ...named('AL CL DL BL AH CH DH BH', BYTE_REGISTERS),
  ...named('AX CX DX BX SP BP SI DI', WORD_REGISTERS),
  ...named('ES CS SS DS', SEGMENT_REGISTERS),
  ...named('ST', ST),
]);
const SIZES = new Map(
  Object.entries({ BYTE: 1, WORD: 2, DWORD: 4, QWORD: 8, TBYTE: 10, NEAR: Distance.Near, FAR: Distance.Far }),
);
const REGISTER_SIZES = { byte: 1, word: 2, segment: 2, float: 10 };
const SEGMENT_SIZE = 0xfff0;

export const constant = (number: number): Value => ({ class: 'constant', number, size: 0 });

export function registerValue(register: Register): Value {
  return { class: 'register', register, number: 0, size: REGISTER_SIZES[register.group] };
}

/** `&` lets a Pascal name through that the assembler would take for a word of its own. */
export const pascalName = ({ upper }: Token) => upper.replace(/^&/, '');

/** All that a name can mean inside one `asm` block. */
export class AsmNames {
  /** The start of the block, by which `@Code` finds the code segment. */
  readonly start = newLabel();
  private readonly localLabels = new Map<string, PascalLabel>();

  constructor(private readonly context: AsmContext) {}

  lookUp(token: Token): Value | Declaration {
    const { upper } = token;
    const register = REGISTERS.get(upper);
    if (register) return registerValue(register);
    const size = SIZES.get(upper);
    if (size) return { ...constant(0), size };
    if (upper.startsWith('@')) return this.special(upper) ?? this.localLabel(token);
    return this.context.lookup(pascalName(token)) ?? this.fail(ErrorCode.UnknownIdentifier, token);
  }

  valueOf(declaration: Declaration, token: Token): Value {
    switch (declaration.kind) {
      case 'constant': {
        const { value } = declaration;
        if (value.kind === 'ordinal') return constant(value.value);
        return value.kind === 'pointer' ? constant((value.segment << 16) | value.offset) : this.invalid(token);
      }
      case 'type':
        return { ...constant(0), ...typed(declaration.type) };
      case 'field':
        return { ...constant(declaration.offset), ...typed(declaration.type) };
      case 'variable':
        return variableValue(declaration);
      case 'routine': {
        if (declaration.inline) this.invalid(token);
        const size = declaration.far && !declaration.interrupt ? Distance.Far : Distance.Near;
        return { class: 'memory', number: 0, segment: CS, target: declaration.linkName, size };
      }
      case 'label':
        this.ownLabel(declaration, token).used = true;
        return labelValue(declaration);
      case 'unit':
        return constant(0);
      case 'magic':
        return this.invalid(token);
    }
  }

  defineLabel(token: Token): Label {
    const label = token.upper.startsWith('@') ? this.localLabel(token) : this.declaredLabel(token);
    if (label.defined) this.fail(ErrorCode.LabelDefinedTwice, token);
    label.defined = true;
    return label;
  }

  private special(name: string): Value | Declaration | undefined {
    const { context } = this;
    switch (name) {
      case '@CODE':
        return { class: 'memory', number: 0, segment: CS, target: this.start, size: SEGMENT_SIZE };
      case '@DATA':
        return { class: 'memory', number: 0, target: DATA_SEGMENT, size: SEGMENT_SIZE };
      case '@PARAMS':
        return constant(context.parameterBytes);
      case '@LOCALS':
        return constant(context.localBytes);
      case '@RESULT':
        return context.lookup(name);
    }
  }

  /** Its name is known in this block only, but the parser sees to it that it is defined, as for any label. */
  private localLabel({ text, upper }: Token): PascalLabel {
    const known = this.localLabels.get(upper);
    if (known) return known;
    const label: PascalLabel = { kind: 'label', name: text, level: this.context.level, defined: false, used: false };
    this.localLabels.set(upper, label);
    this.context.labels.push(label);
    return label;
  }

  private declaredLabel(token: Token): PascalLabel {
    const declaration = this.context.lookup(pascalName(token));
    if (declaration?.kind !== 'label') return this.fail(ErrorCode.UnknownIdentifier, token);
    return this.ownLabel(declaration, token);
  }

  private ownLabel(label: PascalLabel, token: Token): PascalLabel {
    return label.level === this.context.level ? label : this.fail(ErrorCode.LabelOfAnotherBlock, token);
  }

  private invalid(token: Token): never {
    return this.fail(ErrorCode.AsmSymbol, token);
  }

  private fail(code: ErrorCode, token: Token): never {
    return this.context.tokens.fail(code, token);
  }
}

const typed = (type: Type) => ({ size: type.size, type });

function labelValue(target: Label): Value {
  return { class: 'memory', number: 0, segment: CS, target, size: Distance.Label };
}

/** A parameter that is passed by its address stands for that pointer. */
function variableValue({ storage, type }: Variable): Value {
  const variable: Value = { class: 'memory', number: storage.offset, ...typed(type) };
  switch (storage.kind) {
    case 'global':
      return { ...variable, target: storage.linkName };
    case 'absolute':
      return { ...variable, fixedSegment: storage.segment };
    case 'frame':
      if (!storage.indirect) return { ...variable, base: BP };
      return { class: 'memory', number: storage.offset, base: BP, size: type.kind === 'openArray' ? 0 : POINTER.size };
  }
}
