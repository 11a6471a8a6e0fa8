/** What a user does and sees in the window, in the words that the tests use. The window is in English. */
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { FileChooser, Locator, Page } from 'playwright-core';

export class User {
  /** The workspace on the disk, once `findFolder` has looked it up. */
  folder = '';

  constructor(readonly page: Page) {}

  button(name: string | RegExp): Locator {
    return this.page.getByRole('button', { name, exact: true });
  }

  tab(name: string | RegExp): Locator {
    return this.page.getByRole('tab', { name, exact: true });
  }

  /** Waits until the window shows this text. */
  async sees(text: string | RegExp): Promise<void> {
    await this.page.getByText(text).filter({ visible: true }).first().waitFor();
  }

  /** Presses keys one after another: `press('Control+F9')`. */
  async press(...chords: string[]): Promise<void> {
    for (const chord of chords) await this.page.keyboard.press(chord);
  }

  /** The window's own keys do nothing while a dialog is open, and one may still be waiting for the host. */
  private async shortcut(chord: string): Promise<void> {
    await this.page.locator('dialog').waitFor({ state: 'detached' });
    await this.press(chord);
  }

  /** Runs a command by the palette. Its English name works in either language. */
  async command(name: string): Promise<void> {
    await this.shortcut('Control+Shift+P');
    await this.page.locator('.picker input').fill(name);
    await this.press('Enter');
  }

  async findFolder(): Promise<void> {
    await this.tab(/^(Files|Файлы)$/).click();
    this.folder = await this.page.locator('.files-foot p').innerText();
    await this.tab(/^(Lab|Работа)$/).click();
  }

  /** Writes a file from outside the app, as another editor would. */
  write(path: string, content: string | Uint8Array): void {
    mkdirSync(dirname(join(this.folder, path)), { recursive: true });
    writeFileSync(join(this.folder, path), content);
  }

  read(path: string): string {
    return readFileSync(join(this.folder, path), 'utf8');
  }

  /** Opens a file with F3, first writing it if its content is given. */
  async open(name: string, content?: string | Uint8Array): Promise<void> {
    if (content !== undefined) this.write(name, content);
    await this.shortcut('F3');
    await this.page.getByRole('option', { name }).click();
    await this.editing(name);
  }

  /** Waits until the editor of this file has the keyboard. */
  async editing(name: string): Promise<void> {
    await this.page.locator(`.cm-content[aria-label$=" ${name}"]:focus`).waitFor();
  }

  /** The lines that the editor has drawn, which for a short file is all of them. */
  async editorText(): Promise<string> {
    return (await this.page.locator('.cm-line').allTextContents()).join('\n');
  }

  /** Ctrl+F9, and waits until the screen has the keyboard. */
  async run(): Promise<void> {
    await this.press('Control+F9');
    await this.page.locator('.screen:focus-within').waitFor();
  }

  /** Holds files or folders of this computer over the window, and gives the way to let them go. */
  async drag(...files: string[]): Promise<() => Promise<unknown>> {
    const devtools = await this.page.context().newCDPSession(this.page);
    const data = { items: [], files, dragOperationsMask: 1 };
    const send = (type: 'dragEnter' | 'dragOver' | 'drop') =>
      devtools.send('Input.dispatchDragEvent', { type, x: 500, y: 300, data });
    await send('dragEnter');
    await send('dragOver');
    return () => send('drop');
  }

  async drop(...files: string[]): Promise<void> {
    await (await this.drag(...files))();
  }

  /** Does what asks for a file, and answers with this one. */
  async choose(file: Parameters<FileChooser['setFiles']>[0], action: () => Promise<unknown>): Promise<void> {
    const [chooser] = await Promise.all([this.page.waitForEvent('filechooser'), action()]);
    await chooser.setFiles(file);
  }

  async consoleText(): Promise<string> {
    const rows = await this.page.locator('.xterm-rows > div').allTextContents();
    return rows
      .map((row) => row.replaceAll('\u00a0', ' ').trimEnd())
      .join('\n')
      .trimEnd();
  }

  /** Types a line at the DOS prompt, or into a program. */
  async enter(line: string): Promise<void> {
    await this.page.locator('.screen').click();
    await this.page.keyboard.type(line);
    await this.press('Enter');
  }

  /** How many pixels of the graphics screen are not black, and a number that changes when any does. */
  picture(): Promise<{ lit: number; digest: number }> {
    return this.page
      .locator('.machine canvas')
      .first()
      .evaluate((canvas: HTMLCanvasElement) => {
        const image = canvas.getContext('2d')?.getImageData(0, 0, canvas.width, canvas.height);
        const pixels = new Uint32Array(image?.data.buffer ?? new ArrayBuffer(0));
        return {
          lit: pixels.reduce((count, pixel) => count + (pixel & 0xffffff ? 1 : 0), 0),
          digest: pixels.reduce((sum, pixel) => (Math.imul(sum, 31) + pixel) | 0, 0),
        };
      });
  }
}
