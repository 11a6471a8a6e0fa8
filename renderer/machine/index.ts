import '@xterm/xterm/css/xterm.css';
import './machine.css';
import type { Diagnosis } from '../../lab';
import { useApp } from '../app-state';
import { openFile, revealSource, showCompileError, useMarks } from '../editor';
import { on } from '../host';
import type { Feature } from '../shell';
import { commands } from './commands';
import { MachinePane } from './machine-pane';
import { attachMachine, useMachine } from './machine-state';
import { playTone } from './speaker';
import { RunControls } from './toolbar';

export { focusScreen } from './input';
export { isBusy, useMachine, useReport, useScreen } from './machine-state';
export { MODE_NAMES } from './messages';
export { Picture } from './picture';
export { currentProgram, showScreen, startRun } from './running';

function connectSpeaker(): void {
  let tone = 0;
  let playing = 0;
  const play = () => {
    const wanted = useApp.getState().preferences.sound && useMachine.getState().phase !== 'paused' ? tone : 0;
    if (wanted !== playing) playTone((playing = wanted));
  };
  on('machine.tone', (hertz) => {
    tone = hertz;
    play();
  });
  useApp.subscribe(play);
  useMachine.subscribe(play);
}

async function drawAttention({ severity, kind, at }: Diagnosis): Promise<void> {
  if (severity === 'error' && document.fullscreenElement) await document.exitFullscreen();
  if (!at || (kind !== 'runtime-error' && kind !== 'crashed')) return;
  useMarks.setState({ faultLine: at });
  // The keyboard stays with the screen: keys meant for the program must not land in its source.
  await revealSource(at, { focus: false });
}

export const machine: Feature = {
  commands,
  slots: { toolbar: RunControls, machine: MachinePane },
  start() {
    connectSpeaker();
    on('machine.edit', (path) => openFile(path));
    on('machine.compileError', (error) => showCompileError(error, { focus: false }));
    on('machine.started', () => useMarks.setState({ faultLine: undefined }));
    on('machine.diagnosis', drawAttention);
    // The window need not wait for the machine's thread to start.
    attachMachine();
  },
};
