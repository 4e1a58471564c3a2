// Draws the pictures in docs/ from the descriptions that stand above them: `npm run pictures`.
import { mkdirSync, writeFileSync } from 'node:fs'
import { draw, search, toSvg } from '../src-shared/index.ts'
import { illustrations } from './illustrations.ts'

mkdirSync('docs/images', { recursive: true })
for (const { text, file, title, query } of illustrations()) {
  const result = await draw(text)
  writeFileSync(file, toSvg(result.drawing, { title, highlight: search(result, query) }))
}
