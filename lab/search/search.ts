import type { Program } from '../program/build';
import type { RunOptions } from '../run/options';
import { Run } from '../run/run';
import { Interleavings } from './interleavings';
import { Itinerary } from './itinerary';
import { RingCloser } from './lock-order';
import { Model } from './model';
import { seededRandom } from './random';
import { type Director, type Schedule, Script, tickCount } from './schedule';
import { Frontier, Scout } from './scout';
import { answerPrompt, type Lead, type Mark, Stage } from './stage';

/** Yields whenever it is a good moment to report progress, and returns a run that stands at a deadlock. */
export type Searching = Generator<void, Run | undefined>;

const MAX_SECONDS = 120;
const PRELUDE_STEP = 250_000;
const FIRST_MARK_INTERVAL = 20_000;
const MAX_MARKS = 48;
const PATIENCES = [8, 2_000];
const LONG_HOLD = 400;
/** On average, one visit in so many gets a tick. */
const STORM_RARITIES = [3, 10, 30, 100, 5, 300];
/** From the first step of a repeated instruction to well inside a routine of the library. */
const DELAYS = [1, 2, 4, 8, 12, 16, 20, 24, 28, 32, 40, 48, 64, 96, 128, 256];
const MAX_SHRINKING_TRIALS = 150;
const CONFIRMING_SECONDS = 4;

/** One search of one program with one seed. The shares of its budget that each stage gets are in `findAny`. */
export class Search {
  readonly stage: Stage;
  private readonly frontier = new Frontier();
  private readonly triedRings = new Set<string>();
  /** The signatures of deadlocks that are real, but that `accepts` has refused. */
  private readonly refused = new Set<string>();
  private readonly random = seededRandom(1);
  private marks: Mark[] = [];
  /** The untouched run was still going when its share was spent. */
  private isLong = false;

  constructor(
    private readonly program: Program,
    private readonly options: RunOptions,
    private readonly budget: number,
    private readonly accepts = (_run: Run) => true,
  ) {
    const run = Run.start(program, { ...options, seconds: MAX_SECONDS });
    this.stage = new Stage(run);
  }

  *all(): Searching {
    yield* this.reachThreads();
    const found = yield* this.findAny();
    // The aimed and the random stages may use more ticks than are needed, so the systematic one has another go.
    const ticks = found?.replay().inputs.filter(({ kind }) => kind === 'tick').length ?? 0;
    return (ticks > 1 ? yield* this.addTicksOneByOne(0.2, ticks - 1) : undefined) ?? found;
  }

  private *findAny(): Searching {
    return (
      (yield* this.runUntouched(0.2)) ??
      (yield* this.addTicksOneByOne(0.05)) ??
      (yield* this.closeRings(0.15)) ??
      (yield* this.addTicksOneByOne(0.25)) ??
      (yield* this.closeRings(0.05)) ??
      (yield* this.interleave(0.2)) ??
      (yield* this.holdForLong(0.15)) ??
      (yield* this.closeRings(0.05)) ??
      (yield* this.storm(0.15)) ??
      (yield* this.closeRings(0.1)) ??
      (yield* this.cutCalls(0.03)) ??
      (yield* this.closeRings(0.03)) ??
      (yield* this.skim(0.15))
    );
  }

  /** Every trial starts just before the first switch. */
  private *reachThreads(): Generator<void> {
    const { run } = this.stage;
    let before = run.snapshot();
    let firstSwitch: number | undefined;
    const remove = run.onEvent(({ kind, instruction }) => {
      if (kind !== 'switch') return;
      firstSwitch = instruction;
      run.pause();
    });
    for (let step = 1; firstSwitch === undefined && !run.outcome; step++) {
      before = run.snapshot();
      if (run.advance(run.instructions + PRELUDE_STEP).kind === 'reached') answerPrompt(run, step);
      yield;
    }
    remove();
    run.restore(before);
    if (firstSwitch !== undefined) run.advance(firstSwitch - 1);
    this.marks = [this.stage.mark()];
  }

