// Runs the examples of four pages of the manual against the built package.
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { workspace } from './run.ts'

const page = (name: string) => readFileSync(`docs/${name}.md`, 'utf8')

const blocks = (text: string, language: string) =>
  [...text.matchAll(/^```(\w+)\n([^]*?)^```$/gm)].filter((block) => block[1] === language).map((block) => block[2])

/** `…` stands for anything. */
const pattern = (shown: string) =>
  new RegExp(`^${shown.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replaceAll('…', '[^]*')}$`)

test.each(['getting-started', 'command-line', 'formats'])('the commands in %s.md print what it shows', (name) => {
  const [description = ''] = blocks(page(name), 'depict')
  const { shell } = workspace({ 'plant.depict': description })
  const steps = blocks(page(name), 'console').flatMap((block) => block.split(/^\$ /m).slice(1))
  expect(steps).not.toEqual([])
  for (const step of steps) {
    const [command, ...shown] = step.split('\n')
    const { status, stdout } = shell(`exec 2>&1; ${command}`)
    expect({ command, status, stdout }).toEqual({
      command,
      status: 0,
      stdout: expect.stringMatching(pattern(shown.join('\n'))),
    })
  }
})

test.each(['render', 'log', 'why', 'check'])('command-line.md has every option of %s', (command) => {
  const options = workspace()
    .limner([command, '--help'])
    .stdout.match(/--[a-z]+/g)
  expect(options.filter((option) => !page('command-line').includes(`\`${option}`))).toEqual([])
})

describe('library.md', () => {
  const outputs = blocks(page('library'), 'text')

  test.each(blocks(page('library'), 'ts').map((code, at) => [code, outputs[at]]))(
    'example %# prints what it shows',
    (code, stdout) => {
      const { path, execute } = workspace({ 'example.mjs': code })
      mkdirSync(path('node_modules'))
      symlinkSync(process.cwd(), path('node_modules/limner'), 'junction')
      expect(execute(process.execPath, ['example.mjs'])).toMatchObject({ stdout, stderr: '' })
    },
  )
})
