// The names of the pictures when `render` draws several.
import { statSync } from 'node:fs'
import { basename, dirname, extname, join, resolve } from 'node:path'
import { wrongCall } from './failure.ts'

export function isFolder(path: string): boolean {
  if (/[\\/]$/.test(path)) return true
  try {
    return statSync(path).isDirectory()
  } catch {
    return false
  }
}

/** A picture is named after its file, in `folder` or else beside it. `a.mmd` and `a.dot` keep their endings. */
export function picturesFor(files: readonly string[], folder: string | undefined, format: string): string[] {
  const pathFor = (file: string, stem: string): string => join(folder ?? dirname(file), `${stem}.${format}`)
  const short = files.map((file) => pathFor(file, basename(file, extname(file))))
  const keys = short.map(keyOf)
  const isShared = (key: string): boolean => keys.indexOf(key) !== keys.lastIndexOf(key)
  const paths = short.map((path, at) => (isShared(keys[at]) ? pathFor(files[at], basename(files[at])) : path))

  const drawnFrom = new Map<string, string>()
  paths.forEach((path, at) => {
    const other = drawnFrom.get(keyOf(path))
    if (other) throw wrongCall(`${other} and ${files[at]} would both be drawn as ${path}. Draw them in separate runs.`)
    drawnFrom.set(keyOf(path), files[at])
  })
  return paths
}

/** Many disks take names that differ in case for the same. */
export function keyOf(path: string): string {
  return resolve(path).toLowerCase()
}

/** `out.svg` becomes `out-2.svg`. */
export function numbered(path: string, number: number): string {
  const ending = extname(path)
  return `${path.slice(0, path.length - ending.length)}-${number}${ending}`
}
