// Carries out the commands about documents, and passes the others on to the panes.
import {
  type Command,
  DOCUMENT_COMMANDS,
  type DocumentCommand,
  type MenuState,
  type ViewCommand,
} from '../../src-shared/desktop/commands.ts'
import type { Host, PictureFormat } from '../../src-shared/desktop/host.ts'
import { Turns } from '../../src-shared/desktop/turns.ts'
import type { TraceFormat } from '../../src-shared/trace/sniff.ts'
import type { Description } from './description.svelte.ts'
import type { CurrentDiagram } from './diagram.svelte.ts'
import { Exports, type Shown } from './exports.ts'
import type { Messages } from './messages.svelte.ts'
import type { Opener } from './opener.svelte.ts'
import type { Preferences } from './preferences.svelte.ts'

/** The panes, as far as commands need them. */
export interface View {
  run(command: ViewCommand): void
  /** Read reactively. */
  menuState(): MenuState
  picture(): Shown
  trace(format: TraceFormat): Promise<Uint8Array>
}

/** What commands act on. */
export interface Parts {
  readonly host: Host
  readonly messages: Messages
  readonly preferences: Preferences
  readonly description: Description
  readonly diagram: CurrentDiagram
  readonly opener: Opener
}

export class Commands {
  readonly #parts: Parts
  readonly #view: () => View | undefined
  readonly #exports: Exports
  readonly #actions: Record<DocumentCommand, () => unknown>
  /** Keeps a save, a question and a look at the file from coming between each other's steps. */
  readonly #turns = new Turns()

  constructor(parts: Parts, view: () => View | undefined) {
    const { host, messages, preferences, description, opener } = parts
    this.#parts = parts
    this.#view = view
    this.#exports = new Exports(host, messages)
    this.#actions = {
      new: () => this.inTurn(() => opener.openText('')),
      newWindow: () => host.openWindow('blank'),
      openDraft: () => host.openWindow('draft'),
      open: () => this.inTurn(async () => opener.open(await host.pickToOpen())),
      clearRecent: () => opener.changeRecent('clear'),
      allowAccess: () => this.#allowAccess(),
      save: () => this.inTurn(async () => (await description.save()) && opener.noteRecent()),
      saveAs: () => this.inTurn(async () => (await description.saveAs()) && opener.noteRecent()),
      revert: () => this.inTurn(() => description.revert()),
      close: () => this.inTurn(() => this.#close()),
      exportSvg: () => this.#export('svg'),
      exportPng: () => this.#export('png'),
      exportPdf: () => this.#export('pdf'),
      copyImage: () => this.#exports.copy(this.#shown()),
      exportHighlight: () => preferences.change({ exportHighlight: !preferences.settings.exportHighlight }),
      saveTraceJson: () => this.#saveTrace('json'),
      saveTraceCbor: () => this.#saveTrace('cbor'),
      closeTrace: () => (opener.overlay = null),
      themeSystem: () => preferences.change({ theme: 'system' }),
      themeLight: () => preferences.change({ theme: 'light' }),
      themeDark: () => preferences.change({ theme: 'dark' }),
    }
  }

  /** Settles when the command is done. It never rejects: a failure becomes a notice. */
  async run(command: Command): Promise<void> {
    const [, kind, argument] = /^(recent|example):(.*)$/s.exec(command) ?? []
    if (kind === 'example') return this.inTurn(() => this.#parts.opener.openExample(argument))
    if (kind === 'recent') return this.inTurn(() => this.#parts.opener.openRecent(argument))
    if (command in DOCUMENT_COMMANDS) return this.#attempt(this.#actions[command as DocumentCommand])
    this.#view()?.run(command as ViewCommand)
  }

  /** Does a task once those before it are done. A failure becomes a notice. */
  inTurn(task: () => unknown): Promise<void> {
    return this.#attempt(() => this.#turns.take(task))
  }

  async #attempt(task: () => unknown): Promise<void> {
    try {
      await task()
    } catch (error) {
      this.#parts.messages.fail('That did not work.', error)
    }
  }

  /** The browser's prompt can be left unanswered, so other tasks do not wait for it. */
  async #allowAccess(): Promise<void> {
    const { description, opener } = this.#parts
    if (!(await description.requestPermission())) return
    await this.inTurn(async () => {
      const { file, stamp } = description.source
      // A file that has been read before is compared with the text at the next check.
      if (stamp === null && !description.isModified) await opener.open(file)
    })
  }

  async #close(): Promise<void> {
    const { host, description, opener } = this.#parts
    const mayClose = await opener.openText('')
    await description.drafts.flush()
    await host.answerClose(mayClose)
  }

  #shown(): Shown {
    const { drawing, options } = this.#view()!.picture()
    const highlight = this.#parts.preferences.settings.exportHighlight ? options.highlight : undefined
    return { drawing, options: $state.snapshot({ ...options, highlight }) as Shown['options'] }
  }

  /** The pictures of a page are numbered, as the command numbers them. */
  #stem(): string {
    const { opener, description, diagram } = this.#parts
    const stem = (opener.overlay ?? description.source).name.replace(/(?<=.)(\.trace)?\.[^.]*$/, '')
    return !opener.overlay && diagram.isOneOfSeveral ? `${stem}-${diagram.index + 1}` : stem
  }

  #export(format: PictureFormat): Promise<void> {
    return this.#exports.picture(this.#stem(), format, this.#shown())
  }

  #saveTrace(format: TraceFormat): Promise<void> {
    return this.#exports.trace(this.#stem(), format, () => this.#view()!.trace(format))
  }
}
