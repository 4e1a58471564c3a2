// Files that the user gives to the browser, which the server never sees. Browsers with the File System Access API
// give a handle that can be written and kept; the others give a copy to read, and download what is saved.
import { bytesWorthReading, HEAD_BYTES } from '../../../src-shared/files/input.ts'
import type { Desk, FileRef, Part, Stamp } from '../../../src-shared/desktop/host.ts'
import { type Growth, LogCursor, type ReadAt } from '../../../src-shared/desktop/log-cursor.ts'
import { HANDLE_PREFIX, storedHandle, storeHandle, storeShown } from './browser-store.ts'

interface Handle extends FileSystemFileHandle {
  queryPermission(options: { mode: 'read' }): Promise<PermissionState>
  requestPermission(options: { mode: 'read' | 'readwrite' }): Promise<PermissionState>
}

interface Pickers {
  showOpenFilePicker?(): Promise<Handle[]>
  showSaveFilePicker?(options: { suggestedName: string }): Promise<Handle>
}

const pickers = window as Pickers

/** A snapshot cannot be read once its file has changed, as a log's does all the time. */
const MOST_TRIES = 8

const CAUSES: Record<string, string> = {
  NotFoundError: 'There is no such file.',
  NotAllowedError: 'The browser was not given permission.',
  SecurityError: 'The browser was not given permission.',
  NotReadableError: 'The browser could not read this file.',
  NoModificationAllowedError: 'The file is read-only, or another program is using it.',
  QuotaExceededError: 'The disk is full.',
}

function inWords(error: Error): never {
  throw new Error(CAUSES[error.name] ?? error.message)
}

function unlessCancelled(error: Error): undefined {
  if (error.name !== 'AbortError') inWords(error)
}

export function isBrowserFile({ id }: FileRef): boolean {
  return /^(handle|copy):/.test(id)
}

/** A file that can only be downloaded. */
export function copyNamed(name: string): FileRef {
  return { id: `copy:${crypto.randomUUID()}`, name }
}

/** A copy has another id each time that it is opened, so only its name can tell it from one visit to the next. */
export function lasting(owner: FileRef | 'draft'): FileRef | 'draft' {
  return owner !== 'draft' && owner.id.startsWith('copy:') ? { ...owner, id: `copy:${owner.name}` } : owner
}

export class BrowserFiles implements Pick<Desk, 'read' | 'readPart' | 'follow' | 'write' | 'stamp'> {
  readonly #handles = new Map<string, Handle>()
  readonly #copies = new Map<string, File>()
  #followed = { reader: '', cursor: new LogCursor() }

  async pickToOpen(known: FileRef[]): Promise<FileRef | null> {
    if (!pickers.showOpenFilePicker) return this.#keepCopy(await chooseWithInput())
    const [handle] = (await pickers.showOpenFilePicker().catch(unlessCancelled)) ?? []
    return handle ? this.#keepHandle(handle, known) : null
  }

  async pickToSave(name: string, known: FileRef[]): Promise<FileRef | null> {
    if (!pickers.showSaveFilePicker) return this.#keepCopy(new File([], name))
    const handle = await pickers.showSaveFilePicker({ suggestedName: name }).catch(unlessCancelled)
    return handle ? this.#keepHandle(handle, known) : null
  }

  async dropped(file: File, pending: Promise<unknown> | undefined, known: FileRef[]): Promise<FileRef> {
    const handle = (await pending?.catch(() => null)) as FileSystemHandle | null | undefined
    if (handle?.kind === 'directory') throw new Error('This is a folder, not a file.')
    return handle ? this.#keepHandle(handle as Handle, known) : this.#keepCopy(file)!
  }

