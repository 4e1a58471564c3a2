// The text in the window, and how it stands to its file.
// Call its methods one after another, through `Commands.inTurn`. Only `edit` and `checkFile` may come at any time.
import {
  DEFAULT_FORMAT,
  decode,
  type DecodedFile,
  ENCODING_NAMES,
  MAX_FILE_BYTES,
} from '../../src-shared/files/decode.ts'
import { asUtf8, encode, EncodeError } from '../../src-shared/files/encode.ts'
import { notationOfFile } from '../../src-shared/files/endings.ts'
import { opensAsLog } from '../../src-shared/files/input.ts'
import type { Draft, FileRef, Host, Stamp } from '../../src-shared/desktop/host.ts'
import { type Arrangement, ArrangementKeeper } from './arrangement.ts'
import { DraftKeeper } from './draft-keeper.ts'
import { nameToSave } from './file-name.ts'
import type { Messages, Notice } from './messages.svelte.ts'

/** All but the text. */
interface Source extends Omit<Draft, 'text'> {
  /** The text as last read or saved; null if that is not known. */
  saved: string | null
  /** The file is gone or can no longer be read, so the window may hold the only copy. */
  isLost: boolean
}

/** A text that is ready to be written. */
interface Encoded {
  text: string
  bytes: Uint8Array
  format: Source['format']
}

const NO_SOURCE: Source = {
  name: 'Untitled',
  file: null,
  stamp: null,
  format: DEFAULT_FORMAT,
  saved: '',
  isLost: false,
}

export class Description {
  text = $state('')
  /** Changes when another document takes this one's place. */
  key = $state(0)
  source = $state.raw(NO_SOURCE)
  readonly isModified = $derived(this.text !== this.source.saved || this.source.isLost)
  /** By the name, which a recovered draft keeps even if it has lost its file. */
  readonly notation = $derived(notationOfFile(this.source.name))
  readonly drafts: DraftKeeper
  readonly arrangement: ArrangementKeeper

  readonly #host: Host
  readonly #messages: Messages
  /** The file's stamp at the last look. */
  #seen: Stamp | null | undefined
  /** The stamp of a change that the user chose not to load. */
  #declined: Stamp | undefined
  /** The browser would not let the file be read at the last look. */
  #lacksPermission = false

  constructor(host: Host, messages: Messages) {
    this.#host = host
    this.#messages = messages
    this.drafts = new DraftKeeper(host, messages, () => {
      const { name, file, stamp, format } = this.source
      return this.isModified ? { name, file, stamp, format, text: this.text } : null
    })
    this.arrangement = new ArrangementKeeper(host, () => {
      const { file, stamp } = this.source
      // A file with no stamp has not been read.
      return this.isModified ? 'draft' : stamp === null ? null : file
    })
  }

  edit(text: string): void {
    this.text = text
    this.drafts.changed()
    this.arrangement.changed()
  }

  /** Stores what is not stored yet of the draft and the arrangement. */
  async flush(): Promise<void> {
    await Promise.all([this.drafts.flush(), this.arrangement.flush()])
  }

  /** Drops the text without asking: see `mayDiscard`. */
  replace(text: string, source: Partial<Source> = {}, arrangement: Arrangement | null = null): void {
    void this.arrangement.flush()
    this.arrangement.current = arrangement ?? []
    this.key++
    this.text = text
    this.#seen = this.#declined = undefined
    this.#notePermission(false)
    this.#withdrawNotices()
    this.#messages.withdraw('export')
    this.#messages.withdrawErrors()
    this.#update({ ...NO_SOURCE, saved: text, ...source })
  }

  load(file: FileRef, { text, format, guess }: DecodedFile, stamp: Stamp, arrangement: Arrangement | null): void {
    this.replace(text, { name: file.name, file, format, stamp }, arrangement)
    if (guess) this.#tell(`${file.name}: ${guess}`, 'warning')
  }

