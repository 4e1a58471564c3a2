// Each text here stands beside the picture that it draws, so that any change of geometry shows in a diff.
// After a change that is meant, renew the pictures with `npx vitest run test/gallery --update`, and look at them.
import { readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { draw, toSvg } from '../../src-shared/index.ts'

const texts = ['examples', 'test/gallery/texts'].flatMap((folder) =>
  readdirSync(folder)
    .filter((name) => /\.(depict|mmd|dot)$/.test(name))
    .map((name) => ({ name, text: readFileSync(`${folder}/${name}`, 'utf8') })),
)

test.each(texts)('$name draws its picture', async ({ name, text }) => {
  const { drawing } = await draw(text)
  await expect(toSvg(drawing)).toMatchFileSnapshot(`pictures/${name}.svg`)
})
