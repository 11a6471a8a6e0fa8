export function toBcd(value: number): number {
  return Number.parseInt(String(value), 16);
}

export function fromBcd(bcd: number): number {
  return bcd === 0 ? 0 : fromBcd(bcd >> 4) * 10 + (bcd & 15);
}

export function signedWord(word: number): number {
  return (word << 16) >> 16;
}

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}
