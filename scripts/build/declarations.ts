// Writes the library's type declarations: only those that its two entries lead to, where `tsc` would write them all.
import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import ts from 'typescript'

const OUT = resolve('dist/types')
const ENTRIES = ['index.ts', 'logging.ts']

const { config } = ts.readConfigFile('src-shared/tsconfig.json', ts.sys.readFile)
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, resolve('src-shared'))
const program = ts.createProgram(
  ENTRIES.map((entry) => resolve('src-shared', entry)),
  {
    ...options,
    noEmit: false,
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
    rootDir: resolve('src-shared'),
    outDir: OUT,
  },
)

// A Set visits what is added to it while it is being read.
const wanted = new Set(ENTRIES)
for (const source of wanted) {
  const { diagnostics } = program.emit(program.getSourceFile(resolve('src-shared', source)), (path, text) => {
    for (const { fileName } of ts.preProcessFile(text).importedFiles) {
      if (fileName.startsWith('.')) wanted.add(join(dirname(source), fileName))
    }
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(path, text.replace(/(['"]\.\.?\/[^'"]*)\.ts(['"])/g, '$1.js$2'))
  })
  if (diagnostics.length > 0)
    throw new Error(`${source}: ${ts.flattenDiagnosticMessageText(diagnostics[0].messageText, '\n')}`)
}
