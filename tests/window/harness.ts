import { mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { AxeResults } from 'axe-core';
import type { Page } from 'playwright-core';
import { afterAll, afterEach, expect, onTestFinished, type TestContext, test } from 'vitest';
import { scratch } from '../scratch';
import { type Launched, type LaunchOptions, launch, noWindowReason } from './launch';
import { User } from './user';

const PATIENCE_MS = 20_000;
const TEST_TIMEOUT_MS = 120_000;

export interface App extends Launched {
  user: User;
  home: string;
  /** What the page has written to its console as errors. Any fails the test. */
  errors: string[];
}

/** A test that needs the window. Where none can be opened it is skipped, and says why. */
export function windowTest(name: string, body: (context: TestContext) => Promise<void>): void {
  test(name, { timeout: TEST_TIMEOUT_MS }, (context) =>
    noWindowReason ? context.skip(noWindowReason) : body(context),
  );
}

/** `await eventually(() => user.consoleText()).toContain('C:\\>')` */
export const eventually = <Value>(look: () => Value | Promise<Value>) => expect.poll(look, { timeout: PATIENCE_MS });

interface OpenOptions extends Partial<LaunchOptions> {
  /** Leaves the first start's questions on the screen. */
  welcome?: boolean;
}

async function start(options: LaunchOptions, skipWelcome: boolean): Promise<App> {
  const launched = await launch(options);
  const { page } = launched;
  const app: App = { ...launched, user: new User(page), home: options.home, errors: [] };
  page.setDefaultTimeout(PATIENCE_MS);
  page.on('pageerror', (error) => app.errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && app.errors.push(message.text()));
  await page.locator('.window').waitFor();
  if (skipWelcome) {
    await app.user.button(/^(Skip|Пропустить)$/).click();
    await app.user.findFolder();
  }
  return app;
}

/** What the window showed when a test failed goes to `generated/failures/`. */
async function photographFailure({ page }: App, task: TestContext['task']): Promise<void> {
  if (task.result?.state !== 'fail') return;
  const path = `generated/failures/${task.name.replace(/\W+/g, '-')}.png`;
  await page.screenshot({ path, timeout: 5000 }).catch(() => undefined);
}

/** Opens the app until the test ends, on a fresh profile unless `home` names one that was used before. */
export async function openApp({ home, welcome, ...options }: OpenOptions = {}): Promise<App> {
  const app = await start({ ...options, home: home ?? scratch() }, !welcome && !home);
  onTestFinished(async ({ task }) => {
    await photographFailure(app, task);
    await app.close();
    expect(app.errors).toEqual([]);
  });
  return app;
}

/** Gives a `test` whose tests share one app, since starting it is most of what a test costs. */
export function testsInOneApp(): (name: string, body: (app: App) => Promise<void>) => void {
  let app: App | undefined;
  afterEach(async ({ task }) => {
    if (app) await photographFailure(app, task);
    // A test that failed may have left a dialog open.
    if (task.result?.state === 'fail') await app?.page.reload();
    expect(app?.errors.splice(0) ?? []).toEqual([]);
  });
  afterAll(async () => {
    await app?.close();
    if (app) rmSync(app.home, { recursive: true, force: true, maxRetries: 3 });
  });
  return (name, body) =>
    windowTest(name, async () => {
      app ??= await start({ home: realpathSync.native(mkdtempSync(join(tmpdir(), 'doslab-test-'))) }, true);
      await body(app);
    });
}

/** What axe finds serious or critical in the window as it is now, one line for each element. */
export async function accessibilityFaults(page: Page): Promise<string[]> {
  if (!(await page.evaluate('"axe" in window'))) {
    await page.evaluate(readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8'));
  }
  // A colour on its way to another has any contrast at all.
  await page.evaluate(() => {
    for (const animation of document.getAnimations()) {
      if (animation.effect?.getComputedTiming().endTime !== Number.POSITIVE_INFINITY) animation.finish();
    }
  });
  // The colours inside the DOS screen are the program's own.
  const { violations }: AxeResults = await page.evaluate(
    'axe.run({ exclude: [".xterm-rows"] }, { resultTypes: ["violations"], preload: false })',
  );
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ target, failureSummary }) => `${id} at ${target}: ${failureSummary}`));
}
