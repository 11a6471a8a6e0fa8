import { chmodSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { expect, type TestContext } from 'vitest';
import { courseFormat, DEFAULT_COURSE } from '../../assignments';
import { scratch } from '../scratch';
import { type App, eventually, openApp, windowTest } from './harness';
import { electronPath } from './launch';

const SAVED = 'begin end.';

/**
 * Filling a real disk takes a mount, and root may write in any folder. So inside the app Node's own `fs` is made to
 * fail as the system would: a read-only folder refuses to make a file, and a full disk makes it but takes no bytes.
 * Gives the way to mend the disk.
 */
async function spoilDisk({ electron }: App, fault: 'full' | { readOnly: string }): Promise<() => Promise<void>> {
  const spoilt = await electron?.evaluateHandle((_electron, fault) => {
    const fs = process.getBuiltinModule('node:fs');
    const { openSync, writeFileSync } = fs;
    const refuse = (code: string, syscall: string): never => {
      throw Object.assign(new Error(code), { code, syscall });
    };
    if (fault === 'full') fs.writeFileSync = () => refuse('ENOSPC', 'write');
    else {
      fs.openSync = (path, flags, mode) =>
        flags !== 'r' && String(path).startsWith(fault.readOnly)
          ? refuse('EACCES', 'open')
          : openSync(path, flags, mode);
    }
    return { mend: () => void Object.assign(fs, { openSync, writeFileSync }) };
  }, fault);
  return async () => spoilt?.evaluate(({ mend }) => mend());
}

async function openWork(skip: TestContext['skip']): Promise<App> {
  if (!electronPath) skip('the disk is made to fail inside Electron, which is not here');
  const app = await openApp();
  await app.user.open('MYVAR1.PAS', SAVED);
  return app;
}

const toast = ({ page }: App, text: string | RegExp) => page.locator('.toast', { hasText: text }).first().waitFor();

windowTest('a full disk is named, nothing is overwritten, and the text has ways out', async ({ skip }) => {
  const app = await openWork(skip);
  const { page, user, download } = app;
  const typed = `{ new }${SAVED}`;
  const mend = await spoilDisk(app, 'full');

  await page.keyboard.type('{ new }');
  await user.sees('your unsaved changes will be lost');
  await user.press('F2');
  await user.sees('MYVAR1.PAS is not saved');
  await user.sees('The disk is full');
  await user.command('Reset to the template');
  await user.button('Reset').click();
  await toast(app, 'The disk is full');
  expect([await user.editorText(), user.read('MYVAR1.PAS')]).toEqual([typed, SAVED]);
  expect(readdirSync(user.folder)).toEqual(['MYVAR1.PAS']);

  expect(String(await download(() => user.button('Save elsewhere…').click()))).toBe(typed);
  const zip = unzipSync(await download(() => user.command('Export all as a zip')));
  expect(Buffer.from(zip['MYVAR1.PAS']).toString()).toBe(typed);

  await mend();
  await user.button('Try again').click();
  await user.button('Try again').waitFor({ state: 'detached' });
  expect(user.read('MYVAR1.PAS')).toBe(typed);
});

windowTest('a read-only folder or file is named, and nothing is overwritten', async ({ skip }) => {
  const app = await openWork(skip);
  const { page, user } = app;
  const mend = await spoilDisk(app, { readOnly: user.folder });

  await page.keyboard.type('{ new }');
  await user.press('Control+F9');
  await user.sees('MYVAR1.PAS is not saved');
  await user.sees('MYVAR1.PAS is read-only');
  await user.drop(join(scratch({ 'BROUGHT.PAS': SAVED }), 'BROUGHT.PAS'));
  await toast(app, 'BROUGHT.PAS is read-only');
  await user.press('Control+N');
  await user.button('Create').click();
  await page.getByRole('dialog').getByText('PROG1.PAS is read-only').waitFor();
  await user.press('Escape');
  await user.command('Reset to the template');
  await user.button('Reset').click();
  await toast(app, 'MYVAR1.PAS is read-only');
  expect([await user.editorText(), user.read('MYVAR1.PAS')]).toEqual([`{ new }${SAVED}`, SAVED]);
  expect(readdirSync(user.folder)).toEqual(['MYVAR1.PAS']);

  await mend();
  await user.open('LOCKED.PAS', SAVED);
  chmodSync(join(user.folder, 'LOCKED.PAS'), 0o444);
  await user.press('x', 'F2');
  await user.sees('LOCKED.PAS is read-only');
  expect(user.read('LOCKED.PAS')).toBe(SAVED);
});

const good = Buffer.from(courseFormat.encode(DEFAULT_COURSE)).toString();

for (const { kind, content, message } of [
  { kind: 'damaged', content: good.slice(0, 100), message: /doslab-course\.json is damaged/ },
  { kind: 'newer', content: JSON.stringify({ ...JSON.parse(good), version: 99 }), message: /from a newer doslab/ },
]) {
  windowTest(`a ${kind} course file is named and left as it is, and an import keeps a copy`, async () => {
    const home = scratch({ 'doslab-course.json': content });
    const app = await openApp({ home });
    const { page, user } = app;
    await user.button('Skip').click();
    await toast(app, message);

    await user.button('Instructor mode').click();
    await page.locator('.instructor [role=alert]', { hasText: message }).waitFor();
    expect(await page.getByRole('switch', { name: 'Variant 4', exact: true }).isDisabled()).toBe(true);
    expect(readFileSync(join(home, 'doslab-course.json'), 'utf8')).toBe(content);

    await user.choose(join(scratch({ 'good.json': good }), 'good.json'), () => user.button('Import…').click());
    await eventually(() => page.getByRole('alert').count()).toBe(0);
    const kept = readdirSync(home).filter((name) => name.endsWith('.bak'));
    expect(kept.map((name) => readFileSync(join(home, name), 'utf8'))).toEqual([content]);
  });
}
