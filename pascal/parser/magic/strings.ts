import { integerConstant } from '../../checker/ordinals';
import { BYTE, STRING } from '../../model/types';
import { inParentheses, stringExpression } from '../expressions';
import { type FunctionRules, intrinsic } from './rules';

export const STRING_FUNCTIONS: FunctionRules = {
  Length(parser) {
    const text = inParentheses(parser, stringExpression);
    return text.kind === 'characters' ? integerConstant(text.bytes.length) : intrinsic('length', BYTE, [text]);
  },
  Concat: (parser) =>
    inParentheses(parser, () => {
      let left = stringExpression(parser);
      while (parser.tokens.accept(',')) {
        parser.enclose();
        left = { kind: 'concatenate', type: STRING, operator: '+', left, right: stringExpression(parser) };
      }
      return left;
    }),
};
