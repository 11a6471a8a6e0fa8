/** The drawings have units of their own, which are pixels at the normal zoom and grow with it. */
export const UNITS_IN_A_REM = 16;

export function drawingUnits(pixels: number): number {
  const rem = Number.parseFloat(getComputedStyle(document.documentElement).fontSize);
  return Math.max(1, Math.round((pixels * UNITS_IN_A_REM) / rem));
}
