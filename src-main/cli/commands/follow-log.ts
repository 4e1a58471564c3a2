import { open } from 'node:fs/promises'
import { isNamedAsText } from '../../../src-shared/files/endings.ts'
import { GrowingSearch, type LogEvent } from '../../../src-shared/inspect/growing.ts'
import { outletOf } from '../../../src-shared/log/drains.ts'
import type { Levels } from '../../../src-shared/log/index.ts'
import { LogParser } from '../../../src-shared/program-log/reader.ts'
import { isLog } from '../../../src-shared/program-log/sniff.ts'
import { isTrace } from '../../../src-shared/trace/sniff.ts'
import { concerning, STATUS, wrongCall } from '../failure.ts'
import { follow } from '../follow.ts'
import { failToWrite, type Target, writeStandardOutput } from '../output.ts'
import { faultyQuery } from '../query.ts'
import { report } from '../report.ts'
import { nameOf } from '../source.ts'
import { textDrain, type TextFormat } from '../text-drain.ts'
import { untilInterrupted } from '../watch.ts'
import { filterByLevel } from '../level-filter.ts'

const NOT_A_LOG = "--follow is for a program's log. A description or a trace does not grow."

/** Prints what the log holds, and then what it gains. Nothing is kept, so there is no limit. */
export async function followLog(
  file: string,
  query: string,
  format: TextFormat,
  target: Target,
  levels?: Levels,
): Promise<number> {
  if (isNamedAsText(file)) throw wrongCall(NOT_A_LOG)
  const name = nameOf(file)
  const inWords = printer(query, format, target, levels)
  // A faulty query is refused before anything is waited for.
  inWords([])

  const events: LogEvent[] = []
  const newParser = (): LogParser => new LogParser((...event) => void events.push(event))
  let parser = newParser()
  const output = target === undefined ? undefined : await open(target, 'w').catch((error) => failToWrite(target, error))
  /** False once nobody reads it. */
  const print = async (): Promise<boolean> => {
    const text = inWords(events.splice(0))
    try {
      if (text) await (output ? output.appendFile(text) : writeStandardOutput(text))
      return true
    } catch (error) {
      failToWrite(target, error)
      return false
    }
  }

  const told = new Set<string>()
  const tellNotes = (): void => {
    for (const note of parser.notes) if (!told.has(note)) report(name, 'note', note)
    for (const note of parser.notes) told.add(note)
  }

  await concerning(name, async () => {
    let isAtStart = true
    // Only a file needs a handler for Ctrl+C. In a pipe it stops the writer, which ends the input.
    const stop = new AbortController()
    for await (const news of follow(file, stop.signal)) {
      if (news === 'caught up') {
        untilInterrupted(stop)
        tellNotes()
        report(name, 'note', 'Waiting for more. Press Ctrl+C to stop.')
      } else if (typeof news === 'string') {
        parser.end()
        if (!(await print())) return
        tellNotes()
        parser = newParser()
        report(name, 'note', `The file was ${news}, and is read from its start.`)
      } else {
        if (isAtStart && isTrace(news) && !isLog(news)) throw wrongCall(NOT_A_LOG)
        isAtStart = false
        parser.push(news)
      }
      if (!(await print())) return
      // A program may print plain text before its first record, which needs no note.
      if (parser.hasRecord) tellNotes()
    }
    parser.end()
    await print()
    tellNotes()
  }).finally(() => output?.close())
  return STATUS.success
}

/** Gives the text for each batch of events. */
function printer(query: string, format: TextFormat, target: Target, levels?: Levels): (events: LogEvent[]) => string {
  let text = ''
  const drain = textDrain(format, target, query, (more) => (text += more), true)
  const { live } = outletOf(levels ? filterByLevel(levels, drain) : drain)
  const search = query ? new GrowingSearch(query) : undefined
  return (events) => {
    const selected = search?.select(events) ?? events
    if (!Array.isArray(selected)) throw faultyQuery(selected)
    text = ''
    for (const event of selected) live?.(...event)
    return text
  }
}
