/** A constant set is 32 bytes: element N is bit N mod 8 of byte N div 8. */

export function hasElement(bits: Uint8Array, element: number): boolean {
  return (bits[element >> 3] & (1 << (element & 7))) !== 0;
}

export function addElements(bits: Uint8Array, first: number, last: number): void {
  for (let element = first; element <= last; element++) bits[element >> 3] |= 1 << (element & 7);
}
