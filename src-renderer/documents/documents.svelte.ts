// What the rest of the window sees of documents and the desktop.
import type { Command, CommandName, MenuState, Platform } from '../../src-shared/desktop/commands.ts'
import type { Host, Start, WindowState } from '../../src-shared/desktop/host.ts'
import { type Menu, menusFor } from '../../src-shared/desktop/menus.ts'
import type { Settings } from '../../src-shared/desktop/settings.ts'
import { Commands, type Parts, type View } from './commands.svelte.ts'
import { Description } from './description.svelte.ts'
import { CurrentDiagram } from './diagram.svelte.ts'
import { EXAMPLES } from './examples.ts'
import { menuStateOf } from './menu-state.ts'
import { Messages, type Severity } from './messages.svelte.ts'
import { Opener, type OpenLog, type OpenTrace } from './opener.svelte.ts'
import { Preferences } from './preferences.svelte.ts'
import { openAtStart } from './start.ts'

export class Documents {
  readonly platform: Platform
  readonly messages: Messages
  readonly diagram: CurrentDiagram

  readonly #parts: Parts
  readonly #commands: Commands
  #view = $state.raw<View>()
  #isChecking = false

  private constructor(host: Host, { settings }: Start, isMac: boolean) {
    const messages = new Messages(host.ask)
    const description = new Description(host, messages)
    this.platform = { host: host.kind, isMac }
    this.messages = messages
    this.diagram = new CurrentDiagram(description)
    this.#parts = {
      host,
      messages,
      description,
      diagram: this.diagram,
      preferences: new Preferences(host, messages, settings),
      opener: new Opener(host, messages, description),
    }
    this.#commands = new Commands(this.#parts, () => this.#view)
  }

  static async start(host: Host, isMac: boolean): Promise<Documents> {
    const start = await host.start()
    const documents = new Documents(host, start, isMac)
    await documents.#commands.inTurn(() => openAtStart(start, documents.#parts))
    return documents
  }

  get settings(): Settings {
    return this.#parts.preferences.settings
  }

  get trace(): OpenTrace | null {
    const { overlay } = this.#parts.opener
    return overlay?.kind === 'trace' ? overlay : null
  }

  get log(): OpenLog | null {
    const { overlay } = this.#parts.opener
    return overlay?.kind === 'log' ? overlay : null
  }

  /** That of the trace or the log, while one is open. */
  get shownName(): string {
    return (this.#parts.opener.overlay ?? this.#parts.description.source).name
  }

  get text(): string {
    return this.#parts.description.text
  }

  get key(): number {
    return this.#parts.description.key
  }

  get isModified(): boolean {
    return this.#parts.description.isModified
  }

  get title(): string {
    return `${this.isModified ? '• ' : ''}${this.shownName} – Limner`
  }

  /** Compared as text, so that a keystroke that changes no menu renders none. */
  readonly #menuText = $derived.by(() => JSON.stringify(this.#menuState))
  readonly menus: Menu[] = $derived.by(() => {
    const state = JSON.parse(this.#menuText) as MenuState
    return menusFor({ ...state, recent: this.#parts.opener.recent, examples: [...EXAMPLES.keys()] }, this.platform)
  })

  get windowState(): WindowState {
    return { file: this.#parts.description.source.file, isModified: this.isModified, menus: this.#menuState }
  }

  attach(view: View): void {
    this.#view = view
  }

  edit(text: string): void {
    this.#parts.description.edit(text)
  }

  notify(text: string, severity: Severity = 'info'): void {
    this.messages.tell({ text, severity })
  }

  changeSettings(change: Partial<Settings>): void {
    this.#parts.preferences.change(change)
  }

  /** Settles when the command is done. It never rejects: a failure becomes a notice. */
  async run(command: Command): Promise<void> {
    if (!this.#menuState.disabled.includes(command as CommandName)) await this.#commands.run(command)
  }

  /** Starts a description that has no file. */
  openText(text: string, name: string): Promise<void> {
    return this.#commands.inTurn(() => this.#parts.opener.openText(text, { name }))
  }

  /** Must be called while the drop event is being handled. */
  drop(file: File, handle?: Promise<unknown>): Promise<void> {
    const { host, opener } = this.#parts
    const dropped = host.dropped(file, handle).catch((error) => opener.cannotOpen(file.name, error))
    return this.#commands.inTurn(async () => opener.open(await dropped))
  }

  refuseTrace(reason: string): void {
    if (this.trace) this.#parts.opener.refuse(reason)
  }

  refuseLog(reason: string): void {
    if (this.log) this.#parts.opener.refuse(reason)
  }

  /** To be called every so often: looks at the file, and tries again to keep a draft that could not be kept. */
  async check(): Promise<void> {
    if (this.#isChecking) return
    this.#isChecking = true
    const { description } = this.#parts
    await Promise.all([description.checkFile((task) => this.#commands.inTurn(task)), description.drafts.flush()])
    this.#isChecking = false
  }

  keepDraft(): Promise<void> {
    return this.#parts.description.flush()
  }

  get #menuState(): MenuState {
    const { opener, description } = this.#parts
    return menuStateOf(this.#view?.menuState(), {
      settings: this.settings,
      overlay: opener.overlay?.kind,
      canRevert: description.isModified && description.source.file !== null,
      hasSeveralDiagrams: this.diagram.isOneOfSeveral,
    })
  }
}
