// Text is set in the bundled font. Skia takes what that lacks from the computer's own, and does shaping and direction.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { createCanvas, GlobalFonts } from '@napi-rs/canvas'
import { fontOf, type Font } from '../../src-shared/text/index.ts'

/** A name of our own, so that another version of Inter on the computer cannot take its place. */
const FAMILY = 'Limner Inter'
const FILES = { 400: '400Regular/Inter_400Regular.ttf', 600: '600SemiBold/Inter_600SemiBold.ttf' }

for (const [weight, file] of Object.entries(FILES)) {
  const path = createRequire(import.meta.url).resolve(`@expo-google-fonts/inter/${file}`)
  // Read by Node, which can see into the archive of an installed app.
  GlobalFonts.register(readFileSync(path), FAMILY, { weight })
}

export function canvasFont({ weight, size }: Font): string {
  return `${weight} ${size}px "${FAMILY}"`
}

/** Unicode promises never to assign this, so it always draws as the placeholder. */
const NEVER_A_CHARACTER = '\u{10ffff}'
const SAMPLE_SIZE = 24

/** Those of `characters` that no font has. Skia does not say, so each is drawn and compared with the placeholder. */
export function missingCharacters(characters: Iterable<string>): string[] {
  const canvas = createCanvas(SAMPLE_SIZE, SAMPLE_SIZE)
  const context = canvas.getContext('2d')
  context.font = canvasFont(fontOf('box', false))
  const pixelsOf = (character: string): Buffer => {
    context.clearRect(0, 0, SAMPLE_SIZE, SAMPLE_SIZE)
    context.fillText(character, 4, 16)
    return Buffer.from(canvas.data())
  }
  const placeholder = pixelsOf(NEVER_A_CHARACTER)
  return [...characters].filter((character) => pixelsOf(character).equals(placeholder))
}
