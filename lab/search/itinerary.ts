import type { Thread } from '../watch/state';
import type { Watcher } from '../watch/watcher';
import { type Model, type Position, type Step, stepKey } from './model';
import type { Director, Visit } from './schedule';

/**
 * Makes the threads take their steps in a given order, by holding each at its point until its turn. Then it lets them
 * all go. Every step that it sees goes into the model.
 */
export class Itinerary implements Director {
  readonly isExact = true;
  /** By handle: where a thread stands, or else the step that it is taking. */
  private readonly standing: (Position | undefined)[] = [];
  private readonly taking: (Step | undefined)[];
  /** A new step whose instruction may have written to memory by the time that any thread is next heard of. */
  private unfinished: { position: Position; step: Step } | undefined;
  private taken = 0;
  private isOver = false;

  constructor(
    private readonly watcher: Watcher,
    private readonly model: Model,
    private readonly route: readonly Position[],
  ) {
    this.taking = [...model.starts];
  }

  holds({ thread, point }: Visit): boolean {
    this.finishStep();
    if (!point) return false;
    const step = this.taking[thread.handle];
    // Locals without a value hold whatever the last tick left there, so one position may come with several hashes.
    const position = step?.next?.point === point ? step.next : this.model.positionOf(thread, point);
    if (step) step.next ??= position;
    this.standing[thread.handle] = position;
    return this.keeps(thread);
  }

  keeps({ handle }: Thread): boolean {
    this.finishStep();
    const position = this.standing[handle];
    if (!position) return false;
    if (!this.hasSeenEnough()) {
      if (this.route[this.taken]?.handle !== handle) return true;
      this.isOver = this.route[this.taken++] !== position;
    }
    this.beginStep(position);
    return false;
  }

  /** The route has been followed and every thread has come to rest, or the thread whose turn it is cannot take it. */
  hasSeenEnough(): boolean {
    const { watcher, standing } = this;
    const threads = watcher.state.threads.slice(1);
    const isStuck = (thread: Thread) => thread.waiting || thread.finished || watcher.isStopped(thread);
    const due = this.route[this.taken];
    this.isOver ||= due
      ? !threads[due.handle] || isStuck(threads[due.handle])
      : threads.every((thread) => standing[thread.handle] || isStuck(thread));
    return this.isOver;
  }

  private beginStep(position: Position): void {
    const found = this.model.read(position.cell?.memory);
    const key = stepKey(position, found);
    const step = position.steps.get(key) ?? { written: position.written ?? found, next: undefined };
    position.steps.set(key, step);
    if (position.cell?.memory && !step.next) this.unfinished = { position, step };
    this.standing[position.handle] = undefined;
    this.taking[position.handle] = step;
  }

  private finishStep(): void {
    const { unfinished } = this;
    if (unfinished) unfinished.step.written = this.model.read(unfinished.position.cell?.memory);
    this.unfinished = undefined;
  }
}
