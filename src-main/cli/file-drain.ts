import { open } from 'node:fs/promises'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { buffered, discard, type Drain, failover, type LogRecord, type Write } from '../../src-shared/log/index.ts'
import { failToWrite, type Target, writeStandardOutput } from './output.ts'

/** After formatting this many characters, it yields to the event loop so that they can be written. */
const TURN_LENGTH = 16_384

/**
 * Writes a log as text, through a buffer: one stage goes to the disk while the next is formatted.
 * Once the disk is full or the pipe closed, the stages that are left are not even computed.
 */
export async function drainTo(
  target: Target,
  log: readonly LogRecord[],
  format: (write: Write) => Drain,
): Promise<void> {
  try {
    const file = target === undefined ? undefined : await open(target, 'w')
    try {
      const output = buffered(file ? (text) => file.appendFile(text) : writeStandardOutput)
      const failures: unknown[] = []
      let waiting = 0
      const write: Write = (text) => {
        waiting += text.length
        output.write(text)
      }
      const drain = failover(format(write), discard, (error) => failures.push(error))
      for (const stage of log) {
        drain(stage)
        if (waiting < TURN_LENGTH) continue
        waiting = 0
        await nextTurn()
      }
      await output.flush()
      if (failures.length > 0) throw failures[0]
    } finally {
      await file?.close()
    }
  } catch (error) {
    failToWrite(target, error)
  }
}
