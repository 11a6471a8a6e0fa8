/** Each mutation of a worked template must fail its requirement for the right reason, and fail nothing unrelated. */
import { expect, test } from 'vitest';
import type { Job } from '../../../assignments';
import { type Edit, failuresOf, inThread, type Rewrite, rewritten, sampleOf, swap, thread } from './programs';

interface Mutation extends Rewrite {
  fails: string;
  evidence: RegExp;
}

function breaking(job: Job, name: string, evidence: RegExp, ...edits: Edit[]): Mutation {
  return { name, needs: job, fails: job, evidence, edits: [inThread(job, ...edits)] };
}

const LINE = /Line\([^;]*;/;
const LINE_TO = /MoveTo\(X, Y\);.*LineTo\(X, Y\);/s;
const ELLIPSE = /Ellipse\(.*\n.*\);/;
const RANDOM_COLOUR = '1 + Random(15)';
const POINT = 'Random(640), Random(480)';
const CLOCK_LOOP = /while \(Clock[^;]*;/;
const TIME = 'var H, M, S, C, First: Word;';
const HOOK_1C = swap('procedure StopAll', 'procedure Tick; interrupt; begin end;\nprocedure StopAll');

const MUTATIONS: Mutation[] = [
  breaking('A', 'any key ends the threads', /other than Esc/, swap('ReadKey = #27', 'ReadKey <> #255')),
  breaking('A', 'Enter is awaited', /no thread had been stopped/, swap('#27', '#13')),
  breaking('A', 'the text 27 is awaited', /no thread had been stopped/, swap('ReadKey = #27', "ReadKey = '27'")),
  breaking(
    'A',
    'only the first key is read',
    /after some other keys/,
    swap(/until ReadKey = #27;/, 'until True; if ReadKey = #27 then'),
  ),
  breaking('A', 'Enter ends the threads too', /other than Esc/, swap('ReadKey = #27', 'ReadKey in [#13, #27]')),
  {
    ...breaking('A', 'no key is awaited', /no key had been pressed/, swap(/repeat.*#27;/s, 'Delay(1500);')),
    needs: 'AF',
  },
  {
    ...breaking('A', 'the key thread stops itself first', /Still active/, swap('StopAll', 'StopThread')),
    fails: 'A clean-exit',
  },
  {
    ...breaking('A', 'Esc calls Halt', /cut short/, swap('StopAll(HandleA)', 'CloseGraph; Halt')),
    fails: 'A clean-exit',
  },

  breaking('B', 'five seconds too long', /asks for/, swap('Seconds * 100', '(Seconds + 5) * 100')),
  breaking('B', 'five seconds too short', /asks for/, swap('Seconds * 100', '(Seconds - 5) * 100')),
  breaking('B', 'seconds are taken for hundredths', /asks for/, swap('Seconds * 100', 'Seconds')),
  breaking(
    'B',
    'Delay in the waiting loop',
    /Delay/,
    swap(/do\s+SwitchThreads/, 'do begin Delay(10); SwitchThreads end'),
  ),
  { ...breaking('B', 'one long Delay', /Delay/, swap(CLOCK_LOOP, 'Delay(Seconds * 1000);')), mode: 'preemptive' },
  breaking('B', 'turns of a loop are counted', /asks for/, swap(CLOCK_LOOP, 'for Start := 1 to 30 do SwitchThreads;')),
  breaking(
    'B',
    'the end of the minute is forgotten',
    /still running/,
    thread(
      'B',
      TIME,
      'GetTime(H, M, First, C); repeat SwitchThreads; GetTime(H, M, S, C) until S >= First + 10; StopAll(HandleB)',
    ),
  ),
  {
    name: 'the clock thread is left running',
    needs: 'BF',
    fails: 'B clean-exit',
    evidence: /Still active: ThreadB/,
    edits: [swap('  StopThread(Me);', '')],
  },
  {
    name: 'the key thread also keeps the time',
    needs: 'AB',
    fails: 'B',
    evidence: /no thread of its own/,
    edits: [
      swap(/ {2}HandleA := .*\n/, ''),
      swap(
        /do\s+SwitchThreads;\n {2}StopAll\(HandleB\)/,
        'do if KeyPressed and (ReadKey = #27) then Break else SwitchThreads;\n  StopAll(HandleB)',
      ),
    ],
  },

  {
    ...breaking('B', 'a long Delay keeps the processor', /kept waiting/, swap(CLOCK_LOOP, 'Delay(Seconds * 1000);')),
    mode: 'cooperative',
    fails: 'sharing B',
  },
  {
    name: 'a drawing thread watches the keys, and the key thread idles',
    needs: 'ADF',
    fails: 'A',
    evidence: /no thread of its own/,
    edits: [
      thread('A', '', 'repeat SwitchThreads until False'),
      inThread('D', swap('    SwitchThreads;', 'if KeyPressed and (ReadKey = #27) then StopAll(HandleD);')),
    ],
  },
  {
    name: 'two sections are taken in opposite orders',
    needs: 'ADF',
    fails: 'sharing',
    evidence: /section 2/,
    edits: [
      inThread('D', swap('EnterCritical(Screen);', '$& EnterCritical(2); LeaveCritical(2);')),
      inThread('F', swap('EnterCritical(Screen);', 'EnterCritical(2); $& LeaveCritical(2);')),
    ],
  },

  breaking('C', 'lines of one colour', /same colour/, swap(RANDOM_COLOUR, 'Yellow')),
  breaking('C', 'colours in turn', /fixed order/, swap(RANDOM_COLOUR, '1 + I mod 10')),
  breaking('C', 'a fan of lines', /one end at \(0, 0\)/, swap(LINE, `Line(${POINT}, 0, 0);`)),
  breaking('C', 'a chain of lines', /job D/, swap(LINE, `LineTo(${POINT});`)),
  breaking('C', 'level lines', /tied/, swap(LINE, `MoveTo(${POINT}); LineRel(Random(200), 0);`)),
  breaking('C', 'lines from edge to edge', /rule/, swap(LINE, 'Line(0, Random(480), 639, Random(480));')),
  breaking('C', 'the same line again', /same lines/, swap(LINE, 'Line(1, 2, 300, 400);')),
  breaking('C', 'rectangles', /No thread/, swap('Line(', 'Rectangle(')),
  breaking('C', 'one batch of lines', /nothing more/, swap('until False', 'until True')),
  breaking('C', 'lines off the screen', /cannot be seen/, swap(LINE, `Line(700 + ${POINT}, 700 + ${POINT});`)),

  breaking('D', 'separate lines', /out of/, swap(LINE_TO, `Line(${POINT}, ${POINT});`)),
  breaking('D', 'the pen is never moved', /out of/, swap(LINE_TO, `Line(GetX, GetY, ${POINT});`)),
  breaking('D', 'a chain in one colour', /same colour/, swap(`SetColor(${RANDOM_COLOUR});`, '')),
  breaking(
    'D',
    'a chain that leaves the screen',
    /cannot be seen|rule/,
    swap(LINE_TO, 'LineRel(Random(99), Random(99));'),
  ),
  breaking('D', 'a zigzag', /rule/, swap(LINE_TO, 'LineTo(GetX mod 600 + 7, Random(480));')),

  breaking('E', 'five hundred points', /500 points/, swap('Count = 1000', 'Count = 500')),
  breaking('E', 'fifteen hundred points', /1500 points/, swap('Count = 1000', 'Count = 1500')),
  breaking('E', 'points are never erased', /without erasing/, swap('Paint(Black);', '')),
  breaking('E', 'ClearDevice erases', /without erasing/, swap('Paint(Black)', 'ClearDevice')),
  breaking('E', 'points are erased in white', /without erasing/, swap('Paint(Black)', 'Paint(White)')),
  breaking(
    'E',
    'half are erased',
    /leaves 49\d|leaves 500/,
    swap('N := 1 to Count', 'N := 1 to Count div (1 + Ord(Color = 0))'),
  ),
  breaking(
    'F',
    'the random colour goes to an empty fill',
    /colour/,
    swap('SetColor(', 'SetColor(White); SetFillStyle(EmptyFill, '),
    swap(ELLIPSE, `FillEllipse(${POINT}, Random(40), Random(40));`),
  ),
  breaking('E', 'other points are erased', /leaves 99\d|leaves 1000/, swap('Points[N].X, Points[N].Y', POINT)),
  breaking(
    'E',
    'a colour for each point',
    /point to point/,
    swap('Y, Color)', 'Y, Ord(Color > 0) * (1 + Random(15)))'),
  ),
  breaking('E', 'always white points', /same colour/, swap(RANDOM_COLOUR, 'White')),
  breaking('E', 'one round only', /nothing more/, swap('until False', 'until True')),
  breaking('E', 'the same points every round', /same points/, swap('  repeat', '  repeat RandSeed := 5;')),
  breaking('E', 'points on a diagonal', /rule/, swap('Y := Random(GetMaxY)', 'Y := Points[I].X')),
  breaking(
    'E',
    'each point is erased at once',
    /1 point before/,
    swap('Y, Color);', 'Y, Color); PutPixel(Points[N].X, Points[N].Y, 0);'),
  ),

  breaking('F', 'ellipses of one size', /radii 30 and 20/, swap(ELLIPSE, `Ellipse(${POINT}, 0, 360, 30, 20);`)),
  breaking('F', 'ellipses in one place', /\(320, 240\)/, swap('Random(GetMaxX), Random(GetMaxY)', '320, 240')),
  breaking('F', 'ellipses of one colour', /same colour/, swap(RANDOM_COLOUR, 'Red')),
  breaking('F', 'growing ellipses', /by a rule/, swap(ELLIPSE, `Ellipse(${POINT}, 0, 360, 3 * I, 2 * I);`)),
  breaking('F', 'circles of one size', /radii 30 and 30/, swap(ELLIPSE, `Circle(${POINT}, 30);`)),
  breaking('F', 'halves of ellipses', /only parts/, swap('0, 360', '0, 180')),
  breaking('F', 'bars', /No thread/, swap(ELLIPSE, `Bar(${POINT}, ${POINT});`)),

  {
    name: 'the timer is left out',
    needs: 'A',
    mode: 'preemptive',
    fails: 'mode',
    evidence: /run in coop/,
    edits: [swap('s(True)', 's(False)')],
  },
  {
    name: 'the timer is let in',
    needs: 'A',
    mode: 'cooperative',
    fails: 'mode',
    evidence: /run in pre/,
    edits: [swap('s(False)', 's(True)')],
  },
  {
    ...breaking('A', 'ReadKey blocks', /kept waiting/, swap('while not KeyPressed do SwitchThreads;', '')),
    mode: 'cooperative',
    fails: 'sharing',
  },
  {
    ...breaking('B', 'the clock never yields', /kept waiting/, swap(/do\s+SwitchThreads/, 'do')),
    mode: 'cooperative',
    fails: 'sharing',
  },
  { ...breaking('F', 'a section is never left', /section 1/, swap('LeaveCritical(Screen);', '')), fails: 'sharing' },
  {
    ...breaking('D', 'interrupts stay off', /kept waiting/, swap('    SwitchThreads;', 'asm cli end;')),
    needs: 'ABD',
    fails: 'sharing',
  },
  {
    ...breaking('F', 'a thread divides by zero', /200/, swap('Delay(Pause)', 'Delay(100 div (I - 20) and 7)')),
    fails: 'clean-exit',
  },
  {
    name: 'the main program hangs',
    needs: 'A',
    fails: 'clean-exit',
    evidence: /still running/,
    edits: [swap('  CloseGraph;', 'repeat until False;')],
  },
  {
    name: 'INT 1Ch is left hooked',
    needs: 'A',
    fails: 'clean-exit',
    evidence: /1Ch/,
    edits: [HOOK_1C, swap('  Randomize;', 'Randomize; SetIntVec($1C, @Tick);')],
  },
  {
    name: 'the threads are never started',
    needs: 'ACE',
    fails: 'mode A C E',
    evidence: /without calling/,
    edits: [swap(/ExecuteRegisteredThreads\(.*/, '')],
  },
];

test.each(sampleOf(MUTATIONS, 18))('$name: fails $fails', (mutation) => {
  const { variant, text } = rewritten(mutation);
  const failures = failuresOf(text, variant);
  const ids = mutation.fails.split(' ');
  expect(Object.keys(failures), JSON.stringify(failures)).toEqual(ids);
  expect(failures[ids[0]]).toMatch(mutation.evidence);
});
