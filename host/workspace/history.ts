import { join } from 'node:path';
import * as z from 'zod';
import { storedFormat } from '../../text';
import { fingerprint } from '../places';
import { HISTORY_REASONS, type HistoryEntry, type HistoryReason } from '../protocol';
import { messages } from './messages';
import { Records } from './records';

/** For each file and each reason, so that a program run again and again cannot push out the student's own saves. */
const VERSIONS_KEPT = { source: 100, other: 5 };
const SOURCE_FILE = /\.(pas|pp|inc|asm|bat|txt)$/i;

const version = z.object({ path: z.string(), time: z.number(), reason: z.enum(HISTORY_REASONS), base64: z.string() });

export const historyFormat = storedFormat({
  name: 'doslab-history',
  version: 1,
  title: messages.historyEntry,
  schema: version,
  maxBytes: Number.POSITIVE_INFINITY,
});

/** The local history of a workspace: each text that was saved, and each that was about to be lost. */
export class History {
  private readonly records;
  private index: Map<string, Set<string>> | undefined;

  constructor(kept: string) {
    this.records = new Records(join(kept, 'history'), historyFormat);
  }

  /** Does nothing if the newest version of that file is the same. */
  keep(path: string, bytes: Uint8Array, reason: HistoryReason): void {
    const keys = this.keysOf(path);
    const base64 = Buffer.from(bytes).toString('base64');
    const newest = keys.length > 0 ? this.records.find(keys[0]) : undefined;
    if (newest?.base64 === base64 && (reason === 'replaced' || reason === newest.reason)) return;
    const time = Math.max(Date.now(), (newest?.time ?? 0) + 1);
    this.put({ path, time, reason, base64 });

    // The oldest stays too: it is the file as it was before doslab or any program touched it.
    const limit = VERSIONS_KEPT[SOURCE_FILE.test(path) ? 'source' : 'other'];
    for (const key of keys.filter((key) => key.endsWith(reason)).slice(limit - 2, -1)) this.remove(key);
  }

  list(path?: string): HistoryEntry[] {
    const prefix = path === undefined ? '' : fingerprint(path);
    const keys = this.records.keys().filter((key) => key.startsWith(prefix));
    const entries = keys.flatMap((id) => {
      const record = this.records.find(id);
      if (!record) return [];
      const { base64, ...rest } = record;
      return { id, ...rest, size: Buffer.byteLength(base64, 'base64') };
    });
    return entries.sort((a, b) => b.time - a.time);
  }

  read(id: string): { path: string; bytes: Uint8Array } {
    const { path, base64 } = this.records.get(id);
    return { path, bytes: new Uint8Array(Buffer.from(base64, 'base64')) };
  }

  /** A renamed file takes its history along. */
  rename(from: string, to: string): void {
    for (const key of this.keysOf(from)) {
      const record = this.records.find(key);
      if (!record) continue;
      this.put({ ...record, path: to });
      this.remove(key);
    }
  }

  private put(record: z.infer<typeof version>): void {
    const key = `${fingerprint(record.path)}-${record.time}-${record.reason}`;
    this.records.put(key, record);
    this.keysLike(key).add(key);
  }

  private remove(key: string): void {
    this.records.remove(key);
    this.keysLike(key).delete(key);
  }

  /** Newest first. */
  private keysOf(path: string): string[] {
    return [...this.keysLike(fingerprint(path))].sort().reverse();
  }

  /**
   * The keys of the file whose fingerprint this key begins with. A thousand files may be kept in one go, so the folder
   * is listed once for all of them. Other threads write there too, so the listing is forgotten when the work is done.
   */
  private keysLike(key: string): Set<string> {
    if (!this.index) {
      const stored = this.records.keys();
      this.index = new Map();
      queueMicrotask(() => (this.index = undefined));
      for (const each of stored) this.keysLike(each).add(each);
    }
    const [file] = key.split('-');
    const keys = this.index.get(file) ?? new Set();
    this.index.set(file, keys);
    return keys;
  }
}
