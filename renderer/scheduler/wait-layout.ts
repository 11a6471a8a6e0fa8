/** The wait-for graph of a deadlock, and where its nodes and arrows go in the drawing. */
import type { Deadlock, SourceLine } from '../../lab';

interface Point {
  x: number;
  y: number;
}

/** A thread by its handle, or a section by its number. */
export interface Node extends Point {
  id: string;
  kind: 'thread' | 'section';
  number: number;
}

export interface Arrow {
  id: string;
  kind: 'wants' | 'taken';
  at?: SourceLine;
  path: string;
  label: Point;
}

type Vertex = Omit<Node, keyof Point>;
type Edge = Pick<Arrow, 'kind' | 'at'> & { from: string; to: string };

export const NODE = { width: 96, height: 28 };
const MARGIN = { side: 12, top: 20, bottom: 12 };
const COLUMN_GAP = { least: 64, most: 190 };
const ROW_GAP = 130;
/** Between a node and the end of an arrow. */
const CLEARANCE = 5;
/** How far an arrow's control point lies off the straight line. */
const CURVE = { roundNode: 70, pairInRow: 36, pairAcrossRows: 40 };
/** From the middle of an arrow to its label's baseline. */
const LABEL = { above: -8, on: 4, below: 18 };

/** Follows the arrows from each waiter, so that a ring comes out in its own order. */
function graphOf({ waits }: Deadlock): { vertices: Vertex[]; edges: Edge[] } {
  const vertices = new Map<string, Vertex>();
  const edges = new Map<string, Edge>();
  const isHolder = (handle: number) => waits.some(({ heldBy }) => heldBy === handle);
  const holdersFirst = waits.toSorted((a, b) => Number(isHolder(b.thread)) - Number(isHolder(a.thread)));
  for (const first of holdersFirst) {
    for (let handle = first.thread; !vertices.has(`thread ${handle}`); ) {
      const thread = `thread ${handle}`;
      vertices.set(thread, { id: thread, kind: 'thread', number: handle });
      const wait = waits.find((each) => each.thread === handle);
      if (!wait) break;
      const section = `section ${wait.section}`;
      vertices.set(section, { id: section, kind: 'section', number: wait.section });
      edges.set(thread, { from: thread, to: section, kind: 'wants', at: wait });
      edges.set(section, { from: section, to: `thread ${wait.heldBy}`, kind: 'taken', at: wait.takenAt });
      handle = wait.heldBy;
    }
  }
  return { vertices: [...vertices.values()], edges: [...edges.values()] };
}

/** From the border of one node to that of the other, curved by `curve` at its middle. */
function shapeOf(from: Point, to: Point, curve: Point): Pick<Arrow, 'path' | 'label'> {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const shareInNode = Math.min(
    (NODE.width / 2 + CLEARANCE) / Math.abs(dx),
    (NODE.height / 2 + CLEARANCE) / Math.abs(dy),
  );
  const pointAt = (share: number) => `${from.x + dx * share} ${from.y + dy * share + curve.y / 6}`;
  const control = { x: from.x + dx / 2 + curve.x, y: from.y + dy / 2 + curve.y };
  const labelY =
    dy === 0 ? from.y + curve.y / 2 + (curve.y > 0 ? LABEL.below : LABEL.above) : control.y + LABEL.on + curve.x / 4;
  return {
    path: `M${pointAt(shareInNode)}Q${control.x} ${control.y} ${pointAt(1 - shareInNode)}`,
    label: { x: control.x, y: labelY },
  };
}

/** The nodes go clockwise round two rows, as far apart as `room` allows. */
export function layOut(deadlock: Deadlock, room: number) {
  const { vertices, edges } = graphOf(deadlock);
  const columns = Math.max(2, Math.ceil(vertices.length / 2));
  const spare = room - 2 * MARGIN.side - columns * NODE.width;
  const gap = Math.min(COLUMN_GAP.most, Math.max(COLUMN_GAP.least, spare / (columns - 1)));
  const pitch = NODE.width + gap;
  const isOneRow = vertices.length <= columns;
  // A single row has room above and below it for its pair of curved arrows.
  const firstRowY = MARGIN.top + NODE.height / 2 + (isOneRow ? NODE.height : 0);
  const lastRowY = firstRowY + (isOneRow ? NODE.height : ROW_GAP);

  const nodes = vertices.map((vertex, index): Node => {
    const isFirstRow = index < columns;
    const column = isFirstRow ? index : 2 * columns - 1 - index;
    return { ...vertex, x: MARGIN.side + NODE.width / 2 + column * pitch, y: isFirstRow ? firstRowY : lastRowY };
  });

  /** An arrow that skips a node goes round it, and two between the same nodes pass each other. */
  function curveOf(from: Node, to: Node): Point {
    const isPaired = edges.some((other) => other.from === to.id && other.to === from.id);
    if (from.y !== to.y) return { x: isPaired ? Math.sign(to.y - from.y) * CURVE.pairAcrossRows : 0, y: 0 };
    const skipsNode = Math.abs(to.x - from.x) > 1.5 * pitch;
    if (skipsNode) return { x: 0, y: from.y === firstRowY ? CURVE.roundNode : -CURVE.roundNode };
    return { x: 0, y: isPaired ? Math.sign(from.x - to.x) * CURVE.pairInRow : 0 };
  }

  const arrows = edges.map(({ kind, at, ...ends }): Arrow => {
    const [from, to] = [ends.from, ends.to].flatMap((end) => nodes.filter(({ id }) => id === end));
    return { id: from.id, kind, at, ...shapeOf(from, to, curveOf(from, to)) };
  });

  const width = columns * pitch - gap + 2 * MARGIN.side;
  return { nodes, arrows, gap, width, height: lastRowY + NODE.height / 2 + MARGIN.bottom };
}
