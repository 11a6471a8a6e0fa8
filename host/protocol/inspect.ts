import * as z from 'zod';
import type { GraphicsFrame } from '../../emulator';
import {
  BACK_STEPS,
  DEBUG_STEPS,
  type Diagnosis,
  type ExploreProgress,
  type ExploreResult,
  type Inspection,
  MAX_EXPRESSION_LENGTH,
  type Mode,
  type Overview,
  type PixelOrigin,
  type SourceLine,
  type SwitchWalk,
  type TimelineView,
} from '../../lab';
import { call, type Download, path } from './call';
import { sourceLine, type TextScreen } from './machine';

const COMPARED_SECONDS = 60;

/** A count of the machine's clock. */
const moment = z.number().min(0).max(Number.MAX_SAFE_INTEGER);
const columns = z.int().min(1).max(4000);
const expression = z.string().max(MAX_EXPRESSION_LENGTH);
const pixel = z.int().min(0).max(4095);

export interface SearchOutcome extends Omit<ExploreResult, 'replay'> {
  /** The text of the replay that ends in the deadlock. */
  replay?: string;
}

export interface ComparedRun {
  mode: Mode;
  screen: TextScreen | GraphicsFrame;
  overview: Overview;
  timeline: TimelineView;
}

/** These look at the current run or, at the prompt, at the last. Those that only ask answer null if there is none. */
export const inspectCalls = {
  'inspect.overview': call({}).returns<Overview | null>(),
  'inspect.timeline': call({ from: moment, length: moment.min(1), columns }).returns<TimelineView | null>(),
  'inspect.thread': call({
    thread: z.int().optional(),
    frame: z.int().min(0).optional(),
    watches: z.array(expression).max(50),
    memory: expression,
  }).returns<Inspection | null>(),
  /** The next context switch, or else the last. */
  'inspect.walk': call({}).returns<SwitchWalk | null>(),
  'inspect.pixel': call({ x: pixel, y: pixel }).returns<PixelOrigin | null>(),
  'inspect.replay': call({}).returns<Download>(),
  'inspect.trace': call({}).returns<Download>(),

  /** They hold for this run and all later ones. */
  'debug.setBreakpoints': call({ lines: z.array(sourceLine).max(1000) }).returns(),
  'debug.step': call({ step: z.enum(DEBUG_STEPS) }).returns(),
  'debug.runTo': call({ line: sourceLine }).returns(),
  /** These two pause the run, or call the last one back from the prompt. */
  'debug.stepBack': call({ step: z.enum(BACK_STEPS) }).returns(),
  'debug.seek': call({ moment }).returns(),

  /** Searches what is saved on the disk, and ends any other search. */
  'search.start': call({ path }).returns<SearchOutcome>(),
  /** The search then answers with what it has so far. */
  'search.cancel': call({}).returns(),

  /** Starts one program in both modes, beside the window's own machine. */
  'compare.start': call({ path }).returns(),
  /** Takes both runs to a time, and gives the last `span` seconds of their timelines. */
  'compare.show': call({
    seconds: z.number().min(0).max(COMPARED_SECONDS),
    span: z.number().min(0.001).max(COMPARED_SECONDS),
    columns,
  }).returns<ComparedRun[]>(),
  'compare.close': call({}).returns(),
};

export interface InspectEvents {
  /** The run stands at a new moment. `byDebugger` is false for a pause that the user asked for, and for a deadlock. */
  'debug.halted': { at?: SourceLine; byDebugger: boolean; diagnoses: readonly Diagnosis[] };
  'search.progress': ExploreProgress;
}
