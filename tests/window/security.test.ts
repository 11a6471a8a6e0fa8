/** Electron's security checklist, as `docs/security.md` lists it. Every address here is the test's own server. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { WebContents, WebPreferences } from 'electron';
import type { ElectronApplication } from 'playwright-core';
import { describe, expect, onTestFinished, test } from 'vitest';
import { scratch } from '../scratch';
import { type App, eventually, testsInOneApp } from './harness';
import { electronPath } from './launch';

const WINDOW_URL = 'app://doslab/';

/** The method is there, though not in the typings. */
type Inspectable = WebContents & { getLastWebPreferences(): WebPreferences };

async function otherSite() {
  const visits: unknown[] = [];
  const server = createServer((request, response) => response.end(String(visits.push(request.url))));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`, visits };
}

/** Runs a script in the page by way of the main process, which Playwright cannot do for a page that has crashed. */
const inPage = (electron: ElectronApplication, script: string) =>
  electron.evaluate(({ BrowserWindow }, script) => {
    const page = BrowserWindow.getAllWindows()[0].webContents;
    return page.isCrashed() || page.isLoading() ? undefined : page.executeJavaScript(script);
  }, script);

describe('in Electron', () => {
  const inOneApp = testsInOneApp();
  const check = (name: string, body: (app: Required<App>) => Promise<void>) =>
    electronPath
      ? inOneApp(name, (app) => body(app as Required<App>))
      : test(name, ({ skip }) => skip('there is no Electron with a display'));

  check('the page is sandboxed and isolated, and sees only the bridge', async ({ electron, page }) => {
    const preferences = await electron.evaluate(({ BrowserWindow }) =>
      (BrowserWindow.getAllWindows()[0].webContents as Inspectable).getLastWebPreferences(),
    );
    expect(preferences).toMatchObject({
      sandbox: true,
      contextIsolation: true,
      webSecurity: true,
      nodeIntegration: false,
      webviewTag: false,
      allowRunningInsecureContent: false,
      experimentalFeatures: false,
    });
    expect(await page.evaluate('[typeof require, typeof process, Object.keys(doslab)]')).toEqual([
      'undefined',
      'undefined',
      ['send', 'listen'],
    ]);
  });

  check('the policy stops inline scripts and connections, and the session every request', async (app) => {
    const { url, visits } = await otherSite();
    await app.page.evaluate((url) => {
      const broken: string[] = [];
      Object.assign(window, { broken });
      addEventListener('securitypolicyviolation', (event) => broken.push(event.effectiveDirective));
      document.head.append(Object.assign(document.createElement('script'), { text: 'broken.push("ran")' }));
      return fetch(url).catch(() => undefined);
    }, url);
    await eventually(() => app.page.evaluate('broken')).toEqual(['script-src-elem', 'connect-src']);

    const file = pathToFileURL(join(scratch({ 'other.txt': 'text' }), 'other.txt')).href;
    for (const address of [url, file]) {
      const loaded = app.electron.evaluate(({ BrowserWindow }, address) => {
        const other = new BrowserWindow({ show: false });
        return other.loadURL(address).finally(() => other.destroy());
      }, address);
      await expect(loaded, address).rejects.toThrow(/BLOCKED_BY_CLIENT/);
    }
    expect(visits).toEqual([]);
    expect(app.errors.splice(0).join()).toMatch(/Content Security Policy/);
  });

  check('only the listed permissions are given', async ({ page }) => {
    const stateOf = (name: string) =>
      page.evaluate(`navigator.permissions.query({ name: '${name}' }).then(({ state }) => state)`);
    const states = await Promise.all(['clipboard-read', 'geolocation', 'microphone'].map(stateOf));
    expect(states).toEqual(['granted', 'denied', 'denied']);
    expect(await page.evaluate('Notification.requestPermission()')).toBe('denied');
  });

  check('a second start hands its file to the first and ends', async ({ home, user }) => {
    user.write('Второй файл.PAS', 'begin end.');
    const flags = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
    const options = { cwd: user.folder, env: { ...process.env, DOSLAB_HOME: home }, stdio: 'ignore' } as const;
    const second = spawn(String(electronPath), [process.cwd(), ...flags, 'Второй файл.PAS'], options);
    onTestFinished(() => void second.kill());
    expect((await once(second, 'exit'))[0]).toBe(0);
    await user.editing('Второй файл.PAS');
  });

  check('the page can neither leave nor open a window, and after a crash is back with its text', async (app) => {
    const { electron, page, user } = app;
    await user.open('WORK.PAS', 'begin end.');
    const kept = electron.evaluate(
      ({ BrowserWindow }) =>
        new Promise((done) =>
          BrowserWindow.getAllWindows()[0].webContents.ipc.on(
            'doslab',
            (_event, { name }) => name === 'drafts.put' && done(null),
          ),
        ),
    );
    await electron.evaluate(() => undefined);
    await page.keyboard.insertText('{ never saved }');
    await kept;

    const { url, visits } = await otherSite();
    expect(await inPage(electron, `open('${url}')`)).toBeNull();
    const wasStopped = electron.evaluate(({ BrowserWindow }, url) => {
      const contents = BrowserWindow.getAllWindows()[0].webContents;
      void contents.executeJavaScript(`location = '${url}'`);
      return new Promise((done) => contents.once('will-frame-navigate', (event) => done(event.defaultPrevented)));
    }, url);
    expect(await wasStopped).toBe(true);
    await eventually(() => inPage(electron, 'location.href')).toBe(WINDOW_URL);
    expect(visits).toEqual([]);

    await electron.evaluate(({ BrowserWindow }) => {
      const contents = BrowserWindow.getAllWindows()[0].webContents;
      process.kill(contents.getOSProcessId(), 'SIGKILL');
      return new Promise((done) => contents.once('did-finish-load', () => done(null)));
    });
    await eventually(() => inPage(electron, 'document.querySelector(".cm-line")?.textContent')).toBe(
      '{ never saved }begin end.',
    );
  });
});
