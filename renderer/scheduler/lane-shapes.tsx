/** The marks that the lanes and their legend share. */
export const box = (left: number, width: number, top: number, height: number) =>
  `M${left} ${top}h${width}v${height}h${-width}z`;
export const preemptionMark = (at: number) => `M${at - 3} 0h6l-3 6z`;
export const yieldMark = (at: number) => `M${at - 2} 3a2 2 0 1 0 4 0a2 2 0 1 0 -4 0`;

export function Hatch({ id }: { id: string }) {
  return (
    <pattern id={id} className="hatch" width={5} height={5} patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
      <rect width={5} height={5} />
      <path d="M1 0v5" />
    </pattern>
  );
}
