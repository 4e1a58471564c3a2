import { dirname, extname, join } from 'node:path'
import { type BaseWindow, dialog } from 'electron'
import type { Question } from '../../src-shared/desktop/host.ts'

const ALL_FILES = { name: 'All files', extensions: ['*'] }

/** `near` is a file in whose folder the dialog starts. */
export async function chooseToOpen(window: BaseWindow, near: string | undefined): Promise<string | undefined> {
  const { canceled, filePaths } = await dialog.showOpenDialog(window, {
    ...(near && { defaultPath: dirname(near) }),
    filters: [{ name: 'Descriptions and traces', extensions: ['depict', 'txt', 'jsonl', 'cbor'] }, ALL_FILES],
    properties: ['openFile'],
  })
  return canceled ? undefined : filePaths[0]
}

export async function chooseToSave(
  window: BaseWindow,
  name: string,
  near: string | undefined,
): Promise<string | undefined> {
  const extension = extname(name).slice(1)
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    defaultPath: near ? join(dirname(near), name) : name,
    filters: extension ? [{ name: `.${extension} files`, extensions: [extension] }, ALL_FILES] : [ALL_FILES],
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  })
  return canceled ? undefined : filePath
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
