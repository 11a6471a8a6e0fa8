import { Menu, PanelLeft } from 'lucide-react';
import type { MouseEvent } from 'react';
import { IconButton, showMenu } from '../components';
import { buttonFor, menuItemFor, menus } from './commands';
import { Logo } from './logo';
import { messages } from './messages';
import { Slot } from './slot';

function showMainMenu(event: MouseEvent) {
  const items = menus().map(({ title, groups }) => ({
    label: title,
    submenu: groups.map((group) => group.map(menuItemFor)),
  }));
  return showMenu(event, [items]);
}

export function TopBar() {
  return (
    <header className="row top-bar">
      <div className="row brand">
        <IconButton id="main-menu" icon={Menu} label={messages.menu} shortcut="F10" onClick={showMainMenu} />
        <IconButton icon={PanelLeft} {...buttonFor('view.sidebar')} />
        <Logo />
        <h1>doslab</h1>
      </div>
      <Slot name="toolbar" />
      <span className="grow" />
      <Slot name="toolbarEnd" />
    </header>
  );
}
