export const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0)

export const geometricMean = (values: number[]): number => Math.exp(sum(values.map(Math.log)) / values.length)

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b)
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2
}
