import type { Reporter, TestModule } from 'vitest/node';

/** Vitest's own report counts the skipped tests, but does not say why they were. */
export const skipReporter: Reporter = {
  onTestRunEnd(modules: readonly TestModule[]) {
    const counts = new Map<string, number>();
    for (const module of modules) {
      for (const test of module.children.allTests('skipped')) {
        const result = test.result();
        if (result.state !== 'skipped' || !result.note) continue;
        const what = `${module.relativeModuleId}: ${result.note}`;
        counts.set(what, (counts.get(what) ?? 0) + 1);
      }
    }
    for (const [what, count] of counts) console.log(`Skipped ${count} in ${what}`);
  },
};
