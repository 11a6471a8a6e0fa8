/** The window's copy of the machine: its state, its screen, and what there is to tell about the run. */
import { create } from 'zustand';
import type { GraphicsFrame } from '../../emulator';
import type { Events, MachineStatus, TextScreen } from '../../host';
import type { Diagnosis, RunResult } from '../../lab';
import { toast } from '../components';
import { call, on } from '../host';
import { withChanges } from './pixels';

const MOST_DIAGNOSES = 20;

export const useMachine = create<MachineStatus>(() => ({
  phase: 'prompt',
  program: null,
  seconds: 0,
  speed: 1,
  mode: null,
}));

/** A program has the machine, running or paused. */
export const isBusy = () => useMachine.getState().phase !== 'prompt';

export type ScreenKind = 'text' | 'graphics';

interface Screen {
  text?: TextScreen;
  font?: { height: number; bitmap: Uint8Array };
  /** The whole graphics screen. It stays when the program has left that mode. */
  picture?: GraphicsFrame;
  /** The kind of mode that the video card is in, and the kind that the user looks at. */
  live: ScreenKind;
  shown: ScreenKind;
}

export const useScreen = create<Screen>(() => ({ live: 'text', shown: 'text' }));

interface Report {
  diagnoses: Diagnosis[];
  /** How the last run ended. */
  ending?: RunResult | 'stopped';
}

export const useReport = create<Report>(() => ({ diagnoses: [] }));

/** A picture that waits for the display's next frame. */
let undrawn: GraphicsFrame | undefined;
let merged = 0;

function showUndrawn(): void {
  if (!undrawn) return;
  useScreen.setState({ picture: undrawn });
  call('machine.drawn', { pictures: merged });
  undrawn = undefined;
  merged = 0;
}

/** Pictures are merged as they come but drawn once a frame, so a slow computer skips some instead of falling behind. */
function acceptFrame(frame: Events['machine.screen']): void {
  const { live, picture } = useScreen.getState();
  if (frame.kind === 'text') useScreen.setState({ text: frame });
  else {
    const latest = undrawn ?? picture;
    if (!undrawn) requestAnimationFrame(showUndrawn);
    // A window that has just opened may hear of changes before it has the picture.
    undrawn = frame.kind === 'graphics' ? frame : latest && withChanges(latest, frame);
    merged++;
  }
  if (frame.kind === live || frame.kind === 'changes') return;
  showUndrawn();
  useScreen.setState({ live: frame.kind, shown: frame.kind });
}

function addDiagnosis(fresh: Diagnosis): void {
  // A deadlock that comes back after the run was continued takes the place of the first.
  const isOther = ({ kind, message }: Diagnosis) =>
    kind !== fresh.kind || (kind !== 'deadlock' && message.en !== fresh.message.en);
  useReport.setState(({ diagnoses }) => ({
    diagnoses: [fresh, ...diagnoses.filter(isOther)].slice(0, MOST_DIAGNOSES),
  }));
}

export async function attachMachine(): Promise<void> {
  on('machine.status', (status) => useMachine.setState(status));
  on('machine.screen', acceptFrame);
  on('machine.font', (font) => useScreen.setState({ font }));
  on('machine.diagnosis', addDiagnosis);
  on('machine.problem', (problem) => toast('danger', problem));
  on('machine.ended', (result) => useReport.setState({ ending: result ?? 'stopped' }));
  on('machine.started', () => {
    useReport.setState({ diagnoses: [], ending: undefined });
    useScreen.setState(({ live, picture }) => ({ shown: live, picture: live === 'graphics' ? picture : undefined }));
  });
  useMachine.setState(await call('machine.attach', {}));
}
