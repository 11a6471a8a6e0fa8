import { Image, ImageDown, Maximize, SquareTerminal, Volume2, VolumeX } from 'lucide-react';
import { type MouseEvent, useRef } from 'react';
import type { Speed } from '../../host';
import { setPreferences, useApp } from '../app-state';
import { type Choice, IconButton, Select, type Tab, Tabs } from '../components';
import { call } from '../host';
import { buttonFor } from '../shell';
import { focusScreen } from './input';
import { type ScreenKind, useMachine, useScreen } from './machine-state';
import { messages } from './messages';
import { Monitor } from './monitor';
import { RunReport } from './run-report';

const SCREENS: Tab<ScreenKind>[] = [
  { id: 'text', title: messages.console, icon: SquareTerminal },
  { id: 'graphics', title: messages.graphics, icon: Image },
];

const SPEEDS: Choice<Speed>[] = [
  ...[1000, 100, 10, 2].map((times) => ({ value: 1 / times, label: messages.slower(times) })),
  { value: 1, label: messages.realSpeed },
  ...[2, 10].map((times) => ({ value: times, label: messages.faster(times) })),
  { value: 'unlimited', label: messages.unlimited },
];

/** Someone who changes the speed with the mouse still expects Esc to reach their program. */
function useKeysBackToProgram() {
  const byPointer = useRef(false);
  const giveBack = () => byPointer.current && useMachine.getState().phase === 'running' && focusScreen();
  return {
    onPointerDown: () => (byPointer.current = true),
    onKeyDown: () => (byPointer.current = false),
    onChange: giveBack,
    onClick: ({ target }: MouseEvent) => (target as Element).closest('button') && giveBack(),
  };
}

export function MachinePane() {
  const shown = useScreen((screen) => screen.shown);
  const speed = useMachine((machine) => machine.speed);
  const sound = useApp((app) => app.preferences.sound);
  const keysBack = useKeysBackToProgram();
  return (
    <>
      <div className="row pane-head machine-head" role="none" {...keysBack}>
        <Tabs
          label={messages.screens}
          tabs={SCREENS}
          selected={shown}
          onSelect={(kind) => useScreen.setState({ shown: kind })}
        />
        <span className="grow" />
        <Select
          label={messages.speed}
          choices={SPEEDS}
          value={speed}
          onChange={(speed) => call('machine.setSpeed', { speed })}
        />
        <IconButton
          icon={sound ? Volume2 : VolumeX}
          label={sound ? messages.mute : messages.unmute}
          onClick={() => setPreferences({ sound: !sound })}
        />
        <IconButton icon={ImageDown} {...buttonFor('screen.save')} />
        <IconButton icon={Maximize} {...buttonFor('screen.full')} />
      </div>
      <Monitor shown={shown} />
      <div className="below-screen">
        <RunReport />
      </div>
    </>
  );
}
