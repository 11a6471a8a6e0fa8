/**
 * `npm run bench:window [-- MEASURE...]` measures the built app on real Electron. No debugger is attached, since that
 * alone costs time and memory: `probe.ts` is loaded into the app, and does there what a user would.
 */
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { electronPath } from '../../tests/window/launch';
import { type Figures, median } from './figures';
import type { Scene } from './scenes';

const STARTS = 7;
const PATIENCE_MS = 180_000;

/** Changes the picture in every frame, from its top row to its bottom one. */
const RESTLESS = `uses Graph, Crt;
var Driver, Mode: Integer;
begin
  Driver := Detect; InitGraph(Driver, Mode, '');
  repeat SetColor(Random(16)); Line(Random(640), 0, Random(640), 479) until KeyPressed;
  CloseGraph
end.`;

/** What Electron costs by itself: a window of our size with one word in it. */
const EMPTY_APP = `const { app, BrowserWindow, Menu } = require('electron');
app.setPath('userData', process.env.DOSLAB_HOME);
Menu.setApplicationMenu(null);
app.whenReady().then(() => new BrowserWindow({ width: 1440, height: 900 }).loadURL('data:text/html,<p>empty'));`;

const folder = mkdtempSync(join(tmpdir(), 'doslab-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
const probe = join(folder, 'probe.cjs');

const newProfile = () => mkdtempSync(join(folder, 'profile-'));

function written(path: string, text: string): string {
  mkdirSync(join(folder, path, '..'), { recursive: true });
  writeFileSync(join(folder, path), text);
  return join(folder, path);
}

/** Starts an app for one scene, and gives that scene's figures. */
function play(scene: Scene, profile: string, words = ['.']): Figures {
  // Chromium's sandbox refuses to start as root.
  const flags = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  const order = JSON.stringify({ scene, spawned: Date.now() });
  const output = execFileSync(String(electronPath), [...flags, '-r', probe, ...words], {
    env: { ...process.env, DOSLAB_HOME: profile, DOSLAB_BENCH: order, LANGUAGE: 'en' },
    encoding: 'utf8',
    stdio: 'pipe',
    timeout: PATIENCE_MS,
  });
  return JSON.parse(output.slice(output.lastIndexOf('{')));
}

/** A student's, who closed the app with variant 3 open in the editor and in the sidebar. */
function usedProfile(): string {
  const profile = newProfile();
  play('chooseVariant', profile);
  return profile;
}

function overStarts(start: () => Figures): Figures {
  const starts = Array.from({ length: STARTS }, start);
  return Object.fromEntries(
    Object.keys(starts[0]).flatMap((name) => {
      const values = starts.map((figures) => figures[name]);
      return [
        [`${name}, median`, median(values)],
        [`${name}, worst`, Math.max(...values)],
      ];
    }),
  );
}

const MEASURES: Record<string, () => Figures> = {
  empty() {
    written('empty/package.json', JSON.stringify({ name: 'empty', version: '1.0.0', main: 'main.cjs' }));
    written('empty/main.cjs', EMPTY_APP);
    const profile = newProfile();
    return overStarts(() => play('emptyWindow', profile, [join(folder, 'empty')]));
  },
  'first-start': () => overStarts(() => play('firstStart', newProfile())),
  start() {
    const profile = usedProfile();
    return overStarts(() => play('start', profile));
  },
  typing: () => play('typing', usedProfile()),
  frames: () => play('restless', usedProfile(), ['.', written('restless/RESTLESS.PAS', RESTLESS)]),
  variant: () => play('variant', usedProfile()),
  threads: () => play('threads', usedProfile()),
  'long-run': () => play('longRun', usedProfile()),
};

function refuse(reason: string): never {
  console.error(reason);
  process.exit(1);
}

const named = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(MEASURES);
if (!named.every((name) => Object.hasOwn(MEASURES, name))) refuse(`The measures: ${Object.keys(MEASURES).join(', ')}.`);
if (!electronPath)
  refuse('This needs Electron and a display. ELECTRON_OVERRIDE_DIST_PATH can name a folder that holds Electron.');

buildSync({
  entryPoints: ['bench/window/probe.ts'],
  outfile: probe,
  bundle: true,
  platform: 'node',
  external: ['electron'],
});
for (const name of named) {
  for (const [figure, value] of Object.entries(MEASURES[name]())) {
    console.log(figure.padEnd(56), value.toFixed(1).padStart(8));
  }
}
