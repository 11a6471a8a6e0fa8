/** Calls into a worker thread, and the worker's side of them. */
import { join } from 'node:path';
import { parentPort, Worker } from 'node:worker_threads';
import { type Message, UserError } from '../../text';
import { explain } from '../failure';
import { messages } from '../messages';

/** A worker that wants more than this is ended; the app is not. */
const HEAP_LIMIT_MB = 1024;
/** By default each thread lets its short-lived objects take 48 MB before it collects them. */
const NURSERY_MB = 12;
/** The compiler recurses once for each level of nesting in a program. */
const STACK_LIMIT_MB = 16;

/** A worker's functions by name. Each takes one argument that can be copied between threads. */
export type Api<Functions> = { [Name in keyof Functions]: (args: never) => unknown };
export type ArgumentOf<F> = F extends (args: infer Args) => unknown ? Args : never;
export type AnswerOf<F> = F extends (args: never) => infer Answer ? Awaited<Answer> : never;

interface Question {
  id: number;
  name: string;
  args: unknown;
}
type Reply =
  | { kind: 'result'; id: number; value: unknown }
  | { kind: 'failure'; id: number; text: Message }
  | { kind: 'news'; news: unknown };

export interface ThreadOptions<News> {
  /** The folder of the built program, and the worker's script in it. */
  code: string;
  script: string;
  data?: unknown;
  /** The room for short-lived objects. */
  nurseryMb?: number;
  onNews(news: News): void;
  /** It has died by itself. Calls under way have been refused with the same words. */
  onCrash?(text: Message): void;
}

export class Thread<Functions extends Api<Functions>, News> {
  private readonly worker: Worker;
  private readonly waiting = new Map<number, { resolve(value: never): void; reject(error: UserError): void }>();
  private lastId = 0;
  private endedWith?: Message;

  constructor({ code, script, data, nurseryMb = NURSERY_MB, onNews, onCrash }: ThreadOptions<News>) {
    const resourceLimits = {
      maxOldGenerationSizeMb: HEAP_LIMIT_MB,
      maxYoungGenerationSizeMb: nurseryMb,
      stackSizeMb: STACK_LIMIT_MB,
    };
    const crash = (detail: string) => {
      if (this.ended) return;
      this.end(messages.threadLost(detail));
      onCrash?.(messages.threadLost(detail));
    };
    this.worker = new Worker(join(code, script), { workerData: data, resourceLimits })
      .on('message', (reply: Reply) => {
        if (this.ended) return;
        if (reply.kind === 'news') return onNews(reply.news as News);
        const caller = this.waiting.get(reply.id);
        this.waiting.delete(reply.id);
        if (reply.kind === 'result') caller?.resolve(reply.value as never);
        else caller?.reject(new UserError(reply.text));
      })
      .on('error', (error) => crash(error.message))
      .on('exit', (status) => crash(`exit ${status}`));
  }

  get ended(): boolean {
    return this.endedWith !== undefined;
  }

  call<Name extends keyof Functions & string>(
    name: Name,
    args: ArgumentOf<Functions[Name]>,
  ): Promise<AnswerOf<Functions[Name]>> {
    return new Promise((resolve, reject) => {
      if (this.endedWith) throw new UserError(this.endedWith);
      this.worker.postMessage({ id: ++this.lastId, name, args } satisfies Question);
      this.waiting.set(this.lastId, { resolve, reject });
    });
  }

  /** Stops the worker wherever it is, and refuses the calls under way for this reason. */
  end(reason: Message = messages.cancelled): void {
    this.endedWith ??= reason;
    for (const caller of this.waiting.values()) caller.reject(new UserError(reason));
    this.waiting.clear();
    void this.worker.terminate();
  }
}

/** In a worker: answers the parent's calls with these functions. */
export function answerParent<Functions extends Api<Functions>>(functions: Functions): void {
  parentPort?.on('message', async ({ id, name, args }: Question) => {
    try {
      reply({ kind: 'result', id, value: await functions[name as keyof Functions](args as never) });
    } catch (error) {
      reply({ kind: 'failure', id, text: explain(error) });
    }
  });
}

/** In a worker: tells the parent something that it has not asked. */
export function tellParent(news: unknown): void {
  reply({ kind: 'news', news });
}

function reply(message: Reply): void {
  parentPort?.postMessage(message);
}
