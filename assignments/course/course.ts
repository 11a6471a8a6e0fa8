/** What an instructor decides for a course, and its file. `docs/formats/course.md` describes the format. */
import * as z from 'zod';
import { storedFormat } from '../../text';
import { VARIANTS, variantNumber, variantSchema } from '../catalogue';
import { studentFields } from '../student';
import { messages } from './messages';

export const MAX_ROSTER_LENGTH = 5000;

const offeredVariant = variantSchema.extend({
  enabled: z.boolean(),
  /** Students cannot run it in the other mode. */
  modeFixed: z.boolean(),
});
export type OfferedVariant = z.infer<typeof offeredVariant>;

const rosterEntry = z.object({ ...studentFields, name: studentFields.name.min(1), variant: variantNumber });
export type RosterEntry = z.infer<typeof rosterEntry>;

/** All of a course but its password. */
export const courseSettings = z.object({
  title: z.string().max(200),
  hideSolutions: z.boolean(),
  variants: z
    .array(offeredVariant)
    .refine((variants) => new Set(variants.map(({ number }) => number)).size === variants.length),
  roster: z.array(rosterEntry).max(MAX_ROSTER_LENGTH),
});
export type CourseSettings = z.infer<typeof courseSettings>;

const hex = (bytes: number) => z.string().regex(new RegExp(`^[0-9a-f]{${bytes * 2}}$`));
const passwordHash = z.object({ salt: hex(16), scrypt: hex(32) });
export type PasswordHash = z.infer<typeof passwordHash>;

const course = courseSettings.extend({ password: passwordHash.nullable() });
export type Course = z.infer<typeof course>;

export const courseFormat = storedFormat({
  name: 'doslab-course',
  version: 1,
  title: messages.courseFile,
  schema: course,
});

/** In force until an instructor decides otherwise: everything is on offer. */
export const DEFAULT_COURSE: Course = {
  title: '',
  hideSolutions: false,
  variants: VARIANTS.map((variant) => ({ ...variant, enabled: true, modeFixed: false })),
  roster: [],
  password: null,
};
