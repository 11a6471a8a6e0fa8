import { expect } from 'vitest';
import { type App, accessibilityFaults, eventually, openApp, windowTest } from './harness';
import { STILL_VIEWS, visit } from './views';

async function faultsInEveryView(app: App): Promise<string[]> {
  const faults: string[] = [];
  await visit(app, STILL_VIEWS, async (view) =>
    faults.push(...(await accessibilityFaults(app.page)).map((fault) => `${view}: ${fault}`)),
  );
  return faults;
}

windowTest('axe finds nothing serious in either language and theme, and the keyboard reaches every pane', async () => {
  const app = await openApp({ language: 'ru', welcome: true });
  const { page, user } = app;
  await user.sees('Добро пожаловать');
  expect(await accessibilityFaults(page)).toEqual([]);
  await user.press('Escape');
  await user.findFolder();
  expect(await faultsInEveryView(app)).toEqual([]);

  await user.command('Switch to Russian');
  await user.command('dark theme');
  await page.locator('html[lang=en][data-theme=dark]').waitFor();
  expect(await faultsInEveryView(app)).toEqual([]);

  await user.open('BROKEN.PAS');
  const panes = [];
  for (let step = 0; step < 4; step++) {
    await user.press('F6');
    panes.push(await page.evaluate(() => document.activeElement?.closest('.pane, .top-bar')?.classList[1]));
  }
  expect(panes).toEqual(['machine', 'top-bar', 'sidebar', 'pages']);

  await user.press(...Array(5).fill('Control+='));
  await eventually(() => page.evaluate(() => getComputedStyle(document.documentElement).fontSize)).toBe('32px');
  const cutOff = await page
    .locator('.top-bar, .status-bar')
    .evaluateAll((bars) => bars.filter((bar) => bar.scrollWidth > bar.clientWidth).map((bar) => bar.className));
  expect(cutOff).toEqual([]);
});
