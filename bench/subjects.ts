/** Pascal programs to measure on. */
import { findTask, template } from '../assignments';
import { buildProgram, MemoryDrive, type Program, type WatchOptions } from '../lab';
import { encodeCp866 } from '../text';

export const FILE = 'MAIN.PAS';
export const IN_THE_WINDOW: WatchOptions = { timeline: true, history: true, hostMs: () => performance.now() };

export const driveWith = (source: string) => MemoryDrive.of({ [FILE]: encodeCp866(source) });
export const driveOf = (task: string) => driveWith(template(findTask(task)).text);

export function programOn(drive: MemoryDrive): Program {
  const built = buildProgram(drive, FILE);
  if (built.kind !== 'program') throw new Error('A program of the benchmark does not compile');
  return built.program;
}
