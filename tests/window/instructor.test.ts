import { expect } from 'vitest';
import { type App, eventually, openApp, windowTest } from './harness';

const offered = ({ page }: App) => page.locator('.variant-chips button').allTextContents();

function importCourse({ user }: App, content: string | Buffer): Promise<void> {
  const file = { name: 'course.json', mimeType: 'application/json', buffer: Buffer.from(content) };
  return user.choose(file, () => user.button('Import…').click());
}

async function prepareCourse(): Promise<Buffer> {
  const app = await openApp();
  const { page, user } = app;
  await user.button('Instructor mode').click();
  await page.getByRole('switch', { name: 'Variant 4', exact: true }).uncheck();
  await page.getByRole('switch', { name: 'Fix the mode of variant 2' }).check();
  await page.getByRole('switch', { name: 'Hide worked solutions' }).check();

  await user.button('New variant').click();
  for (const job of [/^C /, /^F /]) await page.getByRole('checkbox', { name: job }).check();
  await user.button('Add').click();
  await user.sees('nothing else ends the program');
  await page.getByRole('checkbox', { name: /^A / }).check();
  await user.button('Add').click();
  await eventually(() => offered(app)).toContain('11');

  await user.tab('Roster').click();
  await user.button('Deal variants…').click();
  await page.getByRole('textbox', { name: 'Roster' }).fill('First Learner; OS-21\nSecond Learner; OS-21');
  await user.button('Deal').click();
  await user.sees('2 students on the list');

  await user.tab('Course file and password').click();
  await user.button('Set a password…').click();
  await page.getByLabel('New password').fill('chalk');
  await page.getByLabel('The same again').fill('chalk');
  await user.press('Enter');
  await user.sees('A password is set');
  const file = await app.download(() => user.button('Export…').click());
  await app.close();
  return file;
}

windowTest('an instructor turns variant 4 off and carries the course to another PC', async () => {
  const file = await prepareCourse();
  expect(file.toString()).not.toContain('chalk');

  const app = await openApp();
  const { page, user } = app;
  await user.button('Instructor mode').click();
  await user.tab('Course file and password').click();
  await importCourse(app, file.subarray(0, 100));
  await user.sees(/damaged/);
  await importCourse(app, JSON.stringify({ ...JSON.parse(file.toString()), version: 99 }));
  await user.sees(/newer/);
  expect(await offered(app)).toContain('4');

  await importCourse(app, file);
  await eventually(() => offered(app)).toEqual(['1', '2', '3', '5', '6', '7', '8', '9', '10', '11']);
  await user.button('Leave').click();

  await user.command('My name, group and variant');
  await page.getByLabel('Name', { exact: true }).fill('learner second');
  await user.sees('gives you variant 2');
  await user.button('Save').click();
  await user.button('Variant 2').click();
  await user.button('Open my program').waitFor();
  expect(await user.button('Worked solution').count()).toBe(0);
  expect(await page.getByRole('radio', { name: 'Cooperative' }).isDisabled()).toBe(true);

  await user.button('Instructor mode').click();
  await page.getByLabel('Password').fill('cheese');
  await user.press('Enter');
  await page.getByRole('dialog').getByRole('alert').waitFor();
  await page.getByLabel('Password').fill('chalk');
  await user.press('Enter');
  await user.button('Delete variant 11').click();
  await user.button('Delete').click();
  await eventually(() => offered(app)).not.toContain('11');
});
