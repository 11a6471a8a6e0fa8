import { type Cell, FREE, type Model, type Position, STOPPED, type Step, stepKey } from './model';
import { mix } from './random';

/** Where all the threads stand in the model, and how they got there. */
interface State {
  hash: number;
  /** By handle. Undefined for a thread that was not seen to come back from its last step. */
  positions: (Position | undefined)[];
  /** By the cell's number. One that is missing has its initial value. */
  values: (number | undefined)[];
  origin?: { state: State; position: Position };
}

/** The positions from which threads take a step, in order. */
export type Route = Position[];

const MAX_STATES = 300_000;
const STATES_BETWEEN_PAUSES = 2_000;
/** As much time as so many instructions take. */
const WORK_FOR_A_STEP = 25;

/**
 * Tries every order of the threads' steps in the model, where a step costs a thousandth of a trial. It asks for the
 * machine only to see a step that the model lacks, or to play what looks like a deadlock.
 */
export class Interleavings {
  private readonly seen = new Set<number>();
  private readonly queue: State[] = [];
  private readonly askedFor = new Set<Step>();
  private readonly triedWaits = new Set<string>();

  constructor(
    private readonly model: Model,
    private readonly spend: (work: number) => void,
  ) {}

  /** Each route must be played by an `Itinerary` before the next is asked for. Undefined is a moment to pause. */
  *routes(): Generator<Route | undefined> {
    yield [];
    this.add({ hash: 0, positions: this.model.starts.map(({ next }) => next), values: [] });
    for (const [index, state] of this.queue.entries()) {
      if (index % STATES_BETWEEN_PAUSES === 0) yield undefined;
      const active = state.positions.filter((position) => this.isActive(state, position));
      const movable = active.filter((position) => !isBlocked(state, position));
      const stuck = active.filter((position) => this.isStuck(state, position));
      if (stuck.length > 0 && this.isNewWait(stuck, movable.length)) yield [...routeTo(state), ...stuck];

      // A step that touches nothing shared comes to the same whenever it is taken, so one order of it is enough.
      const local = movable.find(({ cell }) => !cell);
      for (const position of local ? [local, ...movable] : movable) {
        const known = position.steps.get(stepKey(position, valueIn(state, position.cell)));
        const step = known && (known.next || this.askedFor.has(known)) ? known : yield* this.learn(state, position);
        if (this.take(state, position, step) && position === local) break;
      }
    }
  }

  /** If the machine goes another way than the model says, the thread is given up here and not asked for again. */
  private *learn(state: State, position: Position): Generator<Route, Step> {
    yield [...routeTo(state), position];
    const value = valueIn(state, position.cell);
    const step = position.steps.get(stepKey(position, value)) ?? { written: value, next: undefined };
    position.steps.set(stepKey(position, value), step);
    this.askedFor.add(step);
    return step;
  }

  /** Whether the step leads to a state that is new. */
  private take(state: State, position: Position, { written, next }: Step): boolean {
    this.spend(WORK_FOR_A_STEP);
    const { cell, handle } = position;
    const before = valueIn(state, cell);
    const changes = cell !== undefined && written !== before;
    const ofCell = changes ? mix(cell.number, before) ^ mix(cell.number, written) : 0;
    const hash = state.hash ^ position.hash ^ (next?.hash ?? 0) ^ ofCell;
    if (this.seen.has(hash) || this.seen.size >= MAX_STATES) return false;
    const values = changes ? state.values.slice() : state.values;
    if (changes) values[cell.number] = written;
    this.add({ hash, positions: state.positions.with(handle, next), values, origin: { state, position } });
    return true;
  }

  private add(state: State): void {
    this.seen.add(state.hash);
    this.queue.push(state);
  }

  private isActive(state: State, position: Position | undefined): position is Position {
    return position !== undefined && valueIn(state, this.model.stopCells[position.handle]) !== STOPPED;
  }

  /** Whether its wait leads round a ring, or to a thread that will not go on. */
  private isStuck(state: State, start: Position): boolean {
    let position = start;
    for (let links = 0; links < state.positions.length; links++) {
      if (!isBlocked(state, position)) return false;
      const holder = state.positions[valueIn(state, position.cell)];
      if (!this.isActive(state, holder)) return true;
      position = holder;
    }
    return true;
  }

  /** A thread that still moves may free a section or wake its holder, so the same waits are tried again without one. */
  private isNewWait(stuck: Position[], movable: number): boolean {
    const { triedWaits } = this;
    const waits = `${stuck.map(({ handle, point }) => [handle, point.address])} ${movable > 0}`;
    return triedWaits.size < triedWaits.add(waits).size;
  }
}

function valueIn({ values }: State, cell: Cell | undefined): number {
  return cell ? (values[cell.number] ?? cell.initial) : 0;
}

function isBlocked(state: State, { point, cell }: Position): boolean {
  return point.calls === 'EnterCritical' && valueIn(state, cell) !== FREE;
}

function routeTo(end: State): Route {
  const route: Route = [];
  for (let { origin } = end; origin; { origin } = origin.state) route.push(origin.position);
  return route.reverse();
}
