// What the rest of the window sees of documents and the desktop.
import {
  type Command,
  type CommandName,
  DOCUMENT_COMMANDS,
  type DocumentCommand,
  type MenuState,
  type Platform,
  type ViewCommand,
} from '../../src-shared/desktop/commands.ts'
import { ENCODING_NAMES } from '../../src-shared/files/decode.ts'
import { withoutEnding } from '../../src-shared/files/endings.ts'
import { interpret, opensAsLog } from '../../src-shared/files/input.ts'
import type { FileRef, Host, PictureFormat, Shell, Start, WindowState } from '../../src-shared/desktop/host.ts'
import { type Menu, menusFor } from '../../src-shared/desktop/menus.ts'
import type { Settings } from '../../src-shared/desktop/settings.ts'
import type { Notation } from '../../src-shared/result.ts'
import { LOG_HEAD_BYTES, logTooLarge, MAX_LOG_BYTES } from '../../src-shared/trace/log-sniff.ts'
import type { TraceFormat } from '../../src-shared/trace/sniff.ts'
import { Turns } from '../../src-shared/desktop/turns.ts'
import { Description } from './description.svelte.ts'
import { CurrentDiagram } from './diagram.svelte.ts'
import { EXAMPLES, FIRST_EXAMPLE } from './examples.ts'
import { Exports, type Shown } from './exports.ts'
import { LogTail } from './log-tail.ts'
import { Messages, type Severity } from './messages.svelte.ts'

/** The panes, as far as commands need them. */
export interface View {
  run(command: ViewCommand): void
  /** Read reactively. */
  menuState(): MenuState
  picture(): Shown
  trace(format: TraceFormat): Promise<Uint8Array>
}

export interface OpenTrace {
  kind: 'trace'
  name: string
  bytes: Uint8Array
}

/** Another program's log. The window only ever reads it. */
export interface OpenLog {
  kind: 'log'
  name: string
  /** Starts to read the file from its top. */
  tail(): LogTail
}

const NEED_A_DRAWING: CommandName[] = [
  'exportSvg',
  'exportPng',
  'exportPdf',
  'copyImage',
  'exportHighlight',
  'saveTraceJson',
  'saveTraceCbor',
]

const THEME_COMMANDS = { system: 'themeSystem', light: 'themeLight', dark: 'themeDark' } as const

export class Documents {
  settings: Settings
  readonly isFirstStart: boolean
  readonly platform: Platform
  readonly messages: Messages
  readonly diagram: CurrentDiagram

  readonly #host: Host
  readonly #description: Description
  readonly #exports: Exports
  /** Keeps a save, a question and a look at the file from coming between each other's steps. */
  readonly #turns = new Turns()
  /** It lies over the description, which stays as it was. */
  #cover = $state.raw<OpenTrace | OpenLog | null>(null)
  #recent = $state.raw<FileRef[]>([])
  #view = $state.raw<View>()
  #isChecking = false

