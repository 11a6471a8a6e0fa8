/** `node build/run.mjs bench/timeline.ts` times the built window's timeline, early in a run and after a virtual hour. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { launch } from '../tests/window/launch';
import { User } from '../tests/window/user';

const HOUR_SECONDS = 3600;
const WATCH_SECONDS = 3;
const TURNS = 20;
const PATIENCE_MS = 600_000;

/** How many times a second the lanes change while the run goes on. */
function redrawRate(page: Page): Promise<number> {
  return page.locator('.lanes').evaluate(async (lanes, seconds) => {
    let redraws = 0;
    const observer = new MutationObserver(() => redraws++);
    observer.observe(lanes.querySelector('.tick') as Element, { attributes: true });
    await new Promise((done) => setTimeout(done, seconds * 1000));
    observer.disconnect();
    return redraws / seconds;
  }, WATCH_SECONDS);
}

/** Milliseconds from each turn of the wheel, in and out by turns, until the frame that shows the new lanes. */
function zoomTimes(page: Page): Promise<number[]> {
  return page.locator('.timeline').evaluate(async (timeline, turns) => {
    const { left, width } = timeline.getBoundingClientRect();
    const times: number[] = [];
    for (let turn = 0; turn < turns; turn++) {
      await new Promise((settled) => setTimeout(settled, 100));
      const start = performance.now();
      await new Promise((shown) => {
        const observer = new MutationObserver(() => {
          observer.disconnect();
          requestAnimationFrame(shown);
        });
        observer.observe(timeline, { attributes: true, childList: true, subtree: true });
        timeline.dispatchEvent(new WheelEvent('wheel', { deltaY: turn % 2 ? 100 : -100, clientX: left + width / 2 }));
      });
      times.push(performance.now() - start);
    }
    return times.sort((first, second) => first - second);
  }, TURNS);
}

async function report(when: string, user: User): Promise<void> {
  const { page } = user;
  const print = (what: string, figure: string) => console.log(`${when}: ${what}`.padEnd(64), figure);
  const printZooms = async (what: string) => {
    const times = await zoomTimes(page);
    print(`zooming ${what}, median and slowest, ms`, `${times[TURNS / 2].toFixed()} ${times[TURNS - 1].toFixed()}`);
  };
  print('redraws a second while running', (await redrawRate(page)).toFixed(1));
  await user.press('Control+F5');
  await user.sees('paused at');
  await printZooms('the last second');
  await user.button('The whole run').click();
  await page.waitForTimeout(1000);
  await printZooms('the whole run');
}

async function runUntil(seconds: number, user: User): Promise<void> {
  const speed = user.page.getByRole('combobox', { name: 'Speed' });
  await user.run();
  await speed.selectOption({ label: 'Unlimited' });
  await user.page.waitForFunction(
    (seconds) => Number.parseFloat(document.querySelector('.run-clock')?.textContent ?? '') >= seconds,
    seconds,
    { polling: 200, timeout: PATIENCE_MS },
  );
  await speed.selectOption({ label: 'Real speed' });
}

const home = mkdtempSync(join(tmpdir(), 'doslab-bench-'));
const { page, close } = await launch({ home });
try {
  const user = new User(page);
  await user.button('Skip').click();
  await user.button('Variant 3').click();
  await user.editing('VAR3.PAS');
  await user.button('Threads').click();
  await runUntil(1, user);
  await report('At first', user);
  await user.press('Control+F2');
  await user.sees('stopped at');
  await runUntil(HOUR_SECONDS, user);
  await report('After an hour', user);
} finally {
  await close();
  rmSync(home, { recursive: true, force: true });
}
