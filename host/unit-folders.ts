import type { Drive, DrivePath } from '../emulator';
import { realPath } from './disk/files';
import { Folder } from './disk/folder';
import { FolderDrive } from './disk/folder-drive';

/** For the compiler alone: a drive that also shows these folders of the computer, under the names in `unitPath`. */
export function withUnitFolders(drive: Drive, folders: string[]): { drive: Drive; unitPath: DrivePath[] } {
  const mounts = new Map(
    folders.map((folder, at) => [`<units ${at + 1}>`, new FolderDrive(new Folder(realPath(folder)))]),
  );
  const route = (path: DrivePath): [Drive, DrivePath] => {
    const [first, ...rest] = path.split('/');
    const mounted = mounts.get(first);
    return mounted ? [mounted, rest.join('/')] : [drive, path];
  };
  const reading: Pick<Drive, 'list' | 'read'> = {
    list(directory) {
      const [target, path] = route(directory);
      const mountPoints = directory === '' ? [...mounts.keys()] : [];
      const entries = mountPoints.map((name) => ({
        name,
        kind: 'directory' as const,
        size: 0,
        modified: 0,
        attributes: 0,
      }));
      return [...target.list(path), ...entries];
    },
    read(file) {
      const [target, path] = route(file);
      return target.read(path);
    },
  };
  return { drive: Object.assign(Object.create(drive), reading), unitPath: [...mounts.keys()] };
}
