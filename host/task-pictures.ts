import { join } from 'node:path';
import { type Task, template } from '../assignments';
import { version } from '../package.json';
import type { Language } from '../text';
import { readFile, writeFile } from './disk/files';
import { isExpected } from './failure';
import { fingerprint, type Places } from './places';
import type { Pool } from './threads/pool';

/** What the tasks' worked programs draw, as PNG. Making one takes a thread and a run, so the profile keeps them. */
export class TaskPictures {
  private readonly asked = new Map<string, Promise<Uint8Array>>();
  /** They are made one at a time, which leaves the rest of the pool to checks. */
  private lastMade: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly places: Places,
    private readonly pool: Pool,
  ) {}

  of(task: Task, language: Language): Promise<Uint8Array> {
    const name = fingerprint(version + template(task, { language }).text);
    const file = join(this.places.profile, 'pictures', `${name}.png`);
    const kept = ifDiskAllows(() => readFile(file));
    if (kept) return Promise.resolve(kept);
    const picture = this.asked.get(file) ?? this.lastMade.then(() => this.make(task, language, file));
    this.asked.set(file, picture);
    this.lastMade = picture.catch(() => this.asked.delete(file));
    return picture;
  }

  private async make(task: Task, language: Language, file: string): Promise<Uint8Array> {
    const picture = await this.pool.run('taskPicture', { task, language });
    ifDiskAllows(() => writeFile(file, picture));
    return picture;
  }
}

/** A picture that cannot be kept or read back is only made again. */
function ifDiskAllows<Result>(act: () => Result): Result | undefined {
  try {
    return act();
  } catch (error) {
    if (!isExpected(error)) throw error;
    return undefined;
  }
}
