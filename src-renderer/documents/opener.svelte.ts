// Opens files, examples and texts in the window, and keeps the list of recent files.
// Call its methods one after another, through `Commands.inTurn`.
import type { FileRef, Host, Shell } from '../../src-shared/desktop/host.ts'
import { withoutEnding } from '../../src-shared/files/endings.ts'
import { interpret, opensAsLog } from '../../src-shared/files/input.ts'
import { LOG_HEAD_BYTES, logTooLarge, MAX_LOG_BYTES } from '../../src-shared/program-log/sniff.ts'
import type { Description } from './description.svelte.ts'
import { EXAMPLES } from './examples.ts'
import { LogTail } from './log-tail.ts'
import type { Messages } from './messages.svelte.ts'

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

export class Opener {
  /** It is shown in place of the description, which stays as it was. */
  overlay = $state.raw<OpenTrace | OpenLog | null>(null)
  recent = $state.raw<FileRef[]>([])

  readonly #host: Host
  readonly #messages: Messages
  readonly #description: Description

  constructor(host: Host, messages: Messages, description: Description) {
    this.#host = host
    this.#messages = messages
    this.#description = description
  }

  /** It reads before it asks about unsaved text, so that a file that cannot be opened costs nothing. */
  async open(file: FileRef | null | void): Promise<void> {
    if (!file) return
    try {
      const { bytes: head, size } = await this.#host.readPart(file, 0, LOG_HEAD_BYTES)
      if (opensAsLog(head, file.name)) {
        if (size > MAX_LOG_BYTES) throw logTooLarge()
        this.#showLog(file)
        return await this.changeRecent({ add: file })
      }
      const { bytes, stamp } = await this.#host.read(file)
      const input = interpret(bytes)
      this.#messages.withdraw('open')
      if (input.kind === 'trace') {
        this.overlay = { kind: 'trace', name: file.name, bytes }
      } else {
        const arrangement = await this.#description.arrangement.read(file)
        const before = this.#description.source
        if (!(await this.#description.mayDiscard())) return
        // The answer was to save, perhaps to this very file.
        if (this.#description.source !== before) return await this.open(file)
        this.overlay = null
        this.#description.load(file, input, stamp, arrangement)
      }
      await this.changeRecent({ add: file })
    } catch (error) {
      this.cannotOpen(file.name, error)
    }
  }

  /** As in other editors, naming a file that is not there starts it. A log is waited for. */
  async openNamed(file: FileRef): Promise<void> {
    // It stays empty until the next look at it has asked for permission.
    if (await this.#host.permission?.isMissing(file)) return this.#description.replace('', { name: file.name, file })
    if ((await this.#host.stamp(file).catch(() => undefined)) !== null) return this.open(file)
    if (opensAsLog(new Uint8Array(), file.name)) return this.#showLog(file)
    this.#description.replace('', { name: file.name, file })
    const text = `${file.name}: There is no such file. Saving will create it.`
    this.#messages.tell({ text, severity: 'warning', topic: 'file' })
  }

  /** Without its ending, so that whatever is typed or pasted over it decides the notation. */
  async openExample(file: string): Promise<void> {
    await this.openText(EXAMPLES.get(file) ?? '', { name: withoutEnding(file) })
  }

  async openRecent(id: string): Promise<void> {
    // The native menu can be newer than this window's list.
    const file = (await this.#host.recent()).find((recent) => recent.id === id)
    await this.open(file)
    if (file && (await this.#host.stamp(file).catch(() => undefined)) === null)
      await this.changeRecent({ remove: file })
  }

  /** False if the user would rather keep the unsaved text. */
  async openText(text: string, source?: { name: string }): Promise<boolean> {
    if (!(await this.#description.mayDiscard())) return false
    this.overlay = null
    this.#description.replace(text, source)
    return true
  }

  /** Closes a trace or a log that turns out to be unreadable. */
  refuse(reason: string): void {
    if (this.overlay) this.cannotOpen(this.overlay.name, reason)
    this.overlay = null
  }

  cannotOpen(name: string, error: unknown): void {
    this.#messages.fail(`${name} could not be opened.`, error, { topic: 'open' })
  }

  async noteRecent(): Promise<void> {
    const { file } = this.#description.source
    if (file && file.id !== this.recent[0]?.id) await this.changeRecent({ add: file })
  }

  /** A list that cannot be stored is no reason to fail what changed it. */
  async changeRecent(change: Parameters<Shell['changeRecent']>[0]): Promise<void> {
    await this.#host.changeRecent(change).catch(() => {})
    this.recent = await this.#host.recent()
  }

  #showLog(file: FileRef): void {
    this.#messages.withdraw('open')
    this.overlay = { kind: 'log', name: file.name, tail: () => new LogTail(this.#host, file) }
  }
}
