const ISO_TIME = /^\d{4}-\d\d-\d\d(t\d\d:\d\d(:\d\d(\.\d+)?)?(z|[+-]\d\d:\d\d)?)?$/i

/** The milliseconds of a Date or of an ISO time, else NaN. Without a zone a time is in UTC, as logs show theirs. */
export function timeIn(value: unknown): number {
  if (value instanceof Date) return value.getTime()
  const match = typeof value === 'string' && ISO_TIME.exec(value)
  return match ? Date.parse(match[0].toUpperCase() + (match[1] && !match[4] ? 'Z' : '')) : NaN
}
