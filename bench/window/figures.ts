/** Numbers by what they measure, with the unit. */
export type Figures = Record<string, number>;

export const quantile = (values: number[], share: number) =>
  values.toSorted((a, b) => a - b)[Math.floor(values.length * share)];

export const median = (values: number[]) => quantile(values, 0.5);
