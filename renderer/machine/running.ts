/** Building and running the student's programs. */
import { flushSync } from 'react-dom';
import { create } from 'zustand';
import type { Args, BuildOutcome } from '../../host';
import { toast } from '../components';
import { forgetBuildErrors, recentFiles, saveAll, showCompileError } from '../editor';
import { call } from '../host';
import { isPascal, nameOf } from '../paths';
import { parseTab, selectTab, showsWidePage, useLayout, usePages } from '../shell';
import { focusScreen } from './input';
import { useMachine } from './machine-state';
import { messages } from './messages';

/** What follows each program's name on its command line, by the program's path. */
export const useArguments = create<Record<string, string>>(() => ({}));

/** What Run would start: the Pascal file that was shown last, or else the program that ran last. */
export function currentProgram(pages = usePages.getState()): string | undefined {
  return recentFiles(pages).find(isPascal) ?? useMachine.getState().program ?? undefined;
}

/** Saves everything, builds and runs. Resolves with whether a run began. */
export async function startRun(request: Partial<Args<'machine.run'>> = {}): Promise<boolean> {
  const path = request.path ?? currentProgram();
  if (!path) toast('info', messages.nothingToRun);
  if (!path || !(await saveAll())) return false;
  forgetBuildErrors();

  const previous = useMachine.getState().program;
  const outcome = await call('machine.run', { arguments: useArguments.getState()[path], ...request, path });
  if (outcome.kind === 'program') showScreen();
  // Someone who changes a unit and presses Run wants to see it at work in their program.
  else if (outcome.kind === 'unit' && previous && previous !== path) return startRun({ ...request, path: previous });
  else await report(path, outcome, messages.unitCannotRun);
  return outcome.kind === 'program';
}

export async function build({ write }: { write: boolean }): Promise<void> {
  const path = recentFiles().find(isPascal);
  if (!path) return toast('info', messages.nothingToRun);
  if (!(await saveAll())) return;
  forgetBuildErrors();
  const outcome = await call('machine.build', { path, write });
  if (outcome.kind === 'program' && write) toast('success', messages.built(nameOf(outcome.exe), outcome.size));
  else await report(path, outcome, messages.compiled);
}

async function report(path: string, outcome: BuildOutcome, otherwise: typeof messages.compiled): Promise<void> {
  if (outcome.kind === 'error') await showCompileError(outcome.error);
  else toast('success', otherwise(nameOf(path)));
}

/** Gives the screen the keyboard, first leaving a page that has taken its room. */
export function showScreen(): void {
  const { recent, tabs } = usePages.getState();
  if (showsWidePage()) {
    const narrow = [...recent, ...tabs].find((tab) => !parseTab(tab)?.page.wide);
    if (narrow) selectTab(narrow);
    else usePages.setState({ tabs: [], recent: [] });
  }
  flushSync(() => useLayout.setState({ machineOpen: true }));
  focusScreen();
}
