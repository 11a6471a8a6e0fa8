import { X } from 'lucide-react';
import { create } from 'zustand';
import { type Message, UserError } from '../../text';
import { say, type Text } from '../language';
import { Button, IconButton } from './button';
import { messages } from './messages';
import { Notice, type Tone } from './notice';

interface Toast {
  tone: Tone;
  text: Text;
  action?: { label: Text; run(): unknown };
}

const LIFETIME_MS = 6000;
const MOST_SHOWN = 4;

const useToasts = create<Toast[]>(() => []);

/** A note in the corner. Good news fades; warnings and failures stay until they are closed. */
export function toast(tone: Tone, text: Text, action?: Toast['action']): void {
  const fresh = { tone, text, action };
  useToasts.setState(
    (shown) => [...shown.filter((old) => say(old.text) !== say(text)), fresh].slice(-MOST_SHOWN),
    true,
  );
  if (tone === 'info' || tone === 'success') setTimeout(() => dismiss(fresh), LIFETIME_MS);
}

function dismiss(unwanted: Toast): void {
  useToasts.setState((shown) => shown.filter((other) => other !== unwanted), true);
}

/** Takes back a note that is no longer true. */
export function withdrawToast(text: Text): void {
  for (const shown of useToasts.getState()) if (say(shown.text) === say(text)) dismiss(shown);
}

export function describeFailure(error: unknown): Message {
  if (error instanceof UserError) return error.text;
  console.error(error);
  return messages.unexpected(error instanceof Error ? error.message : String(error));
}

/** Every rejected promise that nobody handles ends here, so a handler need not catch what it cannot mend. */
export function showFailure(error: unknown): void {
  toast('danger', describeFailure(error));
}

export function Toasts() {
  return (
    <div className="toasts">
      {useToasts().map((shown) => {
        const { tone, text, action } = shown;
        const act = () => {
          dismiss(shown);
          return action?.run();
        };
        return (
          <div key={say(text)} className="toast">
            <Notice tone={tone} text={text} actions={action && <Button label={action.label} onClick={act} />} />
            <IconButton icon={X} label={messages.close} onClick={() => dismiss(shown)} />
          </div>
        );
      })}
    </div>
  );
}
