import { startCompletion } from '@codemirror/autocomplete';
import { redo, undo } from '@codemirror/commands';
import { findNext, findPrevious, openSearchPanel } from '@codemirror/search';
import type { EditorView } from '@codemirror/view';
import {
  BookOpen,
  CircleDot,
  ClipboardPaste,
  Copy,
  Lightbulb,
  Redo2,
  Replace,
  Save,
  Scissors,
  Search,
  Undo2,
} from 'lucide-react';
import { UserError } from '../../text';
import { askText, toast } from '../components';
import type { Command } from '../shell';
import { toggleComments } from './comments';
import type { OpenDocument } from './document';
import { activeDocument, revealSource, saveAll } from './documents';
import { fixNearest } from './errors';
import { showLibraryHelp } from './library-help';
import { toggleBreakpoint } from './marks';
import { messages } from './messages';
import { nameAt } from './questions';

/** The part of a command that acts on the file that shows, and is off when none does. */
function onDocument(action: (document: OpenDocument) => unknown, needs: 'reading' | 'writing' = 'reading') {
  return {
    enabled: () => {
      const document = activeDocument();
      return document !== undefined && !(needs === 'writing' && document.view.state.readOnly);
    },
    run: () => {
      const document = activeDocument();
      return document && action(document);
    },
  };
}

function inEditor(action: (view: EditorView) => unknown, needs?: 'writing') {
  return onDocument(({ view }) => {
    view.focus();
    return action(view);
  }, needs);
}

async function copy({ state }: EditorView): Promise<void> {
  const { from, to, empty } = state.selection.main;
  if (!empty) await navigator.clipboard.writeText(state.sliceDoc(from, to));
}

async function cut(view: EditorView): Promise<void> {
  await copy(view);
  view.dispatch(view.state.replaceSelection(''), { userEvent: 'delete.cut', scrollIntoView: true });
}

async function paste(view: EditorView): Promise<void> {
  const text = await navigator.clipboard.readText();
  view.dispatch(view.state.replaceSelection(text), { userEvent: 'input.paste', scrollIntoView: true });
}

function openReplace({ view }: OpenDocument): void {
  openSearchPanel(view);
  const [find, replace] = view.dom.querySelectorAll<HTMLInputElement>('.find-panel input');
  if (find.value) replace.select();
}

async function goToLine({ path }: OpenDocument): Promise<void> {
  let line = 0;
  const accept = (text: string) => {
    if (!/^\d+$/.test(text.trim())) throw new UserError(messages.notLineNumber);
    line = Number(text);
  };
  if (await askText({ title: messages.goToLine, label: messages.lineNumber, confirm: messages.go, accept })) {
    await revealSource({ file: path, line });
  }
}

async function goToDefinition(document: OpenDocument): Promise<void> {
  const name = await nameAt(document);
  if (name?.definition) await revealSource(name.definition);
  else toast('info', name ? messages.builtIn(name.name) : messages.noDefinition);
}

// biome-ignore format: a table
export const commands: Command[] = [
  { id: 'file.save', title: messages.save, icon: Save, menu: ['file', 1], keys: ['Ctrl+S', 'F2'],
    ...onDocument(({ path }) => saveAll(path), 'writing') },
  { id: 'file.saveAll', title: messages.saveAll, menu: ['file', 1], run: () => saveAll() },

  { id: 'edit.undo', title: messages.undo, icon: Undo2, menu: ['edit', 0], shownKeys: ['Ctrl+Z'],
    ...inEditor(undo, 'writing') },
  { id: 'edit.redo', title: messages.redo, icon: Redo2, menu: ['edit', 0], shownKeys: ['Ctrl+Y'],
    ...inEditor(redo, 'writing') },
  { id: 'edit.cut', title: messages.cut, icon: Scissors, menu: ['edit', 1], shownKeys: ['Ctrl+X'],
    ...inEditor(cut, 'writing') },
  { id: 'edit.copy', title: messages.copy, icon: Copy, menu: ['edit', 1], shownKeys: ['Ctrl+C'],
    ...inEditor(copy) },
  { id: 'edit.paste', title: messages.paste, icon: ClipboardPaste, menu: ['edit', 1], shownKeys: ['Ctrl+V'],
    ...inEditor(paste, 'writing') },

  { id: 'edit.find', title: messages.find, icon: Search, menu: ['edit', 2], keys: ['Ctrl+F'],
    ...onDocument(({ view }) => openSearchPanel(view)) },
  { id: 'edit.replace', title: messages.replace, icon: Replace, menu: ['edit', 2], keys: ['Ctrl+H'],
    ...onDocument(openReplace, 'writing') },
  { id: 'edit.findNext', title: messages.findNext, menu: ['edit', 2], keys: ['Ctrl+L'],
    ...onDocument(({ view }) => findNext(view)) },
  { id: 'edit.findPrevious', title: messages.findPrevious, menu: ['edit', 2], keys: ['Ctrl+Shift+L'],
    ...onDocument(({ view }) => findPrevious(view)) },
  { id: 'edit.line', title: messages.goToLine, menu: ['edit', 2], keys: ['Ctrl+G'], ...onDocument(goToLine) },

  { id: 'edit.definition', title: messages.goToDefinition, menu: ['edit', 3], keys: ['F12'],
    ...onDocument(goToDefinition) },
  { id: 'edit.complete', title: messages.complete, menu: ['edit', 3], shownKeys: ['Ctrl+Space'],
    ...inEditor(startCompletion, 'writing') },
  { id: 'edit.fix', title: messages.quickFix, icon: Lightbulb, menu: ['edit', 3], keys: ['Ctrl+.'],
    ...onDocument(async (document) => (await fixNearest(document)) || toast('info', messages.noFix), 'writing') },
  { id: 'edit.comment', title: messages.comment, menu: ['edit', 3], keys: ['Ctrl+/'],
    ...inEditor(toggleComments, 'writing') },

  { id: 'debug.breakpoint', title: messages.breakpoint, icon: CircleDot, menu: ['debug', 0], keys: ['Ctrl+F8'],
    ...onDocument(({ path, status }) => toggleBreakpoint({ file: path, line: status.getState().line })) },
  { id: 'help.library', title: messages.libraryHelp, icon: BookOpen, menu: ['help', 0], keys: ['F1', 'Ctrl+F1'],
    run: showLibraryHelp },
];
