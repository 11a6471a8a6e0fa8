import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { COUNTING, DRAWING, lineOf } from '../lab/programs';
import { accessibilityFaults, eventually, testsInOneApp } from './harness';
import type { User } from './user';

const test = testsInOneApp();
const deadlockCase = (name: string) => readFileSync(`tests/cases/deadlock/${name}/MAIN.PAS`);

const text = (user: User, selector: string) => user.page.locator(selector).first().innerText();
const standsAt = (user: User, line: string) => eventually(() => text(user, '.execution-line')).toContain(line);
const clock = async (user: User) => Number.parseFloat(await text(user, '.run-clock'));

test('the views stay out of sight until asked for, then show the threads live', async ({ user, page }) => {
  await user.open('DRAWING.PAS', DRAWING);
  await user.run();
  expect(await page.locator('.dock').count()).toBe(0);
  await user.button('Threads').click();
  await eventually(() => page.locator('.thread-table tbody th').allInnerTexts()).toEqual([
    '0\nLines',
    '1\nPoints',
    '2\nKeys',
  ]);
  await eventually(() => page.locator('.lanes .preempted').first().getAttribute('d')).toMatch(/^M/);
  await eventually(() => clock(user)).toBeGreaterThan(1);
  await user.press('Control+F5');
  expect(await accessibilityFaults(page)).toEqual([]);

  await user.tab('Tables').click();
  await eventually(() => text(user, '.memory-table thead')).toMatch(/BP_reg.*Flags.*Stack.*Active/s);
  expect(await page.locator('.memory-table').first().locator('tbody tr').count()).toBe(3);
  expect(await accessibilityFaults(page)).toEqual([]);
});

test('a pixel tells who drew it, and the screen follows the timeline back', async ({ user, page }) => {
  await user.tab('Threads').click();
  await user.button('Who drew this pixel?').click();
  // From the middle of the screen to (7, 400).
  await page.locator('.pixel-picker:focus').waitFor();
  await user.press(
    ...Array(31).fill('Shift+ArrowLeft'),
    ...Array(3).fill('ArrowLeft'),
    ...Array(16).fill('Shift+ArrowDown'),
    'Enter',
  );
  await eventually(() => text(user, '.pixel-card')).toMatch(
    new RegExp(`Points\\s+line ${lineOf(DRAWING, 'PutPixel')}\\s+PutPixel, colour 14`),
  );
  await user.button('Go to that moment').click();
  await standsAt(user, 'PutPixel');

  const [late, { lit }] = [await clock(user), await user.picture()];
  await page.getByRole('slider', { name: 'Moment of the run' }).fill('100');
  await eventually(() => clock(user)).toBeLessThan(late / 2);
  await eventually(async () => (await user.picture()).lit).toBeLessThan(lit);
  const early = await clock(user);
  await page.locator('.timeline').click({ position: { x: 300, y: 40 } });
  await eventually(() => clock(user)).not.toBe(early);
});

test('a run that has ended can be called back, and the prompt is as it was', async ({ user }) => {
  await user.run();
  await eventually(async () => (await user.picture()).lit).toBeGreaterThan(0);
  await user.press('q', 'Escape');
  await eventually(() => user.read('KEYS.TXT')).toBe('q\x1b');
  await user.enter('echo still here');
  await eventually(() => user.consoleText()).toMatch(/^still here$/m);
  await user.page.getByRole('slider', { name: 'Moment of the run' }).fill('0');
  await user.sees(/paused at 0/);
  await user.press('Control+F2');
  await eventually(() => user.consoleText()).toMatch(/^still here$/m);
  expect(user.read('KEYS.TXT')).toBe('q\x1b');
});

