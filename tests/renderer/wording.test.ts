import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { DEMOS } from '../../assignments/catalogue';
import { MAX_FILE_BYTES } from '../../host/disk/files';
import { DEFAULT_SWITCHES } from '../../pascal/model/switches';
import { LARGEST_FILE_MEGABYTES } from '../../renderer/components/transfer';
import { SWITCHES } from '../../renderer/settings/messages';
import { chordOf } from '../../renderer/shell/keys';
import { TOPICS } from '../../renderer/theory/topics.messages';

const SPOKEN_ATTRIBUTES = /^(title|alt|placeholder|aria-label|label|text|hint)$/;
/** The product's name, names of keys, and names in capitals from the guest, such as SS:SP. */
const UNTRANSLATED = /doslab|\b(Ctrl|Alt|Shift)\+\w+|\b[A-Z\d]+\b|\bCritical\w+/g;

function wordsWrittenIn(file: string): string[] {
  const found: string[] = [];
  const visit = (node: ts.Node) => {
    const spoken =
      ts.isStringLiteral(node) && ts.isJsxAttribute(node.parent) && SPOKEN_ATTRIBUTES.test(node.parent.name.getText());
    if ((spoken || ts.isJsxText(node)) && /\p{L}{2}/u.test(node.text.replace(UNTRANSLATED, '')))
      found.push(`${file}: ${node.text.trim()}`);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest, true));
  return found;
}

test('no view has words of its own, outside the messages', () => {
  const views = readdirSync('renderer', { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.tsx'));
  expect(views.length).toBeGreaterThan(0);
  expect(views.flatMap((file) => wordsWrittenIn(`renderer/${file}`))).toEqual([]);
});

test('each theory page has its program', () => {
  expect(TOPICS.map(({ demo }) => demo)).toEqual(DEMOS);
});

test('the settings show the compiler’s own defaults', () => {
  expect(DEFAULT_SWITCHES).toMatchObject(Object.fromEntries(SWITCHES.map(({ letter, usual }) => [letter, usual])));
});

test('the window refuses the files that the host would', () => {
  expect(LARGEST_FILE_MEGABYTES << 20).toBe(MAX_FILE_BYTES);
});

test.each([
  { layout: 'US', key: 's', code: 'KeyS', chord: 'Ctrl+S' },
  { layout: 'Russian', key: 'ы', code: 'KeyS', chord: 'Ctrl+S' },
  { layout: 'Russian', key: 'ю', code: 'Period', chord: 'Ctrl+.' },
  { layout: 'Russian', key: '.', code: 'Slash', chord: 'Ctrl+/' },
  { layout: 'French', key: 'w', code: 'KeyZ', chord: 'Ctrl+W' },
  { layout: 'any', key: 'F9', code: 'F9', chord: 'Ctrl+F9' },
])('Ctrl+$key in the $layout layout is $chord', ({ key, code, chord }) => {
  expect(chordOf({ key, code, ctrlKey: true, metaKey: false, altKey: false, shiftKey: false })).toBe(chord);
});
