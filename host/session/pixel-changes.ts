/** Makes the `records` of `PixelChanges`. The window applies them in `renderer/machine/pixels.ts`. */
const fours = ({ buffer, byteOffset, length }: Uint8Array) => new Uint32Array(buffer, byteOffset, length / 4);

let records = new Uint32Array();

/** For two pictures of one size. Undefined if the records would be longer than the picture itself. */
export function changesBetween(before: Uint8Array, after: Uint8Array): Uint8Array | undefined {
  const [old, fresh] = [fours(before), fours(after)];
  if (records.length !== fresh.length) records = new Uint32Array(fresh.length);
  let length = 0;
  for (let at = 0; at < fresh.length; at++) {
    if (fresh[at] === old[at]) continue;
    if (length + 2 > records.length) return undefined;
    records[length++] = at;
    records[length++] = fresh[at];
  }
  return new Uint8Array(records.slice(0, length).buffer);
}
