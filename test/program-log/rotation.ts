// The ways in which a log is rotated. Each writes `late` to the old file first, and `next` to the new one.
import * as fs from 'node:fs'

export const ROTATIONS = {
  renamed(path, late, next) {
    fs.appendFileSync(path, late)
    fs.renameSync(path, `${path}.1`)
    fs.writeFileSync(path, next)
  },
  'copied and emptied'(path, late, next) {
    fs.appendFileSync(path, late)
    fs.copyFileSync(path, `${path}.1`)
    fs.writeFileSync(path, next)
  },
}
