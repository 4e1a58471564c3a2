// A desk is one window's access to files, drafts and settings. Electron and the browser's server both hand calls to it.
import type { Stats } from 'node:fs'
import { stat } from 'node:fs/promises'
import { basename, isAbsolute } from 'node:path'
import type { Desk, Draft, FileRef, Reply, Stamp } from '../../src-shared/desktop/host.ts'
import { SETTINGS } from '../../src-shared/desktop/settings.ts'
import { MOST_PART_BYTES } from '../../src-shared/files/input.ts'
import { exportPicture } from '../export/index.ts'
import { codeOf, FileError, fileError, IS_FOLDER } from '../files/errors.ts'
import { FollowedFile } from '../files/followed.ts'
import { readBytes, readPart } from '../files/read.ts'
import { writeAtomically } from '../files/write.ts'
import type { State } from './state.ts'

/** What a window should show: a file (or the draft left of it), any draft that was left, or nothing. */
export type Content = { path: string } | 'draft' | 'blank'

export interface DeskOptions {
  state: State
  window: string
  content: () => Content
  /** The paths that the user has chosen. No other is read or written. */
  chosen: ReadonlySet<string>
  /** Says whether this host can reach the file of a recovered draft, and adds it to `chosen` if need be. */
  regain(file: FileRef): boolean
}

export function fileRef(path: string): FileRef {
  return { id: path, name: basename(path) }
}

export function createDesk({ state, window, content, chosen, regain }: DeskOptions): Desk {
  let followed: { reader: string; file: FollowedFile } | undefined

  function pathOf({ id }: FileRef): string {
    if (!chosen.has(id)) throw new FileError('Limner was not given this file.')
    return id
  }

  /** What is not a path is a file that the browser itself was given. */
  const idOf = (file: FileRef): string => (isAbsolute(file.id) ? pathOf(file) : file.id)
  const keyOf = (owner: FileRef | 'draft'): string => (owner === 'draft' ? draftKey(window) : idOf(owner))

  return {
    async start() {
      const wanted = content()
      const file = typeof wanted === 'object' ? fileRef(wanted.path) : null
      const wants = (draft: Draft): boolean => (file ? draft.file?.id === file.id : wanted === 'draft')
      const { draft, others, from } = await state.drafts.adopt(window, wants)
      if (from) await state.arrangements.move(draftKey(from), draftKey(window))
      const settings = await state.settings.read()
      if (!settings.hasStarted) await state.settings.changeQuietly({ hasStarted: true })
      const warnings = state.takeWarnings()
      if (draft?.file && !regain(draft.file)) {
        const source = isAbsolute(draft.file.id) ? draft.file.id : draft.file.name
        warnings.push(`This text is from ${source}, which this window was not given. Saving will ask where to put it.`)
        draft.file = draft.stamp = null
      }
      return {
        draft,
        file,
        settings: SETTINGS.parse(settings),
        isFirstEver: !settings.hasStarted,
        otherDrafts: others,
        warnings,
      }
    },

    async read(file) {
      const path = pathOf(file)
      // The stamp is taken first, so that a change during the reading shows up as a change.
      const stamp = stampFrom(await statFile(path))
      return { bytes: await readBytes(path), stamp }
    },

    async readPart(file, from, length) {
      const path = pathOf(file)
      const { size } = await statFile(path)
      return { bytes: await readPart(path, from, Math.min(length, MOST_PART_BYTES)), size }
    },

    async follow(file, reader) {
      const path = pathOf(file)
      if (followed?.reader === reader) return followed.file.next()
      const former = followed
      followed = { reader, file: new FollowedFile(path) }
      await former?.file.close()
      return 'replaced'
    },

    async unfollow(reader) {
      const former = followed
      if (reader && reader !== former?.reader) return
      followed = undefined
      await former?.file.close()
    },

    async write(file, bytes, over) {
      const path = pathOf(file)
      const now = over === undefined ? null : await stampOf(path)
      if (now !== null && now !== over) return null
      await writeAtomically(path, bytes)
      return (await stampOf(path)) ?? ''
    },

    stamp: async (file) => stampOf(pathOf(file)),

    async keepDraft(draft) {
      // A later run gives access to a draft's file, so a page may name only one that it has been given.
      if (draft?.file) idOf(draft.file)
      await Promise.all([state.drafts.keep(window, draft), draft ?? state.arrangements.remove(draftKey(window))])
    },

    arrangementOf: async (owner) => state.arrangements.read(keyOf(owner)),
    keepArrangement: async (owner, arrangement) => state.arrangements.keep(keyOf(owner), arrangement),

    async changeSettings(change) {
      const checked = Object.entries(SETTINGS.parse(change)).filter(([key]) => key in change)
      await state.settings.change(Object.fromEntries(checked))
    },

    render: exportPicture,
  }
}

const draftKey = (window: string): string => `draft:${window}`

async function statFile(path: string): Promise<Stats> {
  const stats = await stat(path).catch((error) => Promise.reject(fileError(error, 'read')))
  if (!stats.isFile()) throw new FileError(stats.isDirectory() ? IS_FOLDER : 'This is a device or a pipe, not a file.')
  return stats
}

function stampFrom({ mtimeMs, size, ino }: Stats): Stamp {
  return `${mtimeMs}:${size}:${ino}`
}

async function stampOf(path: string): Promise<Stamp | null> {
  try {
    return stampFrom(await stat(path))
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return null
    throw fileError(error, 'read')
  }
}

/** Makes a call that came from a page, which may name only the object's own methods. */
export async function answer(methods: object, method: unknown, args: unknown): Promise<Reply> {
  try {
    if (typeof method !== 'string' || !Object.hasOwn(methods, method) || !Array.isArray(args)) {
      throw new Error('Limner has no such call.')
    }
    return { value: await Reflect.apply(Reflect.get(methods, method), methods, args) }
  } catch (error) {
    return { error: error instanceof Error ? error.message : String(error) }
  }
}