  /** Whether the file can be reached in this page, as one from an earlier page may not be. */
  async has({ id }: FileRef): Promise<boolean> {
    return (await this.#handleOf(id)) !== undefined
  }

  /** Keeps the file within reach for as long as it is among the recent ones. */
  async keep({ id }: FileRef): Promise<void> {
    const handle = await this.#handleOf(id)
    if (handle) await storeHandle(id, handle)
  }

  /** Keeps the file within the tab's reach, for after a reload or a crash. */
  async keepFor(tab: string, file: FileRef | null): Promise<void> {
    const handle = file && (await this.#handleOf(file.id))
    await storeShown(tab, handle ? { id: file.id, handle } : null)
  }

  async lacksPermission({ id }: FileRef): Promise<boolean> {
    const handle = await this.#handleOf(id)
    return handle !== undefined && (await handle.queryPermission({ mode: 'read' })) !== 'granted'
  }

  async requestPermission({ id }: FileRef): Promise<void> {
    const state = await (await this.#handleOf(id))?.requestPermission({ mode: 'read' }).catch(inWords)
    if (state !== undefined && state !== 'granted') throw new Error(CAUSES.NotAllowedError)
  }

  async read({ id }: FileRef): Promise<{ bytes: Uint8Array; stamp: Stamp }> {
    const file = await this.#snapshot(id)
    const first = async (count: number): Promise<Uint8Array> =>
      new Uint8Array(await file.slice(0, count).arrayBuffer().catch(inWords))
    return {
      bytes: await first(bytesWorthReading(await first(HEAD_BYTES))),
      stamp: this.#copies.has(id) ? id : stampOf(file),
    }
  }

  async readPart({ id }: FileRef, from: number, length: number): Promise<Part> {
    for (let tries = 1; ; tries++) {
      const file = await this.#snapshot(id)
      try {
        return { bytes: new Uint8Array(await file.slice(from, from + length).arrayBuffer()), size: file.size }
      } catch (error) {
        if (tries === MOST_TRIES) inWords(error as Error)
      }
    }
  }

  /** A handle stands for a name, so the end of a file that has been rotated is out of reach. */
  async follow(file: FileRef, reader: string): Promise<Growth> {
    if (reader === this.#followed.reader) {
      const { cursor } = this.#followed
      if ((await this.stamp(file)) === null) return 'missing'
      const read: ReadAt = async (from, length) => (await this.readPart(file, from, length)).bytes
      const { size } = await this.#snapshot(file.id)
      const bytes = await cursor.advance(read, size)
      if (bytes) return { bytes, size }
    }
    this.#followed = { reader, cursor: new LogCursor() }
    return 'replaced'
  }

  async write(file: FileRef, bytes: Uint8Array, over?: Stamp | null): Promise<Stamp | null> {
    const handle = await this.#handleOf(file.id)
    if (!handle) {
      const saved = new File([new Uint8Array(bytes)], file.name, { type: 'application/octet-stream' })
      if (this.#copies.has(file.id)) this.#copies.set(file.id, saved)
      download(saved)
      return file.id
    }
    await handle.requestPermission({ mode: 'readwrite' }).catch(inWords)
    const now = over === undefined ? null : await this.stamp(file)
    if (now !== null && now !== over) return null
    // The browser writes to a file of its own, and swaps it in when the stream closes.
    const stream = await handle.createWritable().catch(inWords)
    await new Blob([new Uint8Array(bytes)]).stream().pipeTo(stream).catch(inWords)
    return (await this.stamp(file)) ?? ''
  }

  async stamp({ id }: FileRef): Promise<Stamp | null> {
    const handle = await this.#handleOf(id)
    if (!handle) return id
    return handle.getFile().then(stampOf, (error) => (error.name === 'NotFoundError' ? null : inWords(error)))
  }

  async #snapshot(id: string): Promise<File> {
    const handle = await this.#handleOf(id)
    await handle?.requestPermission({ mode: 'read' }).catch(inWords)
    const file = handle ? await handle.getFile().catch(inWords) : this.#copies.get(id)
    if (!file) throw new Error('The browser no longer has this file. Open it again.')
    return file
  }

  async #handleOf(id: string): Promise<Handle | undefined> {
    if (!id.startsWith(HANDLE_PREFIX)) return undefined
    const handle = this.#handles.get(id) ?? (await storedHandle<Handle>(id))
    if (handle) this.#handles.set(id, handle)
    return handle
  }

  /** A file that is `known` already keeps its id. */
  async #keepHandle(handle: Handle, known: FileRef[]): Promise<FileRef> {
    let id = HANDLE_PREFIX + crypto.randomUUID()
    for (const other of known) if (await (await this.#handleOf(other.id))?.isSameEntry(handle)) id = other.id
    this.#handles.set(id, handle)
    return { id, name: handle.name }
  }

  #keepCopy(file: File | undefined): FileRef | null {
    if (!file) return null
    const copy = copyNamed(file.name)
    this.#copies.set(copy.id, file)
    return copy
  }
}

function stampOf({ lastModified, size }: File): Stamp {
  return `${lastModified}:${size}`
}

function chooseWithInput(): Promise<File | undefined> {
  return new Promise((resolve) => {
    const input = Object.assign(document.createElement('input'), { type: 'file' })
    input.onchange = input.oncancel = () => resolve(input.files?.[0])
    input.click()
  })
}

const DOWNLOAD_MS = 60_000

function download(file: File): void {
  const href = URL.createObjectURL(file)
  Object.assign(document.createElement('a'), { href, download: file.name }).click()
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MS)
}
