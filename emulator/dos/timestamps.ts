import { clamp } from '../numbers';

const FIRST_YEAR = 1980;
const LAST_MOMENT = Date.UTC(2107, 11, 31, 23, 59, 59);

/** A directory entry's two words. Seconds go in twos. */
export function packTimestamp(modified: number): { date: number; time: number } {
  const at = new Date(clamp(modified, Date.UTC(FIRST_YEAR, 0), LAST_MOMENT));
  return {
    date: ((at.getUTCFullYear() - FIRST_YEAR) << 9) | ((at.getUTCMonth() + 1) << 5) | at.getUTCDate(),
    time: (at.getUTCHours() << 11) | (at.getUTCMinutes() << 5) | (at.getUTCSeconds() >> 1),
  };
}

export function unpackTimestamp(date: number, time: number): number {
  return Date.UTC(
    FIRST_YEAR + (date >> 9),
    ((date >> 5) & 15) - 1,
    date & 31,
    time >> 11,
    (time >> 5) & 63,
    (time & 31) * 2,
  );
}

/** As the prompt shows them: 31.12.1999 and 23:59:59. */
export function dateAndTime(moment: number): [date: string, time: string] {
  const [year, month, day, hour, minute, second] = new Date(moment).toISOString().split(/\D/).slice(-8);
  return [`${day}.${month}.${year}`, `${hour}:${minute}:${second}`];
}
