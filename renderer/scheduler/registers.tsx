/** With `before`, those that have changed since then are marked. */
export function Registers({ registers, before }: { registers: [string, string][]; before?: [string, string][] }) {
  return (
    <dl className="registers">
      {registers.map(([name, value], index) => (
        <div key={name} data-changed={before !== undefined && before[index][1] !== value}>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
