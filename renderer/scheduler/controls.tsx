import { ChartNoAxesGantt, Ellipsis, Timer } from 'lucide-react';
import type { MouseEvent } from 'react';
import { Button, IconButton, showMenu } from '../components';
import { useMachine, useScreen } from '../machine';
import { buttonFor, commandById, isEnabled, menuItemFor, menus, togglePane, usePages } from '../shell';
import { revealDock, useDockShows } from './dock';
import { messages } from './messages';

const STEPS = ['debug.switchBack', 'debug.back', 'debug.into', 'debug.over', 'debug.switch'];
const VIEWS = ['debug.pixel', 'debug.walk', 'debug.compare'];

/** All that a student who only wants to press Run sees of the scheduler's views. */
export function ThreadsButton() {
  const isOpen = useDockShows();
  return (
    <Button
      look="quiet"
      icon={ChartNoAxesGantt}
      label={messages.threads}
      aria-pressed={isOpen}
      onClick={() => (isOpen ? togglePane('dockOpen') : revealDock('threads'))}
    />
  );
}

function showDebugMenu(event: MouseEvent) {
  const groups = menus().find(({ name }) => name === 'debug')?.groups ?? [];
  return showMenu(
    event,
    groups.map((group) => group.map(menuItemFor)),
  );
}

export function DebugControls() {
  // Whether a command is enabled depends on these.
  useMachine((machine) => machine.phase);
  useScreen((screen) => screen.picture !== undefined);
  usePages();
  const button = (id: string) => {
    const command = commandById(id);
    return <IconButton key={id} icon={command.icon ?? Ellipsis} disabled={!isEnabled(command)} {...buttonFor(id)} />;
  };
  return (
    <div className="row debug-controls">
      {STEPS.map(button)}
      <Button look="quiet" icon={Timer} disabled={!isEnabled(commandById('debug.tick'))} {...buttonFor('debug.tick')} />
      <hr />
      {VIEWS.map(button)}
      <IconButton icon={Ellipsis} label={messages.more} onClick={showDebugMenu} />
    </div>
  );
}
