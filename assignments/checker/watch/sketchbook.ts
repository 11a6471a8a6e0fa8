import { type Call, MAIN } from '../../../lab';
import { BLACK, type Ellipse, type Figures, isSamePoint, type Point, type Sketch, WHITE, WHOLE_TURN } from './figures';
import type { Trial } from './trial';

const MAX_DOTS = 40_000;
const MAX_FIGURES = 4_000;
/** A line, bar or ellipse no larger than this is also a way to draw a point. */
const DOT_SIZE = 4;
const COLOUR_BITS = 0x0f;
/** This style fills with the background, whatever colour it is given. */
const EMPTY_FILL = 0;
/** These write pixels that are none of the jobs' figures. */
const OTHER_DRAWING = ['ClearDevice', 'ClearViewPort', 'OutTextXY', 'FloodFill', 'PutImage'];

/** The colours that a thread itself chose last. Graph's own are shared, and may show another thread's choice. */
interface Hand {
  colour: number;
  fill: number;
  usesGraph: boolean;
  sketch: Sketch;
}

/** Records what each thread draws, from its calls of Graph or, for one that does without Graph, from its pixels. */
export class Sketchbook {
  private readonly hands = new Map<number, Hand>();

  constructor(private readonly trial: Trial) {
    const { run } = trial;
    this.followColours();
    this.followLines();
    this.followEllipses();
    this.onDrawing(OTHER_DRAWING, () => {}, 'from-anywhere');
    this.onDrawing(['PutPixel'], (call, { sketch }) =>
      this.add(call, sketch.dots, { ...pointAt(call, 0), colour: call.argument(2) & COLOUR_BITS }),
    );
    this.onDrawing(['Bar'], (call, hand) => this.addIfDot(call, pointAt(call, 0), pointAt(call, 2), hand.fill));
    run.onPixel((x, y, colour, _, thread) => {
      const { usesGraph, sketch } = this.handOf(thread);
      if (usesGraph || thread === MAIN || run.travelling) return;
      if (sketch.dots.all.length < MAX_DOTS) sketch.dots.all.push({ x, y, colour });
      sketch.lastDrawn = trial.seconds;
    });
  }

  sketchOf(thread: number): Sketch {
    return this.handOf(thread).sketch;
  }

  private handOf(thread: number): Hand {
    let hand = this.hands.get(thread);
    if (!hand) {
      const sketch = { dots: { all: [] }, lines: { all: [] }, ellipses: { all: [] }, lastDrawn: 0 };
      this.hands.set(thread, (hand = { colour: WHITE, fill: WHITE, usesGraph: false, sketch }));
    }
    return hand;
  }

  private onDrawing(routines: string[], draw: (call: Call, hand: Hand) => void, calls?: 'from-anywhere'): void {
    const names = routines.map((routine) => `Graph.${routine}`);
    this.trial.run.onCall(names, (call) => {
      const hand = this.handOf(call.thread);
      hand.usesGraph = true;
      if (call.thread !== MAIN && (calls || !call.internal)) draw(call, hand);
    });
  }

  private add<Figure>(call: Call, figures: Figures<Figure>, figure: Figure): void {
    const { sketch } = this.handOf(call.thread);
    if (figures.all.length === 0) figures.at = call.line();
    if (figures.all.length < (figures === sketch.dots ? MAX_DOTS : MAX_FIGURES)) figures.all.push(figure);
    sketch.lastDrawn = this.trial.seconds;
  }

  private addIfDot(call: Call, corner: Point, opposite: Point, colour: number): void {
    const size = Math.max(Math.abs(corner.x - opposite.x), Math.abs(corner.y - opposite.y));
    if (size <= DOT_SIZE) this.add(call, this.sketchOf(call.thread).dots, { ...corner, colour });
  }

