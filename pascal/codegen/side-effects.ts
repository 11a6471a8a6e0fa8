/** Tells whether working out an expression calls anything, which decides the order of operands and what may be kept. */
import type { Expression, IntegerOperator } from '../model/tree';
import { remembering } from './simplify';

export enum Calls {
  Nothing,
  /** Turbo Pascal would call its library for it. This decides which operand goes first. */
  Library,
  /** It may change variables, and needs the 8087's stack empty. */
  Anything,
}

const LIBRARY_LONG_OPERATORS = new Set<IntegerOperator>(['*', 'div', 'mod', 'shl', 'shr']);
const INLINE_INTRINSICS = new Set('abs succ pred odd lo hi swap length high ptr segment offset'.split(' '));

export const callsOf = remembering(
  (expression): Calls => Math.max(ownCalls(expression), ...partsOf(expression).map(callsOf)),
);

function ownCalls(expression: Expression): Calls {
  switch (expression.kind) {
    case 'call':
      return Calls.Anything;
    case 'intrinsic':
      return INLINE_INTRINSICS.has(expression.name) ? Calls.Nothing : Calls.Anything;
    case 'integerOperation':
      return expression.type.size === 4 && LIBRARY_LONG_OPERATORS.has(expression.operator)
        ? Calls.Library
        : Calls.Nothing;
    case 'realOperation':
    case 'toReal':
    case 'concatenate':
    case 'setOperation':
      return Calls.Library;
    default:
      return Calls.Nothing;
  }
}

function partsOf(expression: Expression): readonly Expression[] {
  if ('left' in expression) return [expression.left, expression.right];
  if ('operand' in expression) return [expression.operand];
  switch (expression.kind) {
    case 'field':
      return [expression.record];
    case 'index':
      return [expression.array, expression.index];
    case 'dereference':
      return [expression.pointer];
    case 'port':
      return [expression.port];
    case 'address':
      return [expression.place];
    case 'in':
      return [expression.element, expression.set];
    case 'setOf':
      return expression.members.flatMap(({ low, high }) => (high ? [low, high] : [low]));
    case 'intrinsic':
      return expression.arguments;
    default:
      return [];
  }
}
