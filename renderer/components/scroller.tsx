import type { ComponentProps } from 'react';
import { type Text, useText } from '../language';

/** A box that scrolls and has no control in it, so it takes the focus itself for the keyboard's sake. */
export function Scroller({ label, className = '', ...rest }: ComponentProps<'section'> & { label: Text }) {
  const t = useText();
  // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
  return <section className={`scroll ${className}`} aria-label={t(label)} tabIndex={0} {...rest} />;
}
