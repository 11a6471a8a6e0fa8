import {
  ArrowDownToDot,
  ArrowRightLeft,
  ArrowUpFromDot,
  Columns2,
  Crosshair,
  RedoDot,
  SearchCheck,
  SkipBack,
  SkipForward,
  Timer,
  UndoDot,
} from 'lucide-react';
import type { BackStep, DebugStep } from '../../lab';
import { bytesOf, offer, pickFiles, toast } from '../components';
import { cursorPlace } from '../editor';
import { call } from '../host';
import { currentProgram, isBusy, startRun, useMachine, useScreen } from '../machine';
import { type Command, openPage, showDock, useLayout } from '../shell';
import { COMPARE_PAGE } from './compare-page';
import { messages } from './messages';
import { startPicking } from './pixel-origin';
import { findDeadlock, isSearching } from './search';
import { SWITCH_PAGE } from './switch-page';

const hasRun = () => useMachine.getState().program !== null;
const canDebug = () => isBusy() || currentProgram() !== undefined;

export function openDebugger(): void {
  if (!useLayout.getState().dockOpen) showDock('debugger');
}

/** As in Turbo Pascal, a step with nothing running starts the program and stops at its first line. */
function step(kind: DebugStep): Promise<unknown> {
  openDebugger();
  return isBusy() ? call('debug.step', { step: kind }) : startRun({ halt: 'first-line' });
}

const back = (kind: BackStep) => call('debug.stepBack', { step: kind });

async function runToCursor(): Promise<void> {
  const place = cursorPlace();
  if (!place) return;
  const line = { file: place.file, line: place.line };
  openDebugger();
  await (isBusy() ? call('debug.runTo', { line }) : startRun({ halt: line }));
}

function compare(): void {
  const path = currentProgram();
  if (path) openPage(COMPARE_PAGE, path);
  else toast('info', messages.noProgram);
}

async function save(what: 'inspect.replay' | 'inspect.trace'): Promise<void> {
  offer(await call(what, {}));
}

async function openReplay(): Promise<void> {
  const [file] = await pickFiles({ accept: '.replay' });
  if (file) await startRun({ replay: new TextDecoder().decode(await bytesOf(file)) });
}

// biome-ignore format: a table
export const commands: Command[] = [
  { id: 'debug.into', title: messages.stepInto, icon: ArrowDownToDot, menu: ['debug', 1], keys: ['F7'],
    enabled: canDebug, run: () => step('into') },
  { id: 'debug.over', title: messages.stepOver, icon: RedoDot, menu: ['debug', 1], keys: ['F8'],
    enabled: canDebug, run: () => step('over') },
  { id: 'debug.out', title: messages.stepOut, icon: ArrowUpFromDot, menu: ['debug', 1], keys: ['Shift+F7'],
    enabled: isBusy, run: () => step('out') },
  { id: 'debug.instruction', title: messages.stepInstruction, menu: ['debug', 1], keys: ['Alt+F7'],
    enabled: isBusy, run: () => step('instruction') },
  { id: 'debug.cursor', title: messages.runToCursor, menu: ['debug', 1], keys: ['F4'],
    enabled: () => cursorPlace() !== undefined, run: runToCursor },
  { id: 'debug.switch', title: messages.nextSwitch, icon: SkipForward, menu: ['debug', 1], keys: ['Alt+F8'],
    enabled: isBusy, run: () => step('switch') },
  { id: 'debug.tick', title: messages.tickNow, icon: Timer, menu: ['debug', 1], keys: ['Ctrl+F7'],
    enabled: isBusy, run: () => step('tick') },

  { id: 'debug.back', title: messages.stepBack, icon: UndoDot, menu: ['debug', 2], keys: ['Shift+F8'],
    enabled: hasRun, run: () => back('line') },
  { id: 'debug.instructionBack', title: messages.instructionBack, menu: ['debug', 2], keys: ['Alt+Shift+F7'],
    enabled: hasRun, run: () => back('instruction') },
  { id: 'debug.switchBack', title: messages.previousSwitch, icon: SkipBack, menu: ['debug', 2], keys: ['Alt+Shift+F8'],
    enabled: hasRun, run: () => back('switch') },

  { id: 'debug.pixel', title: messages.whoDrew, icon: Crosshair, menu: ['debug', 3],
    enabled: () => hasRun() && useScreen.getState().picture !== undefined, run: startPicking },
  { id: 'debug.walk', title: messages.walkSwitch, icon: ArrowRightLeft, menu: ['debug', 3],
    run: () => openPage(SWITCH_PAGE) },
  { id: 'debug.compare', title: messages.compare, icon: Columns2, menu: ['debug', 3], run: compare },
  { id: 'debug.search', title: messages.findDeadlock, icon: SearchCheck, menu: ['debug', 3],
    enabled: () => !isSearching(), run: findDeadlock },

  { id: 'debug.saveReplay', title: messages.saveReplay, menu: ['debug', 4], enabled: hasRun,
    run: () => save('inspect.replay') },
  { id: 'debug.openReplay', title: messages.openReplay, menu: ['debug', 4], run: openReplay },
  { id: 'debug.saveTrace', title: messages.saveTrace, menu: ['debug', 4], enabled: hasRun,
    run: () => save('inspect.trace') },
];
