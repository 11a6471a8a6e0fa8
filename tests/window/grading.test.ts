import { readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { expect } from 'vitest';
import { template, VARIANTS } from '../../assignments';
import { scratch } from '../scratch';
import { accessibilityFaults, eventually, testsInOneApp } from './harness';

const test = testsInOneApp();
const sample = (name: string) => readFileSync(`tests/cases/checker/${name}/MAIN.PAS`, 'utf8');

test('a student learns why their variant fails, mends it, and hands it in', async ({
  user,
  page,
  download,
  electron,
}) => {
  const worked = template(VARIANTS[3]).text;
  await user.open('MYVAR4.PAS', worked.replace('Seconds = 20', 'Seconds = 10'));
  await user.press('Shift+F9');
  await user.sees(/at 10\.\d s; variant 4 asks for 20 s/);
  expect(await page.locator('.requirements li').first().getAttribute('data-status')).toBe('failed');
  expect(await accessibilityFaults(page)).toEqual([]);

  user.write('MYVAR4.PAS', worked);
  await user.sees('The files have changed since this check.');
  await page.locator('.check').getByRole('button', { name: 'Check' }).click();
  await user.sees('The program does what the task asks');

  await page.locator('.check').getByRole('button', { name: 'Hand in…' }).click();
  await page.getByLabel('Name', { exact: true }).fill('Иванова Анна');
  await user.button('Make the hand-in').click();
  await user.sees('Иванова_Анна_4.zip');
  const files = unzipSync(await download(() => user.button('Save the zip').click()));
  expect(Buffer.from(files['MYVAR4.PAS']).toString()).toBe(worked);
  if (electron) expect(Buffer.from(files['report.pdf']).toString('latin1', 0, 5)).toBe('%PDF-');
  await user.press('Escape');

  await user.button('Defence questions').click();
  await page.locator('.questions li').first().getByRole('button', { name: '1. ThreadD' }).click();
  await user.sees(/^Right$/);
  await user.button('Show this moment').click();
  await user.sees('Paused');
  await user.press('Control+F2');
});

test('an instructor grades a folder, compares two programs and watches one', async ({
  user,
  page,
  download,
  electron,
}) => {
  const folder = scratch({
    'Орлов/MAIN.PAS': sample('v5-gettime-and-linerel'),
    'Соколов/MAIN.PAS': sample('v5-gettime-and-linerel').replaceAll('chas', 'hour'),
    'Чайкина/MAIN.PAS': sample('v1-points-never-erased'),
  });
  await electron?.evaluate(({ dialog }, folder) => {
    dialog.showOpenDialog = async () => ({ filePaths: [folder] });
  }, folder);
  await user.command('Grade a class');
  await user.button('Choose a folder…').click();
  if (!electron)
    await page
      .getByLabel('Full path of the folder')
      .fill(folder)
      .then(() => user.press('Enter'));
  await user.sees('2 of 3 programs passed.');
  expect(await accessibilityFaults(page)).toEqual([]);
  expect(String(await download(() => user.button('CSV').click()))).toContain(
    'Чайкина;;Чайкина/MAIN.PAS;1;behaviour;Not passed',
  );

  await user.button(/^Орлов — Соколов/).click();
  expect(await page.locator('[data-marked="true"]').count()).toBeGreaterThan(40);
  await user.press('Escape');

  await user.button('Чайкина').click();
  await user.button('Open the program and its run').click();
  await eventually(async () => (await user.picture()).lit).toBeGreaterThan(1000);
  expect(user.read('review/Чайкина/MAIN.PAS')).toBe(sample('v1-points-never-erased'));
});
