import { isolateHistory } from '@codemirror/commands';
import { EditorState, type Extension, type Text as Lines } from '@codemirror/state';
import { EditorView, type ViewUpdate } from '@codemirror/view';
import { createStore, type StoreApi } from 'zustand';
import type { Draft, TextFile } from '../../host';
import type { CompileError, Diagnostics } from '../../pascal';
import { ENCODINGS, encodeOrWiden, type Message, type TextForm } from '../../text';
import { describeFailure, showFailure, toast } from '../components';
import { call } from '../host';
import { nameOf } from '../paths';
import { commonEnds } from './line-diff';
import { messages } from './messages';
import { placeOf } from './places';

/** How much typing a kill can cost. */
const DRAFT_DELAY_MS = 100;
const LINE_ENDS: Record<string, TextForm['lineEnd']> = { CRLF: '\r\n', LF: '\n', CR: '\r' };

export interface DocumentStatus {
  /** The version on the disk that the text was edited from. Absent if the file has gone. */
  base?: TextFile;
  dirty: boolean;
  /** A version that someone else wrote while there were unsaved changes here. */
  conflict?: TextFile;
  /** Why the disk refused the last save, or the last draft. */
  refusal?: { of: 'save' | 'draft'; reason: Message };
  diagnostics?: Diagnostics;
  /** Why the last build failed. It holds until the next edit or build. */
  buildError?: CompileError;
  /** Of the routine whose arguments the cursor is in. */
  signature?: string;
  line: number;
  column: number;
}

/** An open file: its text in an editor, and how that text stands to the disk. It never drops either side. */
export class OpenDocument {
  readonly view: EditorView;
  readonly status: StoreApi<DocumentStatus>;
  private baseLines?: Lines;
  private hasDraft: boolean;
  private draftTimer?: number;
  private closed = false;
  private work: Promise<unknown> = Promise.resolve();

