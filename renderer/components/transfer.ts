/** Files in and out of the window, the same way in Electron and in a browser. */
import type { Download } from '../../host';
import { UserError } from '../../text';
import { messages } from './messages';

const DOWNLOAD_LIFETIME_MS = 60_000;
/** The most that the host takes as a file, a replay or a course. */
export const LARGEST_FILE_MEGABYTES = 32;

/** Offers the content as a file to save. */
export function download(name: string, content: Uint8Array | Blob | string): void {
  const link = document.createElement('a');
  link.download = name;
  link.href = URL.createObjectURL(new Blob([content as BlobPart]));
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_LIFETIME_MS);
}

/** The same, for a file that the host has made and named. */
export function offer({ name, bytes }: Download): void {
  download(name, bytes);
}

/** Lets the user choose files. `accept` lists endings, such as `.csv,.txt`. Cancelling gives none. */
export function pickFiles({ accept = '', multiple = false } = {}): Promise<File[]> {
  const input = Object.assign(document.createElement('input'), { type: 'file', accept, multiple });
  return new Promise((resolve) => {
    input.onchange = () => resolve([...(input.files ?? [])]);
    input.oncancel = () => resolve([]);
    input.click();
  });
}

/** A huge file is refused before it is read into memory. */
export async function bytesOf(file: File): Promise<Uint8Array<ArrayBuffer>> {
  if (file.size > LARGEST_FILE_MEGABYTES << 20)
    throw new UserError(messages.tooLarge(file.name, LARGEST_FILE_MEGABYTES));
  return new Uint8Array(await file.arrayBuffer());
}
