/** Making zips and opening them. */
import { type UnzipFileInfo, unzipSync, zipSync } from 'fflate';
import { type Drive, type DrivePath, MemoryDrive } from '../../lab';
import { decodeCp866, UserError } from '../../text';
import { messages } from './messages';

export const MAX_ZIP_FILES = 2000;
export const MAX_UNPACKED_MEGABYTES = 16;
const MAX_NAME_LENGTH = 400;
/** Reports and the like. They are listed, with no content. */
const NOT_UNPACKED = /\.(pdf|html?|docx?|odt|png|jpe?g|zip|rar|7z|exe|tpu|bak)$/i;
const SYSTEM_LITTER = /(^|\/)(\.|__MACOSX\/)/;

/** A zip cannot be dated outside these years, and a PC whose battery is flat may think that it is 1970. */
const [EARLIEST_DATE, LATEST_DATE] = [new Date(1980, 0).getTime(), new Date(2099, 0).getTime()];

export function packArchive(files: Record<DrivePath, Uint8Array>): Uint8Array {
  return zipSync(files, { mtime: Math.min(Math.max(Date.now(), EARLIEST_DATE), LATEST_DATE) });
}

/** A student's zip as a drive in memory. Nothing in it is trusted, and nothing is written to a disk. */
export function openArchive(zip: Uint8Array): Drive {
  const files = new Map<DrivePath, Uint8Array>();
  const declaredSizes = new Map<string, number>();
  let count = 0;
  let size = 0;
  const filter = ({ name, size: packed, originalSize }: UnzipFileInfo): boolean => {
    const path = pathOf(name);
    const isFile = path !== '' && !/[\\/]$/.test(name) && !SYSTEM_LITTER.test(path);
    const wanted = isFile && !NOT_UNPACKED.test(path);
    // fflate never makes more of a file than the zip declares, and reads no more than `packed` to do it.
    size += wanted ? Math.max(packed, originalSize) : 0;
    if (++count > MAX_ZIP_FILES || size > MAX_UNPACKED_MEGABYTES << 20) {
      throw new UserError(messages.zipTooLarge(MAX_ZIP_FILES, MAX_UNPACKED_MEGABYTES));
    }
    if (isFile) files.set(path, new Uint8Array());
    declaredSizes.set(name, originalSize);
    return wanted;
  };

  try {
    for (const [name, bytes] of Object.entries(unzipSync(zip, { filter, filenameDecoder }))) {
      // fflate knows nothing of passwords, and gives what it makes of the encrypted bytes.
      if (bytes.length !== declaredSizes.get(name)) throw new UserError(messages.damagedZip);
      files.set(pathOf(name), bytes);
    }
    return MemoryDrive.of(Object.fromEntries(files));
  } catch (error) {
    throw error instanceof UserError ? error : new UserError(messages.damagedZip);
  }
}

function pathOf(stored: string): DrivePath {
  const name = stored.normalize();
  const parts = name.split(/[\\/]/).filter((part) => part !== '' && part !== '.');
  if (parts.includes('..') || /^([\\/]|[a-z]:)/i.test(name) || name.length > MAX_NAME_LENGTH) {
    throw new UserError(messages.escapingName(name.slice(0, MAX_NAME_LENGTH)));
  }
  return parts.join('/');
}

/** For a name that is not marked as UTF-8. Russian Windows wrote it in CP866, and a Mac in UTF-8. */
function filenameDecoder(bytes: Uint8Array): string {
  const utf8 = new TextDecoder().decode(bytes);
  return utf8.includes('\ufffd') ? decodeCp866(bytes) : utf8;
}
