/** The way from a place in a run to its Pascal text. */
import { type ReactNode, useCallback } from 'react';
import type { SourceLine } from '../../lab';
import { Link, useLoaded } from '../components';
import { revealSource } from '../editor';
import { call } from '../host';
import { isLibrary, nameOf } from '../paths';

export function LineLink({ at, children }: { at: SourceLine; children?: ReactNode }) {
  const place = `${nameOf(at.file)}:${at.line}`;
  return (
    <Link title={place} onClick={() => revealSource(at)}>
      {children ?? place}
    </Link>
  );
}

/** The lines of a file as it is saved. None while it loads, or if it has gone. */
export function useSourceLines(path: string | undefined): string[] {
  const load = useCallback(async () => {
    if (path === undefined) return undefined;
    const reading = isLibrary(path)
      ? call('editor.librarySource', { path })
      : call('files.read', { path }).then(({ text }) => text);
    return { path, lines: (await reading.catch(() => '')).split('\n') };
  }, [path]);
  const loaded = useLoaded(load);
  return loaded && loaded.path === path ? loaded.lines : [];
}