  constructor(
    readonly path: string,
    { file, draft }: { file?: TextFile; draft?: Draft },
    extensions: (document: OpenDocument) => Extension,
  ) {
    this.status = createStore<DocumentStatus>(() => ({ dirty: false, line: 1, column: 1 }));
    this.hasDraft = draft !== undefined;
    this.view = new EditorView({
      state: EditorState.create({
        doc: (draft ?? file)?.text,
        extensions: [extensions(this), EditorView.updateListener.of((update) => this.follow(update))],
      }),
    });
    if (file && draft && draft.revision !== file.revision && draft.text !== file.text) {
      this.status.setState({ base: { ...file, revision: draft.revision ?? '' }, conflict: file, dirty: true });
    } else this.rebase(file);
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** The text for a copy: in the file's own encoding, or in UTF-8 if it does not fit, and with its line ends. */
  get bytes(): Uint8Array<ArrayBuffer> {
    const { base } = this.status.getState();
    const encoding = ENCODINGS.find((name) => name === base?.encoding.toLowerCase()) ?? 'cp866';
    const lineEnd = LINE_ENDS[base?.lineEnd ?? 'CRLF'];
    const form = { encoding, lineEnd, byteOrderMark: encoding.startsWith('utf-16'), endMark: false };
    return new Uint8Array(encodeOrWiden(this.text, form).bytes);
  }

  /** Resolves with false if the disk refused, or has another's changes. `status` then says which. */
  save(): Promise<boolean> {
    return this.inTurn(async () => {
      const { dirty, base } = this.status.getState();
      return !dirty || this.write(base?.revision ?? null);
    });
  }

  /** Takes in a change made outside: at once if nothing here is unsaved, otherwise as a conflict. */
  refresh(): Promise<void> {
    return this.inTurn(async () => {
      const disk = await call('files.read', { path: this.path }).catch(() => undefined);
      const { base, dirty } = this.status.getState();
      const untouched = !dirty || (!base && !this.hasDraft);
      if (disk?.revision === base?.revision) this.status.setState({ conflict: undefined });
      else if (!disk) this.rebase(undefined);
      else if (untouched || disk.text === this.text) this.show(disk);
      else this.status.setState({ conflict: disk });
    });
  }

  /** The side that loses goes to the local history. */
  resolveConflict(winner: 'editor' | 'disk'): Promise<void> {
    return this.inTurn(async () => {
      const { conflict } = this.status.getState();
      if (!conflict) return;
      if (winner === 'editor') await this.write(conflict.revision);
      else {
        await this.retireDraft();
        this.show(conflict);
      }
    });
  }

  /** Shows what `replace` has put on the disk. If that fails, the text here stays as it is. */
  yieldTo(replace: () => Promise<unknown>): Promise<void> {
    return this.inTurn(async () => {
      if (this.status.getState().dirty) await this.retireDraft();
      try {
        await replace();
        this.show(await call('files.read', { path: this.path }));
      } finally {
        if (this.status.getState().dirty) await this.putDraft();
      }
    });
  }

  /** Unsaved text goes to the local history. If it cannot, the file stays open, unless the user has let the text go. */
  close({ discarded = false } = {}): Promise<void> {
    return this.inTurn(async () => {
      if (this.status.getState().dirty) await (discarded ? this.retireDraft().catch(showFailure) : this.retireDraft());
      this.closed = true;
      this.view.destroy();
    });
  }

  /** Makes sure that the unsaved text would outlive a kill from now on. */
  keepDraft(): Promise<void> {
    return this.inTurn(async () => {
      if (this.status.getState().dirty) await this.putDraft();
      else if (this.hasDraft) await this.discardDraft();
    });
  }

  /** One thing at a time, so that a late draft cannot follow the save that dropped it. */
  private inTurn<Result>(job: () => Promise<Result>): Promise<Result> {
    const done = this.work.then(() => (this.closed ? (undefined as Result) : job()));
    this.work = done.catch(() => undefined);
    return done;
  }

  private async write(revision: string | null): Promise<boolean> {
    const result = await call('files.save', { path: this.path, text: this.text, revision }).catch((error) =>
      this.status.setState({ refusal: { of: 'save', reason: describeFailure(error) } }),
    );
    if (!result) return false;
    if (result.kind === 'conflict') {
      this.status.setState({ conflict: result.disk, refusal: undefined });
      return false;
    }
    if (result.widened) toast('info', messages.widened(nameOf(this.path)));
    this.hasDraft = false;
    this.rebase(result.file);
    return true;
  }

  private async putDraft(): Promise<void> {
    this.hasDraft = true;
    await call('drafts.put', {
      path: this.path,
      text: this.text,
      revision: this.status.getState().base?.revision ?? null,
    });
  }

  private async discardDraft(): Promise<void> {
    await call('drafts.discard', { path: this.path });
    this.hasDraft = false;
  }

  private async retireDraft(): Promise<void> {
    await this.putDraft();
    await this.discardDraft();
  }

  /** Replaces only the part that differs, so the cursor and the breakpoints keep their places. Ctrl+Z undoes it. */
  show(file: TextFile): void {
    const [old, fresh] = [this.text, file.text];
    const { head, tail } = commonEnds(old, fresh);
    this.view.dispatch({
      changes: { from: head, to: old.length - tail, insert: fresh.slice(head, fresh.length - tail) },
      annotations: isolateHistory.of('full'),
    });
    this.rebase(file);
  }

  private rebase(base: TextFile | undefined): void {
    this.baseLines = base && this.view.state.toText(base.text);
    this.status.setState({ base, conflict: undefined, refusal: undefined, dirty: this.differsFromBase() });
  }

  private differsFromBase(): boolean {
    return !this.baseLines?.eq(this.view.state.doc);
  }

  private follow({ docChanged, selectionSet, state }: ViewUpdate): void {
    if (!docChanged && !selectionSet) return;
    this.status.setState(placeOf(state.doc, state.selection.main.head));
    if (!docChanged) return;
    this.status.setState({ dirty: this.differsFromBase(), buildError: undefined });
    this.draftTimer ??= window.setTimeout(() => this.keepDraftQuietly(), DRAFT_DELAY_MS);
  }

  /** A refused save says more than a refused draft, so it stays in sight for as long as there is text to save. */
  private async keepDraftQuietly(): Promise<void> {
    this.draftTimer = undefined;
    const reason = await this.keepDraft().then(() => undefined, describeFailure);
    const { dirty, refusal } = this.status.getState();
    if (!dirty) this.status.setState({ refusal: undefined });
    else if (refusal?.of !== 'save') this.status.setState({ refusal: reason && { of: 'draft', reason } });
  }
}