  async recover({ text, ...source }: Draft): Promise<void> {
    // If the file has not changed, undoing the edits by hand should clear the unsaved mark.
    const onDisk = source.file && (await this.#readAgain(source.file).catch(() => null))
    const isKnown = onDisk && (onDisk.stamp === source.stamp || onDisk.text === text)
    const arrangement = (await this.arrangement.read('draft')) ?? (await this.arrangement.read(source.file))
    const known = isKnown ? { saved: onDisk.text, stamp: onDisk.stamp } : { saved: null }
    this.replace(text, { ...source, ...known }, arrangement)
    if (this.isModified)
      this.#tell(`Recovered the unsaved text of ${source.name}.`, 'info', onDisk ? 'revert' : undefined)
  }

  /** Asks about unsaved text, and says whether it may now go. */
  async mayDiscard(): Promise<boolean> {
    // More can be typed while a save is under way.
    while (this.isModified) {
      const answer = await this.#messages.ask(
        `Save the changes to ${this.source.name}?`,
        'If you do not save them, they will be lost.',
        { save: 'Save', discard: 'Don’t Save', cancel: 'Cancel' },
      )
      if (answer !== 'save') return answer === 'discard'
      if (!(await this.save())) return false
    }
    return true
  }

  async save(): Promise<boolean> {
    const { file, stamp } = this.source
    if (!file) return this.saveAs()
    if (!this.isModified && (stamp !== null || this.#lacksPermission)) return true
    const encoded = await this.#encode()
    return encoded !== null && this.#writeTo(file, encoded, stamp)
  }

  async saveAs(): Promise<boolean> {
    // A browser's picker empties the file that is picked, so there must be nothing left to ask by then.
    const encoded = await this.#encode()
    if (!encoded) return false
    const { file, name } = this.source
    const picked = await this.#host.pickToSave(nameToSave(name, file !== null, encoded.text))
    return picked !== null && this.#writeTo(picked, encoded)
  }

  /** Must follow a click. Says whether the file may now be read. */
  async requestPermission(): Promise<boolean> {
    const { file } = this.source
    if (!file) return false
    try {
      await this.#host.permission?.request(file)
      return true
    } catch (error) {
      this.#messages.fail(`${file.name} cannot be read.`, error, { topic: 'permission', command: 'allowAccess' })
      return false
    }
  }

  /** Goes back to what the file holds, as an edit that can be undone. */
  async revert(): Promise<void> {
    const { file } = this.source
    if (!file) return
    try {
      const { text, format, stamp } = await this.#readAgain(file)
      this.text = text
      this.#found({ saved: text, format, stamp })
      this.#tell(`${file.name} is as it was last saved. Undo brings your changes back.`, 'info')
    } catch (error) {
      this.#messages.fail(`${file.name} could not be read, and your text is still here.`, error, { topic: 'file' })
    }
  }

  /** Follows what other programs do to the file. Other tasks do not wait while it asks the disk, which may hang. */
  async checkFile(inTurn: (task: () => unknown) => Promise<void>): Promise<void> {
    const { source } = this
    const { file } = source
    if (!file) return
    const isMissing = await this.#host.permission?.isMissing(file).catch(() => false)
    if (this.source === source) this.#notePermission(isMissing ?? false)
    const stamp = isMissing ? undefined : await this.#host.stamp(file).catch(() => undefined)
    if (stamp !== undefined) await inTurn(() => this.source === source && this.#compare(file, stamp))
  }

  #notePermission(isMissing: boolean): void {
    if (isMissing === this.#lacksPermission) return
    this.#lacksPermission = isMissing
    if (!isMissing) return this.#messages.withdraw('permission')
    const text = `The browser needs your permission again to read ${this.source.name} and follow its changes.`
    this.#messages.tell({ text, severity: 'warning', topic: 'permission', command: 'allowAccess' })
  }

  async #compare(file: FileRef, stamp: Stamp | null): Promise<void> {
    const isSteady = stamp === this.#seen
    this.#seen = stamp
    if (stamp === this.source.stamp) {
      if (this.source.isLost) this.#found({})
    } else if (stamp === null) {
      // Editors that save by renaming leave a moment with no file.
      if (isSteady && !this.source.isLost) this.#lose(`${file.name} has been deleted or moved.`)
    } else if (stamp !== this.#declined && !(isSteady && this.source.isLost)) {
      await this.#follow(file)
    }
  }

  async #follow(file: FileRef): Promise<void> {
    const onDisk = await this.#readAgain(file).catch((error: Error) => {
      this.#lose(`${file.name} has changed, and cannot be read. ${error.message}`)
    })
    if (!onDisk) return
    const { text, format, guess, stamp } = onDisk
    const { saved } = this.source
    const isNews = text !== saved && text !== this.text
    if (isNews && this.text !== saved && !(await this.#wantsReload(file))) {
      // The old stamp stays, so saving asks again: a typed space may have been what answered.
      this.#declined = stamp
      return this.#found({ saved: text })
    }
    if (isNews) this.text = text
    const isNewGuess = guess !== null && format.encoding !== this.source.format.encoding
    this.#found({ saved: text, format, stamp })
    if (isNewGuess) this.#tell(`${file.name}: ${guess}`, 'warning')
  }

