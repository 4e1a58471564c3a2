// The window's documents on the real desk and a real folder. Only the user is made up.
import { randomUUID } from 'node:crypto'
import * as fs from 'node:fs'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'
import { createDesk, fileRef } from '../../src-main/desk/desk.ts'
import { State } from '../../src-main/desk/state.ts'
import { Documents } from '../../src-renderer/documents/documents.svelte.ts'
import { changedRecent } from '../../src-shared/desktop/recent.ts'
import { temporaryFolder } from './folders.ts'

/** A folder with these files, in which windows can be opened. */
export function desktopWith(files = {}) {
  const folder = temporaryFolder()
  const path = (name) => join(folder, name)
  for (const [name, contents] of Object.entries(files)) fs.writeFileSync(path(name), contents)

  return {
    folder,
    path,
    read: (name, encoding = 'utf8') => fs.readFileSync(path(name), encoding),
    /** As an editor does, by renaming. */
    change(name, contents) {
      fs.writeFileSync(path('swap'), contents)
      fs.renameSync(path('swap'), path(name))
    },
    /** Each is as if the last had been killed. */
    open: (name) => openWindow(new State(path('state')), path, name),
  }
}

async function openWindow(state, path, named) {
  const window = randomUUID()
  const chosen = new Set(named ? [path(named)] : [])
  const content = () => (named ? { path: path(named) } : 'draft')
  const regain = ({ id }) => Boolean(chosen.add(id))
  state.drafts.windows.add(window)

  /** `answers` and `picks` are what the user will say; `asked` is what they were asked. */
  const user = { answers: [], picks: [], asked: [], mayClose: undefined }
  let recent = []
  const pick = async () => {
    const name = user.picks.shift()
    if (name) chosen.add(path(name))
    return name ? fileRef(path(name)) : null
  }
  const host = {
    ...createDesk({ state, window, content, chosen, regain }),
    kind: 'browser',
    pickToOpen: pick,
    pickToSave: pick,
    pickToExport: pick,
    recent: async () => recent,
    changeRecent: async (change) => void (recent = changedRecent(recent, change)),
    answerClose: async (mayClose) => void (user.mayClose = mayClose),
    async ask({ title, detail, answers, cancel }) {
      user.asked.push(`${title} ${detail}`)
      const answer = user.answers.shift()
      return answers.includes(answer) ? answers.indexOf(answer) : cancel
    },
  }
  const documents = await Documents.start(host, false)
  const kill = async () => {
    await documents.keepDraft()
    host.keepDraft = async () => {}
    await state.flush()
  }
  onTestFinished(kill)
  onTestFinished(() => host.unfollow())
  const notices = () => documents.messages.notices.map(({ text }) => text).join('\n')
  return { documents, host, user, notices, kill }
}
