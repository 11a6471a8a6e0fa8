/** What the editor's services share in asking the compiler about a text. */
import type { EditorState } from '@codemirror/state';
import type { Hover } from '../../pascal';
import { call } from '../host';
import type { OpenDocument } from './document';
import { placeOf } from './places';

/** A service that fails stays silent: it was not asked for, and the build will say what is wrong. */
export const silently = () => null;

export function question(path: string, { doc }: EditorState, offset: number) {
  return { path, text: doc.toString(), ...placeOf(doc, offset) };
}

export function nameAt({ path, view }: OpenDocument, offset = view.state.selection.main.head): Promise<Hover | null> {
  return call('editor.hover', question(path, view.state, offset));
}
