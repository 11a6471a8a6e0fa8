import { app, type BrowserWindow, dialog, Menu } from 'electron';
import { explain, findPlaces, Host } from '../host';
import { languageOf } from '../text';
import { APP_ID } from './app-id';
import { runAsCommand } from './command';
import { commandWords, fileToOpen } from './command-line';
import { createDesktop } from './desktop';
import { documentsFolder, keepChromiumFilesIn } from './folders';
import { secureApp, serveWindow } from './security';
import { trimElectron } from './trimming';
import { openWindow } from './window';

const code = __dirname;

keepChromiumFilesIn(findPlaces(code).profile);
const words = app.isPackaged ? commandWords(process.argv.slice(1)) : undefined;
if (words) void runAsCommand(words, code);
else if (app.requestSingleInstanceLock()) start();
else app.quit();

function start(): void {
  secureApp();
  trimElectron();
  Menu.setApplicationMenu(null);
  if (process.platform === 'win32' && app.isPackaged) app.setAppUserModelId(APP_ID);

  const opened = app.whenReady().then(open);
  // Without a window the process would stay unseen, and its lock would turn every later start away.
  opened.catch((error) => {
    dialog.showErrorBox('doslab', explain(error)[languageOf(systemLocale())]);
    app.exit(1);
  });

  const bringUp = async (file?: string) => {
    const { host, window } = await opened;
    if (window.isDestroyed()) return;
    if (file) host.openFile(file);
    if (window.isMinimized()) window.restore();
    window.focus();
  };
  void bringUp(fileToOpen(process.argv, process.cwd()));
  app.on('second-instance', (_event, commandLine, folder) => bringUp(fileToOpen(commandLine, folder)));
  app.on('open-file', (event, file) => {
    event.preventDefault();
    void bringUp(file);
  });
  // The window's own handler quits, once the host has closed.
  app.on('window-all-closed', () => {});
}

function open(): { host: Host; window: BrowserWindow } {
  const host = new Host({
    places: findPlaces(code, documentsFolder()),
    locale: systemLocale(),
    desktop: createDesktop(() => window),
  });
  serveWindow(code);
  const window: BrowserWindow = openWindow(host, code);
  window.on('closed', () => host.close().finally(() => app.quit()));
  return { host, window };
}

function systemLocale(): string {
  return app.getPreferredSystemLanguages()[0] ?? app.getLocale();
}