  private constructor(host: Host, start: Start, isMac: boolean) {
    this.settings = $state.raw(start.settings)
    this.isFirstStart = start.isFirstEver && !start.draft && !start.file
    this.platform = { host: host.kind, isMac }
    this.messages = new Messages(host.ask)
    this.#host = host
    this.#description = new Description(host, this.messages)
    this.diagram = new CurrentDiagram(this.#description)
    this.#exports = new Exports(host, this.messages)
  }

  static async start(host: Host, isMac: boolean): Promise<Documents> {
    const start = await host.start()
    const documents = new Documents(host, start, isMac)
    await documents.#inTurn(() => documents.#begin(start))
    return documents
  }

  get trace(): OpenTrace | null {
    return this.#cover?.kind === 'trace' ? this.#cover : null
  }

  get log(): OpenLog | null {
    return this.#cover?.kind === 'log' ? this.#cover : null
  }

  /** That of the trace or the log, while one is open. */
  get shownName(): string {
    return this.#cover?.name ?? this.name
  }

  get text(): string {
    return this.#description.text
  }

  get key(): number {
    return this.#description.key
  }

  get name(): string {
    return this.#description.source.name
  }

  /** What the file's ending says. Undefined means that the text must decide. */
  get notation(): Notation | undefined {
    return this.#description.notation
  }

  get isModified(): boolean {
    return this.#description.isModified
  }

  get encodingName(): string {
    return ENCODING_NAMES[this.#description.source.format.encoding]
  }

  get title(): string {
    return `${this.isModified ? '• ' : ''}${this.shownName} – Limner`
  }

  /** Compared as text, so that a keystroke that changes no menu renders none. */
  readonly #menuText = $derived.by(() => JSON.stringify(this.#menuState))
  readonly menus: Menu[] = $derived.by(() => {
    const state = JSON.parse(this.#menuText) as MenuState
    return menusFor({ ...state, recent: this.#recent, examples: [...EXAMPLES.keys()] }, this.platform)
  })

  get windowState(): WindowState {
    return { file: this.#description.source.file, isModified: this.isModified, menus: this.#menuState }
  }

  attach(view: View): void {
    this.#view = view
  }

  edit(text: string): void {
    this.#description.edit(text)
  }

  notify(text: string, severity: Severity = 'info'): void {
    this.messages.tell({ text, severity })
  }

  changeSettings(change: Partial<Settings>): void {
    const plain = $state.snapshot(change)
    this.settings = { ...this.settings, ...plain }
    this.#host.changeSettings(plain).catch((error) => {
      this.messages.fail('Settings will last only until you quit.', error, { severity: 'warning', topic: 'settings' })
    })
  }

  /** Settles when the command is done. It never rejects: a failure becomes a notice. */
  async run(command: Command): Promise<void> {
    const [, kind, argument] = /^(recent|example):(.*)$/s.exec(command) ?? []
    if (kind === 'example') return this.#inTurn(() => this.#openExample(argument))
    if (kind === 'recent') return this.#inTurn(() => this.#openRecent(argument))
    if (this.#menuState.disabled.includes(command as CommandName)) return
    if (command in DOCUMENT_COMMANDS) return this.#attempt(this.#actions[command as DocumentCommand])
    this.#view?.run(command as ViewCommand)
  }

  /** Starts a description that has no file. */
  openText(text: string, name: string): Promise<void> {
    return this.#inTurn(() => this.#replace(text, { name }))
  }

  /** Must be called while the drop event is being handled. */
  drop(file: File, handle?: Promise<unknown>): Promise<void> {
    const dropped = this.#host.dropped(file, handle).catch((error) => this.#cannotOpen(file.name, error))
    return this.#inTurn(async () => this.#open(await dropped))
  }

  refuseTrace(reason: string): void {
    this.#refuse(this.trace, reason)
  }

  refuseLog(reason: string): void {
    this.#refuse(this.log, reason)
  }

  /** To be called every so often: looks at the file, and tries again to keep a draft that could not be kept. */
  async check(): Promise<void> {
    if (this.#isChecking) return
    this.#isChecking = true
    await Promise.all([this.#description.checkFile((task) => this.#inTurn(task)), this.keepDraft()])
    this.#isChecking = false
  }

  keepDraft(): Promise<void> {
    return this.#description.drafts.flush()
  }

  readonly #actions: Record<DocumentCommand, () => unknown> = {
    new: () => this.#inTurn(() => this.#replace('')),
    newWindow: () => this.#host.openWindow('blank'),
    openDraft: () => this.#host.openWindow('draft'),
    open: () => this.#inTurn(async () => this.#open(await this.#host.pickToOpen())),
    clearRecent: () => this.#changeRecent('clear'),
    allowAccess: () => this.#allowAccess(),
    save: () => this.#inTurn(async () => (await this.#description.save()) && this.#noteRecent()),
    saveAs: () => this.#inTurn(async () => (await this.#description.saveAs()) && this.#noteRecent()),
    revert: () => this.#inTurn(() => this.#description.revert()),
    close: () => this.#inTurn(() => this.#close()),
    exportSvg: () => this.#export('svg'),
    exportPng: () => this.#export('png'),
    exportPdf: () => this.#export('pdf'),
    copyImage: () => this.#exports.copy(this.#shown()),
    exportHighlight: () => this.changeSettings({ exportHighlight: !this.settings.exportHighlight }),
    saveTraceJson: () => this.#saveTrace('json'),
    saveTraceCbor: () => this.#saveTrace('cbor'),
    closeTrace: () => (this.#cover = null),
    themeSystem: () => this.changeSettings({ theme: 'system' }),
    themeLight: () => this.changeSettings({ theme: 'light' }),
    themeDark: () => this.changeSettings({ theme: 'dark' }),
  }

  get #menuState(): MenuState {
    const { checked = [], disabled = [] } = this.#view?.menuState() ?? {}
    const { theme, exportHighlight } = this.settings
    const state: MenuState = { checked: [...checked, THEME_COMMANDS[theme]], disabled: [...disabled] }
    if (exportHighlight) state.checked.push('exportHighlight')
    if (this.log) state.disabled.push(...NEED_A_DRAWING)
    if (this.#cover) state.disabled.push('save', 'saveAs')
    else state.disabled.push('closeTrace')
    if (this.#cover || !this.isModified || !this.#description.source.file) state.disabled.push('revert')
    return state
  }

  async #attempt(task: () => unknown): Promise<void> {
    try {
      await task()
    } catch (error) {
      this.messages.fail('That did not work.', error)
    }
  }

  #inTurn(task: () => unknown): Promise<void> {
    return this.#attempt(() => this.#turns.take(task))
  }

  async #begin({ draft, file, otherDrafts, warnings }: Start): Promise<void> {
    this.#recent = await this.#host.recent()
    if (draft) await this.#description.recover(draft)
    else if (file) await this.#openNamed(file)
    else if (this.isFirstStart) await this.#openExample(FIRST_EXAMPLE)
    for (const warning of warnings) this.notify(warning, 'warning')

    // Each new window recovers one draft and passes on the rest. A browser opens a tab only on a click.
    if (otherDrafts === 0) return
    if (this.#host.kind === 'electron') return this.#host.openWindow('draft')
    const windows = otherDrafts === 1 ? 'Another window' : `${otherDrafts} other windows`
    this.messages.tell({ text: `${windows} left unsaved text.`, severity: 'warning', command: 'openDraft' })
  }

  /** As in other editors, naming a file that is not there starts it. A log is waited for. */
  async #openNamed(file: FileRef): Promise<void> {
    // It stays empty until the next look at it has asked for permission.
    if (await this.#host.permission?.isMissing(file)) return this.#description.replace('', { name: file.name, file })
    if ((await this.#host.stamp(file).catch(() => undefined)) !== null) return this.#open(file)
    if (opensAsLog(new Uint8Array(), file.name)) return this.#showLog(file)
    this.#description.replace('', { name: file.name, file })
    const text = `${file.name}: There is no such file. Saving will create it.`
    this.messages.tell({ text, severity: 'warning', topic: 'file' })
  }

  /** Without its ending, so that whatever is typed or pasted over it decides the notation. */
  async #openExample(file: string): Promise<void> {
    await this.#replace(EXAMPLES.get(file) ?? '', { name: withoutEnding(file) })
  }

  /** The asking takes no turn, since the browser's prompt can be left unanswered. */
  async #allowAccess(): Promise<void> {
    if (!(await this.#description.requestPermission())) return
    await this.#inTurn(async () => {
      const { file, stamp } = this.#description.source
      // One that has been read before is compared with the text at the next look.
      if (stamp === null && !this.isModified) await this.#open(file)
    })
  }

  async #openRecent(id: string): Promise<void> {
    // The native menu can be newer than this window's list.
    const file = (await this.#host.recent()).find((recent) => recent.id === id)
    await this.#open(file)
    if (file && (await this.#host.stamp(file).catch(() => undefined)) === null)
      await this.#changeRecent({ remove: file })
  }

  /** It reads before it asks about unsaved text, so that a file that cannot be opened costs nothing. */
  async #open(file: FileRef | null | void): Promise<void> {
    if (!file) return
    try {
      const { bytes: head, size } = await this.#host.readPart(file, 0, LOG_HEAD_BYTES)
      if (opensAsLog(head, file.name)) {
        if (size > MAX_LOG_BYTES) throw logTooLarge()
        this.#showLog(file)
        return await this.#changeRecent({ add: file })
      }
      const { bytes, stamp } = await this.#host.read(file)
      const input = interpret(bytes)
      this.messages.withdraw('open')
      if (input.kind === 'trace') {
        this.#cover = { kind: 'trace', name: file.name, bytes }
      } else {
        const before = this.#description.source
        if (!(await this.#description.mayDiscard())) return
        // The answer was to save, perhaps to this very file.
        if (this.#description.source !== before) return await this.#open(file)
        this.#cover = null
        this.#description.load(file, input, stamp)
      }
      await this.#changeRecent({ add: file })
    } catch (error) {
      this.#cannotOpen(file.name, error)
    }
  }

  #showLog(file: FileRef): void {
    this.messages.withdraw('open')
    this.#cover = { kind: 'log', name: file.name, tail: () => new LogTail(this.#host, file) }
  }

  #refuse(cover: OpenTrace | OpenLog | null, reason: string): void {
    if (!cover) return
    this.#cannotOpen(cover.name, reason)
    this.#cover = null
  }

  #cannotOpen(name: string, error: unknown): void {
    this.messages.fail(`${name} could not be opened.`, error, { topic: 'open' })
  }

  async #replace(text: string, source?: { name: string }): Promise<boolean> {
    if (!(await this.#description.mayDiscard())) return false
    this.#cover = null
    this.#description.replace(text, source)
    return true
  }

  async #close(): Promise<void> {
    const mayClose = await this.#replace('')
    await this.keepDraft()
    await this.#host.answerClose(mayClose)
  }

  async #noteRecent(): Promise<void> {
    const { file } = this.#description.source
    if (file && file.id !== this.#recent[0]?.id) await this.#changeRecent({ add: file })
  }

  /** A list that cannot be stored is no reason to fail what changed it. */
  async #changeRecent(change: Parameters<Shell['changeRecent']>[0]): Promise<void> {
    await this.#host.changeRecent(change).catch(() => {})
    this.#recent = await this.#host.recent()
  }

  #shown(): Shown {
    const { drawing, options } = this.#view!.picture()
    return {
      drawing,
      options: $state.snapshot(
        this.settings.exportHighlight ? options : { ...options, highlight: undefined },
      ) as Shown['options'],
    }
  }

  #export(format: PictureFormat): Promise<void> {
    return this.#exports.picture(this.shownName, format, this.#shown())
  }

  #saveTrace(format: TraceFormat): Promise<void> {
    return this.#exports.trace(this.shownName, format, () => this.#view!.trace(format))
  }
}
