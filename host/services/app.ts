import { join } from 'node:path';
import type { App } from '../app';
import { readFile } from '../disk/files';
import type { appCalls, Handlers } from '../protocol';
import { given } from './given';

export const LICENCES_FILE = 'THIRD-PARTY-LICENSES.txt';

export function appHandlers(app: App): Handlers<typeof appCalls> {
  const { settings, desktop } = app;
  const switchTo = (id: string) => {
    settings.switchTo(id);
    app.unlocked = false;
    app.openOwnFolder();
  };
  return {
    'app.state': () => app.state,
    'app.setPreferences': (changes) => app.change(() => settings.setPreferences(given(changes))),
    'app.updateStudent': (changes) => app.change(() => settings.updateStudent(given(changes))),
    'app.addStudent': (details) => app.change(() => switchTo(settings.addStudent(details).id)),
    'app.switchStudent': ({ id }) => app.change(() => switchTo(id)),
    'app.forgetStudent': ({ id }) => app.change(() => settings.forget(id)),
    'app.pickFolder': () => desktop?.pickFolder() ?? null,
    'app.openFolder': ({ folder, keep }) =>
      app.change(() => {
        app.openFolder(folder);
        if (keep) settings.updateStudent({ folder: app.workspace.root });
      }),
    'app.takeFileToOpen': () => {
      const file = app.fileToOpen;
      app.fileToOpen = null;
      return file;
    },
    'app.setMenus': ({ menus }) => desktop?.setMenus(menus, (command) => app.emit('app.command', command)),
    'app.licences': () => new TextDecoder().decode(readFile(join(app.places.code, LICENCES_FILE))),
  };
}
