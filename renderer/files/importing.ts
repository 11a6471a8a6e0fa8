/** Copying files from elsewhere on the computer into the workspace. */
import { UserError } from '../../text';
import { bytesOf, pickFiles, showFailure, toast } from '../components';
import { openFile } from '../editor';
import { call } from '../host';
import { isPascal, joinPath } from '../paths';
import { showSidebar } from '../shell';
import { listFiles } from './file-actions';
import { messages } from './messages';

/** More than this in one drop is a slip, such as the whole of Documents. */
const MOST_DROPPED = 500;

type Incoming = { path: string; file: File };

async function importAll(incoming: Incoming[]): Promise<void> {
  const paths: string[] = [];
  for (const { path, file } of incoming) {
    try {
      paths.push(await call('files.import', { path, bytes: await bytesOf(file) }));
    } catch (error) {
      showFailure(error);
    }
  }
  if (paths.length === 0) return;
  await listFiles();
  showSidebar('files');
  toast('success', messages.imported(paths));
  const source = paths.find(isPascal);
  if (source) await openFile(source);
}

export async function addFiles(): Promise<void> {
  await importAll((await pickFiles({ multiple: true })).map((file) => ({ path: file.name, file })));
}

async function* entriesOf(folder: FileSystemDirectoryEntry): AsyncGenerator<FileSystemEntry> {
  const reader = folder.createReader();
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return;
    yield* batch.filter(({ name }) => !name.startsWith('.'));
  }
}

async function* filesUnder(dropped: FileSystemEntry | File, folder: string): AsyncGenerator<Incoming> {
  const path = joinPath(folder, dropped.name);
  if (dropped instanceof File) yield { path, file: dropped };
  else if (dropped.isFile) {
    const entry = dropped as FileSystemFileEntry;
    yield { path, file: await new Promise((resolve, reject) => entry.file(resolve, reject)) };
  } else for await (const child of entriesOf(dropped as FileSystemDirectoryEntry)) yield* filesUnder(child, path);
}

/** Files and whole folders dragged in from the desktop. */
export async function importDropped({ items }: DataTransfer, folder: string): Promise<void> {
  // The items can be read only while the drop is being handled.
  const dropped = [...items].flatMap((item) => item.webkitGetAsEntry() ?? item.getAsFile() ?? []);
  const incoming: Incoming[] = [];
  for (const root of dropped) {
    for await (const file of filesUnder(root, folder)) {
      if (incoming.push(file) > MOST_DROPPED) throw new UserError(messages.tooMany(MOST_DROPPED));
    }
  }
  if (incoming.length === 0) toast('info', messages.nothingDropped);
  else await importAll(incoming);
}
