import { type RefObject, useEffect, useLayoutEffect, useState } from 'react';
import { showFailure } from './toasts';

/** The size of an element's content box in CSS pixels, kept up to date. */
export function useSize(ref: RefObject<HTMLElement | null>): { width: number; height: number } {
  const [size, setSize] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => setSize(contentRect));
    if (ref.current) observer.observe(ref.current);
    return () => observer.disconnect();
  }, [ref]);
  return size;
}

/** What `load` resolves with; undefined at first. It loads again when `load` changes, so wrap that in `useCallback`. */
export function useLoaded<Value>(load: () => Promise<Value>): Value | undefined {
  const [value, setValue] = useState<Value>();
  useEffect(() => {
    let wanted = true;
    load().then(
      (loaded) => wanted && setValue(loaded),
      (error) => wanted && showFailure(error),
    );
    return () => {
      wanted = false;
    };
  }, [load]);
  return value;
}
