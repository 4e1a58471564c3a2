// Serves the built page under a scheme of its own, and keeps it from going anywhere else.
import { app, protocol, session } from 'electron'
import { readAsset } from '../desk/assets.ts'

const SCHEME = 'limner'
export const PAGE = `${SCHEME}://app/`

/** Must be called before the app is ready. */
export function preparePage(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }])
  // A new session goes for the dictionaries of its languages, even with the spelling checker off.
  app.on('session-created', (created) => {
    created.setSpellCheckerLanguages([])
    created.setSpellCheckerEnabled(false)
  })
  app.on('web-contents-created', (_event, contents) => {
    contents.on('will-navigate', (event) => event.preventDefault())
    contents.on('will-attach-webview', (event) => event.preventDefault())
    contents.setWindowOpenHandler(() => ({ action: 'deny' }))
  })
}

export function servePage(folder: string): void {
  protocol.handle(SCHEME, async ({ url }) => {
    const asset = url.startsWith(PAGE) ? await readAsset(folder, new URL(url).pathname.slice(1)) : null
    return asset ? new Response(asset.body, { headers: asset.headers }) : new Response(null, { status: 404 })
  })

  const { defaultSession } = session
  defaultSession.setPermissionRequestHandler((_contents, permission, answer) => answer(permission === 'fullscreen'))
  defaultSession.setPermissionCheckHandler(() => false)
  const urls = ['http://*/*', 'https://*/*', 'ws://*/*', 'wss://*/*']
  defaultSession.webRequest.onBeforeRequest({ urls }, (_details, answer) => answer({ cancel: true }))
}
