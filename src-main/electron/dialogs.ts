import { dirname, extname, join } from 'node:path'
import { type BaseWindow, dialog, type FileFilter } from 'electron'
import type { Question } from '../../src-shared/desktop/host.ts'
import { ENDINGS, NOTATION_NAMES, notationOfFile, PAGE_ENDINGS } from '../../src-shared/files/endings.ts'

const ALL_FILES = { name: 'All files', extensions: ['*'] }
const READABLE = {
  name: 'Diagrams, traces and logs',
  extensions: [...Object.values(ENDINGS).flat(), ...PAGE_ENDINGS, 'txt', 'jsonl', 'cbor', 'ndjson', 'log'],
}

const withFileDialog = new WeakSet<BaseWindow>()

export function showsFileDialog(window: BaseWindow): boolean {
  return withFileDialog.has(window)
}

function showing<T>(window: BaseWindow, reply: Promise<T>): Promise<T> {
  withFileDialog.add(window)
  return reply.finally(() => withFileDialog.delete(window))
}

/** `near` is a file in whose folder the dialog starts. */
export async function chooseToOpen(window: BaseWindow, near: string | undefined): Promise<string | undefined> {
  const reply = dialog.showOpenDialog(window, {
    ...(near && { defaultPath: dirname(near) }),
    filters: [READABLE, ALL_FILES],
    properties: ['openFile'],
  })
  const { canceled, filePaths } = await showing(window, reply)
  return canceled ? undefined : filePaths[0]
}

export async function chooseToSave(
  window: BaseWindow,
  name: string,
  near: string | undefined,
): Promise<string | undefined> {
  const reply = dialog.showSaveDialog(window, {
    defaultPath: near ? join(dirname(near), name) : name,
    filters: [...filtersFor(name), ALL_FILES],
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  })
  const { canceled, filePath } = await showing(window, reply)
  return canceled ? undefined : filePath
}

/** The name's own ending comes first, since a dialog may add the first to what is typed. */
function filtersFor(name: string): FileFilter[] {
  const ending = extname(name).slice(1)
  const notation = notationOfFile(name)
  if (!notation) return ending ? [{ name: `.${ending} files`, extensions: [ending] }] : []
  return [{ name: `${NOTATION_NAMES[notation]} files`, extensions: [...new Set([ending, ...ENDINGS[notation]])] }]
}

export async function ask(window: BaseWindow, { title, detail, answers, cancel }: Question): Promise<number> {
  const { response } = await dialog.showMessageBox(window, {
    type: 'warning',
    message: title,
    detail,
    buttons: answers,
    defaultId: 0,
    cancelId: cancel,
    noLink: true,
  })
  return response
}
