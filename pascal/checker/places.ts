import type { Variable } from '../model/symbols';
import type { ConstantExpression, Expression } from '../model/tree';
import { CHAR, type OrdinalType, type Type } from '../model/types';

export function isConstant(value: Expression): value is ConstantExpression {
  const { kind } = value;
  return kind === 'ordinal' || kind === 'real' || kind === 'characters' || kind === 'set' || kind === 'pointer';
}

export function variablePlace(variable: Variable): Expression {
  return { kind: 'variable', type: variable.type, variable };
}

/** What a field, element or cast is a part of; anything else is its own root. */
function rootOf(value: Expression): Expression {
  switch (value.kind) {
    case 'field':
      return rootOf(value.record);
    case 'index':
      return rootOf(value.array);
    case 'cast':
      return rootOf(value.operand);
    case 'withSubject':
      return rootOf(value.subject);
    default:
      return value;
  }
}

/** Whether it has an address. */
export function isPlace(value: Expression): boolean {
  const { kind } = rootOf(value);
  return kind === 'variable' || kind === 'dereference';
}

export function isWritable(value: Expression): boolean {
  const root = rootOf(value);
  return root.kind === 'variable' ? root.variable.mode !== 'const' : root.kind === 'dereference';
}

/** A place that lies a known number of bytes into a variable. */
export function fixedPart(value: Expression): { variable: Variable; offset: number } | undefined {
  const within = (whole: Expression, offset: number) => {
    const part = fixedPart(whole);
    return part && { variable: part.variable, offset: part.offset + offset };
  };
  switch (value.kind) {
    case 'variable':
      return { variable: value.variable, offset: 0 };
    case 'field':
      return within(value.record, value.field.offset);
    case 'cast':
      return within(value.operand, 0);
    case 'index': {
      const { type } = value.array;
      if (value.index.kind !== 'ordinal') return undefined;
      return within(value.array, (value.index.value - (type.kind === 'array' ? type.index.low : 0)) * value.type.size);
    }
    default:
      return undefined;
  }
}

/** An open array or open string parameter, whose size is known only at run time. */
export function isOpen(type: Type): boolean {
  return type.kind === 'openArray' || (type.kind === 'string' && type.open === true);
}

/** An array that can stand for a string. Its elements may be of a subrange of Char. */
export function isCharArray(type: Type): type is Type & { kind: 'array'; index: OrdinalType } {
  return type.kind === 'array' && type.element.kind === 'char';
}

/** An array that can stand for a PChar. */
export function isZeroBased(type: Type): boolean {
  return type.kind === 'array' && type.element === CHAR && type.index.kind === 'integer' && type.index.low === 0;
}
