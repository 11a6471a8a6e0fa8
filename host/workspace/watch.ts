import fs from 'node:fs';
import { relative, sep } from 'node:path';
import { watch } from 'chokidar';
import { systemCode } from '../disk/disk-error';
import { realPath } from '../disk/files';
import { MAX_FILES } from './workspace';

/** Changes that come this close together are told as one. */
const GATHER_MS = 80;
/** For 50 ms after it has told of a change to a file, chokidar drops any other. */
const DEAF_MS = 60;
/** Changes deeper down than this show up when the list is next read. */
const DEPTH = 6;
const HIDDEN = /(^|\/)\./;
/** A .PAS opened from the home folder makes that the workspace, and Windows never stops writing to these. */
const WINDOWS_OWN = /^(AppData(\/|$)|ntuser\.)/i;

/** A watch that fails is let go, and nothing is lost: a save still finds a conflict by the file's revision. */
type Watch = (root: string, changed: (path: string) => void) => { close(): void | Promise<void> } | undefined;

/** Tells of files that are made, changed or removed in a folder, until the returned function is called. */
export function watchFolder(
  root: string,
  listener: (paths: string[]) => void,
  start: Watch = process.platform === 'win32' ? watchWholeTree : watchEachFolder,
): () => Promise<void> {
  const changed = new Set<string>();
  let timer: NodeJS.Timeout | undefined;
  const tell = () => {
    listener([...changed]);
    changed.clear();
    timer = undefined;
  };
  const watcher = start(root, (path) => {
    changed.add(path);
    timer ??= setTimeout(tell, GATHER_MS);
  });

  return async () => {
    clearTimeout(timer);
    await watcher?.close();
  };
}

const withSlashes = (path: string) => path.split(sep).join('/');

const watchEachFolder: Watch = (root, changed) => {
  const inside = (place: string) => withSlashes(relative(root, place));
  const seen = new Set<string>();
  // The home folder is too large to watch whole.
  const ignored = (place: string) => {
    const path = inside(place);
    if (HIDDEN.test(path) || (seen.size >= MAX_FILES && path.includes('/') && !seen.has(path))) return true;
    seen.add(path);
    return false;
  };
  const echoes = new Map<string, NodeJS.Timeout>();
  const tellTwice = (path: string) => {
    changed(path);
    clearTimeout(echoes.get(path));
    echoes.set(
      path,
      setTimeout(() => echoes.delete(path) && changed(path), DEAF_MS),
    );
  };
  const watcher = watch(root, { ignored, ignoreInitial: true, followSymlinks: false, depth: DEPTH })
    .on('all', (_kind, place) => tellTwice(inside(place)))
    .on('error', () => {});
  return {
    close() {
      for (const echo of echoes.values()) clearTimeout(echo);
      return watcher.close();
    },
  };
};

/** Windows will not rename a folder while a folder inside it is watched, so there only the root is held open. */
export const watchWholeTree: Watch = (root, changed) => {
  try {
    // Given a short name such as STUDEN~1, Node can abort at the first change.
    const watcher = fs.watch(realPath(root), { recursive: true }, (_kind, name) => {
      // There is no name when more has changed than the system could list.
      const path = withSlashes(name ?? '');
      if (!HIDDEN.test(path) && !WINDOWS_OWN.test(path)) changed(path);
    });
    return watcher.on('error', () => watcher.close());
  } catch (error) {
    if (!systemCode(error)) throw error;
    return undefined;
  }
};
