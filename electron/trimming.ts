import { app } from 'electron';

/** Leaves out the parts of Electron that the app has no use for. Must be called before the app is ready. */
export function trimElectron(): void {
  // Nothing uses the network, so it needs no process of its own.
  const features = [app.commandLine.getSwitchValue('enable-features'), 'NetworkServiceInProcess2'];
  app.commandLine.appendSwitch('enable-features', features.filter(Boolean).join());

  // GTK only draws the file dialogs, but would load the whole OpenGL driver to choose a visual for them.
  if (process.platform !== 'linux' || 'GDK_GL' in process.env) return;
  process.env.GDK_GL = 'disable';
  // A file manager that the app starts must not inherit it.
  app.once('ready', () => delete process.env.GDK_GL);
}
