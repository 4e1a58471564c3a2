import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { PLANT, workspace } from './run.ts'

test('--version prints the version of the package', () => {
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'))
  expect(workspace().limner(['--version'])).toMatchObject({ status: 0, stdout: `${version}\n`, stderr: '' })
})

test('--help names every command, and each command has its own', () => {
  const { limner } = workspace()
  const help = limner(['--help'])
  expect(help).toMatchObject({ status: 0, stderr: '', stdout: expect.stringContaining('--browser') })
  for (const command of ['render', 'log', 'why', 'check']) {
    expect(help.stdout).toMatch(new RegExp(`^  ${command} `, 'm'))
    expect(limner([command, '--help'])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(`limner ${command}`),
    })
  }
  expect(limner(['help', 'log']).stdout).toContain('--level')
})

test.each([
  ['rendr plant.depict', '"rendr" is not a command'],
  ['rendr plant.depict -o plant.svg', '"rendr" is not a command'],
  ['--brwoser', 'Did you mean --browser?'],
  ['render', "missing required argument 'FILE'"],
  ['render plant.depict plant.svg', 'too many arguments'],
  ['render plant.depict --format gif', 'svg, png, pdf, json'],
  ['render plant.depict --engine dot', 'limner, elk'],
  ['render plant.depict --lines wavy', 'square, curved, straight'],
  ['render plant.depict --scale 0', 'above 0'],
  ['render plant.depict -o plant.jpg', 'does not write .jpg'],
  ['render plant.depict --format svg -o ./plant.depict', 'is the file being read'],
  ['render - --watch', 'needs a file'],
  ['render plant.depict --highlight level:loud', 'In the query'],
  ['log plant.depict -o plant.depict', 'is the file being read'],
  ['log plant.depict --level loud', 'There is no log level "loud"'],
  ['log plant.depict --level sort=trace', 'There is no stage "sort"'],
  ['log plant.depict line:x', 'In the query'],
  ['why plant.depict', "missing required argument 'NAME'"],
  ['check', "missing required argument 'FILE'"],
])('limner %s is a wrong call', (call, message) => {
  const { limner, read } = workspace()
  const { status, stdout, stderr } = limner(call.split(' '))
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' })
  expect(stderr).toMatch(/^limner: error: /)
  expect(stderr).toContain(message)
  expect(read('plant.depict')).toBe(PLANT)
})
