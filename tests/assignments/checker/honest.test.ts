/** Other honest ways to write each job. */
import { expect, test } from 'vitest';
import type { Job } from '../../../assignments';
import { type Edit, failuresOf, inThread, type Rewrite, rewritten, sampleOf, swap, thread } from './programs';

function way(job: Job, name: string, ...edits: Edit[]): Rewrite {
  return { name, needs: job, edits: [inThread(job, ...edits)] };
}

/** Replaces a drawing thread by one that repeats a statement in a random colour. */
function drawing(job: Job, name: string, declarations: string, statement: string): Rewrite {
  const guarded = `EnterCritical(Screen); SetColor(Random(16));\n${statement};\nLeaveCritical(Screen)`;
  const all = `var X, Y, U, V, I: Integer;\n${declarations}`;
  return way(job, name, thread(job, all, `X := 0; Y := 0; repeat ${guarded}; SwitchThreads until False`));
}

const POINT = 'Random(640), Random(480)';
const NEW_POINT = 'U := Random(640); V := Random(480)';
const CLOCK_LOOP = /while \(Clock[^;]*;/;
const PUT_PIXEL = /PutPixel\(.*\);/;
const OWN_LINE = `
  procedure Draw(X1, Y1, X2, Y2: LongInt);
  var Step, Steps: Integer;
  begin
    Steps := Abs(X2 - X1) + Abs(Y2 - Y1) + 1;
    for Step := 0 to Steps do
      PutPixel(X1 + (X2 - X1) * Step div Steps, Y1 + (Y2 - Y1) * Step div Steps, GetColor);
  end;`;
const ON_CURVE = 'X + Round(U * Cos(I * Pi / 12)), Y + Round(V * Sin(I * Pi / 12))';
const NEW_ELLIPSE = 'X := Random(640); Y := Random(480); U := 9 + Random(50); V := 9 + Random(50)';

const WAYS: Rewrite[] = [
  { ...way('A', 'ReadKey waits by itself', swap('while not KeyPressed do SwitchThreads;', '')), mode: 'preemptive' },
  way(
    'A',
    "the keyboard's port is read",
    thread('A', '', 'repeat SwitchThreads until Port[$60] = 1; StopAll(HandleA)'),
  ),
  {
    ...way('A', 'the key thread naps between looks', swap(/do\s+SwitchThreads/, 'do Delay(200)')),
    needs: 'AB',
    mode: 'preemptive',
  },
  way(
    'A',
    'the space bar pauses the others',
    thread(
      'A',
      'var Key: Char; Paused: Boolean; Other: Integer;',
      `Paused := False;
       repeat
         while not KeyPressed do SwitchThreads;
         Key := ReadKey;
         Paused := Paused xor (Key = ' ');
         if Key = ' ' then
           for Other := 0 to 2 do
             if Other <> HandleA then if Paused then StopThread(Other) else RunThread(Other);
       until Key = #27;
       StopAll(HandleA)`,
    ),
  ),
  way('A', 'ClearThreads ends the threads', swap('StopAll(HandleA)', 'ClearThreads')),
  way(
    'B',
    'changes of the second are counted',
    swap('  Start: LongInt;', '  Start, Seen: LongInt;'),
    swap(
      CLOCK_LOOP,
      'for Seen := 1 to Seconds do begin Start := Clock div 100; while Clock div 100 = Start do SwitchThreads end;',
    ),
  ),
  way(
    'B',
    'eighteen ticks make a second',
    swap(CLOCK_LOOP, 'Start := MemL[$40:$6C]; while MemL[$40:$6C] - Start < 18 * Seconds do SwitchThreads;'),
  ),
  way(
    'B',
    'the clock thread draws a progress bar',
    swap(
      /do\s+SwitchThreads/,
      'do begin\nEnterCritical(Screen); Line(0, 0, (Clock - Start) div 10, 0); LeaveCritical(Screen); SwitchThreads end',
    ),
  ),

  drawing(
    'C',
    'LineRel from a random place',
    '',
    `MoveTo(${POINT}); LineRel(Integer(Random(99)) - 50, Integer(Random(99)) - 50)`,
  ),
  drawing(
    'C',
    'DrawPoly of two points',
    'P: array[0..3] of Integer;',
    'for I := 0 to 3 do P[I] := Random(480); DrawPoly(2, P)',
  ),
  drawing('C', 'lines made of points', OWN_LINE, `Draw(${POINT}, ${POINT})`),
  drawing(
    'C',
    'each line is soon erased',
    '',
    `X := Random(640); Y := Random(480); ${NEW_POINT};\nLine(X, Y, U, V); Delay(9); SetColor(0); Line(X, Y, U, V)`,
  ),
  { ...way('C', 'a line every half second', swap('Delay(Pause);', 'Delay(500); SwitchThreads;')), mode: 'preemptive' },
  way('C', 'a few bright colours', swap('1 + Random(15)', '9 + Random(4)')),

  drawing('D', 'the new end is given first', '', `${NEW_POINT}; Line(U, V, X, Y); X := U; Y := V`),
  drawing('D', 'a chain made of points', OWN_LINE, `${NEW_POINT}; Draw(X, Y, U, V); X := U; Y := V`),
  drawing('D', 'the screen is cleared now and then', '', `if Random(50) = 0 then ClearDevice; LineTo(${POINT})`),
  drawing(
    'D',
    'a random walk',
    '',
    'MoveTo(X, Y);\nX := Abs(X + Integer(Random(61)) - 30) mod 640; Y := Abs(Y + Integer(Random(61)) - 30) mod 480; LineTo(X, Y)',
  ),

  way('E', 'black is among the colours', swap('1 + Random(15)', 'Random(3) * Random(8)')),
  way(
    'E',
    'points are erased backwards',
    swap(PUT_PIXEL, 'with Points[Abs(Ord(Color = 0) * 1001 - N)] do PutPixel(X, Y, Color);'),
  ),
  way(
    'E',
    'points are tiny bars',
    swap(PUT_PIXEL, 'SetFillStyle(SolidFill, Color); with Points[N] do Bar(X, Y, X + 1, Y + 1);'),
  ),
  way('E', 'points are tiny circles', swap(PUT_PIXEL, 'SetColor(Color); with Points[N] do Circle(X, Y, 1);')),
  way(
    'E',
    'the BIOS draws the points',
    swap('    N: Integer;', '    N: Integer; R: Registers;'),
    swap(PUT_PIXEL, 'R.AX := $0C00 + Color; R.BX := 0; R.CX := Points[N].X; R.DX := Points[N].Y; Intr($10, R);'),
  ),
  way(
    'E',
    'a pause after every point',
    swap('      LeaveCritical(Screen);', 'LeaveCritical(Screen); Delay(3); if N mod 100 = 0 then SwitchThreads;'),
  ),
  way('E', 'a switch after every point', swap('      LeaveCritical(Screen);', 'LeaveCritical(Screen); SwitchThreads;')),
  way('E', 'the points stay for a second', swap('Batch * Pause', '1000 * Ord(Color > 0)')),

  drawing(
    'F',
    'only the fill has a random colour',
    '',
    `SetColor(White); SetFillStyle(1, Random(16)); FillEllipse(${POINT}, Random(40), Random(40))`,
  ),
  drawing('F', 'one shape in many sizes', '', `U := 5 + Random(50); Ellipse(${POINT}, 0, 359, 2 * U, U)`),
  drawing(
    'F',
    'two halves make an ellipse',
    '',
    `${NEW_ELLIPSE};\nEllipse(X, Y, 0, 180, U, V); Ellipse(X, Y, 180, 360, U, V)`,
  ),
  drawing('F', 'ellipses made of points', '', `${NEW_ELLIPSE};\nfor I := 0 to 23 do PutPixel(${ON_CURVE}, GetColor)`),
  drawing(
    'F',
    'ellipses made of lines',
    '',
    `${NEW_ELLIPSE}; MoveTo(X + U, Y);\nfor I := 1 to 24 do LineTo(${ON_CURVE})`,
  ),

  {
    name: 'changes of the tick are counted, beside a busy thread',
    needs: 'BE',
    mode: 'cooperative',
    edits: [
      swap(/Delay\(.*\);/g, ''),
      swap('Batch = 20', 'Batch = 1'),
      thread(
        'B',
        'var Left: Integer; Tick: Word;',
        `for Left := 1 to 546 do begin Tick := MemW[$40:$6C];
        repeat SwitchThreads until MemW[$40:$6C] <> Tick end; StopAll(HandleB)`,
      ),
    ],
  },
  {
    name: 'two sections in one order',
    needs: 'ADF',
    edits: [swap(/EnterCritical\(Screen\);/g, '$& EnterCritical(2); LeaveCritical(2);')],
  },
  { name: 'no sections', needs: 'DF', mode: 'preemptive', edits: [swap(/\w+Critical\(Screen\);/g, '')] },
  { name: 'no pauses', needs: 'E', edits: [swap(/Delay\(.*\);/g, '')] },
  { name: 'no Randomize', needs: 'E', edits: [swap('Randomize;', '')] },
  {
    name: 'a title page and a farewell',
    needs: 'B',
    edits: [
      swap('Randomize;', "Randomize; Write('Variant? '); ReadLn(Mode); Delay(2000); ReadKey;"),
      swap('CloseGraph;', 'repeat until ReadKey = #27; CloseGraph;'),
    ],
  },
];

test.each(sampleOf(WAYS, 22))('$name', (honest) => {
  const { variant, text } = rewritten(honest);
  expect(failuresOf(text, variant)).toEqual({});
});
