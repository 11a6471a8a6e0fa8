/** What the profile, the roster and a hand-in all say of a student. One must never hold what another refuses. */
import * as z from 'zod';

export const MAX_NAME_LENGTH = 200;
export const MAX_GROUP_LENGTH = 100;

export const studentFields = { name: z.string().max(MAX_NAME_LENGTH), group: z.string().max(MAX_GROUP_LENGTH) };

export const compilerFields = {
  /** Default compiler switches, as in Turbo Pascal's Options: `{ G: true }` is `{$G+}`. */
  switches: z.record(z.string().regex(/^[A-Z]$/), z.boolean()),
  /** Folders of the workspace in which to look for units. */
  unitPath: z.array(z.string().max(1024)).max(32),
};
