/**
 * Programs are compared as sets of phrases: runs of tokens in which a student's own names, numbers and strings all
 * look alike. So renaming, reformatting, new comments and moved routines change little.
 */
import { libraryHelp, listTokens } from '../../lab';
import { type Assignment, isAssignment, SCENARIOS, type Task, type Variant } from '../catalogue';
import { template } from '../templates/template';
import type { GradedProgram, SimilarPair } from './results';

const PHRASE_TOKENS = 12;
/** A program with fewer phrases of its own is too short to be told from chance. */
const MIN_OWN_PHRASES = 40;
const SIMILAR_SHARE = 0.6;
const MAX_PAIRS = 100;
/** A phrase that so many programs have, and more than half of all, is the course's idiom. */
const IDIOM_PROGRAMS = 12;
const WORKED_SOLUTION_SHARE = 0.75;

/** Each phrase with the lines that it spans. */
type Phrases = Map<string, number[]>;

let libraryNames: Set<string> | undefined;

/** The most alike first. A student is not compared with themselves. */
export function similarPairs(
  programs: Pick<GradedProgram, 'student' | 'source'>[],
  variants: Variant[],
): SimilarPair[] {
  const given = templatePhrases([...variants, ...SCENARIOS]);
  const own = programs.map(({ source }) => new Map([...phrasesOf(source)].filter(([phrase]) => !given.has(phrase))));
  const users = new Map<string, number[]>();
  for (const [program, phrases] of own.entries()) {
    for (const phrase of phrases.keys()) {
      const earlier = users.get(phrase) ?? [];
      earlier.push(program);
      users.set(phrase, earlier);
    }
  }
  const idioms = [...users].filter(([, all]) => all.length > Math.max(IDIOM_PROGRAMS, programs.length / 2));
  for (const [phrase, all] of idioms) {
    for (const program of all) own[program].delete(phrase);
  }

  const pairs = own.flatMap((phrases, first) => {
    const shared = new Map<number, number>();
    for (const phrase of phrases.keys()) {
      for (const second of users.get(phrase) ?? [])
        if (second > first) shared.set(second, (shared.get(second) ?? 0) + 1);
    }
    return [...shared].flatMap(([second, count]) => {
      const size = Math.min(phrases.size, own[second].size);
      const isSimilar = size >= MIN_OWN_PHRASES && count / size >= SIMILAR_SHARE;
      return isSimilar && programs[first].student !== programs[second].student
        ? { first, second, share: count / size }
        : [];
    });
  });

  const side = (program: number, other: number) => {
    const lines = [...own[program]].flatMap(([phrase, lines]) => (own[other].has(phrase) ? lines : []));
    return { program, lines: [...new Set(lines)].sort((a, b) => a - b) };
  };
  return pairs
    .sort((a, b) => b.share - a.share)
    .slice(0, MAX_PAIRS)
    .map(({ first, second, share }) => ({ sides: [side(first, second), side(second, first)], share }));
}

/** Whether the program has most of what the worked solution adds to the starter. */
export function isWorkedSolution(source: string, assignment: Assignment): boolean {
  const [worked, starter] = [false, true].map((starter) => phrasesOf(template(assignment, { starter }).text));
  const answer = [...worked.keys()].filter((phrase) => !starter.has(phrase));
  const phrases = phrasesOf(source);
  return answer.filter((phrase) => phrases.has(phrase)).length >= WORKED_SOLUTION_SHARE * answer.length;
}

function templatePhrases(tasks: Task[]): Set<string> {
  const editions = tasks.flatMap((task) => [
    template(task, { mode: 'preemptive' }),
    template(task, { mode: 'cooperative' }),
    ...(isAssignment(task) ? [template(task, { starter: true })] : []),
  ]);
  return new Set(editions.flatMap(({ text }) => [...phrasesOf(text).keys()]));
}

function phrasesOf(source: string): Phrases {
  const kept = (libraryNames ??= new Set(libraryHelp().map(({ name }) => name.toUpperCase())));
  const tokens = listTokens(source).filter(({ kind }) => kind !== ';');
  // One-letter names such as X are fields of the library's records, and everybody's variables too.
  const words = tokens.map(({ kind, text }) =>
    kind === 'identifier' && text.length > 1 && kept.has(text) ? text : kind,
  );
  const phrases: Phrases = new Map();
  for (let start = 0; start + PHRASE_TOKENS <= tokens.length; start++) {
    const phrase = words.slice(start, start + PHRASE_TOKENS).join(' ');
    const lines = phrases.get(phrase) ?? [];
    for (const { line } of tokens.slice(start, start + PHRASE_TOKENS)) if (lines.at(-1) !== line) lines.push(line);
    phrases.set(phrase, lines);
  }
  return phrases;
}