  private followColours(): void {
    const { run } = this.trial;
    run.onCall(['Graph.SetColor'], (call) => {
      this.handOf(call.thread).colour = call.argument(0) & COLOUR_BITS;
    });
    run.onCall(['Graph.SetFillStyle', 'Graph.SetFillPattern'], (call) => {
      const isEmpty = call.routine === 'Graph.SetFillStyle' && call.argument(0) === EMPTY_FILL;
      this.handOf(call.thread).fill = isEmpty ? BLACK : call.argument(1) & COLOUR_BITS;
    });
  }

  private followLines(): void {
    const { run } = this.trial;
    const position = (name: string) => {
      const [x, y] = [run.variable(`Graph.${name}X`), run.variable(`Graph.${name}Y`)];
      return () => ({ x: x?.() ?? 0, y: y?.() ?? 0 });
    };
    const [pen, tip] = [position('Pen'), position('Tip')];
    const addLine = (call: Call, { sketch, colour }: Hand, from: Point, to: Point) => {
      this.add(call, sketch.lines, { from, to, colour });
      this.addIfDot(call, from, to, colour);
    };
    this.onDrawing(['Line'], (call, hand) => addLine(call, hand, pointAt(call, 0), pointAt(call, 2)));
    this.onDrawing(['LineTo'], (call, hand) => addLine(call, hand, pen(), pointAt(call, 0)));
    this.onDrawing(['LineRel'], (call, hand) => {
      const [from, by] = [pen(), pointAt(call, 0)];
      addLine(call, hand, from, { x: from.x + by.x, y: from.y + by.y });
    });
    this.onDrawing(['LineTo', 'LineRel'], (call, { sketch }) => {
      if (!isSamePoint(pen(), tip())) sketch.strayLine ??= { at: call.line() };
    });
    this.onDrawing(['DrawPoly', 'FillPoly'], (call, hand) => {
      const corners = this.cornersAt(call.argument(1), Math.min(call.argument(0), MAX_FIGURES));
      for (let n = 1; n < corners.length; n++) addLine(call, hand, corners[n - 1], corners[n]);
    });
  }

  private cornersAt(pointer: number, count: number): Point[] {
    const { memory } = this.trial.run.machine;
    const integerAt = (index: number) =>
      (memory.read16((pointer >>> 16) * 16 + (pointer & 0xffff) + 2 * index) << 16) >> 16;
    return Array.from({ length: count }, (_, n) => ({ x: integerAt(2 * n), y: integerAt(2 * n + 1) }));
  }

  /** Each routine's parameters begin with the centre; then come the angles, if any; then one radius or two. */
  private followEllipses(): void {
    const follow = (routine: string, { angles = false, radii = 2, filled = false }) =>
      this.onDrawing([routine], (call, { sketch, colour, fill }) => {
        const firstRadius = angles ? 4 : 2;
        const ellipse: Ellipse = {
          ...pointAt(call, 0),
          radiusX: call.argument(firstRadius),
          radiusY: call.argument(firstRadius + radii - 1),
          sweep: angles ? sweepOf(call.argument(2), call.argument(3)) : WHOLE_TURN,
          colour,
          fill: filled ? fill : undefined,
        };
        this.add(call, sketch.ellipses, ellipse);
        this.addIfDot(
          call,
          ellipse,
          { x: ellipse.x + 2 * ellipse.radiusX, y: ellipse.y + 2 * ellipse.radiusY },
          colour,
        );
      });
    follow('Ellipse', { angles: true });
    follow('Sector', { angles: true, filled: true });
    follow('FillEllipse', { filled: true });
    follow('Circle', { radii: 1 });
    follow('Arc', { angles: true, radii: 1 });
    follow('PieSlice', { angles: true, radii: 1, filled: true });
  }
}

function pointAt(call: Call, index: number): Point {
  return { x: call.argument(index), y: call.argument(index + 1) };
}

function sweepOf(start: number, end: number): number {
  if (start === end) return 0;
  return (((end - start) % WHOLE_TURN) + WHOLE_TURN) % WHOLE_TURN || WHOLE_TURN;
}
