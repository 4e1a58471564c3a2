// What the window may ask of the desktop. A call that fails rejects with a message for users.
import type { Command, MenuState } from './commands.ts'
import type { Drawing } from '../drawing.ts'
import type { FileFormat } from '../files/decode.ts'
import type { Settings } from './settings.ts'
import type { SvgOptions } from '../svg/index.ts'
import type { Growth } from './log-cursor.ts'

export interface FileRef {
  /** The absolute path, or a key for a file that only the browser can reach. */
  id: string
  name: string
}

/** Changes whenever the file does. */
export type Stamp = string

export interface Part {
  bytes: Uint8Array
  /** Of the whole file. */
  size: number
}

/** Unsaved text, with what is needed to go on editing it. */
export interface Draft {
  text: string
  name: string
  format: FileFormat
  file: FileRef | null
  /** Of the file, as it was when the text was last the same as it. */
  stamp: Stamp | null
}

/** What a window starts with: its draft if it has one, else its file, else nothing. */
export interface Start {
  draft: Draft | null
  file: FileRef | null
  settings: Settings
  isFirstEver: boolean
  /** How many more drafts were left by windows that are gone. */
  otherDrafts: number
  /** Sentences about stored files that could not be used. */
  warnings: string[]
}

export type PictureFormat = 'svg' | 'png' | 'pdf'

export interface Picture {
  bytes: Uint8Array
  /** Sentences for the user. */
  warnings: string[]
}

/** The part that Node does, in the same way for both hosts. It reaches only files that the user has chosen. */
export interface Desk {
  start(): Promise<Start>
  read(file: FileRef): Promise<{ bytes: Uint8Array; stamp: Stamp }>
  /** Up to `length` bytes, and never more than `MOST_PART_BYTES`. */
  readPart(file: FileRef, from: number, length: number): Promise<Part>
  /** The next bytes of a log, or what has become of its file. One `reader` at a time: a new one first gets `replaced`. */
  follow(file: FileRef, reader: string): Promise<Growth>
  /** Lets go of the followed file, unless another reader than this has taken over. */
  unfollow(reader?: string): Promise<void>
  /** Given `over`, it writes nothing and gives null if there is a file with another stamp. */
  write(file: FileRef, bytes: Uint8Array, over?: Stamp | null): Promise<Stamp | null>
  /** Null if the file is gone. */
  stamp(file: FileRef): Promise<Stamp | null>
  /** Replaces this window's draft; null removes it. */
  keepDraft(draft: Draft | null): Promise<void>
  /** How the pictures of a saved file or of this window's draft were left, as JSON that only the window reads. */
  arrangementOf(owner: FileRef | 'draft'): Promise<string | null>
  keepArrangement(owner: FileRef | 'draft', arrangement: string): Promise<void>
  changeSettings(change: Partial<Settings>): Promise<void>
  render(drawing: Drawing, format: PictureFormat, options: SvgOptions): Promise<Picture>
}

export interface WindowState {
  /** Null for text that has no file. */
  file: FileRef | null
  isModified: boolean
  menus: MenuState
}

/** The part that Electron and the browser each do by their own means. */
export interface Shell {
  /** Both give null if the user cancels. */
  pickToOpen(): Promise<FileRef | null>
  pickToSave(name: string): Promise<FileRef | null>
  /** Where an export should go: a browser downloads it without asking. */
  pickToExport(name: string): Promise<FileRef | null>
  /** The newest first. */
  recent(): Promise<FileRef[]>
  changeRecent(change: { add: FileRef } | { remove: FileRef } | 'clear'): Promise<void>
  copyImage(drawing: Drawing, options: SvgOptions): Promise<string[]>
  /** For the title bar, the native menus, and whether closing must ask. */
  show(state: WindowState): Promise<void>
  openWindow(content: 'blank' | 'draft'): Promise<void>
  /** The reply to the `close` command. */
  answerClose(mayClose: boolean): Promise<void>
}

export interface Question {
  title: string
  detail: string
  /** The first is the default. */
  answers: string[]
  /** The index of the answer that Escape gives. */
  cancel: number
}

export interface Host extends Desk, Shell {
  readonly kind: 'electron' | 'browser'
  /** A native dialog, which gives the answer's index. Without it the page asks. */
  ask?(question: Question): Promise<number>
  /** A browser forgets at a reload that a file may be read, and asks the user again only after a click. */
  readonly permission?: { isMissing(file: FileRef): Promise<boolean>; request(file: FileRef): Promise<void> }
  /** Must be called while the drop event is being handled. */
  dropped(file: File, handle?: Promise<unknown>): Promise<FileRef>
  /** For the native menus, and the window's close button. */
  onCommand(listener: (command: Command) => void): void
}

/** What crosses from the page to Electron's main process. */
export type ElectronCalls = Desk & Shell & Required<Pick<Host, 'ask'>>

/** An error travels as its message, since Electron would otherwise reword it. */
export type Reply = { value: unknown } | { error: string }

/** All that Electron's preload gives the page, as `window.limner`. */
export interface Bridge {
  call(method: keyof ElectronCalls, args: unknown[]): Promise<Reply>
  dropped(file: File): Promise<Reply>
  onCommand(listener: (command: Command) => void): void
}

/** What crosses the browser's socket, as CBOR. */
export interface SocketCall {
  id: number
  method: keyof Desk
  args: unknown[]
}

export type SocketReply = Reply & { id: number }
