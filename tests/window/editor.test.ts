import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { expect } from 'vitest';
import { encodeCp866 } from '../../text';
import { scratch } from '../scratch';
import { type App, eventually, testsInOneApp } from './harness';

const test = testsInOneApp();

/** Ctrl with a key, as the Russian layout sends it. */
async function pressInRussian({ page }: App, key: string, code: string, keyCode: number): Promise<void> {
  const devtools = await page.context().newCDPSession(page);
  for (const type of ['rawKeyDown', 'keyUp'] as const) {
    await devtools.send('Input.dispatchKeyEvent', { type, key, code, windowsVirtualKeyCode: keyCode, modifiers: 2 });
  }
}

test('a new file is typed with indents, completed and checked as it goes', async ({ page, user }) => {
  await user.press('Control+N');
  await page.keyboard.type('hello');
  await user.press('Enter');
  await user.editing('hello.PAS');
  await page.keyboard.type('repeat\nRandomi');
  await page.getByRole('option', { name: /^Randomize/ }).waitFor();
  await page.waitForTimeout(100); // CodeMirror ignores keys for a moment after the list opens
  await page.keyboard.type('\n\nuntil Missing');
  expect(await user.editorText()).toContain('  repeat\n    Randomize\n  until Missing\n');
  await user.sees(/Error 3: Unknown identifier/);
  await eventually(() => page.locator('.cm-lintRange-error').innerText()).toBe('Missing');
});

test('the status bar shows the parameters of the call that is being typed', async ({ page, user }) => {
  await user.open('CALL.PAS', 'uses Crt; begin ');
  await user.press('End');
  await page.keyboard.type("GotoXY(Length(')'), (1 ");
  await eventually(() => page.locator('.status-bar').innerText()).toContain('procedure GotoXY(X, Y: Byte)');
});

test('a bare end goes under its begin, and lines with comments can be commented out', async ({ page, user }) => {
  await user.open('ELSE.PAS', 'begin\n  if True then\n  begin\n    Halt { now }\n    ');
  await user.press('Control+End');
  await page.keyboard.type('end\nelse');
  await user.press('Escape', 'ArrowUp', 'ArrowUp', 'Control+/');
  expect(await user.editorText()).toContain('  begin\n    (* Halt { now } *)\n  end\n  else');
});

test('an error goes when its cause is mended in another file', async ({ page, user }) => {
  await user.open('NEEDS.PAS', 'uses Later;\nbegin\nend.');
  await user.sees('Error 15');
  await user.press('Alt+F9');
  await user.sees('Line 1, column 11');
  user.write('LATER.PAS', 'unit Later;\ninterface\nimplementation\nend.');
  await page.locator('.cm-lintRange-error').waitFor({ state: 'detached' });
  await user.press('F9');
  await user.sees('NEEDS.EXE is ready');
  await page.locator('.pages [role=alert]').waitFor({ state: 'detached' });
});

test('a selection is searched for as it is written, and breakpoints follow a rename', async ({ page, user }) => {
  await user.open('PATHS.PAS', "begin Write('C:\\new') end.");
  await user.press('Control+F8', 'Control+A', 'Control+F');
  await user.sees('1 / 1');
  await user.tab('Files').click();
  await page.getByRole('treeitem', { name: 'PATHS.PAS' }).press('F2');
  await page.keyboard.type('WAYS\n');
  await user.tab('WAYS.PAS').waitFor();
  await page.locator('.cm-gutterElement.breakpoint').waitFor();
});

test('a quick fix mends a Cyrillic letter in a name', async ({ user }) => {
  await user.open('FIX.PAS', 'var Count: Integer;\nbegin\n  Сount := 1\nend.');
  await user.sees(/^Error \d+/);
  await user.press('Control+.');
  await eventually(() => user.editorText()).toContain('  Count := 1');
});

