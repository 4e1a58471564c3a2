#!/usr/bin/env node
import { CommanderError } from 'commander'
import { Failure, STATUS } from './failure.ts'
import { run } from './program.ts'
import { reportFailure } from './report.ts'

// A failed write is dealt with where it was made. Without a listener, Node would print a stack trace too.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {})

process.exitCode = await run(process.argv.slice(2)).catch((error: unknown) => {
  if (error instanceof CommanderError) return error.exitCode === 0 ? STATUS.success : STATUS.wrongCall
  return reportFailure(
    error instanceof Failure ? error : new Failure('limner', `Limner itself failed: ${String(error)}`),
  )
})