  /** The program as it runs by itself, with marks along the way so that later trials need not run their beginning. */
  private *runUntouched(share: number): Searching {
    const { stage } = this;
    const scout = new Scout(stage, this.frontier);
    let interval = FIRST_MARK_INTERVAL;
    const hasSeenEnough = () => {
      if (stage.run.instructions - this.marks[this.marks.length - 1].run.instructions < interval) return false;
      if (this.marks.push(stage.mark()) > MAX_MARKS) {
        this.marks = this.marks.filter((_, index) => index % 2 === 0);
        interval *= 2;
      }
      return false;
    };
    const found = yield* this.attempt(
      { holds: (visit) => scout.holds(visit), keeps: () => false, hasSeenEnough },
      share,
    );
    this.isLong = !stage.run.outcome;
    return found;
  }

  /** Fewest ticks first. */
  private *addTicksOneByOne(share: number, mostTicks = Number.POSITIVE_INFINITY): Searching {
    const hasWork = this.allow(share);
    for (let next = this.frontier.next(); next; next = hasWork() ? this.frontier.next() : undefined) {
      const { parent, branchesAt } = next;
      if (parent.length >= mostTicks) continue;
      const start = this.marks.findLast((mark) => mark.run.instructions < branchesAt);
      const found = yield* this.attempt(new Scout(this.stage, this.frontier, next), 0.02, start);
      if (found) return found;
    }
    return undefined;
  }

  /** Aims at each deadlock that the orders of entry allow, however many ticks it takes. */
  private *closeRings(share: number): Searching {
    const hasWork = this.allow(share);
    const rings = this.stage.lockOrder.rings();
    for (const patience of PATIENCES) {
      for (const ring of rings) {
        const key = `${patience} ${ring.map(({ thread, held, wanted }) => [thread, held, wanted])}`;
        if (this.triedRings.has(key) || !hasWork()) continue;
        this.triedRings.add(key);
        const leadUps = ring.map((part) => part.leadUp).filter(({ length }) => length > 0);
        const ways = [[], ...leadUps, ...leadUps, ...(leadUps.length > 1 ? [leadUps.flat()] : [])];
        for (const [way, leadUp] of ways.entries()) {
          const closer = new RingCloser(this.stage.run.watcher, ring, leadUp, patience, way > leadUps.length);
          const found = yield* this.attempt(closer, share / Math.min(rings.length + 1, 8));
          if (found) return found;
        }
      }
    }
    return undefined;
  }

  /** Every order of the threads' steps, for a deadlock that needs several separate races won. */
  private *interleave(share: number): Searching {
    const { run, spend } = this.stage;
    const hasWork = this.allow(share);
    run.restore(this.marks[0].run);
    if (run.watcher.state.mode !== 'preemptive') return undefined;
    const model = new Model(run.watcher);
    for (const route of new Interleavings(model, spend).routes()) {
      if (!hasWork()) break;
      const found = route ? yield* this.attempt(new Itinerary(run.watcher, model, route), share / 10) : yield;
      if (found) return found;
    }
    return undefined;
  }

  /** Keeps a thread at a point for many turns while the others get far ahead: each point, then random sets of them. */
  private *holdForLong(share: number): Searching {
    const { random } = this;
    const hasWork = this.allow(share);
    const slots = [...this.frontier.slots];
    const randomHold = () => {
      const [slot, visits] = slots[random(slots.length)];
      return { slot, visit: 1 + random(Math.min(visits, 4 ** random(5))), ticks: 1 + random(LONG_HOLD >> random(9)) };
    };
    for (let index = 0; slots.length > 0 && hasWork(); index++) {
      const schedule =
        index < slots.length
          ? [{ slot: slots[index][0], visit: 1, ticks: LONG_HOLD }]
          : Array.from({ length: 1 + random(3) }, randomHold);
      const found = yield* this.attempt(new Script(schedule), share / Math.min(slots.length, 60));
      if (found) return found;
    }
    return undefined;
  }

  /** Ticks at random, as on a very slow PC. The guest's clock races too, which brings on what happens late. */
  private *storm(share: number): Searching {
    const { random } = this;
    const hasWork = this.allow(share);
    for (let index = 0; this.frontier.slots.size > 0 && hasWork(); index++) {
      const rarity = STORM_RARITIES[index % STORM_RARITIES.length];
      const found = yield* this.attempt({ holds: () => random(rarity) === 0, keeps: () => random(4) === 0 }, share / 6);
      if (found) return found;
    }
    return undefined;
  }

