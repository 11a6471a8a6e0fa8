/** What the scheduler's views share: asking the host about the run, and moving through it. */
import { useEffect, useState } from 'react';
import { flushSync } from 'react-dom';
import { create } from 'zustand';
import type { Overview } from '../../lab';
import { showFailure } from '../components';
import { call } from '../host';
import { useMachine } from '../machine';

const REFRESH_MS = 50;

/** Goes up whenever a run that is not moving by itself may look different. */
const useRevision = create(() => 0);

export function runChanged(): void {
  useRevision.setState((revision) => revision + 1, true);
}

/** The latest answer of `ask`, which is asked again and again while a program runs. Wrap it in `useCallback`. */
export function useLive<Value>(ask: () => Promise<Value>, refreshMs = REFRESH_MS): Value | undefined {
  const [value, setValue] = useState<Value>();
  // On a slow computer the screen's own updates would keep putting off an ordinary one.
  const show = (answer: Value) => flushSync(() => setValue(answer));
  const [asker] = useState(() => latestOnly((latest: typeof ask) => latest().then(show)));
  const revision = useRevision();
  const phase = useMachine((machine) => machine.phase);
  useEffect(() => {
    asker(ask);
    const timer = phase === 'running' ? setInterval(() => asker(ask), refreshMs) : undefined;
    return () => clearInterval(timer);
  }, [ask, asker, phase, refreshMs, revision]);
  return value;
}

const askOverview = () => call('inspect.overview', {});

/** Null if nothing has run, and undefined until the host has answered. */
export function useOverview(): Overview | null | undefined {
  return useLive(askOverview);
}

/** While the host is busy with one request, only the last of those that come meanwhile is kept. */
export function latestOnly<Request>(serve: (request: Request) => Promise<unknown>): (request: Request) => void {
  let waiting: [Request] | undefined;
  let isBusy = false;
  return async (request) => {
    waiting = [request];
    if (isBusy) return;
    isBusy = true;
    while (waiting) {
      const [next]: [Request] = waiting;
      waiting = undefined;
      await serve(next).catch(showFailure);
    }
    isBusy = false;
  };
}

export const seek = latestOnly((moment: number) => call('debug.seek', { moment: Math.max(0, moment) }));
