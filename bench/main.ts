/** npm run bench -- [--json] [--only NAME] [--rounds N] [--scale N] [PROGRAM...]   See docs/performance.md. */
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { emulation } from './emulation';
import { grading } from './grading';
import { type Measure, serveJobIfAsked } from './harness';
import { longRun } from './hour';
import { labWork } from './lab-work';
import { scaling } from './scaling';
import { searching } from './search';
import { watching } from './watching';

const MEASURES: Measure[] = [emulation, labWork, grading, watching, longRun, searching, scaling];

await serveJobIfAsked();

function refuse(problem: string): never {
  const names = MEASURES.map(({ name }) => name).join('|');
  console.error(`${problem}\nUsage: npm run bench -- [--json] [--only ${names}] [--rounds N] [--scale N] [PROGRAM...]`);
  process.exit(2);
}

function readArguments() {
  const options = {
    json: { type: 'boolean' },
    only: { type: 'string' },
    rounds: { type: 'string', default: '3' },
    scale: { type: 'string', default: '1' },
  } as const;
  try {
    return parseArgs({ options, allowPositionals: true });
  } catch (error) {
    return refuse((error as Error).message);
  }
}

const { values, positionals } = readArguments();
const [rounds, scale] = [values.rounds, values.scale].map(Number);
const chosen = MEASURES.filter(({ name }) => name === (values.only ?? name));
if (![rounds, scale].every((count) => Number.isInteger(count) && count > 0)) refuse('N is a whole number from 1.');
if (chosen.length === 0) refuse(`There is no measure called ${values.only}.`);

console.log(
  `${cpus()[0]?.model}, ${cpus().length} cores, Node ${process.version}. The best of ${rounds}, in CPU time.`,
);
const report = {};
for (const measure of chosen) {
  Object.assign(report, await measure.run({ rounds, scale, programs: positionals.map((name) => name.toUpperCase()) }));
}
if (values.json) console.log(JSON.stringify(report));