  /** Ticks inside the library's routines and repeated instructions, which leave a string or a record half copied. */
  private *cutCalls(share: number): Searching {
    const { stage } = this;
    const hasWork = this.allow(share);
    const slots = [...this.frontier.slots.keys()].filter((slot) => stage.pointOf(slot)?.isDivisible);
    const holds = DELAYS.flatMap((delay) => slots.map((slot) => ({ slot, visit: 1, ticks: 1, delay })));
    for (const hold of holds) {
      if (!hasWork()) break;
      const found = yield* this.attempt(new Script([hold]), share / Math.min(holds.length, 20));
      if (found) return found;
    }
    return undefined;
  }

  /** Gets past a long computation, by watching only the calls of the scheduler, and aims at the rings behind it. */
  private *skim(share: number): Searching {
    if (!this.isLong) return undefined;
    this.stage.watchPoints('scheduler-calls');
    this.triedRings.clear();
    const found = (yield* this.attempt(new Script([]), share)) ?? (yield* this.closeRings(2 * share));
    this.stage.watchPoints('all');
    return found;
  }

  private allow(share: number): () => boolean {
    const limit = this.stage.work + share * this.budget;
    return () => this.stage.work < limit;
  }

  private *attempt(director: Director, share: number, start = this.marks[0]): Searching {
    const lead = yield* this.stage.trial(start, director, share * this.budget);
    if (!lead || this.refused.has(lead.signature)) return undefined;
    const shrunk = yield* this.shrink(lead);
    const found = (yield* this.confirm(shrunk)) ?? (shrunk === lead ? undefined : yield* this.confirm(lead));
    if (found && this.accepts(found)) return found;
    if (found) this.refused.add(lead.signature);
    this.stage.suspects.acquit(lead.signature);
    return undefined;
  }

  /** Takes out ever smaller groups of holds, then shortens each, for as long as a deadlock remains. */
  private *shrink(lead: Lead): Generator<void, Lead> {
    const { stage, marks } = this;
    const hasWork = this.allow(0.25);
    let best = lead;
    let trials = 0;
    function* improves(schedule: Schedule): Generator<void, boolean> {
      if (trials++ >= MAX_SHRINKING_TRIALS || !hasWork()) return false;
      const script = new Script(schedule);
      const until = 2 * best.replay.instructions - marks[0].run.instructions + 2 * PRELUDE_STEP;
      const director = Object.assign(script, { isExact: true, hasSeenEnough: () => stage.run.instructions > until });
      const other = yield* stage.trial(marks[0], director, Number.POSITIVE_INFINITY);
      if (!other || tickCount(other.schedule) >= tickCount(best.schedule)) return false;
      best = other;
      return true;
    }
    for (let size = best.schedule.length >> 1; size >= 1; size >>= 1) {
      for (let index = 0; index < best.schedule.length; ) {
        if (!(yield* improves(best.schedule.toSpliced(index, size)))) index += size;
      }
    }
    for (let index = 0; index < best.schedule.length; index++) {
      for (let cut = best.schedule[index].ticks - 1; cut >= 1 && index < best.schedule.length; ) {
        const hold = best.schedule[index];
        const shorter = best.schedule.with(index, { ...hold, ticks: hold.ticks - cut });
        if (cut >= hold.ticks || !(yield* improves(shorter))) cut >>= 1;
      }
    }
    return best;
  }

  /** Plays the lead on a fresh machine, with no more ticks added, under the same rules as any other run. */
  private *confirm({ replay }: Lead): Searching {
    const run = Run.start(this.program, { ...this.options, replay, seconds: Number.POSITIVE_INFINITY });
    const until = replay.instructions + run.instructionAt(CONFIRMING_SECONDS);
    while (run.instructions < until && run.advance(run.instructions + PRELUDE_STEP).kind !== 'ended') yield;
    this.stage.work += run.instructions - run.machine.cpu.idleInstructions;
    return run.outcome === 'deadlock' ? run : undefined;
  }
}
