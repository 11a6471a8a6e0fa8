/** Builds `dist/`: the command, the workers, Electron's two scripts and the window. */
import { execFileSync } from 'node:child_process';
import { copyFileSync, rmSync, writeFileSync } from 'node:fs';
import { type BuildOptions, build } from 'esbuild';
import { thirdPartyLicences } from './licences';
import { rawImports } from './raw-imports.mjs';

const common: BuildOptions = {
  bundle: true,
  charset: 'utf8',
  metafile: true,
  plugins: [rawImports],
  logLevel: 'error',
};

rmSync('dist', { recursive: true, force: true });

const results = await Promise.all([
  build({
    ...common,
    entryPoints: {
      doslab: 'cli/main.ts',
      command: 'cli/index.ts',
      'session-worker': 'host/session/worker.ts',
      'job-worker': 'host/jobs/worker.ts',
      'editor-worker': 'host/jobs/editor-worker.ts',
      electron: 'electron/main.ts',
      preload: 'electron/preload.ts',
    },
    outdir: 'dist',
    outExtension: { '.js': '.cjs' },
    platform: 'node',
    target: 'node20',
    external: ['electron'],
    // `ws` would look for two native speed-ups in every folder above ours, where another user may have put anything.
    define: { 'process.env.WS_NO_BUFFER_UTIL': 'true', 'process.env.WS_NO_UTF_8_VALIDATE': 'true' },
  }),
  build({
    ...common,
    entryPoints: ['renderer/main.tsx'],
    outdir: 'dist/window',
    target: 'chrome120',
    minify: true,
    loader: { '.woff2': 'file', '.png': 'file', '.svg': 'file' },
  }),
]);

copyFileSync('renderer/index.html', 'dist/window/index.html');
copyFileSync('build/package/icon.png', 'dist/window/icon.png');
execFileSync(process.execPath, ['build/run.mjs', 'build/warm-up.ts'], { stdio: ['ignore', 'ignore', 'inherit'] });
const inputs = results.flatMap(({ metafile }) => Object.keys(metafile?.inputs ?? {}));
writeFileSync('dist/THIRD-PARTY-LICENSES.txt', thirdPartyLicences(inputs));
