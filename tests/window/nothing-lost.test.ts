import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { eventually, openApp, windowTest } from './harness';

/** The test knows no more of the profile than that the text must reach some file in it. */
function isKept(home: string, text: string): boolean {
  const files = readdirSync(join(home, 'kept'), { recursive: true, withFileTypes: true });
  return files.some(
    (file) => file.name.endsWith('.json') && readFileSync(join(file.parentPath, file.name)).includes(text),
  );
}

windowTest('typed text outlives a kill, and each student has their own', async () => {
  const first = await openApp();
  await first.user.open('WORK.PAS', 'begin end.');
  await first.page.keyboard.type('{ never saved }');
  await eventually(() => isKept(first.home, 'never saved }')).toBe(true);
  await first.kill();

  const { page, user } = await openApp({ home: first.home });
  await user.sees('Your unsaved text is back: WORK.PAS');
  expect(await user.editorText()).toBe('{ never saved }begin end.');
  expect(first.user.read('WORK.PAS')).toBe('begin end.');

  await user.command('Add a student');
  await page.getByLabel('Name').fill('Student 2');
  await user.button('Begin').click();
  await user.sees('One processor, many threads');
  await user.findFolder();
  expect(user.folder).not.toBe(first.user.folder);

  await user.button('Student 2').click();
  await page.getByRole('menuitemradio', { name: 'Student', exact: true }).click();
  await eventually(() => user.editorText().catch(() => '')).toBe('{ never saved }begin end.');
});
