import { getIndentation, indentUnit } from '@codemirror/language';
import { EditorState } from '@codemirror/state';
import { highlightCode } from '@lezer/highlight';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { toggleComments } from '../../renderer/editor/comments';
import { indentation } from '../../renderer/editor/indentation';
import { diffLines } from '../../renderer/editor/line-diff';
import { highlighter, pascal } from '../../renderer/editor/pascal-syntax';

/** The source with each coloured piece written as `kind«text»`. */
function coloured(source: string): string {
  let text = '';
  const put = (piece: string, style: string) => (text += style ? `${style.replace('syntax-', '')}«${piece}»` : piece);
  highlightCode(source, pascal.parser.parse(source), highlighter, put, () => (text += '\n'));
  return text;
}

describe('colours', () => {
  test.each([
    ['BEGIN X := $FF End.', 'keyword«BEGIN» X := number«$FF» keyword«End».'],
    ['A: array[1..2] of Byte', 'A: keyword«array»[number«1»..number«2»] keyword«of» type«Byte»'],
    ["S := 'it''s { no }'#13", "S := string«'it''s { no }'#13»"],
    ['{$F+} { a\nb } (* } *) x', 'directive«{$F+}» comment«{ a»\ncomment«b }» comment«(* } *)» x'],
    ['(*) end *)', 'comment«(*) end *)»'],
    ['procedure TList.Add;', 'keyword«procedure» routine«TList.Add»;'],
    [
      'asm mov ax, 0Fh; in al, dx end; in',
      'keyword«asm» instruction«mov» type«ax», number«0Fh»; instruction«in» type«al», type«dx» keyword«end»; keyword«in»',
    ],
    [
      'asm\n@end: rep movsb\ninc word ptr N',
      'keyword«asm»\nroutine«@end»: instruction«rep» instruction«movsb»\ninstruction«inc» keyword«word» keyword«ptr» N',
    ],
  ])('%j', (source, expected) => expect(coloured(source)).toBe(expected));

  test('any text comes through whole', () => {
    const pieces = fc.constantFrom(
      '{',
      '}',
      '(*',
      '*)',
      '$',
      "'",
      '"',
      '#',
      '@',
      'asm',
      'end',
      ' ',
      '\n',
      ';',
      '1',
      'Ж',
      '.',
    );
    const property = fc.property(fc.array(pieces, { maxLength: 40 }), (parts) => {
      expect(
        coloured(parts.join('')).replace(/(keyword|type|string|number|comment|directive|instruction|routine)«|»/g, ''),
      ).toBe(parts.join(''));
    });
    fc.assert(property, { seed: 1 });
  });
});

test.each([
  ['  X := 1;\n', 2],
  ['  begin\n', 4],
  ['begin { why }\n\n', 2],
  ['  if A then begin\n    case B of\n      1: ;\n    end;\n    end;', 2],
  ['repeat\n  { begin }\n  until ', 0],
  ['  R = record\n    case Byte of\n      0: (A: Byte);\n      end;', 2],
])('the last line of %j is indented by %i', (doc, columns) => {
  const state = EditorState.create({ doc, extensions: [pascal, indentation, indentUnit.of('  ')] });
  expect(getIndentation(state, state.doc.line(state.doc.lines).from)).toBe(columns);
});

describe('commenting lines out', () => {
  function toggled(doc: string): string {
    let state = EditorState.create({ doc, selection: { anchor: 0, head: doc.length } });
    toggleComments({ state, dispatch: (transaction) => (state = transaction.state) });
    return state.doc.toString();
  }

  test.each([
    ['  A := 1;\n\n  B := 2;', '  { A := 1; }\n\n  { B := 2; }'],
    ['A := 1; { why }', '(* A := 1; { why } *)'],
    ['{ one } A { two }', '(* { one } A { two } *)'],
    ['{$F+}', '(* {$F+} *)'],
    ['{ note }\nA', '(* { note } *)\n{ A }'],
    ['{ a long\n  note }', '{ { a long }\n  (* note } *)'],
    ['A { b } (* c *)\nD', 'A { b } (* c *)\n{ D }'],
  ])('%j and back', (source, commented) => {
    expect([toggled(source), toggled(commented)]).toEqual([commented, source]);
  });
});

describe('comparing two texts', () => {
  test('marks only the lines that differ', () => {
    const signs = { same: ' ', removed: '-', added: '+' };
    const lines = diffLines('a\nb\nc\nd\ne', 'a\nx\nc\ne\nf').map(({ change, text }) => signs[change] + text);
    expect(lines).toEqual([' a', '-b', '+x', ' c', '-d', ' e', '+f']);
  });

  test('loses no line of either', () => {
    const text = fc.array(fc.constantFrom('a', 'b', 'c', '')).map((lines) => lines.join('\n'));
    const property = fc.property(text, text, (before, after) => {
      const without = (unwanted: string) =>
        diffLines(before, after).flatMap(({ change, text }) => (change === unwanted ? [] : text));
      expect([without('added').join('\n'), without('removed').join('\n')]).toEqual([before, after]);
    });
    fc.assert(property, { seed: 1 });
  });
});
