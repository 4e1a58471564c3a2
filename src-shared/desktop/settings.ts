// What the window remembers between runs. A value that is missing or wrong takes its default, and the rest are kept.
import * as z from 'zod/mini'

export const SETTINGS = z.object({
  theme: z.catch(z.enum(['system', 'light', 'dark']), 'system'),
  /** The sizes of each group of panes, in per cent. */
  panes: z.catch(z.record(z.string(), z.array(z.number().check(z.gte(0), z.lte(100)))), {}),
  /** Whether exported pictures show the search's highlight. */
  exportHighlight: z.catch(z.boolean(), true),
})

export type Settings = z.infer<typeof SETTINGS>
