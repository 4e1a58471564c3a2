import * as advice from '../../../src-shared/advice/index.ts'
import { discard, parseLevels } from '../../../src-shared/log/index.ts'
import { jsonLine } from '../../../src-shared/log/json.ts'
import { applyEdits } from '../../../src-shared/notations/edits.ts'
import { editsOfPage } from '../../../src-shared/notations/page-diagram.ts'
import { painterFor } from '../colour.ts'
import { identify } from '../identify.ts'
import { writeWhole } from '../output.ts'
import { margin, quoted } from '../quote.ts'
import { report } from '../report.ts'
import { readSource } from '../source.ts'
import { isRefused, onlyDiagramIn, openSubject, type Reading } from '../subject.ts'

interface Options extends Reading {
  format: 'text' | 'json'
}

export async function suggest(file: string, wanted: string | undefined, options: Options): Promise<number> {
  const { format, engine, lines, notation, fold } = options
  const diagram = await onlyDiagramIn(await readSource(file, notation), options.diagram)
  // A trace's text is laid out afresh, as each edit of it must be.
  const settings = {
    levels: parseLevels('off'),
    drain: discard,
    ...(diagram.kind === 'text' && { engine, lines, fold }),
  }
  const subject = await openSubject(diagram, settings)
  if (isRefused(subject)) return subject.status

  const { name, text } = subject
  const original = await advice.Original.of(text, {
    engine,
    lines,
    fold: subject.fold ?? fold,
    notation: diagram.kind === 'text' ? diagram.notation : notation,
  })
  const about = wanted === undefined ? undefined : identify(name, original.drawn.drawing, wanted)
  const within = diagram.kind === 'text' ? diagram.within : undefined
  const proposals = (await advice.suggest(original, about)).map((proposal) => {
    if (!within) return proposal
    const edits = editsOfPage(within.page, within.diagram, proposal.edits)
    return { ...proposal, edits, text: applyEdits(within.page, edits) }
  })
  if (proposals.length === 0) report(name, 'note', whyNone(advice.crossingsAbout(original.drawn, about).length, about))
  const output =
    format === 'json'
      ? jsonLine(proposals.map(advice.suggestionOf))
      : proposals.map((each) => inWords(each, within?.page ?? text)).join('')
  await writeWhole(undefined, output)
  return subject.status
}

function whyNone(crossings: number, about: string | undefined): string {
  const of = about === undefined ? '' : ` of ${about}`
  if (crossings === 0) return `There are no crossings${of} to take away.`
  return `No small edit that was tried does much for the ${crossings === 1 ? 'crossing' : `${crossings} crossings`}${of}.`
}

/** What it says, over the lines that it takes out and puts in. */
function inWords({ says, changesMeaning, edits }: advice.Proposal, text: string): string {
  const paint = painterFor(process.stdout)
  const head = paint('bold', says) + (changesMeaning ? ` ${paint('yellow', '(changes the meaning)')}` : '')
  const lines = advice.changedLines(text, edits).map(({ line, isNew, content }) => {
    const change = isNew ? paint('green', `+ ${quoted(content)}`) : paint('red', `- ${quoted(content)}`)
    return `${paint('dim', margin(line))} ${change}\n`
  })
  return `${head}\n${lines.join('')}`
}
