import { Hammer, ImageDown, Maximize, Monitor, Pause, Play, RotateCcw, Square } from 'lucide-react';
import { UserError } from '../../text';
import { askText, download } from '../components';
import { activeDocument } from '../editor';
import { call } from '../host';
import { nameOf } from '../paths';
import type { Command } from '../shell';
import { focusScreen, useScreenFocus } from './input';
import { isBusy, useMachine, useScreen } from './machine-state';
import { messages } from './messages';
import { pngOf, rasterize } from './pixels';
import { build, currentProgram, showScreen, startRun, useArguments } from './running';

/** All that DOS has room for. */
const LONGEST_ARGUMENTS = 126;

async function togglePause(): Promise<void> {
  const paused = useMachine.getState().phase === 'running';
  await call('machine.pause', { paused });
  if (!paused) focusScreen();
}

function askArguments(path = currentProgram() ?? ''): Promise<boolean> {
  return askText({
    title: messages.argumentsOf(nameOf(path)),
    label: messages.argumentsLabel,
    confirm: messages.keep,
    initial: useArguments.getState()[path],
    optional: true,
    accept(text) {
      if (text.length > LONGEST_ARGUMENTS) throw new UserError(messages.argumentsTooLong(LONGEST_ARGUMENTS));
      useArguments.setState({ [path]: text });
    },
  });
}

async function swapFocus(): Promise<void> {
  if (!useScreenFocus.getState()) return showScreen();
  if (document.fullscreenElement) await document.exitFullscreen();
  activeDocument()?.view.focus();
}

async function toggleFullScreen(): Promise<void> {
  if (document.fullscreenElement) return document.exitFullscreen();
  showScreen();
  await document.querySelector('.monitor')?.requestFullscreen();
  // Esc ends most of the lab's programs, so it must reach them rather than end the full screen.
  const { keyboard } = navigator as { keyboard?: { lock(codes: string[]): Promise<void> } };
  await keyboard?.lock(['Escape']).catch(() => undefined);
}

export async function savePicture(kind = useScreen.getState().shown): Promise<void> {
  const { picture, text, font } = useScreen.getState();
  const frame = kind === 'graphics' ? picture : text && font && rasterize(text, font);
  const name = nameOf(useMachine.getState().program ?? 'SCREEN').replace(/\.\w+$/, '');
  if (frame) download(`${name}.png`, await pngOf(frame));
}

// biome-ignore format: a table
export const commands: Command[] = [
  { id: 'run.start', title: messages.run, icon: Play, menu: ['run', 0], keys: ['Ctrl+F9', 'F5'], overProgram: true,
    run: () => startRun() },
  { id: 'run.pause', title: messages.pauseOrGoOn, icon: Pause, menu: ['run', 0], keys: ['Ctrl+F5', 'Pause'],
    overProgram: true, enabled: isBusy, run: togglePause },
  { id: 'run.stop', title: messages.stop, icon: Square, menu: ['run', 0], keys: ['Ctrl+F2', 'Shift+F5'],
    overProgram: true, run: () => call('machine.stop', {}) },
  { id: 'run.compile', title: messages.compile, menu: ['run', 1], keys: ['Alt+F9'], run: () => build({ write: false }) },
  { id: 'run.make', title: messages.make, icon: Hammer, menu: ['run', 1], keys: ['F9'], run: () => build({ write: true }) },
  { id: 'run.arguments', title: messages.arguments, menu: ['run', 1], enabled: () => currentProgram() !== undefined,
    run: () => askArguments() },
  { id: 'screen.focus', title: messages.swapFocus, icon: Monitor, menu: ['run', 2], keys: ['Alt+F5'], overProgram: true,
    run: swapFocus },
  { id: 'screen.full', title: messages.fullScreen, icon: Maximize, menu: ['run', 2], keys: ['Alt+Enter', 'F11'],
    overProgram: true, run: toggleFullScreen },
  { id: 'screen.save', title: messages.savePng, icon: ImageDown, menu: ['run', 2], run: () => savePicture() },
  { id: 'run.reset', title: messages.reset, icon: RotateCcw, menu: ['run', 3], run: () => call('machine.reset', {}) },
];
