// Vite's own list leaves out what workers bundle and what style sheets refer to, which here is elkjs and the font.
import { readdirSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import type { Plugin } from 'vite'

const PACKAGE_FOLDER = /^.*\/node_modules\/(@[^/]+\/)?[^/]+/
const NOTICE = /^(licen[cs]e|copying|notice)/i

/** `collect` goes in each build whose output becomes part of another; `emit` in that one, to write licences.txt. */
export function licences(): { collect: Plugin; emit: Plugin } {
  const folders = new Set<string>()
  const collect: Plugin = {
    name: 'collect-licences',
    generateBundle(_options, bundle) {
      for (const output of Object.values(bundle)) {
        for (const source of output.type === 'chunk' ? output.moduleIds : output.originalFileNames) {
          const path = resolve(this.environment.config.root, source.replace('\0', '')).replaceAll('\\', '/')
          const folder = PACKAGE_FOLDER.exec(path)?.[0]
          if (folder) folders.add(folder)
        }
      }
    },
  }
  const emit: Plugin = {
    name: 'emit-licences',
    generateBundle: {
      order: 'post',
      handler() {
        const source = ['The files in this folder include the following software.', ...[...folders].sort().map(notice)]
        if (folders.size > 0) this.emitFile({ type: 'asset', fileName: 'licences.txt', source: source.join('\n\n') })
      },
    },
  }
  return { collect, emit }
}

function notice(folder: string): string {
  const { name, version, license, repository, author } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  const texts = readdirSync(folder)
    .filter((file) => NOTICE.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8').trim())
  if (texts.length === 0 && !license) throw new Error(`${name} is bundled, but states no licence.`)
  const facts = { Licence: license, Author: author?.name ?? author, Source: repository?.url ?? repository }
  const known = Object.entries(facts).flatMap(([what, fact]) => (fact ? `${what}: ${fact}` : []))
  return [['='.repeat(80), `${name} ${version}`, ...known].join('\n'), ...texts].join('\n\n')
}
