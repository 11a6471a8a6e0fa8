/** The lab report's wait-for graph, as SVG. */
import type { Deadlock, Wait } from '../../lab';
import { type Html, html, type Say } from './html';
import { messages } from './messages';
import { FIGURE_WIDTH } from './style';

/** Threads and sections on a ring, with an arrow from each waiter to its section and on to that section's holder. */
export function waitFigure({ waits }: Deadlock, nameOf: (handle: number) => string, say: Say): Html {
  const nodes = new Map<string, { label: string; isThread: boolean }>();
  const arrows = new Map<string, { from: string; to: string; label: string }>();
  for (const { thread, section, heldBy, line, takenAt } of inOrderOfChain(waits)) {
    const [waiter, wanted, holder] = [`thread ${thread}`, `section ${section}`, `thread ${heldBy}`];
    nodes.set(waiter, { label: nameOf(thread), isThread: true });
    nodes.set(wanted, { label: say(messages.section(section)), isThread: false });
    nodes.set(holder, { label: nameOf(heldBy), isThread: true });
    arrows.set(waiter, { from: waiter, to: wanted, label: say(messages.wants(line)) });
    arrows.set(wanted, { from: wanted, to: holder, label: say(messages.heldBy(takenAt?.line)) });
  }

  const height = 140 + 25 * nodes.size;
  const placeOf = (key: string) => {
    const angle = Math.PI * (1 + (2 * [...nodes.keys()].indexOf(key)) / nodes.size);
    return { x: FIGURE_WIDTH / 2 + 260 * Math.cos(angle), y: height / 2 + (height / 2 - 20) * Math.sin(angle) };
  };
  const lines = [...arrows.values()].map(({ from, to, label }) => {
    const [start, end] = [placeOf(from), placeOf(to)];
    // Bent a little, so that two arrows between the same pair stay apart.
    const middle = {
      x: (start.x + end.x) / 2 + (end.y - start.y) / 12,
      y: (start.y + end.y) / 2 - (end.x - start.x) / 12,
    };
    return html`<path d="M${start.x} ${start.y}L${middle.x} ${middle.y}L${end.x} ${end.y}" fill="none" stroke="#596174" marker-mid="url(#arrow)"/>
<text x="${middle.x}" y="${middle.y + (middle.y < height / 2 ? -12 : 22)}" text-anchor="middle" stroke="#fff" stroke-width="4" paint-order="stroke">${label}</text>`;
  });
  const boxes = [...nodes].map(([key, { label, isThread }]) => {
    const { x, y } = placeOf(key);
    return html`<rect x="${x - 60}" y="${y - 15}" width="120" height="30" rx="${isThread ? 15 : 3}" fill="${isThread ? '#e9eefd' : '#fdf3dc'}" stroke="#596174"/>
<text x="${x}" y="${y + 4}" text-anchor="middle">${label}</text>`;
  });
  return html`<svg viewBox="0 0 ${FIGURE_WIDTH} ${height}" role="img" aria-label="${say(messages.waitGraph)}">
<marker id="arrow" viewBox="0 0 10 10" refX="5" refY="5" markerWidth="11" markerHeight="11" orient="auto"><path d="M0 0L10 5L0 10z" fill="#596174"/></marker>
${lines}${boxes}</svg>`;
}

/** Each holder's own wait comes next, so that a cycle goes round the ring. */
function inOrderOfChain([first, ...others]: Wait[]): Wait[] {
  if (!first) return [];
  const next = others.filter(({ thread }) => thread === first.heldBy);
  return [first, ...inOrderOfChain([...next, ...others.filter((wait) => !next.includes(wait))])];
}