test('hover, F1 and go to definition reach into the units', async ({ page, user }) => {
  await user.open('HELP.PAS', 'uses H314Task;\nbegin\n  SwitchThreads\nend.');
  await page.locator('.cm-line', { hasText: 'SwitchThreads' }).hover({ position: { x: 60, y: 8 } });
  await eventually(() => page.locator('.cm-tooltip').innerText()).toContain('procedure SwitchThreads');
  await user.press('ArrowDown', 'ArrowDown', 'End', 'F1');
  await page.getByRole('dialog').getByRole('heading', { name: 'SwitchThreads' }).waitFor();
  await user.press('Escape', 'F12');
  await user.editing('H314TASK.PAS');
  await page.keyboard.type('spoilt');
  expect(await page.locator('.cm-activeLine').innerText()).toMatch(/^\s*procedure SwitchThreads;/);
});

test('replace, undo and save work in the Russian layout, and the file keeps its encoding', async (app) => {
  const { page, user } = app;
  const source = (word: string) => `begin\n  WriteLn('${word}, мир');\n  WriteLn('${word}')\nend.`;
  await user.open('RUS.PAS', encodeCp866(source('Привет')));
  await pressInRussian(app, 'р', 'KeyH', 72);
  await page.getByPlaceholder('Find').fill('привет');
  await page.getByPlaceholder('Replace with').fill('Пока');
  await user.button('Replace all').click();
  await user.press('Escape', 'Control+End', 'x');
  await pressInRussian(app, 'я', 'KeyZ', 90);
  await pressInRussian(app, 'ы', 'KeyS', 83);
  await eventually(() => [...readFileSync(join(user.folder, 'RUS.PAS'))]).toEqual([...encodeCp866(source('Пока'))]);
});

test('F9 makes an EXE, and an error in a unit opens that unit', async ({ page, user }) => {
  user.write('PARTS.PAS', 'unit Parts;\ninterface\nimplementation\nend.');
  await user.open('WHOLE.PAS', 'uses Parts;\nbegin\nend.');
  await user.press('F9');
  await user.sees('WHOLE.EXE is ready');
  user.write('PARTS.PAS', 'unit Parts;\ninterface\nvar X Integer;\nimplementation\nend.');
  await user.press('Alt+F9');
  await user.editing('PARTS.PAS');
  await user.sees('Error 86');
  expect(await page.locator('.cm-activeLine').innerText()).toBe('var X Integer;');
});

test('a change made outside shows up, and a conflict drops neither side', async ({ page, user }) => {
  await user.open('NOTES.TXT', 'first');
  user.write('NOTES.TXT', 'second');
  await eventually(() => user.editorText()).toBe('second');

  for (const [choice, kept] of [
    ['Keep mine', 'mine 1'],
    ['Take the disk’s', 'theirs 2'],
    ['Keep both', 'theirs 3'],
  ]) {
    const round = kept.at(-1);
    await page.locator('.cm-content').fill(`mine ${round}`);
    user.write('NOTES.TXT', `theirs ${round}`);
    await user.button(choice).click();
    await user.button(choice).waitFor({ state: 'detached' });
    await eventually(() => user.read('NOTES.TXT')).toBe(kept);
  }
  await user.editing('NOTES-2.TXT');
  expect(user.read('NOTES-2.TXT')).toBe('mine 3');

  await user.tab('NOTES.TXT').click();
  await user.command('Local history');
  const versions = page.locator('.history-entry');
  await versions.first().waitFor();
  const lost = new Set(['theirs 1', 'mine 2']);
  await eventually(async () => {
    await user.press('ArrowDown');
    for (const line of await page.locator('.comparison ins').allTextContents()) lost.delete(line);
    return [...lost];
  }).toEqual([]);
  await user.press('Escape');
});

