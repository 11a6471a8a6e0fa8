import { ClipboardPaste, Copy, Image, Keyboard, KeyboardOff, Minimize } from 'lucide-react';
import { type MouseEvent, useEffect, useRef } from 'react';
import { Empty, IconButton, showMenu, useSize } from '../components';
import { useText } from '../language';
import { buttonFor, CAPTURES_KEYS, commandById, menuItemFor, Slot } from '../shell';
import {
  copyScreen,
  focusScreen,
  keyDown,
  keyUp,
  loseFocus,
  movePointer,
  terminal,
  typeText,
  useScreenFocus,
} from './input';
import { type ScreenKind, useMachine, useScreen } from './machine-state';
import { messages } from './messages';
import { Picture } from './picture';
import { RunState } from './run-report';

function showScreenMenu(event: MouseEvent) {
  // A running program may want the right button for itself.
  if (useMachine.getState().phase === 'running') return event.preventDefault();
  const paste = async () => typeText(await navigator.clipboard.readText());
  return showMenu(event, [
    [
      { label: terminal.xterm.hasSelection() ? messages.copy : messages.copyAll, icon: Copy, run: copyScreen },
      { label: messages.paste, icon: ClipboardPaste, shortcut: 'Ctrl+V', run: paste },
    ],
    ['screen.save', 'screen.full', 'run.reset'].map(commandById).map(menuItemFor),
  ]);
}

/** The screen itself, which takes the keyboard and the mouse, and the line of state under it. */
export function Monitor({ shown }: { shown: ScreenKind }) {
  const t = useText();
  const phase = useMachine((machine) => machine.phase);
  const focused = useScreenFocus();
  const listening = focused && phase !== 'paused';
  const keysGoTo = phase === 'running' ? messages.keysToProgram : messages.keysToPrompt;
  return (
    <div className="monitor" data-shown={shown} data-listening={listening}>
      <div
        className="screen"
        role="application"
        aria-label={t(messages.screen)}
        {...{ [CAPTURES_KEYS]: phase === 'running' }}
        onKeyDownCapture={keyDown}
        onKeyUpCapture={keyUp}
        onFocus={() => useScreenFocus.setState(true, true)}
        onBlur={loseFocus}
        onPointerMove={movePointer}
        onPointerDown={movePointer}
        onPointerUp={movePointer}
        onMouseDown={(event) => {
          event.preventDefault();
          focusScreen();
        }}
        onContextMenu={showScreenMenu}
      >
        <Console />
        {shown === 'graphics' && <Graphics />}
      </div>
      <div className="row small monitor-foot">
        <RunState />
        <span className="row keys-hint" role="status">
          {listening ? <Keyboard /> : <KeyboardOff />}
          <span className="truncate">
            {t(listening ? keysGoTo : phase === 'paused' ? messages.keysPaused : messages.clickToType)}
          </span>
          {phase !== 'paused' && <kbd title={t(messages.swapFocus)}>Alt+F5</kbd>}
        </span>
        <IconButton icon={Minimize} {...buttonFor('screen.full')} label={messages.leaveFullScreen} />
      </div>
    </div>
  );
}

function Console() {
  const t = useText();
  const room = useRef<HTMLDivElement>(null);
  const size = useSize(room);

  useEffect(() => {
    // Opening a second time does nothing, so after a remount the terminal's element is moved here.
    if (terminal.xterm.element) room.current?.append(terminal.xterm.element);
    else if (room.current) terminal.xterm.open(room.current);
    terminal.xterm.textarea?.setAttribute('data-pane-focus', '');
    const show = ({ text, font } = useScreen.getState()) => text && font && terminal.show(text, font.bitmap);
    show();
    return useScreen.subscribe((now, before) => (now.text !== before.text || now.font !== before.font) && show(now));
  }, []);
  useEffect(() => terminal.fit(size), [size]);
  useEffect(() => terminal.xterm.textarea?.setAttribute('aria-label', t(messages.keyboard)), [t]);

  return <div ref={room} className="console" />;
}

function Graphics() {
  const picture = useScreen((screen) => screen.picture);
  if (!picture) return <Empty icon={Image} text={messages.noPicture} />;
  return (
    <Picture frame={picture}>
      <Slot name="overPicture" width={picture.width} height={picture.height} />
    </Picture>
  );
}
