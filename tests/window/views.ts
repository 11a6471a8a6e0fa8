/** Each view of the window, and the way to it from the one before. The ways work in either language. */
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Launched } from './launch';
import type { User } from './user';

export type Visitor = Pick<Launched, 'page' | 'electron'> & { user: User };
type Views = Record<string, (visitor: Visitor) => Promise<unknown>>;

const BROKEN =
  "uses Crt; {$R+}\nconst N = 1; { one }\nprocedure P; begin asm mov ax, N end end;\nbegin Write('x', Missing) end.";

/** Those that need no run. */
export const STILL_VIEWS: Views = {
  async 'editor-and-files'({ page, user }) {
    await user.open('BROKEN.PAS', BROKEN);
    await user.press('Control+F');
    await user.tab(/^(Files|Файлы)$/).click();
    await page.locator('.pages [role=alert]').waitFor();
  },
  async theory({ page, user }) {
    await user.command('Theory');
    await page.locator('.topics button').nth(2).click();
  },
  async variants({ user }) {
    await user.tab(/^(Lab|Работа)$/).click();
    await user.button(/ 5$/).click();
    await user.editing('VAR5.PAS');
    await user.command('All variants');
  },
  async instructor({ page, user }) {
    await user.command('Instructor mode');
    await page.locator('.variants-table').waitFor();
  },
  menu: ({ user }) => user.press('F10'),
  commands: ({ user }) => user.press('Control+Shift+P'),
  settings: ({ user }) => user.press('Control+,'),
  'library-help': ({ page, user }) => user.press('F1').then(() => page.locator('.help-entry').waitFor()),
};

const nthTab = ({ page }: Visitor, within: string, index: number) =>
  page.locator(`${within} [role=tab]`).nth(index).click();

/** The rest, which go on from the last of those. */
export const FURTHER_VIEWS: Views = {
  'new-variant': ({ page }) => page.locator('.section-head .button').click(),
  async deal(visitor) {
    await nthTab(visitor, '.instructor', 1);
    await visitor.page.locator('.instructor .empty .button').click();
  },
  async roster({ page }) {
    await page.locator('.instructor .empty .button').click();
    await page.locator('dialog textarea').fill('Student 1; OS-21\nStudent 2; OS-21\nStudent 3; OS-22; 7');
    await page.locator('dialog [type=submit]').click();
    await page.locator('.instructor .table').waitFor();
  },
  'course-file': (visitor) => nthTab(visitor, '.instructor', 2),
  async class({ page, user, electron }) {
    await electron?.evaluate(
      ({ dialog }, folder) => {
        dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [folder] });
      },
      resolve(user.folder, 'class'),
    );
    for (const [number, name] of ['v5-gettime-and-linerel', 'v1-points-never-erased'].entries()) {
      user.write(`class/Student ${number + 1}/MAIN.PAS`, readFileSync(`tests/cases/checker/${name}/MAIN.PAS`));
    }
    await user.command('Grade a class');
    await page.locator('.pages .empty .button').click();
    await page.locator('.class-table').waitFor();
  },
  'class-program': ({ page }) => page.locator('.class-table .link').last().click(),
  keys: ({ user }) => user.press('Shift+F1'),
  about: ({ user }) => user.command('About doslab'),
  async 'compiler-settings'(visitor) {
    await visitor.user.press('Control+,');
    await nthTab(visitor, 'dialog', 1);
  },
  async conflict({ page, user }) {
    await user.command('Leave instructor mode');
    await user.open('NOTES.PAS', 'uses Crt;\nbegin\nend.');
    await page.keyboard.type('{ mine }');
    user.write('NOTES.PAS', 'uses Crt;\nbegin\n  { theirs }\nend.');
    await page.locator('.pages .notice.warning').waitFor();
  },
  async history({ page, user }) {
    await page.locator('.pages .notice.warning .button').first().click();
    await page.locator('.pages .notice.warning').waitFor({ state: 'detached' });
    await user.command('Local history');
    await user.press('ArrowDown');
  },
  async 'completion-and-console'({ page, user }) {
    await user.enter('dir');
    await user.open('NOTES.PAS');
    await user.press('Control+End', 'Home', 'Enter', 'ArrowUp');
    await page.keyboard.type('  Text');
    await page.locator('.cm-tooltip-autocomplete').waitFor();
  },
  async running({ page, user }) {
    await user.open('VAR5.PAS');
    await user.run();
    await page.locator('.screen canvas').waitFor();
  },
  async threads({ page, user }) {
    await page.locator('.top-bar .button[aria-pressed]').first().click();
    await page.locator('.lanes').waitFor();
    await user.press('Control+F5');
  },
  tables: (visitor) => nthTab(visitor, '.dock', 1),
  async debugger(visitor) {
    await nthTab(visitor, '.dock', 2);
    await visitor.user.press('F8');
    await visitor.page.locator('.call-stack li').first().waitFor();
  },
  async pixel({ page, user }) {
    await user.command('Who drew this pixel');
    await page.locator('.pixel-picker').click();
    await page.locator('.pixel-card strong').waitFor();
  },
  async 'context-switch'(visitor) {
    await visitor.user.command('context switch, step by step');
    await nthTab(visitor, '.switch-page', 2);
  },
  async 'both-modes'({ page, user }) {
    await user.command('Both modes side by side');
    await page.locator('.compared section').first().waitFor();
    await page.locator('.compare-page .scrubber').fill('2');
  },
  async check({ page, user }) {
    await user.press('Control+F2', 'Control+J', 'Shift+F9');
    await page.locator('.requirements').waitFor();
  },
  'hand-in': ({ user }) => user.command('Hand in'),
  async defence({ page, user }) {
    await user.command('Defence questions');
    await page.locator('.questions .button').first().click();
  },
  async 'deadlock-found'({ page, user }) {
    await user.open('ONCE.PAS', readFileSync('tests/cases/deadlock/inversion-once/MAIN.PAS'));
    await user.command('Find a deadlock');
    await page.locator('.wait-graph').waitFor();
  },
  async deadlock({ page }) {
    await page.locator('.deadlock-panel .primary').click();
    await page.locator('.execution-line').waitFor();
  },
  async 'run-time-error'({ page, user }) {
    await user.press('Control+F2', 'Control+J');
    await user.open('DIVIDE.PAS', 'var N: Integer;\nbegin\n  N := 0;\n  WriteLn(1 div N)\nend.');
    await user.press('Control+F9');
    await page.locator('.fault-line').waitFor();
  },
};

/** Goes to each view in turn and lets `look` at it. A dialog is closed afterwards. */
export async function visit(visitor: Visitor, views: Views, look: (name: string) => Promise<unknown>): Promise<void> {
  for (const [name, reach] of Object.entries(views)) {
    await reach(visitor);
    await look(name);
    if (await visitor.page.locator('dialog').count()) await visitor.user.press('Escape');
  }
}
