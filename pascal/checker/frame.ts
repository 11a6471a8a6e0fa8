/** Where a routine's parameters, result and locals lie, by Turbo Pascal's calling convention. */

import type { FrameStorage, Parameter, ParameterMode, Routine, Variable } from '../model/symbols';
import type { RoutineBody } from '../model/tree';
import { FULL_SET, isOrdinal, type Type } from '../model/types';
import { isOpen } from './places';

const WORD_BYTES = 2;
const POINTER_BYTES = 4;

const even = (bytes: number) => bytes + (bytes & 1);

export function passingOf(type: Type, mode: ParameterMode): Parameter['passing'] {
  if (isOpen(type)) return 'open';
  if (mode === 'var') return 'address';
  if (isOrdinal(type) || type.kind === 'real' || type.kind === 'pointer' || type.kind === 'routine') return 'value';
  if (type.kind === 'set') return type.firstByte === 0 && type.size <= WORD_BYTES ? 'value' : 'address';
  return type.kind !== 'string' && [1, 2, 4].includes(type.size) ? 'value' : 'address';
}

function pushedBytes({ passing, type }: Parameter): number {
  return passing === 'value' ? even(type.size) : passing === 'open' ? POINTER_BYTES + WORD_BYTES : POINTER_BYTES;
}

export class Frame {
  readonly self?: Variable;
  readonly result?: Variable;
  readonly parameters: Variable[] = [];
  readonly copies: RoutineBody['copies'][number][] = [];
  readonly parameterBytes: number;
  private bytesBelow = 0;

  /** An `assembler` routine copies no parameters and keeps no result. */
  constructor(
    readonly routine: Routine,
    private readonly assembler: boolean,
    private readonly aligned: boolean,
  ) {
    const { owner, form, parameters, result, name, position } = routine;
    // An interrupt procedure's parameters are the saved registers, the last of which is BP itself.
    const base = routine.interrupt ? 0 : WORD_BYTES + (routine.far ? POINTER_BYTES : WORD_BYTES);
    let above = base + (routine.level > 1 ? WORD_BYTES : 0);
    if (owner) {
      this.self = { kind: 'variable', name: 'Self', type: owner, storage: this.at(above, true), mode: 'var' };
      above += POINTER_BYTES + (form === 'constructor' || form === 'destructor' ? WORD_BYTES : 0);
    }
    const top = parameters.reduce((sum, parameter) => sum + pushedBytes(parameter), above);
    this.parameterBytes = routine.interrupt ? 0 : top - base;
    if (result?.kind === 'string')
      this.result = { kind: 'variable', name, position, type: result, storage: this.at(top, true) };
    else if (result && !assembler)
      this.result = { kind: 'variable', name, position, type: result, storage: this.allocate(result) };
    let offset = top;
    for (const parameter of parameters) {
      offset -= pushedBytes(parameter);
      this.parameters.push(this.receive(parameter, offset));
    }
  }

  get localBytes(): number {
    return even(this.bytesBelow);
  }

  allocate(type: Type): FrameStorage {
    this.bytesBelow += type.size;
    if (this.aligned && type.size > 1) this.bytesBelow = even(this.bytesBelow);
    return this.at(-this.bytesBelow, false);
  }

  private receive({ name, position, type, mode, passing }: Parameter, offset: number): Variable {
    const named = { kind: 'variable', name, position, mode } as const;
    if (passing === 'value') return { ...named, type, storage: this.at(offset, false) };
    const from = passing === 'open' ? offset + WORD_BYTES : offset;
    if (mode !== 'value' || this.assembler) {
      const unpacked =
        type.kind === 'set' && mode !== 'var' ? { ...FULL_SET, element: type.element, name: type.name } : type;
      return { ...named, type: unpacked, storage: this.at(from, true) };
    }
    const variable = { ...named, type, storage: passing === 'open' ? this.at(from, true) : this.allocate(type) };
    this.copies.push({ variable, from });
    return variable;
  }

  private at(offset: number, indirect: boolean): FrameStorage {
    return { kind: 'frame', level: this.routine.level, offset, indirect };
  }
}
