/** In capitals, as DOS and its debuggers write it. */
export function hex(value: number, digits = 2): string {
  return value.toString(16).toUpperCase().padStart(digits, '0');
}

export function hexWord(value: number): string {
  return hex(value, 4);
}
