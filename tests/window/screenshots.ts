/**
 * `npm run screenshots` takes the pictures of the README and the guides from the built app.
 * With `-- --all` it takes every view instead, in both themes on the smallest screen, into `generated/views/`.
 * `en` or `ru` keeps it to one language.
 */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { LANGUAGES, type Language } from '../../text';
import { launch, VIEWPORT } from './launch';
import { User } from './user';
import { FURTHER_VIEWS, STILL_VIEWS, type Visitor, visit } from './views';

const SIZE = { width: 1600, height: 880 };
const SETTLE_MS = 600;
const MISSPELT = 'uses Crt;\nvar Counter: Integer;\nbegin\n  Counter := 0;\n  WriteLn(Countr);\nend.\n';

async function photographEveryView(visitor: Visitor, language: Language): Promise<void> {
  const { page, user } = visitor;
  let count = 0;

  async function take(name: string): Promise<void> {
    const number = String(++count).padStart(2, '0');
    await page.waitForTimeout(SETTLE_MS);
    for (const theme of ['dark', 'light'] as const) {
      await page.emulateMedia({ colorScheme: theme });
      await page.locator(`html[data-theme=${theme}]`).waitFor();
      await page.screenshot({
        path: `generated/views/${number}-${name}.${language}.${theme}.png`,
        animations: 'disabled',
      });
    }
  }

  await page.locator('dialog').waitFor();
  await take('welcome');
  await user.press('Escape');
  await user.findFolder();
  await take('start');
  await visit(visitor, { ...STILL_VIEWS, ...FURTHER_VIEWS }, take);
}

async function photographForDocs({ page, user }: Visitor, language: Language): Promise<void> {
  const step = (number: number) => page.locator('.step').nth(number - 1);

  async function take(name: string, part = '.window'): Promise<void> {
    await page.mouse.move(0, 0);
    await page.waitForTimeout(SETTLE_MS);
    await page.locator(part).screenshot({ path: `docs/images/${name}${language === 'en' ? '' : `.${language}`}.png` });
  }

  await page.setViewportSize(SIZE);
  await page.locator('dialog select').selectOption({ index: 3 });
  await user.press('Enter');
  await user.findFolder();

  await step(3).locator('h3').click();
  await step(3).locator('.step-actions button').nth(1).click();
  await user.editing('DEADLOCK.PAS');
  await user.run();
  await page.locator('.wait-graph').waitFor();
  await page.locator('.splitter[aria-orientation=horizontal]').focus();
  await user.press(...Array(4).fill('ArrowDown'));
  await take('deadlock', '.dock');
  await user.press('Control+F2', 'Control+J');

  await user.button(/ 3$/).click();
  await user.editing('VAR3.PAS');
  await user.press('Control+G');
  await page.keyboard.type('62\n');
  await page.locator('.task-picture img').waitFor();
  await page.locator('.top-bar [aria-pressed=false]').first().click();
  await page.locator('.machine-head select').selectOption({ index: 2 });
  await user.run();
  await user.sees(/, 0[.,][7-9] /);
  await take('workspace');

  await user.press('Control+F5');
  await page.locator('.dock [role=tab]').nth(2).click();
  await user.press('F8');
  await page.locator('.debugger-panel input').first().fill('TS[0].Active');
  await user.press('Enter');
  await take('debugger', '.dock');

  await user.command('context switch, step by step');
  await page.locator('.pages .pane-body [role=tab]').nth(5).click();
  await take('context-switch', '.pages .pane-body');
  await user.press('Control+W', 'Control+F2', 'Control+J');

  await page.setViewportSize(VIEWPORT);
  await user.command('Both modes side by side');
  await page.locator('.compared section').first().waitFor();
  await page.locator('.compare-page .scrubber').fill('1');
  await page.locator('.compare-page .scrubber').blur();
  await take('both-modes', '.pages .pane-body');
  await user.press('Control+W');

  await page.setViewportSize({ width: SIZE.width, height: 420 });
  await user.open('COUNT.PAS', MISSPELT);
  await page.locator('.cm-lintRange-error').waitFor();
  await take('editor', '.pages .pane-body');

  await page.setViewportSize({ width: 1366, height: 560 });
  await user.command('Instructor mode');
  await page.locator('.variants-table th input').nth(3).uncheck();
  await take('instructor', '.pages .pane-body');
}

const photograph = process.argv.includes('--all') ? photographEveryView : photographForDocs;
const named = LANGUAGES.filter((language) => process.argv.includes(language));

for (const language of named.length > 0 ? named : LANGUAGES) {
  const home = mkdtempSync(join(tmpdir(), 'doslab-screenshots-'));
  const app = await launch({ home, language });
  try {
    app.page.setDefaultTimeout(60_000);
    await photograph({ ...app, user: new User(app.page) }, language);
  } finally {
    await app.close();
    rmSync(home, { recursive: true, force: true });
  }
}
