import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Deadlock } from '../../lab';
import { layOut, NODE } from '../../renderer/scheduler/wait-layout';

const upToTen = fc.array(fc.nat(9), { minLength: 10, maxLength: 10 });

test('whoever waits for whom, the nodes lie apart and inside the drawing, and every arrow has a shape', () => {
  const property = fc.property(fc.integer({ min: 1, max: 10 }), upToTen, upToTen, (waiters, wanted, holders) => {
    const waits = wanted.slice(0, waiters).map((section, thread) => ({ thread, section, heldBy: holders[section] }));
    const { nodes, arrows, width, height } = layOut({ waits } as Deadlock, 600);
    expect(new Set(nodes.map(({ x, y }) => `${x} ${y}`)).size).toBe(nodes.length);
    expect(nodes.filter(({ x, y }) => x + NODE.width / 2 > width || y + NODE.height / 2 > height)).toEqual([]);
    expect(arrows.filter(({ kind }) => kind === 'wants')).toHaveLength(waiters);
    expect(arrows.map(({ path }) => path).join()).not.toMatch(/NaN|Infinity/);
  });
  fc.assert(property, { seed: 1 });
});
