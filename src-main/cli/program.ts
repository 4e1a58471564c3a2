// The commands and their options. Each command is imported only when it is run, so that the others start quickly.
import { Command, InvalidArgumentError, Option } from 'commander'
import { description, version } from '../../package.json'
import { LINES } from '../../src-shared/drawing.ts'
import { printable } from '../../src-shared/log/printable.ts'
import { STATUS, wrongCall } from './failure.ts'

const FILE = 'a description, a Mermaid, DOT or Markdown file, a saved trace, or - for standard input'
const LARGEST_SCALE = 16

const OVERVIEW = `
Examples:
  limner plant.depict                        edit it in the window
  limner render plant.depict -o plant.png    draw it
  limner why plant.depict pump               ask why a box is where it is
  limner suggest plant.depict                find edits that untangle it
  limner log plant.depict pump stage:order   search the log
  limner log plant.depict -o bug.cbor        save a trace for a bug report
  limner render README.md -o pictures/       draw each diagram of a page
  limner log app.jsonl level:warn --follow   search your own program's log

Exit status: 0 success or warnings, 1 errors in the input, 2 a wrong call.`

const QUERIES = `
A record must satisfy every term of a query, and ; separates alternatives:
  pump  pump*  feed pump                      by name
  -pump                                       not by that name
  stage:order  type:SolvedLocs  level:warn    by stage, type or least level
  line:12  row=2  'crossings>0'               by source line or field

Without a query, json and cbor give a trace: the text, drawing and log together.`

/** Resolves to the exit status. */
export async function run(args: string[]): Promise<number> {
  let status: number = STATUS.success

  const program = new Command('limner')
    .description(`${description}.`)
    .usage('[FILE] [--browser]\n       limner COMMAND [options]')
    .version(version, '-V, --version', 'print the version')
    .helpOption('-h, --help', 'print this help')
    .helpCommand('help [COMMAND]', 'print the help for a command')
    .addHelpText('after', OVERVIEW)
    .configureOutput({ outputError: (text, write) => write(`limner: ${text.split('\n').map(printable).join('\n')}`) })
    .enablePositionalOptions()
    .exitOverride()

  program
    .command('render')
    .description('draw a picture of each diagram')
    .argument('<FILE...>', FILE)
    .option('-o, --output <OUT>', 'write to this file, or into this folder')
    .addOption(choice('--format <FORMAT>', 'by the ending of OUT, else svg', ['svg', 'png', 'pdf', 'json']))
    .option('--highlight <QUERY>', 'highlight what a search of the log finds')
    .addOption(choice('--theme <THEME>', 'the colours', ['light', 'dark']).default('light'))
    .option('--scale <NUMBER>', "a PNG's pixels for each of the drawing's", readScale, 2)
    .option('--title <TEXT>', 'the title of an SVG or PDF')
    .option('--watch', 'draw again whenever FILE changes')
    .option('-v, --verbose', 'print a summary of each stage as it ends')
    .action(async (files, options) => {
      status = await (await import('./commands/render.ts')).render(files, options)
    })

  program
    .command('log')
    .description('print or search the log of a layout, or of any program')
    .argument('<FILE>', `a log in JSON lines, ${FILE}`)
    .argument('[QUERY...]', 'what to search for')
    .option('-o, --output <OUT>', 'write to this file instead of standard output')
    .addOption(choice('--format <FORMAT>', 'by the ending of OUT, else tree', ['tree', 'json', 'bunyan', 'cbor']))
    .option('--level <LEVELS>', 'off, error, warn, info, debug (the default) or trace, or by stage: info,order=trace')
    .option('--follow', "keep printing what a program's log gains")
    .addHelpText('after', QUERIES)
    .action(async (file, terms, options) => {
      status = await (await import('./commands/log.ts')).log(file, terms.join(' ').trim(), options)
    })

  program
    .command('why')
    .description('give the reasons for one box or arrow')
    .argument('<FILE>', FILE)
    .argument('<NAME...>', "its text or its id, such as brake unit or 'crew -> pump'")
    .addOption(choice('--format <FORMAT>', 'for people or for programs', ['text', 'json']).default('text'))
    .action(async (file, words, options) => {
      status = await (await import('./commands/why.ts')).why(file, words.join(' '), options)
    })

  program
    .command('suggest')
    .description('try small edits, and print those that take crossings away')
    .argument('<FILE>', FILE)
    .argument('[NAME...]', 'a box or an arrow, if only its crossings matter')
    .addOption(choice('--format <FORMAT>', 'for people or for programs', ['text', 'json']).default('text'))
    .action(async (file, words, options) => {
      status = await (await import('./commands/suggest.ts')).suggest(file, words.join(' ') || undefined, options)
    })

  program
    .command('check')
    .description('print errors and warnings alone')
    .argument('<FILE...>', FILE)
    .action(async (files, options) => {
      status = await (await import('./commands/check.ts')).check(files, options)
    })

  for (const command of program.commands) {
    addReadingOptions(command)
    if (command.name() !== 'check') addViewOptions(command)
  }

  program
    .argument('[FILE]', 'a diagram, trace or log to open in the window')
    .option('--browser', 'show the window in your browser')
    .action(async (file, { browser }) => {
      status = await (await import('../launch.ts')).launch({ file, browser })
    })

  const commands = program.commands.map((command) => command.name())
  const [first, second] = args.filter((arg) => !arg.startsWith('-'))
  if (second !== undefined && ![...commands, 'help'].includes(first)) {
    throw wrongCall(`"${first}" is not a command (${commands.join(', ')}), and the window opens one file.`)
  }
  await program.parseAsync(args[0] === 'log' ? shieldExclusions(args) : args, { from: 'user' })
  return status
}

/** A space keeps the search term `-operator` from being read as `-o perator`. */
function shieldExclusions(args: string[]): string[] {
  const end = args.includes('--') ? args.indexOf('--') : args.length
  const isTerm = (arg: string, at: number): boolean =>
    /^-[^-]./.test(arg) && !/^(-o|--(?!follow$)\w+)$/.test(args[at - 1])
  return args.map((arg, at) => (at < end && isTerm(arg, at) ? ` ${arg}` : arg))
}

function choice(flags: string, help: string, choices: readonly string[]): Option {
  return new Option(flags, help).choices(choices)
}

function addReadingOptions(command: Command): void {
  command
    .addOption(choice('--engine <ENGINE>', 'what lays it out; limner unless given', ['limner', 'elk']))
    .addOption(choice('--lines <LINES>', 'how arrows are drawn; by the file, else by the graph', LINES))
    .addOption(choice('--notation <NOTATION>', "by FILE's ending, else by its text", ['depict', 'mermaid', 'dot']))
}

function addViewOptions(command: Command): void {
  const fold = 'draw the container with this id or title as a plain box; repeat it for several'
  command
    .option('--fold <NAME>', fold, (id, ids: string[] = []) => [...ids, id])
    .option('--diagram <NUMBER>', "only this one of a Markdown page's diagrams", readNumber)
}

function readNumber(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text)
  throw new InvalidArgumentError('Give a whole number. The first diagram is 1.')
}

function readScale(text: string): number {
  const scale = Number(text)
  if (scale > 0 && scale <= LARGEST_SCALE) return scale
  throw new InvalidArgumentError(`Give a number above 0 and up to ${LARGEST_SCALE}.`)
}
