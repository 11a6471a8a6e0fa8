import * as z from 'zod';

const share = z.number().min(0).max(1);
const key = {
  kind: z.literal('key'),
  code: z.string().max(32),
  pressed: z.boolean(),
  character: z.string().max(2).optional(),
};
const text = { kind: z.literal('text'), text: z.string().max(65536) };
const mouse = { kind: z.literal('mouse'), x: share, y: share, buttons: z.int().min(0).max(31) };

/** A `MachineInput` from outside. Whatever passes here can be saved in a replay, and opened again. */
export const inputSchema = z.discriminatedUnion('kind', [
  z.strictObject(key),
  z.strictObject(text),
  z.strictObject(mouse),
]);

const at = z.int().min(0);

/** A `TimedInput` in a replay. Fields that we do not know are dropped. */
export const timedInputSchema = z.discriminatedUnion('kind', [
  z.object({ at, ...key }),
  z.object({ at, ...text }),
  z.object({ at, ...mouse }),
  z.object({ at, kind: z.literal('tick') }),
  z.object({ at, kind: z.literal('resume') }),
]);
