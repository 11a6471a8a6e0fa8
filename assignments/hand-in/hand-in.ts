/** What a student hands in: a zip of sources, reports and a description. `docs/formats/hand-in.md` has the format. */
import * as z from 'zod';
import type { DrivePath } from '../../lab';
import { storedFormat } from '../../text';
import { variantNumber } from '../catalogue';
import { compilerFields, studentFields } from '../student';
import { packArchive } from './archive';
import { messages } from './messages';

export const MANIFEST_FILE = 'doslab-hand-in.json';
const MAX_PROGRAMS = 10;

const program = z.object({ task: z.union([variantNumber, z.literal('deadlock')]), file: z.string().max(1024) });
/** The compiler's options are the student's, so that the instructor's PC makes the same EXE. */
const manifest = z.object({ ...studentFields, programs: z.array(program).min(1).max(MAX_PROGRAMS), ...compilerFields });
export type Manifest = z.infer<typeof manifest>;

export const manifestFormat = storedFormat({
  name: 'doslab-hand-in',
  version: 1,
  title: messages.manifest,
  schema: manifest,
});

export interface HandIn {
  manifest: Manifest;
  /** Every file that compiling and checking the programs read, as it is on the disk. */
  files: Map<DrivePath, Uint8Array>;
  /** HTML. */
  report: string;
}

export function packHandIn({ manifest, files, report }: HandIn, pdf?: Uint8Array): Uint8Array {
  return packArchive({
    'report.html': new TextEncoder().encode(report),
    ...(pdf && { 'report.pdf': pdf }),
    ...Object.fromEntries(files),
    [MANIFEST_FILE]: manifestFormat.encode(manifest),
  });
}

/** Such as `ИВТ-21_Иванов_Иван_3`, with nothing that a file system or a shell could take amiss. */
export function handInName({ name, group, programs }: Manifest): string {
  const words = `${group} ${name}`.match(/[\p{L}\d][\p{L}\d-]*/gu) ?? ['doslab'];
  return `${words.join('_').slice(0, 80)}_${programs[0].task}`;
}