test('the copy that a conflict leaves has the file’s encoding and line ends', async ({ page, user }) => {
  await user.open('DOS.TXT', 'one\r\ntwo');
  await page.keyboard.insertText('Привет ');
  user.write('DOS.TXT', 'theirs\r\n');
  await user.button('Keep both').click();
  await user.editing('DOS-2.TXT');
  expect(new TextDecoder('cp866').decode(readFileSync(join(user.folder, 'DOS-2.TXT')))).toBe('Привет one\r\ntwo');
});

test('a file is renamed, deleted and brought back from the history', async ({ page, user }) => {
  await user.open('OLD.TXT', 'keep me');
  await user.tab('Files').click();
  await page.getByRole('treeitem', { name: 'OLD.TXT' }).press('F2');
  await page.keyboard.type('NEW\n');
  await user.tab('NEW.TXT').waitFor();
  await page.getByRole('treeitem', { name: 'NEW.TXT' }).press('Delete');
  await user.button('Delete').click();
  await user.tab('NEW.TXT').waitFor({ state: 'detached' });
  expect(existsSync(join(user.folder, 'NEW.TXT'))).toBe(false);
  await user.command('History of all files');
  await user.button('Restore this version').click();
  await user.editing('NEW.TXT');
  expect(user.read('NEW.TXT')).toBe('keep me');

  rmSync(join(user.folder, 'NEW.TXT'));
  await user.sees('no longer on the disk');
  await user.press('F2');
  await eventually(() => existsSync(join(user.folder, 'NEW.TXT'))).toBe(true);
});

test('a save that fails says so, and the text stays', async ({ page, user }) => {
  await user.open('STUCK.TXT', '');
  await page.keyboard.type('precious');
  rmSync(join(user.folder, 'STUCK.TXT'));
  user.write('STUCK.TXT/INSIDE.TXT', 'now it is a folder');
  await user.press('F2');
  await user.sees('STUCK.TXT is not saved');
  expect(await user.editorText()).toBe('precious');
  await user.press('Alt+F3');
  await user.button('Don’t save').click();
  await page.locator('.cm-content:focus').waitFor();
});

test('a reset brings the template back and keeps the old text', async ({ page, user }) => {
  await user.tab('Lab').click();
  await user.button('Variant 1').click();
  await user.editing('VAR1.PAS');
  await page.keyboard.type('my only idea');
  await user.command('Reset to the template');
  await user.button('Reset').click();
  await user.editing('VAR1.PAS');
  await eventually(() => user.editorText()).toMatch(/^\{ Variant 1/);
  await user.command('Local history');
  await eventually(async () => {
    await user.press('ArrowDown');
    return page.locator('.comparison').innerText();
  }).toContain('my only idea');
  await user.press('Escape');
});

test('a dropped file joins the workspace, and all of it leaves as a zip', async ({ page, user, download }) => {
  const letGo = await user.drag(join(scratch({ 'Моя программа.pas': 'begin end.' }), 'Моя программа.pas'));
  await user.sees('Drop to copy to C:\\');
  await letGo();
  await user.editing('Моя программа.pas');
  expect(await page.locator('.drop-hint').count()).toBe(0);
  const zip = unzipSync(await download(() => user.command('Export all as a zip')));
  expect(Buffer.from(zip['Моя программа.pas']).toString()).toBe('begin end.');
});

test('a dropped folder comes with all that is in it, unless that is far too much', async ({ user }) => {
  const many = Array.from({ length: 501 }, (_, number) => [`many/${number}.TXT`, '']);
  const outside = scratch({
    'lab/MAIN.PAS': 'begin end.',
    'lab/units/deep/NOTE.TXT': 'deep',
    'lab/.git/config': '',
    ...Object.fromEntries(many),
  });
  await user.drop(join(outside, 'lab'));
  await user.editing('MAIN.PAS');
  expect(user.read('lab/units/deep/NOTE.TXT')).toBe('deep');
  await user.drop(join(outside, 'many'));
  await user.sees('more than 500 files');
  expect(['lab/.git', 'many'].filter((path) => existsSync(join(user.folder, path)))).toEqual([]);
});
