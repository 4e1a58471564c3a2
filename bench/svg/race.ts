// Times Limner and a peer on the same texts, turn about.
import type { NamedText } from '../folder.ts'
import { median } from '../statistics.ts'

/** Draws a text, and gives the milliseconds that it took. */
export type Stopwatch = (text: string) => Promise<number>

export interface Runner {
  name: string
  time: Stopwatch
}

const ROUNDS = 5

/** dot's WebAssembly can crash after a few hundred layouts, so a text that fails gets one more try in a new instance. */
export async function restarting(start: () => Promise<Stopwatch>): Promise<Stopwatch> {
  let time = await start()
  return async (text) => {
    try {
      return await time(text)
    } catch {
      time = await start()
      return time(text)
    }
  }
}

/** The files that every runner can draw. */
export async function drawnByAll(runners: Runner[], files: NamedText[]): Promise<NamedText[]> {
  const drawn = new Set(files)
  for (const file of files)
    for (const { name, time } of runners)
      await time(file.text).catch((error: Error) => {
        console.error(`Left out ${file.name}, which ${name} cannot draw: ${error.message.split('\n')[0]}`)
        drawn.delete(file)
      })
  return [...drawn]
}

export async function warmUp({ time }: Runner, files: NamedText[], ms: number): Promise<void> {
  const end = performance.now() + ms
  for (let turn = 0; files.length > 0 && performance.now() < end; turn++) await time(files[turn % files.length].text)
}

/** For each runner, its median time on each file. */
export async function race(runners: Runner[], files: NamedText[]): Promise<number[][]> {
  const samples = runners.map(() => files.map((): number[] => []))
  for (let round = 0; round < ROUNDS; round++)
    for (const [runner, { time }] of runners.entries())
      for (const [file, { text }] of files.entries()) samples[runner][file].push(await time(text))
  return samples.map((times) => times.map(median))
}
