import { basename } from 'node:path';
import { decodeText, UserError } from '../../text';
import type { App } from '../app';
import { messages } from '../messages';
import type { fileCalls, Handlers } from '../protocol';

export function fileHandlers(app: App): Handlers<typeof fileCalls> {
  return {
    'files.list': () => app.workspace.list(),
    'files.read': ({ path }) => app.workspace.read(path),
    'files.save': ({ path, text, revision }) => app.workspace.save(path, text, revision),
    'files.create': ({ path, text }) => app.workspace.create(path, text),
    'files.createFolder': ({ path }) => app.workspace.createFolder(path),
    'files.rename': ({ from, to }) => app.workspace.rename(from, to),
    'files.delete': ({ path }) => app.workspace.delete(path),
    'files.import': ({ path, bytes }) => app.workspace.import(path, bytes),
    'files.reveal': ({ path = '' }) => {
      const { folder } = app.workspace;
      if (!app.desktop) throw new UserError(messages.noFileManager(folder.locate(path)));
      app.desktop.reveal(folder.locate(path), path === '' ? 'folder' : 'file');
    },
    'files.exportZip': ({ unsaved }) => ({
      name: `${basename(app.workspace.root)}.zip`,
      bytes: app.workspace.zip(unsaved),
    }),

    'drafts.list': () => app.workspace.drafts.list(),
    'drafts.put': (draft) => app.workspace.drafts.put(draft),
    'drafts.discard': ({ path }) => app.workspace.discardDraft(path),

    'history.list': ({ path }) => app.workspace.history.list(path),
    'history.read': ({ id }) => decodeText(app.workspace.history.read(id).bytes).text,
    'history.restore': ({ id }) => {
      const { path, bytes } = app.workspace.history.read(id);
      app.workspace.discardDraft(path);
      app.workspace.replace(path, bytes, 'replaced');
      return path;
    },
  };
}