test('the debugger steps, shows every thread, and lets the student be the timer', async ({ user, page }) => {
  await user.open('COUNTING.PAS', COUNTING);
  await user.press(
    'Control+Home',
    ...Array(lineOf(COUNTING, 'Add(Right') - 1).fill('ArrowDown'),
    'Control+F8',
    'Control+F9',
  );
  await standsAt(user, 'Add(Right, 2)');
  await user.press('Control+F8', 'F7');
  await standsAt(user, 'begin');
  await user.press('F8');
  await standsAt(user, 'Before := Counter');
  await user.tab('Debugger').click();
  await page.getByRole('textbox', { name: /Add a watch/ }).fill('TS[1].Active');
  await user.press('Enter');
  await eventually(() => text(user, '.values')).toMatch(/TS\[1\]\.Active\s+True.*Amount\s+2/s);
  expect(await text(user, '.call-stack')).toMatch(/Add.*Twos/s);
  await eventually(() => text(user, '.debugger-panel .listing')).toMatch(/Before := Counter;\s+\w{4}:\w{4}\s+les/);
  expect(await accessibilityFaults(page)).toEqual([]);

  await user.button('Tick now').click();
  await eventually(() => text(user, '.call-stack')).toMatch(/^Ones/);
  await page.getByRole('combobox', { name: 'Thread' }).selectOption({ label: '1 Twos' });
  await eventually(() => text(user, '.call-stack')).toMatch(/Add.*Twos/s);
  await user.button('Run to the next switch').click();
  await standsAt(user, 'Before := Counter');
  await user.button('Step back').click();
  await standsAt(user, 'begin');
});

test('the context switch is shown stage by stage, with the line that does it', async ({ user, page }) => {
  await user.button('The context switch, step by step').click();
  await user.sees('is running, so SS:SP points into its stack');
  await user.button('Next').click();
  await user.sees('The timer raises INT 8');
  expect(await page.locator('.cell[data-changed=true]').count()).toBe(3);
  await user.tab('6. SS:SP').click();
  expect(await page.locator('.stack-picture').last().innerText()).toContain('SS:SP →');
  const line = Number((await text(user, '.excerpt h3')).split(':')[1]);
  await eventually(async () => (await text(user, '.excerpt pre')).split('\n')[line - 1]).toMatch(/mov +sp/);
  const [marker, listing] = await Promise.all(
    ['[data-marked=true]', 'pre'].map((part) => page.locator(`.excerpt ${part}`).boundingBox()),
  );
  expect(Math.round((marker.y - listing.y) / marker.height)).toBe(line - 1);
  expect(await accessibilityFaults(page)).toEqual([]);
  await user.press('Control+W');
});

test('both modes run side by side', async ({ user, page }) => {
  await user.command('Both modes side by side');
  await page.locator('.compared section').first().waitFor();
  await page.getByRole('slider', { name: 'Moment of the run' }).fill('2.5');
  const mode = (name: string) => page.getByRole('region', { name, exact: true }).innerText();
  await eventually(() => mode('Cooperative')).toMatch(
    /has not given up the processor.*Ones\s+0%\s+2.5 s.*Twos\s+100%/s,
  );
  expect(await mode('Preemptive')).toMatch(/Ones\s+(49|50|51)%\s+1\d\d ms/);
  expect(await accessibilityFaults(page)).toEqual([]);
});

test('Threads leaves a page that has taken the dock’s room', async ({ user, page }) => {
  await user.command('All variants');
  await page.locator('.gallery').waitFor();
  await user.button('Threads').click();
  await page.locator('.dock .threads-panel').waitFor();
});

test('a search can be cancelled, and one that finds a deadlock gives a replay that ends in it', async (app) => {
  const { user, page } = app;
  await user.open('SAFE.PAS', deadlockCase('holder-computes'));
  await user.command('Find a deadlock');
  await user.button('Cancel').click();
  await user.sees('The search was stopped');

  await user.open('ONCE.PAS', deadlockCase('inversion-once'));
  await user.button('Search again').click();
  await user.sees('Found a deadlock that takes 1 early tick');
  const replay = await app.download(() => user.button('Save a replay…').click());
  expect(JSON.parse(replay.toString()).inputs).toMatchObject([{ kind: 'tick' }]);
  await user.button('Play the replay').click();
  await eventually(() => text(user, '.deadlock-panel strong')).toBe('Deadlock: no thread can go on.');
  expect(await page.locator('.wait-graph .node').allTextContents()).toEqual([
    '0 Odds',
    'Section 1',
    '1 Evens',
    'Section 2',
  ]);
  await standsAt(user, 'EnterCritical(1)');
  await user.sees(/^Line (19|33),/);
  expect(await accessibilityFaults(page)).toEqual([]);

  await user.press('Control+F2');
  await user.choose({ name: 'ONCE.replay', mimeType: 'application/json', buffer: replay }, () =>
    user.command('Open a replay'),
  );
  await user.sees(/paused at 0/);
  const trace = await app.download(() => user.command('Save a trace'));
  expect(trace.toString()).toContain('waiting for section 2');
});
