/** The definition of the CPU: what each instruction does, a family to a file. */
import { ARITHMETIC } from './arithmetic';
import { CONTROL } from './control';
import { DECIMAL } from './decimal';
import type { Handlers } from './handler';
import { STRINGS } from './strings';
import { TRANSFERS } from './transfer';

export const HANDLERS: Handlers = { ...ARITHMETIC, ...CONTROL, ...DECIMAL, ...STRINGS, ...TRANSFERS };
