/** How long the search takes on each case of deadlock. */
import { readdirSync, readFileSync } from 'node:fs';
import { explore } from '../lab';
import { cpuStopwatch, inFreshProcess, type Measure, printTable } from './harness';
import { driveWith, programOn } from './subjects';

const CASES = 'tests/cases/deadlock';

const timeSearch = inFreshProcess('searching', (name: string) => {
  const drive = driveWith(readFileSync(`${CASES}/${name}/MAIN.PAS`, 'utf8'));
  const stopwatch = cpuStopwatch();
  const { deadlockFound, schedules, replay } = explore(programOn(drive), { drive });
  const ticks = replay?.inputs.filter(({ kind }) => kind === 'tick').length;
  return { deadlockFound, schedules, ticks, seconds: stopwatch() };
});

export const searching: Measure = {
  name: 'search',
  async run() {
    const rows = [['', 'ticks to the deadlock', 'schedules', 'CPU s']];
    const searchSeconds: Record<string, number> = {};
    for (const name of readdirSync(CASES)) {
      const { deadlockFound, schedules, ticks, seconds } = timeSearch(name);
      const { canDeadlock } = JSON.parse(readFileSync(`${CASES}/${name}/expected.json`, 'utf8'));
      if (deadlockFound !== canDeadlock) throw new Error(`The search is wrong about ${name}`);
      rows.push([name, String(ticks ?? 'none found'), String(schedules), seconds.toFixed(2)]);
      searchSeconds[name] = seconds;
    }
    printTable('The search for a deadlock, each case once', rows);
    return { searchSeconds };
  },
};