  /** The harmless answer is the default, because this can come up in the middle of typing. */
  async #wantsReload({ name }: FileRef): Promise<boolean> {
    const answer = await this.#messages.ask(
      `${name} was changed by another program`,
      'You have unsaved changes to it here. If you reload it, Undo brings them back.',
      { cancel: 'Keep My Text', reload: 'Reload' },
    )
    return answer === 'reload'
  }

  async #readAgain(file: FileRef): Promise<DecodedFile & { stamp: Stamp }> {
    const { bytes, stamp } = await this.#host.read(file)
    if (bytes.length > 0 && opensAsLog(bytes, file.name)) throw new Error('It now holds a program’s log.')
    return { ...decode(bytes), stamp }
  }

  async #writeTo(file: FileRef, { text, bytes, format }: Encoded, over?: Stamp | null): Promise<boolean> {
    try {
      let stamp = await this.#host.write(file, bytes, over)
      if (stamp === null && (await this.#wantsOverwrite(file))) stamp = await this.#host.write(file, bytes)
      if (stamp === null) return false
      this.#withdrawNotices()
      this.#found({ name: file.name, file, stamp, format, saved: text })
      this.arrangement.changed()
      await this.flush()
      return true
    } catch (error) {
      this.#messages.fail(`${file.name} was not saved, and your text is still here.`, error, {
        topic: 'save',
        command: 'saveAs',
      })
      return false
    }
  }

  /** Null if the user would rather not save. */
  async #encode(): Promise<Encoded | null> {
    const encoded = await this.#encodeWhole(this.text)
    if (!encoded || encoded.bytes.length <= MAX_FILE_BYTES) return encoded
    const answer = await this.#messages.ask(
      'This text is too large to open again',
      'Limner can save it, but you will need another editor to split the file.',
      { cancel: 'Cancel', save: 'Save Anyway' },
    )
    return answer === 'save' ? encoded : null
  }

  /** In the file's own format, unless that would garble the text. */
  async #encodeWhole(text: string): Promise<Encoded | null> {
    const { format } = this.source
    try {
      return { text, bytes: encode(text, format), format }
    } catch (error) {
      if (!(error instanceof EncodeError)) throw error
      const answer = await this.#messages.ask(
        `This text does not fit ${ENCODING_NAMES[format.encoding]}`,
        error.message,
        { convert: 'Save as UTF-8', cancel: 'Cancel' },
      )
      return answer === 'convert' ? { text, bytes: encode(text, asUtf8(format)), format: asUtf8(format) } : null
    }
  }

  async #wantsOverwrite({ name }: FileRef): Promise<boolean> {
    const answer = await this.#messages.ask(
      `${name} was changed by another program`,
      'Saving will replace those changes with your text.',
      { cancel: 'Cancel', overwrite: 'Save Anyway' },
    )
    return answer === 'overwrite'
  }

  #lose(reason: string): void {
    this.#update({ isLost: true })
    this.#tell(`${reason} Your text is still here.`, 'warning')
  }

  #found(change: Partial<Source>): void {
    if (this.source.isLost || this.source.stamp === null) this.#messages.withdraw('file')
    this.#update({ ...change, isLost: false })
  }

  #update(change: Partial<Source>): void {
    this.source = { ...this.source, ...change }
    this.drafts.changed()
  }

  #tell(text: string, severity: Notice['severity'], command?: Notice['command']): void {
    this.#messages.tell({ text, severity, command, topic: 'file' })
  }

  #withdrawNotices(): void {
    for (const topic of ['file', 'save']) this.#messages.withdraw(topic)
  }
}
