import { readdirSync, readFileSync } from 'node:fs'
import { extname, join, resolve } from 'node:path'

export interface NamedText {
  name: string
  text: string
}

/** The files with one of the endings in a folder named on the command line, by name. */
export function filesIn(folder: string, endings: readonly string[]): NamedText[] {
  // npm moves to the project's root, and says where it was called from.
  const path = resolve(process.env.INIT_CWD ?? '', folder)
  const names = readdirSync(path).filter((name) => endings.includes(extname(name).toLowerCase()))
  return names.sort().map((name) => ({ name, text: readFileSync(join(path, name), 'utf8') }))
}
