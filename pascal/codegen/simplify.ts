/** Rewrites expressions into cheaper ones with the same bits. */
import type { Expression, IntegerOperator } from '../model/tree';
import { BYTE, INTEGER, type OrdinalType, type Type, WORD } from '../model/types';

export type ExpressionOf<Kind extends Expression['kind']> = Expression & { readonly kind: Kind };

/** The low word of their result depends only on the low words of their operands. */
const MODULAR_OPERATORS = new Set<IntegerOperator>(['+', '-', '*', 'and', 'or', 'xor']);

export const ordinal = (value: number, type: OrdinalType = INTEGER): Expression => ({ kind: 'ordinal', type, value });
export const cast = (operand: Expression, type: Type): Expression => ({ kind: 'cast', type, operand });

export function resize(operand: Expression, type: OrdinalType): Expression {
  return operand.kind === 'ordinal' ? ordinal(operand.value, type) : { kind: 'resize', type, operand, checked: false };
}

export const isSigned = (type: Type) => 'signed' in type && type.signed;

/** All that the bits of a type can hold, whatever its declared bounds. */
export function storageRange(type: Type): { low: number; high: number } {
  const count = 2 ** (8 * type.size);
  return isSigned(type) ? { low: -count / 2, high: count / 2 - 1 } : { low: 0, high: count - 1 };
}

export function remembering<Result>(compute: (expression: Expression) => Result) {
  const known = new WeakMap<Expression, Result>();
  return (expression: Expression): Result => {
    if (!known.has(expression)) known.set(expression, compute(expression));
    return known.get(expression) as Result;
  };
}

/** Looks at the top of the expression only. */
export function simplified(expression: Expression): Expression {
  const mayChange = expression.kind === 'resize' || expression.kind === 'intrinsic';
  return mayChange ? rewritten(expression) : expression;
}

const rewritten = remembering((expression): Expression => {
  const type = expression.type as OrdinalType;
  if (expression.kind === 'resize') {
    const { operand, checked } = expression;
    if (checked || type.size > operand.type.size) return expression;
    return cast(type.size < 4 && operand.type.size === 4 ? lowWord(operand) : operand, type);
  }
  if (expression.kind !== 'intrinsic') return expression;
  const [argument] = expression.arguments;
  if (expression.name === 'length' || expression.name === 'lo') return simplified(resize(cast(argument, BYTE), type));
  return expression.name === 'offset' ? cast(argument, type) : expression;
});

/** The low 16 bits of an ordinal, worked out in 16 bits where that gives the same. */
export const lowWord = remembering((whole): Expression => {
  const expression = simplified(whole);
  const { size } = expression.type;
  if (expression.kind === 'ordinal') return ordinal(expression.value & 0xffff, WORD);
  if (size === 2) return expression;
  if (size === 1) return resize(expression, INTEGER);
  if (expression.kind === 'resize' && !expression.checked) return lowWord(expression.operand);
  if (expression.kind === 'integerOperation' && !expression.checked && MODULAR_OPERATORS.has(expression.operator)) {
    return { ...expression, type: WORD, left: lowWord(expression.left), right: lowWord(expression.right) };
  }
  return cast(expression, WORD);
});

/** What an ordinal was before it was widened, if it was. */
export function unwidened(whole: Expression): Expression {
  const expression = simplified(whole);
  if (expression.kind !== 'resize' || expression.checked) return expression;
  const keepsValue = isSigned(expression.type) || !isSigned(expression.operand.type);
  return keepsValue ? unwidened(expression.operand) : expression;
}

/** Splits `I + 1` into `I` and 1, for an index whose constant part can go into the displacement. */
export function splitConstant(word: Expression): { term?: Expression; constant: number } {
  if (word.kind === 'ordinal') return { constant: word.value };
  if (word.kind !== 'integerOperation' || word.checked || word.right.kind !== 'ordinal')
    return { term: word, constant: 0 };
  if (word.operator !== '+' && word.operator !== '-') return { term: word, constant: 0 };
  const { term, constant } = splitConstant(lowWord(word.left));
  return { term, constant: word.operator === '+' ? constant + word.right.value : constant - word.right.value };
}
