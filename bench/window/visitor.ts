import { setTimeout as sleep } from 'node:timers/promises';
import type { KeyboardInputEvent, WebContents } from 'electron';

/** An element by its selector, and some text that it must hold. */
export type Sight = [selector: string, text: string];

/** Looks at the page and presses its keys, from the app's own main process. */
export class Visitor {
  constructor(
    readonly page: WebContents,
    /** When the process was asked for, by `Date.now`. */
    private readonly spawned: number,
  ) {}

  /** The function travels as text, so it can use nothing but its argument. */
  inPage<Argument, Answer>(act: (argument: Argument) => Answer, argument: Argument): Promise<Awaited<Answer>> {
    return this.page.executeJavaScript(`(${act})(${JSON.stringify(argument)})`);
  }

  /** Waits until all of these have been drawn. Gives the milliseconds since the process was asked for. */
  async sees(...sights: Sight[]): Promise<number> {
    const drawn = await this.inPage(async (sights) => {
      const shows = ([selector, text]: Sight) =>
        [...document.querySelectorAll(selector)].some((element) => element.textContent?.includes(text));
      do await new Promise(requestAnimationFrame);
      while (!sights.every(shows));
      // A task that is queued during a frame runs once that frame has been laid out and painted.
      await new Promise((done) => setTimeout(done));
      return Date.now();
    }, sights);
    return drawn - this.spawned;
  }

  async click(selector: string, text = ''): Promise<void> {
    await this.sees([selector, text]);
    await this.inPage(
      ([selector, text]) =>
        [...document.querySelectorAll<HTMLElement>(selector)]
          .find((element) => element.textContent?.includes(text))
          ?.click(),
      [selector, text],
    );
  }

  choose(selector: string, label: string): Promise<void> {
    return this.inPage(
      ([selector, label]) => {
        const list = document.querySelector(selector) as HTMLSelectElement;
        list.selectedIndex = [...list.options].findIndex(({ text }) => text === label);
        list.dispatchEvent(new Event('change', { bubbles: true }));
      },
      [selector, label],
    );
  }

  press(keyCode: string, ...modifiers: NonNullable<KeyboardInputEvent['modifiers']>): void {
    for (const type of ['keyDown', 'char', 'keyUp'] as const) {
      if (type !== 'char' || keyCode.length === 1) this.page.sendInputEvent({ type, keyCode, modifiers });
    }
  }

  /** Milliseconds from a letter's key going down until the frame in which the element has changed is painted. */
  async echo(selector: string): Promise<number> {
    const echoed = this.inPage(async (selector) => {
      const text = () => document.querySelector(selector)?.textContent;
      const before = text();
      const pressed = new Promise<Event>((done) => addEventListener('keydown', done, { capture: true, once: true }));
      await new Promise<void>((done) => {
        const observer = new MutationObserver(() => text() !== before && done(observer.disconnect()));
        observer.observe(document.body, { childList: true, subtree: true, characterData: true });
      });
      // Intersections are worked out at the end of a frame: of this one, if the change was made during a frame.
      await new Promise<void>((done) => {
        const observer = new IntersectionObserver(() => done(observer.disconnect()));
        observer.observe(document.body);
      });
      return performance.now() - (await pressed).timeStamp;
    }, selector);
    // A typist's pause, of a length that puts the key anywhere between two frames.
    await sleep(60 + 40 * Math.random());
    this.press('x');
    return echoed;
  }
}
