import { useApp } from '../app-state';
import { call, on } from '../host';
import { say, useLanguage } from '../language';
import { type Command, menus, runCommand } from '../shell';

const itemOf = ({ id, title }: Command) => ({ command: id, label: say(title) });

/** Gives the desktop's menu bar the same menus as the window's own. */
export function followDesktopMenu(): void {
  if (!useApp.getState().desktop) return;
  const send = () =>
    call('app.setMenus', {
      menus: menus().map(({ title, groups }) => ({
        label: say(title),
        items: groups.flatMap((group) => ['separator' as const, ...group.map(itemOf)]).slice(1),
      })),
    });
  send();
  useLanguage.subscribe(send);
  on('app.command', (id) => document.querySelector('dialog[open]') ?? runCommand(id));
}
