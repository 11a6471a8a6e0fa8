/** `doslab` with no command: the app, or failing that the same window in a browser. */
import { spawn, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { DiskError } from '../../host';
import type { Message } from '../../text';
import { messages } from '../messages';
import type { Terminal } from '../terminal';
import { serveUntilInterrupted } from './serve';

/** An Electron that fails this soon has never shown its window. */
const START_MS = 10_000;
const DOWNLOAD_MS = 1_800_000;
const BINARIES: Record<string, string> = { win32: 'electron.exe', darwin: 'Electron.app/Contents/MacOS/Electron' };

export async function openApp(terminal: Terminal, path?: string): Promise<void> {
  if (path !== undefined && !existsSync(path)) throw new DiskError('ENOENT', path);
  const file = path && resolve(path);
  const obstacle = await runElectron(terminal, file);
  if (!obstacle) return;
  terminal.tell(messages.usingBrowser(obstacle));
  await serveUntilInterrupted(terminal, { file });
}

/** Waits until the app is closed, or says why it could not be opened. */
async function runElectron(terminal: Terminal, file?: string): Promise<Message | undefined> {
  const { DISPLAY, WAYLAND_DISPLAY, ELECTRON_RUN_AS_NODE: _, ...rest } = process.env;
  if (process.platform === 'linux' && !DISPLAY && !WAYLAND_DISPLAY) return messages.noDisplay;
  const packageFolder = dirname(terminal.places.code);
  const electron = findElectron(packageFolder, terminal);
  if (!electron) return messages.noElectron;

  // Chromium's sandbox refuses to start as root.
  const flags = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  const env = { ...rest, DISPLAY, WAYLAND_DISPLAY };
  const started = performance.now();
  const child = spawn(electron, [packageFolder, ...flags, ...(file ? [file] : [])], { env, stdio: 'inherit' });
  for (const signal of ['SIGINT', 'SIGTERM'] as const) process.once(signal, () => child.kill(signal));
  const status = await new Promise((done) => child.on('exit', done).on('error', done));
  return status !== 0 && !child.killed && performance.now() - started < START_MS ? messages.electronFailed : undefined;
}

function findElectron(packageFolder: string, terminal: Terminal): string | undefined {
  const folder = process.env.ELECTRON_OVERRIDE_DIST_PATH || downloadedElectron(packageFolder, terminal);
  const binary = folder && join(folder, BINARIES[process.platform] ?? 'electron');
  return binary && existsSync(binary) ? binary : undefined;
}

/** The `electron` package comes without its binary. The download is a process apart, since it exits on failure. */
function downloadedElectron(packageFolder: string, terminal: Terminal): string | undefined {
  const fetcher = join(packageFolder, 'build', 'fetch-electron.mjs');
  const electron = join(packageFolder, 'node_modules', 'electron');
  // Only a checkout has these.
  if (!existsSync(fetcher) || !existsSync(electron)) return undefined;
  // The package writes path.txt last, so a download that was cut short is made again.
  const isWhole = () => ['dist', 'path.txt'].every((name) => existsSync(join(electron, name)));
  if (!isWhole()) {
    terminal.tell(messages.downloading);
    spawnSync(process.execPath, [fetcher, electron], { stdio: 'ignore', timeout: DOWNLOAD_MS });
  }
  return isWhole() ? join(electron, 'dist') : undefined;
}
