/** Starts the built app for Playwright: real Electron where it can be had, or else `doslab serve` and a browser. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { _electron, chromium, type ElectronApplication, type Page } from 'playwright-core';
import type { Language } from '../../text';

/** The smallest screen that the window is made for, less a title bar, a menu bar and a task bar. */
export const VIEWPORT = { width: 1366, height: 680 };

const BROWSERS = [
  '/usr/bin/chromium',
  '/usr/bin/chromium-browser',
  '/usr/bin/google-chrome',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

/** Asking the `electron` package itself would start a download. */
function findElectron(): string | undefined {
  const { ELECTRON_OVERRIDE_DIST_PATH, DISPLAY, WAYLAND_DISPLAY } = process.env;
  if (process.platform === 'linux' && !DISPLAY && !WAYLAND_DISPLAY) return undefined;
  const folder = ELECTRON_OVERRIDE_DIST_PATH ?? resolve('node_modules/electron/dist');
  const names = ['electron', 'electron.exe', 'Electron.app/Contents/MacOS/Electron'];
  return names.map((name) => join(folder, name)).find(existsSync);
}

export const electronPath = findElectron();
export const browserPath = BROWSERS.find(existsSync);

/** Why no window can be opened on this computer; undefined if one can. */
export const noWindowReason =
  electronPath || browserPath ? undefined : 'there is neither Electron with a display, nor Chrome, Chromium or Edge';

export interface Launched {
  page: Page;
  /** Absent in a browser. */
  electron?: ElectronApplication;
  /** Does what offers a file, and gives that file's bytes. */
  download(action: () => Promise<unknown>): Promise<Buffer>;
  /** Ends every process at once, as a power cut would. */
  kill(): Promise<void>;
  close(): Promise<void>;
}

export interface LaunchOptions {
  /** The profile; it holds the workspaces too. */
  home: string;
  /** The system's language. */
  language?: Language;
  browser?: boolean;
}

export function launch({ home, language = 'en', browser = !electronPath }: LaunchOptions): Promise<Launched> {
  const locale = language === 'ru' ? 'ru_RU.UTF-8' : 'en_US.UTF-8';
  const env = { ...process.env, DOSLAB_HOME: home, LANG: locale, LC_ALL: locale, LANGUAGE: language };
  return browser ? launchBrowser(env) : launchElectron(env, home);
}

async function launchElectron(env: Record<string, string>, home: string): Promise<Launched> {
  const args = process.getuid?.() === 0 ? ['--no-sandbox', '.'] : ['.'];
  // In a locale that is not installed, Chromium cannot read a dropped file whose name is not ASCII.
  const electron = await _electron.launch({ executablePath: electronPath, args, env: { ...env, LC_ALL: 'C.UTF-8' } });
  const page = await electron.firstWindow();
  await page.setViewportSize(VIEWPORT);
  const child = electron.process();
  const exited = once(child, 'exit');

  async function download(action: () => Promise<unknown>) {
    const path = `${home}-download`;
    // The listener must be there before the action, or the system's own Save dialog would open.
    const listening = await electron.evaluateHandle(({ session }, path) => {
      const saved = new Promise((done) =>
        session.defaultSession.once('will-download', (_event, item) => {
          item.setSavePath(path);
          item.once('done', () => done(null));
        }),
      );
      return { saved };
    }, path);
    await action();
    await listening.evaluate(({ saved }) => saved);
    const bytes = readFileSync(path);
    rmSync(path);
    return bytes;
  }

  async function kill() {
    if (process.platform === 'win32') spawn('taskkill', ['/pid', String(child.pid), '/t', '/f']);
    else process.kill(-Number(child.pid), 'SIGKILL');
    await exited;
  }

  return { page, electron, download, kill, close: () => electron.close().catch(() => undefined) };
}

async function launchBrowser(env: Record<string, string>): Promise<Launched> {
  const server = spawn(process.execPath, ['dist/doslab.cjs', 'serve', '--port', '0'], {
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(server, 'exit');
  const browser = await chromium.launch({ executablePath: browserPath });
  const page = await browser.newPage({ viewport: VIEWPORT, permissions: ['clipboard-read', 'clipboard-write'] });
  for await (const line of createInterface(server.stdout)) {
    const address = /http:\/\/127\.0\.0\.1\S+/.exec(line);
    if (address && (await page.goto(address[0]))) break;
  }

  async function download(action: () => Promise<unknown>) {
    const [offered] = await Promise.all([page.waitForEvent('download'), action()]);
    return readFileSync(await offered.path());
  }

  async function end(signal: NodeJS.Signals) {
    server.kill(signal);
    await Promise.all([exited, browser.close()]);
  }

  return { page, download, kill: () => end('SIGKILL'), close: () => end('SIGTERM') };
}
