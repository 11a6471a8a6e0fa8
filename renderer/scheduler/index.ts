import './scheduler.css';
import './threads.css';
import './debugger.css';
import './deadlock.css';
import './pages.css';
import { ArrowRightLeft, Bug, ChartNoAxesGantt, Columns2, LockKeyhole, Table2 } from 'lucide-react';
import type { Events } from '../../host';
import { activeDocument, revealSource, setExecutionLine, useMarks } from '../editor';
import { call, on } from '../host';
import { useMachine, useReport } from '../machine';
import { type Feature, showDock } from '../shell';
import { commands, openDebugger } from './commands';
import { COMPARE_PAGE, ComparePage } from './compare-page';
import { DebugControls, ThreadsButton } from './controls';
import { DeadlockPanel } from './deadlock-panel';
import { DebuggerPanel, followRunningThread } from './debugger-panel';
import { messages } from './messages';
import { PixelCard, PixelPicker, stopPicking } from './pixel-origin';
import { runChanged } from './run-state';
import { forgetSearch } from './search';
import { SWITCH_PAGE, SwitchPage } from './switch-page';
import { TablesPanel } from './tables-panel';
import { resetTimeline, ThreadsPanel } from './threads-panel';

export { ACTIVITY_NAMES } from './messages';

async function halted({ at, byDebugger, diagnoses }: Events['debug.halted']): Promise<void> {
  followRunningThread();
  runChanged();
  setExecutionLine(at);
  // Back in time, what has not been found yet is not shown.
  useReport.setState({ diagnoses: diagnoses.toReversed() });
  if (!byDebugger) return;
  openDebugger();
  if (at) await revealSource(at, { focus: false });
  // F7 and F8 must reach the debugger now, and not the program.
  if (document.activeElement?.closest('.screen')) activeDocument()?.view.focus();
}

async function showDeadlock(result: Events['machine.ended']): Promise<void> {
  if (result?.outcome !== 'deadlock') return;
  showDock('deadlock');
  const waits = result.deadlock?.waits ?? [];
  const { executionLine } = useMarks.getState();
  const shown = waits.find(({ line }) => line === executionLine?.line) ?? waits.at(0);
  // A student who has gone to another page meanwhile is left there.
  if (shown && shown.file === activeDocument()?.path) await revealSource(shown, { focus: false });
}

function sendBreakpoints(): Promise<void> {
  return call('debug.setBreakpoints', { lines: useMarks.getState().breakpoints });
}

export const scheduler: Feature = {
  commands,
  dock: [
    { id: 'threads', title: messages.threads, icon: ChartNoAxesGantt, View: ThreadsPanel },
    { id: 'tables', title: messages.tables, icon: Table2, View: TablesPanel },
    { id: 'debugger', title: messages.debugger, icon: Bug, View: DebuggerPanel },
    { id: 'deadlock', title: messages.deadlock, icon: LockKeyhole, View: DeadlockPanel },
  ],
  pages: [
    {
      id: SWITCH_PAGE,
      icon: ArrowRightLeft,
      title: () => messages.contextSwitch,
      View: SwitchPage,
      wide: true,
      transient: true,
    },
    {
      id: COMPARE_PAGE,
      icon: Columns2,
      title: () => messages.bothModes,
      View: ComparePage,
      wide: true,
      transient: true,
    },
  ],
  slots: { toolbar: ThreadsButton, dockActions: DebugControls, overPicture: PixelPicker, belowScreen: PixelCard },
  start() {
    on('debug.halted', halted);
    on('machine.started', () => {
      forgetSearch();
      resetTimeline();
      runChanged();
    });
    on('machine.ended', showDeadlock);
    useMachine.subscribe(({ phase }, before) => {
      if (phase === before.phase || phase === 'paused') return;
      setExecutionLine(undefined);
      stopPicking();
    });
    useMarks.subscribe((now, before) => now.breakpoints !== before.breakpoints && sendBreakpoints());
    // Either may mean that the machine has a new thread, which knows no breakpoints.
    on('app.changed', sendBreakpoints);
    on('app.problem', () => sendBreakpoints().catch(() => undefined));
  },
};
