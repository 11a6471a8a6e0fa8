import type { LucideIcon } from 'lucide-react';
import type { ComponentProps } from 'react';
import { type Text, useText } from '../language';

export interface ButtonProps extends Omit<ComponentProps<'button'>, 'children' | 'className'> {
  label: Text;
  icon?: LucideIcon;
  look?: 'normal' | 'primary' | 'quiet' | 'go' | 'danger';
  /** Shown in the tooltip, such as `Ctrl+F9`. */
  shortcut?: string;
}

export function Button({ label, icon: Icon, look = 'normal', shortcut, ...rest }: ButtonProps) {
  const t = useText();
  return (
    <button type="button" className={`button ${look}`} title={shortcut && `${t(label)} (${shortcut})`} {...rest}>
      {Icon && <Icon />}
      <span>{t(label)}</span>
    </button>
  );
}

/** A button that looks like a link, for use inside a sentence or a table. */
export function Link({ small, ...rest }: ComponentProps<'button'> & { small?: boolean }) {
  return <button type="button" className={small ? 'link small' : 'link'} {...rest} />;
}

/** A button that shows only its icon. The label is its tooltip, and what a screen reader says. */
export function IconButton({
  label,
  icon: Icon,
  look = 'quiet',
  shortcut,
  ...rest
}: ButtonProps & { icon: LucideIcon }) {
  const t = useText();
  const title = shortcut ? `${t(label)} (${shortcut})` : t(label);
  return (
    <button type="button" className={`button icon-only ${look}`} aria-label={t(label)} title={title} {...rest}>
      <Icon />
    </button>
  );
}
