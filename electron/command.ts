/** The installed app carries the command. It runs here, since the fuse that would make Electron act as Node is off. */
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { app } from 'electron';
import type * as Command from '../cli';

export async function runAsCommand(words: string[], code: string): Promise<void> {
  app.disableHardwareAcceleration();
  app.dock?.hide();
  // A pipe closed early is no fault. Unheard, it would make Electron show a dialog and wait.
  process.stdout.on('error', () => app.exit());
  // An import would put the compiler and the emulator in this bundle, and the window would wait for them at each start.
  const bundle = join(code, 'command.cjs');
  const { runCommand }: typeof Command = createRequire(bundle)(bundle);
  const status = await runCommand(words, code);
  // A pipe may not have taken all of the output yet.
  process.stdout.write('', () => app.exit(status));
}
