// Each engine is loaded only when asked for, so that a process holds the memory of one alone.
import type * as Library from '../../src-shared/index.ts'
import type { Engine } from './engine.ts'

/** What users run. */
export const builtLibrary = (): Promise<typeof Library> => import(new URL('../../dist/index.js', import.meta.url).href)

async function limner(options: Library.DrawOptions): Promise<Engine<string, Library.Result>> {
  const { draw } = await builtLibrary()
  return {
    prepare: ({ text }) => text,
    run: (text) => draw(text, options),
    read({ drawing, diagnostics }) {
      const error = diagnostics.find(({ severity }) => severity === 'error')
      if (error) throw new Error(error.message)
      return drawing
    },
  }
}

export const ENGINES = {
  Limner: () => limner({}),
  dot: async () => (await import('./dot.ts')).dot(),
  elkjs: async () => (await import('./elkjs.ts')).elkjs(),
  dagre: async () => (await import('./dagre.ts')).dagre(),
  'Limner with ELK': () => limner({ engine: 'elk' }),
} satisfies Record<string, () => Promise<Engine>>

export type EngineName = keyof typeof ENGINES

export const ENGINE_NAMES = Object.keys(ENGINES) as EngineName[]
