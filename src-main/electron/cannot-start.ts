/** How the app tells its launcher that it has no window: a line on standard error, and sysexits' EX_UNAVAILABLE. */
export const CANNOT_START = { prefix: 'Limner could not start: ', status: 69 } as const
