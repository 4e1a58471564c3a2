export const CHANNELS = { call: 'limner:call', dropped: 'limner:dropped', command: 'limner:command' } as const
