/** The standard routines that no Pascal heading could describe. Each has a grammar rule of its own. */
import { CONTROL_PROCEDURES } from './control';
import { FILE_FUNCTIONS, FILE_PROCEDURES } from './files';
import { INPUT_OUTPUT_PROCEDURES } from './input-output';
import { MEMORY_FUNCTIONS, MEMORY_PROCEDURES } from './memory';
import { NUMBER_FUNCTIONS } from './numbers';
import { ORDINAL_FUNCTIONS, ORDINAL_PROCEDURES } from './ordinals';
import { STRING_FUNCTIONS } from './strings';

export const MAGIC_FUNCTIONS = new Map(
  Object.entries({
    ...ORDINAL_FUNCTIONS,
    ...NUMBER_FUNCTIONS,
    ...STRING_FUNCTIONS,
    ...MEMORY_FUNCTIONS,
    ...FILE_FUNCTIONS,
  }),
);

export const MAGIC_PROCEDURES = new Map(
  Object.entries({
    ...ORDINAL_PROCEDURES,
    ...INPUT_OUTPUT_PROCEDURES,
    ...MEMORY_PROCEDURES,
    ...FILE_PROCEDURES,
    ...CONTROL_PROCEDURES,
  }),
);
