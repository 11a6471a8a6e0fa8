/** Breakpoints and the line where the program stands. The store is the truth; every editor shows its own part. */
import { type Extension, RangeSet, StateEffect, StateField } from '@codemirror/state';
import { Decoration, EditorView, GutterMarker, gutter, ViewPlugin, type ViewUpdate } from '@codemirror/view';
import { create } from 'zustand';
import type { SourceLine } from '../../lab';
import { isWithin } from '../paths';

interface Marks {
  breakpoints: SourceLine[];
  executionLine?: SourceLine;
  /** Where the last run failed. It holds until the next run or edit. */
  faultLine?: SourceLine;
}

export const useMarks = create<Marks>(() => ({ breakpoints: [] }));

export function toggleBreakpoint({ file, line }: SourceLine): void {
  const { breakpoints } = useMarks.getState();
  const others = breakpoints.filter((other) => other.file !== file || other.line !== line);
  useMarks.setState({ breakpoints: others.length < breakpoints.length ? others : [...others, { file, line }] });
}

/** Gives a file's breakpoints to its new name, or drops them if it has none. */
export function moveBreakpoints(from: string, to?: string): void {
  const moved = (place: SourceLine) => {
    if (!isWithin(place.file, from)) return place;
    return to === undefined ? [] : { ...place, file: to + place.file.slice(from.length) };
  };
  useMarks.setState(({ breakpoints }) => ({ breakpoints: breakpoints.flatMap(moved) }));
}

export function setExecutionLine(executionLine: SourceLine | undefined): void {
  useMarks.setState({ executionLine });
}

const setMarks = StateEffect.define<Marks>();
const shownMarks = StateField.define<Marks>({
  create: () => useMarks.getState(),
  update: (marks, { effects }) => effects.find((effect) => effect.is(setMarks))?.value ?? marks,
});

const breakpointMarker = new (class extends GutterMarker {
  override elementClass = 'breakpoint';
})();

/** Keeps each breakpoint on its statement while lines come and go above it. */
function followEdit(file: string, { changes, startState, state }: ViewUpdate): void {
  const { breakpoints, faultLine } = useMarks.getState();
  if (faultLine?.file === file) useMarks.setState({ faultLine: undefined });
  const own = breakpoints.filter((place) => place.file === file && place.line <= startState.doc.lines);
  const moved = own.map(({ line }) => {
    const { from, text } = startState.doc.line(line);
    return state.doc.lineAt(changes.mapPos(from + text.search(/\S|$/), 1)).number;
  });
  if (moved.every((line, index) => line === own[index].line)) return;
  const others = breakpoints.filter((place) => place.file !== file);
  useMarks.setState({ breakpoints: [...others, ...Array.from(new Set(moved), (line) => ({ file, line }))] });
}

export function marks(file: string): Extension {
  const starts = ({ doc }: EditorView['state'], places: (SourceLine | undefined)[]) =>
    places.flatMap((place) =>
      place?.file === file && place.line >= 1 && place.line <= doc.lines ? doc.line(place.line).from : [],
    );
  const tinted = (mark: 'executionLine' | 'faultLine', className: string) =>
    EditorView.decorations.compute([shownMarks, 'doc'], (state) =>
      Decoration.set(
        starts(state, [state.field(shownMarks)[mark]]).map((at) => Decoration.line({ class: className }).range(at)),
      ),
    );

  return [
    shownMarks,
    ViewPlugin.define((view) => ({
      destroy: useMarks.subscribe((now) => view.dispatch({ effects: setMarks.of(now) })),
    })),
    EditorView.updateListener.of((update) => update.docChanged && followEdit(file, update)),
    tinted('executionLine', 'execution-line'),
    tinted('faultLine', 'fault-line'),
    gutter({
      class: 'breakpoints',
      renderEmptyElements: true,
      markers: ({ state }) =>
        RangeSet.of(
          starts(state, state.field(shownMarks).breakpoints).map((at) => breakpointMarker.range(at)),
          true,
        ),
      domEventHandlers: {
        mousedown({ state }, { from }, event) {
          if ((event as MouseEvent).button !== 0) return false;
          toggleBreakpoint({ file, line: state.doc.lineAt(from).number });
          return true;
        },
      },
    }),
  ];
}
