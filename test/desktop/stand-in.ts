// Runs the built main and preload bundles against a stand-in for Electron, which follows Electron's documentation.
// It shows that the wiring holds together. It cannot show that Electron behaves as documented.
import { EventEmitter } from 'node:events'
import * as fs from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { runInNewContext } from 'node:vm'

const SCREEN = { x: 0, y: 0, width: 1920, height: 1080 }

/** Emits an event that a listener may cancel, and says whether none did. */
export function goesAhead(emitter, name, ...args) {
  let isPrevented = false
  emitter.emit(name, { preventDefault: () => (isPrevented = true) }, ...args)
  return !isPrevented
}

function standIn({ isFirstInstance, isPackaged, dialogs, load }) {
  /** What the main process has done, for tests to look at. */
  const seen = { windows: [], handlers: new Map(), paths: {}, dialogs: [], permissions: {}, status: undefined }
  Object.assign(seen, { errorBoxes: [], firstResponder: [], menuBuilds: 0, spelling: ['en-US'] })
  let isReady = false
  const { promise: ready, resolve: becomeReady } = withResolvers()
  const only =
    (when, act) =>
    (...args) => {
      if (isReady !== (when === 'after')) throw new Error(`This may be called only ${when} the app is ready`)
      return act(...args)
    }

  const app = Object.assign(new EventEmitter(), {
    isPackaged,
    setName: (name) => (seen.name = name),
    setPath: only('before', (name, path) => (seen.paths[name] = fs.realpathSync(path))),
    getVersion: () => '0.0.0',
    setAboutPanelOptions: (options) => (seen.about = options),
    addRecentDocument: (path) => (seen.recent = path),
    clearRecentDocuments: () => (seen.recent = undefined),
    requestSingleInstanceLock: (data) => ((seen.lockData = data), isFirstInstance),
    whenReady: () => ready,
    exit: (status) => (seen.status = status),
    quit() {
      if (!goesAhead(app, 'before-quit')) return
      for (const window of [...seen.windows]) window.close()
      if (seen.windows.length === 0 && goesAhead(app, 'will-quit')) seen.status = 0
    },
  })

  class BrowserWindow extends EventEmitter {
    #isDestroyed = false
    webContents = Object.assign(new EventEmitter(), {
      renderer: new EventEmitter(),
      reloads: 0,
      reload: () => this.webContents.reloads++,
      send: (channel, ...args) => this.webContents.renderer.emit(channel, {}, ...structuredClone(args)),
      executeJavaScript: async (_code, userGesture) => void (this.webContents.hasGesture ||= userGesture),
      setWindowOpenHandler: (handler) => (this.webContents.openHandler = handler),
    })
    constructor(options) {
      super()
      only('after', () => seen.windows.push(this))()
      this.options = options
      this.bounds = { x: options.x, y: options.y, width: options.width, height: options.height }
      app.emit('web-contents-created', {}, this.webContents)
    }
    async loadURL(url) {
      // As on Wayland, `ready-to-show` never comes.
      this.url = url
      await load?.(this)
    }
    close() {
      if (!this.#isDestroyed && goesAhead(this, 'close')) this.destroy()
    }
    destroy() {
      this.#isDestroyed = true
      seen.windows.splice(seen.windows.indexOf(this), 1)
      this.emit('closed')
      if (seen.windows.length === 0) setImmediate(() => app.emit('window-all-closed'))
    }
    show = () => (this.isShown = true)
    focus = () => ((seen.focused = this), this.emit('focus'))
    maximize = () => (this.maximized = true)
    isMaximized = () => this.maximized ?? false
    isMinimized = () => false
    isDestroyed = () => this.#isDestroyed
    getNormalBounds = () => this.bounds
    setDocumentEdited = (isEdited) => (this.isEdited = isEdited)
    setRepresentedFilename = (path) => (this.represented = path)
  }

  /** `dialogs` holds the user's replies in turn: a path or a button's label, or the promise of one. */
  const dialog = (reply) => async (_window, options) => (
    seen.dialogs.push(options),
    reply(await dialogs.shift(), options)
  )
  const defaultSession = {
    setPermissionRequestHandler: (handler) => (seen.permissions.request = handler),
    setPermissionCheckHandler: (handler) => (seen.permissions.check = handler),
    setSpellCheckerEnabled: (isEnabled) => (seen.checksSpelling = isEnabled),
    setSpellCheckerLanguages: (languages) => (seen.spelling = languages),
    webRequest: { onBeforeRequest: (filter, listener) => (seen.requests = { filter, listener }) },
  }
  /** A session is made on first use, and goes for its languages' dictionaries whether or not it checks spelling. */
  let hasSession = false
  const session = only('after', () => {
    if (!hasSession) {
      app.emit('session-created', defaultSession)
      queueMicrotask(() => (seen.dictionaries = seen.spelling))
    }
    hasSession = true
    return defaultSession
  })
  const electron = {
    app,
    BrowserWindow,
    ClipboardItem: class {
      constructor(items) {
        this.items = items
      }
    },
    clipboard: { write: async (items) => void (seen.clipboard = items) },
    dialog: {
      showErrorBox: (...texts) => seen.errorBoxes.push(texts.join(' ')),
      showOpenDialog: dialog((path) => ({ canceled: !path, filePaths: path ? [path] : [] })),
      showSaveDialog: dialog((path) => ({ canceled: !path, filePath: path ?? '' })),
      showMessageBox: dialog((label, { buttons, cancelId }) => ({
        response: label ? buttons.indexOf(label) : cancelId,
      })),
    },
    ipcMain: { handle: (channel, handler) => seen.handlers.set(channel, handler) },
    Menu: {
      buildFromTemplate: (template) => ({ template, popup: () => (seen.popup = template) }),
      setApplicationMenu: only('after', ({ template }) => ((seen.menus = template), seen.menuBuilds++)),
      sendActionToFirstResponder: (action) => seen.firstResponder.push(action),
    },
    nativeTheme: { themeSource: 'system', shouldUseDarkColors: false },
    protocol: {
      registerSchemesAsPrivileged: only('before', (schemes) => (seen.schemes = schemes)),
      handle: only('after', (_scheme, handler) => (seen.serve = handler)),
    },
    screen: {
      getPrimaryDisplay: only('after', () => ({ workArea: SCREEN })),
      getAllDisplays: only('after', () => [{ workArea: SCREEN }]),
    },
    session: Object.defineProperty({}, 'defaultSession', { get: session }),
  }
  return { electron, seen, becomeReady: () => ((isReady = true), becomeReady()) }
}

function withResolvers() {
  let resolve
  return { promise: new Promise((given) => (resolve = given)), resolve }
}

/** A copy of the built app, where `electron` can only mean the stand-in. The real package would download its binary. */
function install(folder, names) {
  const modules = join(fs.mkdtempSync(join(folder, 'install-')), 'node_modules')
  const root = join(modules, 'limner')
  fs.cpSync('out/main', join(root, 'out/main'), { recursive: true })
  fs.cpSync('out/preload', join(root, 'out/preload'), { recursive: true })
  fs.copyFileSync('package.json', join(root, 'package.json'))
  fs.symlinkSync(resolve('out/renderer'), join(root, 'out/renderer'), 'junction')
  for (const name of Object.keys(JSON.parse(fs.readFileSync('package.json', 'utf8')).dependencies)) {
    fs.mkdirSync(dirname(join(modules, name)), { recursive: true })
    fs.symlinkSync(resolve('node_modules', name), join(modules, name), 'junction')
  }
  fs.mkdirSync(join(modules, 'electron'))
  fs.writeFileSync(join(modules, 'electron/package.json'), '{ "type": "module", "exports": "./index.js" }')
  fs.writeFileSync(join(modules, 'electron/index.js'), `export const { ${names} } = globalThis.electronStandIn`)
  return root
}

/** Loads the main bundle as `electron <app> ...args` would. The app is not ready until `becomeReady` is called. */
export async function loadMain(folder, { args = [], isFirstInstance = true, isPackaged = false, load } = {}) {
  const dialogs = []
  const { electron, seen, becomeReady } = standIn({ isFirstInstance, isPackaged, dialogs, load })
  const root = install(folder, Object.keys(electron))
  const { argv, env } = process
  globalThis.electronStandIn = electron
  process.argv = ['electron', ...(isPackaged ? [] : [root]), ...args]
  process.defaultApp = !isPackaged
  process.env = { ...env, LIMNER_STATE_DIR: join(folder, 'state') }
  try {
    await import(pathToFileURL(join(root, 'out/main/index.js')).href)
  } finally {
    Object.assign(process, { argv, env, defaultApp: undefined })
  }

  /** Runs the window's preload as the sandbox does, and gives what it exposes to the page. */
  function preload(window, url = window.url) {
    const exposed = {}
    const event = { sender: window.webContents, senderFrame: { url } }
    const inRenderer = {
      contextBridge: { exposeInMainWorld: (name, value) => (exposed[name] = value) },
      webUtils: { getPathForFile: (file) => file.pathOnDisk ?? '' },
      ipcRenderer: {
        on: (channel, listener) => window.webContents.renderer.on(channel, listener),
        invoke: async (channel, ...args) =>
          structuredClone(await seen.handlers.get(channel)(event, ...structuredClone(args))),
      },
    }
    const require = (name) => {
      if (name !== 'electron') throw new Error(`A sandboxed preload cannot require ${name}`)
      return inRenderer
    }
    runInNewContext(fs.readFileSync(window.options.webPreferences.preload, 'utf8'), { require, exports: {} })
    return exposed
  }

  /** An item of the application's menu, by the labels that lead to it. */
  const menuItem = (...labels) =>
    labels.reduce((menu, label) => menu?.submenu.find((item) => item.label?.replace(/^&/, '') === label), {
      submenu: seen.menus,
    })

  return { electron, seen, dialogs, becomeReady, preload, menuItem }
}
