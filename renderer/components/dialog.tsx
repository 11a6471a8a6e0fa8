import { X } from 'lucide-react';
import { type ReactNode, type SubmitEvent, useId, useRef, useState } from 'react';
import { type Text, useText } from '../language';
import { Button, IconButton } from './button';
import { TextField } from './fields';
import { messages } from './messages';
import { Notice } from './notice';
import { showModal, showOverlay } from './overlays';
import { describeFailure } from './toasts';

interface DialogProps {
  title: Text;
  size?: 'small' | 'medium' | 'large';
  /** The buttons at the foot. The one with `type="submit"` also answers to Enter. */
  actions?: ReactNode;
  children: ReactNode;
  /** If it fails, the dialog stays open and shows why. */
  onSubmit?(): unknown;
  onClose(): void;
}

/** A modal dialog; open it with `showOverlay`. The control marked `data-autofocus` takes the focus. */
export function Dialog({ title, size = 'small', actions, children, onSubmit, onClose }: DialogProps) {
  const t = useText();
  const titleId = useId();
  const [failure, setFailure] = useState<Text>();
  const isSubmitting = useRef(false);

  async function submit(event: SubmitEvent) {
    event.preventDefault();
    // A second Enter or click must not make a second file or student.
    if (isSubmitting.current) return;
    isSubmitting.current = true;
    try {
      setFailure(undefined);
      await onSubmit?.();
    } catch (error) {
      setFailure(describeFailure(error));
    } finally {
      isSubmitting.current = false;
    }
  }

  return (
    <dialog ref={showModal} className={`dialog size-${size}`} aria-labelledby={titleId} onCancel={() => onClose()}>
      <form onSubmit={submit}>
        <div className="row dialog-head">
          <h2 id={titleId} className="grow">
            {t(title)}
          </h2>
          <IconButton icon={X} label={messages.close} onClick={() => onClose()} />
        </div>
        <div className="stack scroll dialog-body">
          {children}
          {failure && <Notice tone="danger" text={failure} />}
        </div>
        {actions && <div className="row wrap dialog-actions">{actions}</div>}
      </form>
    </dialog>
  );
}

export function CancelButton({ onClick }: { onClick(): void }) {
  return <Button label={messages.cancel} onClick={() => onClick()} />;
}

interface Question<Answer> {
  title: Text;
  text: Text;
  /** The last one is the default. Cancel is added by itself, and gives `undefined`. */
  answers: { value: Answer; label: Text; danger?: boolean }[];
}

export function ask<const Answer>({ title, text, answers }: Question<Answer>): Promise<Answer | undefined> {
  return showOverlay<Answer>((close) => {
    const buttons = answers.map(({ value, label, danger }, index) => {
      const isDefault = index === answers.length - 1 || undefined;
      const look = danger ? 'danger' : isDefault && 'primary';
      return (
        <Button key={String(value)} label={label} look={look} data-autofocus={isDefault} onClick={() => close(value)} />
      );
    });
    return (
      <Dialog title={title} onClose={close} actions={[<CancelButton key="cancel" onClick={close} />, buttons]}>
        <Paragraph text={text} />
      </Dialog>
    );
  });
}

export function Paragraph({ text, muted }: { text: Text; muted?: boolean }) {
  return <p className={muted ? 'muted' : undefined}>{useText()(text)}</p>;
}

interface TextQuestion {
  title: Text;
  label: Text;
  hint?: Text;
  confirm: Text;
  initial?: string;
  secret?: boolean;
  /** An empty answer is an answer too. */
  optional?: boolean;
  /** Acts on the answer. If it fails, the user sees why and can correct the text. */
  accept(text: string): unknown;
}

/** Resolves with whether an answer was accepted. */
export async function askText(question: TextQuestion): Promise<boolean> {
  return (await showOverlay<boolean>((close) => <TextDialog {...question} onClose={close} />)) ?? false;
}

function TextDialog(props: TextQuestion & { onClose(accepted?: boolean): void }) {
  const { title, label, hint, confirm, initial = '', secret, optional, accept, onClose } = props;
  const [text, setText] = useState(initial);
  return (
    <Dialog
      title={title}
      onClose={onClose}
      onSubmit={async () => {
        await accept(text);
        onClose(true);
      }}
      actions={
        <>
          <CancelButton onClick={onClose} />
          <Button type="submit" look="primary" label={confirm} disabled={!optional && text.trim() === ''} />
        </>
      }
    >
      <TextField
        data-autofocus
        type={secret ? 'password' : 'text'}
        label={label}
        hint={hint}
        value={text}
        onChange={setText}
        onFocus={({ target }) => target.setSelectionRange(0, text.replace(/\.[^.]*$/, '').length)}
      />
    </Dialog>
  );
}
