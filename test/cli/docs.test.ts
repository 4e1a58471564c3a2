// Runs the examples of six pages of the manual against the built package.
import { cpSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { workspace } from './run.ts'

const page = (name: string) => readFileSync(`docs/${name}.md`, 'utf8')

const blocks = (text: string, language: string) =>
  [...text.matchAll(/^```(\w+)\n([^]*?)^```$/gm)].filter((block) => block[1] === language).map((block) => block[2])

/** `…` stands for anything. */
const pattern = (shown: string) =>
  new RegExp(`^${shown.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replaceAll('…', '[^]*')}$`)

/** A folder in which programs can import the package. */
function project(files: Record<string, string>) {
  const space = workspace(files)
  mkdirSync(space.path('node_modules'))
  symlinkSync(process.cwd(), space.path('node_modules/limner'), 'junction')
  return space
}

test.each(['getting-started', 'command-line', 'formats', 'debugging', 'advice'])(
  'the commands in %s.md print what it shows',
  (name) => {
    const [description = ''] = blocks(page(name), 'depict')
    const { shell, path } = project({ 'plant.depict': description })
    cpSync('examples', path('examples'), { recursive: true })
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
  },
)

test('the change that debugging.md arrives at mends the example', () => {
  const [, wrong, right] = /^-(.*)\n\+(.*)$/m.exec(blocks(page('debugging'), 'diff')[0])
  const mended = readFileSync('examples/shortest-path.mjs', 'utf8').replace(wrong.trim(), right.trim())
  const { execute, limner } = project({ 'mended.mjs': mended })
  expect(execute(process.execPath, ['mended.mjs']).stdout).toContain('16 km')
  expect(limner(['log', 'route.jsonl', 'verdict=refused gain>0'])).toMatchObject({ status: 0, stdout: '' })
})

test.each(['render', 'log', 'why', 'suggest', 'check'])('command-line.md has every option of %s', (command) => {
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
      const { execute } = project({ 'example.mjs': code })
      expect(execute(process.execPath, ['example.mjs'])).toMatchObject({ stdout, stderr: '' })
    },
  )
})
