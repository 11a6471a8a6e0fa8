import { linear } from '../../emulator';
import type { DebugInfo, DebugModule, DebugRoutine, Type } from '../../pascal';
import type { SourceLine } from '../result';

/** Whose code it is: the student's, the scheduler unit's (whoever wrote that copy), or another standard unit's. */
export type Author = 'student' | 'scheduler' | 'library';

/** A routine where DOS has loaded it. `base` plus any of its offsets is a linear address. */
export interface Routine extends DebugRoutine {
  module: DebugModule;
  author: Author;
  segment: number;
  base: number;
}

export interface Variable {
  type: Type;
  /** Linear. */
  address: number;
}

const SCHEDULER_ROUTINES = [
  'RegisterThread',
  'ExecuteRegisteredThreads',
  'ClearThreads',
  'StopThread',
  'RunThread',
  'SwitchThreads',
  'LoopBack',
  'EnterCritical',
  'LeaveCritical',
  'TimerHandler',
] as const;
export type SchedulerRoutine = (typeof SCHEDULER_ROUTINES)[number];

export function named<T extends { name: string }>(items: readonly T[], name: string): T | undefined {
  const wanted = name.toUpperCase();
  return items.find((item) => item.name.toUpperCase() === wanted);
}

/** Debug information of a loaded program, by name and by address. */
export class Symbols {
  readonly modules: readonly DebugModule[];
  readonly dataSegment: number;
  /** In the order of their addresses. */
  readonly routines: readonly Routine[];
  /** Known by its routines, so a renamed copy of H314TASK is found too, and so is one pasted into the program. */
  readonly scheduler: DebugModule | undefined;
  /** The linear addresses at which `routines` start. */
  private readonly starts: Int32Array;

  constructor(
    debugInfo: DebugInfo | undefined,
    readonly loadSegment: number,
  ) {
    this.modules = debugInfo?.modules ?? [];
    this.dataSegment = loadSegment + (debugInfo?.dataSegment ?? 0);
    this.scheduler = this.modules.find((module) => named(module.routines, 'RegisterThread'));
    this.routines = this.modules
      .flatMap((module) => {
        const segment = loadSegment + module.codeSegment;
        const base = linear(segment, 0);
        return module.routines.map((routine) => ({
          ...routine,
          module,
          author: this.authorOf(module, routine),
          segment,
          base,
        }));
      })
      .sort((a, b) => a.base + a.entry - (b.base + b.entry));
    this.starts = Int32Array.from(this.routines, ({ base, entry }) => base + entry);
  }

  /** By a name such as `Graph.Line`. */
  routine(qualifiedName: string): Routine | undefined {
    const [unit, ...name] = qualifiedName.split('.');
    return this.routineOf(named(this.modules, unit), name.join('.'));
  }

  schedulerRoutine(name: SchedulerRoutine): Routine | undefined {
    return this.routineOf(this.scheduler, name);
  }

  /** By a name such as `System.ExitCode`. */
  global(qualifiedName: string): Variable | undefined {
    const [unit, name] = qualifiedName.split('.');
    return this.globalOf(named(this.modules, unit), name);
  }

  globalOf(module: DebugModule | undefined, name: string): Variable | undefined {
    const variable = named(module?.globals ?? [], name);
    if (!variable) return undefined;
    const { type, location } = variable;
    const segment = location.kind === 'absolute' ? location.segment : this.dataSegment;
    return { type, address: linear(segment, location.offset) };
  }

  routineAt(address: number): Routine | undefined {
    let low = 0;
    for (let high = this.starts.length; low < high; ) {
      const middle = (low + high) >> 1;
      if (address < this.starts[middle]) high = middle;
      else low = middle + 1;
    }
    const routine = low > 0 ? this.routines[low - 1] : undefined;
    return routine && address < routine.base + routine.end ? routine : undefined;
  }

  lineAt(address: number): SourceLine | undefined {
    const routine = this.routineAt(address);
    const found = routine?.lines.findLast(({ offset }) => routine.base + offset <= address);
    return found && { file: found.file, line: found.line };
  }

  private routineOf(module: DebugModule | undefined, name: string): Routine | undefined {
    const candidates = this.routines.filter((routine) => routine.module === module && routine.parent === undefined);
    return named(candidates, name);
  }

  private authorOf(module: DebugModule, routine: DebugRoutine): Author {
    if (module !== this.scheduler) return module.library ? 'library' : 'student';
    const isUnit = module !== this.modules.at(-1);
    return isUnit || SCHEDULER_ROUTINES.some((name) => named([routine], name)) ? 'scheduler' : 'student';
  }
}
