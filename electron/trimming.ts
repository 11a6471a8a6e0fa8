import { app } from 'electron';

/** Makes Electron take less memory. Must be called before the app is ready. */
export function trimElectron(): void {
  // Nothing uses the network, so it needs no process of its own.
  addToSwitch('enable-features', 'NetworkServiceInProcess2', ',');
  // Left alone, a page that is redrawn all the time gathers 60 MB of garbage. The machine's thread is not affected.
  addToSwitch('js-flags', '--optimize-for-size', ' ');
  if (process.platform === 'linux') keepOpenGlFromGtk();
}

/** What the user has given on the command line still holds. */
function addToSwitch(name: string, value: string, separator: string): void {
  const given = app.commandLine.getSwitchValue(name);
  app.commandLine.appendSwitch(name, given ? value + separator + given : value);
}

/** GTK only draws the file dialogs, but at its start it would load the whole OpenGL driver. */
function keepOpenGlFromGtk(): void {
  if ('GDK_GL' in process.env) return;
  process.env.GDK_GL = 'disable';
  // A file manager that the app starts must not inherit it.
  app.once('ready', () => delete process.env.GDK_GL);
}
