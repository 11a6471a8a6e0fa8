/** Writes an MZ file. In memory the stack follows the data segment, and the heap follows the stack. */
import { addToWord } from '../assembler/assemble';
import { ErrorCode } from '../errors/codes';
import { failure } from '../errors/failure';
import { PARAGRAPH, paragraphsFor } from '../model/limits';
import type { Address } from './debug-info';
import type { Layout } from './layout';
import type { ObjectModule } from './object-module';

const SIGNATURE = 0x5a4d;
const PAGE = 512;
const FIXED_HEADER_BYTES = 28;
const RELOCATION_BYTES = 4;
const MAX_WORD = 0xffff;

export function writeExe(layout: Layout, { memory, end }: ObjectModule, entry: Address): Uint8Array {
  const { image, relocations } = buildImage(layout);
  if (relocations.length > MAX_WORD) throw failure(ErrorCode.TooManyRelocations, end);
  const headerParagraphs = paragraphsFor(FIXED_HEADER_BYTES + relocations.length * RELOCATION_BYTES);
  const exe = new Uint8Array(headerParagraphs * PARAGRAPH + image.length);
  const stackSegment = layout.dataSegment + paragraphsFor(layout.dataBytes);
  const beyondImage = stackSegment + paragraphsFor(memory.stack) - paragraphsFor(image.length);
  const withHeap = (bytes: number) => Math.min(beyondImage + paragraphsFor(bytes), MAX_WORD);

  const header = {
    signature: SIGNATURE,
    bytesInLastPage: exe.length % PAGE,
    pages: Math.ceil(exe.length / PAGE),
    relocationCount: relocations.length,
    headerParagraphs,
    minExtraParagraphs: withHeap(memory.heapMin),
    maxExtraParagraphs: withHeap(memory.heapMax),
    ss: stackSegment,
    sp: memory.stack & ~1,
    checksum: 0,
    ip: entry.offset,
    cs: entry.segment,
    relocationTable: FIXED_HEADER_BYTES,
    overlay: 0,
  };
  const words = [...Object.values(header), ...relocations.flatMap(({ offset, segment }) => [offset, segment])];
  for (const [index, word] of words.entries()) addToWord(exe, index * 2, word);
  exe.set(image, headerParagraphs * PARAGRAPH);
  return exe;
}

/** A relocation is the address of a segment number, to which DOS adds the load segment. */
function buildImage({ kept, addresses, dataSegment, constantBytes }: Layout) {
  const image = new Uint8Array((dataSegment + paragraphsFor(constantBytes)) * PARAGRAPH);
  const relocations: Address[] = [];
  for (const { symbol, bytes, fixups = [] } of [...kept.values()].flat()) {
    if (!bytes) continue;
    const { segment, offset } = addresses.get(symbol) as Address;
    const start = segment * PARAGRAPH + offset;
    image.set(bytes, start);
    for (const { at, part, target } of fixups) {
      const to = addresses.get(target) as Address;
      addToWord(image, start + at, part === 'distance' ? to.offset - (offset + at + 2) : to[part]);
      if (part === 'segment') relocations.push({ segment, offset: offset + at });
    }
  }
  return { image, relocations };
}
