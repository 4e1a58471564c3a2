import * as fs from 'node:fs'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { placeWindow } from '../../src-main/electron/bounds.ts'
import { Documents } from '../../src-renderer/documents/documents.svelte.ts'
import { electronHost } from '../../src-renderer/documents/hosts/electron.ts'
import { draw } from '../../src-shared/index.ts'
import { temporaryFolder } from './folders.ts'
import { actAs } from '../platform.ts'
import { goesAhead, loadMain } from './stand-in.ts'

const until = (condition) => vi.waitUntil(condition, { timeout: 60_000, interval: 10 })

function folderWith(...names) {
  const folder = temporaryFolder()
  for (const name of names) fs.writeFileSync(join(folder, name), 'a b\n')
  return [folder, ...names.map((name) => join(folder, name))]
}

async function running(folder, options) {
  const main = await loadMain(folder, options)
  options?.beforeReady?.(main)
  main.becomeReady()

  /** The window's real documents, on the far side of the preload's bridge. */
  async function page(index = 0) {
    const window = await until(() => main.seen.windows[index])
    const host = electronHost(main.preload(window).limner)
    const documents = await Documents.start(host, false)
    host.onCommand((command) => documents.run(command))
    await host.show(documents.windowState)
    async function edit(text) {
      documents.edit(text)
      await Promise.all([documents.keepDraft(), host.show(documents.windowState)])
    }
    const click = (...labels) => main.menuItem(...labels).click({}, window)
    onTestFinished(() => documents.keepDraft())
    return { window, host, documents, edit, click }
  }
  return { ...main, page }
}

describe('the shell', () => {
  test('shows a sandboxed, isolated window with one small bridge', async () => {
    const folder = temporaryFolder()
    const { page, seen, preload } = await running(folder)
    const { window } = await page()
    expect(window.options.webPreferences).toMatchObject({
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
    })
    expect([window.isShown, seen.paths.userData]).toEqual([true, join(folder, 'state', 'electron')])
    const exposed = preload(window)
    expect([Object.keys(exposed), Object.keys(exposed.limner)]).toEqual([['limner'], ['call', 'dropped', 'onCommand']])
  })

  test('serves the built page and its scripts under a strict policy, and nothing else', async () => {
    const { page, seen } = await running(temporaryFolder())
    const { url } = (await page()).window
    expect(seen.schemes).toEqual([{ scheme: 'limner', privileges: { standard: true, secure: true } }])
    const response = await seen.serve({ url })
    expect(response.headers.get('content-security-policy')).toContain("default-src 'none'; script-src 'self';")
    const script = await seen.serve({ url: new URL(/src="(.*?)"/.exec(await response.text())[1], url).href })
    expect([script.status, script.headers.get('content-type')]).toEqual([200, 'text/javascript; charset=utf-8'])
    for (const other of [`${url}..%2fmain/index.js`, `${url}../main/index.js`, 'limner://other/index.html']) {
      expect((await seen.serve({ url: other })).status).toBe(404)
    }
  })

  test('allows no navigation, pop-up or request, and no permission but for full screen', async () => {
    const { page, seen } = await running(temporaryFolder())
    const { webContents } = (await page()).window
    expect([goesAhead(webContents, 'will-navigate'), webContents.openHandler({})]).toEqual([false, { action: 'deny' }])
    const answer = vi.fn()
    seen.permissions.request(webContents, 'media', answer)
    seen.permissions.request(webContents, 'fullscreen', answer)
    seen.requests.listener({}, answer)
    expect(answer.mock.calls).toEqual([[false], [true], [{ cancel: true }]])
    expect([seen.permissions.check(), seen.checksSpelling]).toEqual([false, false])
  })

  test('gives the page a gesture before the menu asks it for full screen', async () => {
    const { page, seen } = await running(temporaryFolder())
    const { window, host } = await page()
    const heard = []
    host.onCommand((command) => heard.push([command, window.webContents.hasGesture]))
    seen.menus
      .flatMap(({ submenu = [] }) => submenu)
      .find(({ id }) => id === 'fullScreen')
      .click({}, window)
    await until(() => heard.length > 0)
    expect(heard).toEqual([['fullScreen', true]])
  })

  test('opens a file that a desktop names by its address', async () => {
    const [folder, path] = folderWith('the plant #2.depict')
    const { page } = await running(folder, { args: [pathToFileURL(path).href], isPackaged: true })
    expect((await page()).documents.text).toBe('a b\n')
  })

  test('fetches no dictionary', async () => {
    const { page, seen } = await running(temporaryFolder())
    await page()
    expect(seen.dictionaries).toEqual([])
  })

  test('answers only its own page, and only about files that the user chose', async () => {
    const [folder, secret] = folderWith('secret')
    const { page, preload } = await running(folder)
    const { window, host } = await page()
    expect(await preload(window, 'limner://other/').limner.call('recent', [])).toHaveProperty('error')
    const file = { id: secret, name: 'secret' }
    await host.changeRecent({ add: file })
    expect(await host.recent()).toEqual([])
    await expect(host.read(file)).rejects.toThrow('not given this file')
    await expect(host.dropped({ name: 'secret' })).rejects.toThrow('not a file on this computer')
  })
})

describe('a failure', () => {
  function complaints() {
    const spy = vi.spyOn(console, 'error').mockImplementation(() => {})
    onTestFinished(() => spy.mockRestore())
    return spy.mock.calls
  }
  const refuse = (message) => () => {
    throw new Error(message)
  }
  const emitting = (name, ...args) => ({ load: ({ webContents }) => webContents.emit(name, {}, ...args) })

  test.each([
    ['at start-up', { beforeReady: ({ electron }) => (electron.protocol.handle = refuse('no scheme')) }, 'no scheme'],
    ['to load', { load: refuse('ERR_FAILED') }, 'ERR_FAILED'],
    ['to find the page', emitting('did-navigate', 'limner://app/', 404), '404'],
    ['of the preload', emitting('preload-error', 'index.cjs', new Error('no bridge')), 'no bridge'],
  ])('%s is reported, and ends the app', async (_name, options, reason) => {
    const said = complaints()
    const { seen } = await running(temporaryFolder(), options)
    await until(() => seen.status !== undefined)
    expect([seen.status, said, seen.errorBoxes]).toEqual([69, [[expect.stringContaining(reason)]], []])
  })

  test('of an installed app, which has no terminal, is shown', async () => {
    complaints()
    const { seen } = await running(temporaryFolder(), { load: refuse('ERR_FAILED'), isPackaged: true })
    await until(() => seen.status !== undefined)
    expect(seen.errorBoxes).toEqual([expect.stringContaining('ERR_FAILED')])
  })

  test('of a later window closes only that one', async () => {
    const load = vi.fn().mockReturnValueOnce().mockRejectedValue(new Error('ERR_FAILED'))
    const { page, seen } = await running(temporaryFolder(), { load })
    const { documents, window } = await page()
    await documents.run('newWindow')
    await until(() => seen.errorBoxes.length > 0)
    expect([seen.errorBoxes, seen.windows, seen.status]).toEqual([
      [expect.stringContaining('ERR_FAILED')],
      [window],
      undefined,
    ])
  })

  test('is not what closing a window while it loads is', async () => {
    actAs('linux')
    const load = async (window) => (await null, window.close(), refuse('ERR_FAILED')())
    const { seen } = await running(temporaryFolder(), { load })
    await until(() => seen.status !== undefined)
    expect([seen.status, seen.errorBoxes]).toEqual([0, []])
  })
})

describe('files', () => {
  test.each([false, true])('one named on the command line opens (packaged: %s)', async (isPackaged) => {
    const [folder, file] = folderWith('a.depict')
    const { page } = await running(folder, { args: ['--no-sandbox', file], isPackaged })
    expect((await page()).documents).toMatchObject({ shownName: 'a.depict', text: 'a b\n' })
  })

  test('a second instance hands over its files and quits', async () => {
    const { seen } = await running(temporaryFolder(), { args: ['a.depict'], isFirstInstance: false })
    expect([seen.lockData, seen.status, seen.windows]).toEqual([{ files: [resolve('a.depict')] }, 0, []])
  })

  test('the first opens them, or brings forward the window that has them', async () => {
    const [folder, a, b] = folderWith('a.depict', 'b.depict')
    const { page, electron, seen } = await running(folder, { args: [a] })
    const { window } = await page()
    electron.app.emit('second-instance', {}, [], folder, { files: [a, b] })
    expect((await page(1)).documents.shownName).toBe('b.depict')
    expect([seen.windows.length, seen.focused]).toEqual([2, window])
  })

  test('the native menus and dialogs open, save and remember', async () => {
    const [folder, a] = folderWith('a.depict')
    const { page, dialogs, seen, menuItem } = await running(folder)
    const { documents, edit, click } = await page()
    expect(menuItem('File', 'Save').accelerator).toBe('CommandOrControl+S')
    dialogs.push(a, join(folder, 'R&D.depict'))
    click('File', 'Open…')
    await until(() => documents.shownName === 'a.depict')
    await edit('a c\n')
    click('File', 'Save As…')
    await until(() => menuItem('File', 'Open Recent', 'R&&D.depict'))
    expect([seen.dialogs[1].defaultPath, fs.readFileSync(join(folder, 'R&D.depict'), 'utf8')]).toEqual([a, 'a c\n'])

    const next = await (await running(folder)).page()
    next.click('File', 'Open Recent', 'R&&D.depict')
    await until(() => next.documents.text === 'a c\n')
  })

  test('the dialogs offer the endings of Mermaid, DOT and Markdown', async () => {
    const [folder, a] = folderWith('a.gv')
    const { page, seen } = await running(folder, { args: [a] })
    const { documents } = await page()
    documents.edit('')
    await documents.run('open')
    await documents.run('saveAs')
    expect(seen.dialogs.map(({ filters }) => filters[0].extensions)).toEqual([
      expect.arrayContaining(['depict', 'mmd', 'mermaid', 'dot', 'gv', 'md']),
      ['gv', 'dot'],
    ])
  })

  test('a dropped one opens', async () => {
    const [folder, a] = folderWith('a.depict')
    const { documents } = await (await running(folder)).page()
    await documents.drop({ name: 'a.depict', pathOnDisk: a })
    expect(documents).toMatchObject({ shownName: 'a.depict', text: 'a b\n' })
  })

  test('the diagram is exported, and copied as a PNG', async () => {
    const folder = temporaryFolder()
    const { page, dialogs, seen } = await running(folder)
    const { documents } = await page()
    const { drawing } = await draw('a b')
    documents.attach({ picture: () => ({ drawing, options: {} }), menuState: () => ({ checked: [], disabled: [] }) })
    dialogs.push(join(folder, 'out.pdf'))
    await documents.run('exportPdf')
    await documents.run('copyImage')
    expect(fs.readFileSync(join(folder, 'out.pdf'), 'latin1')).toMatch(/^%PDF-/)
    expect(await seen.clipboard[0].items['image/png'].slice(1, 4).text()).toBe('PNG')
  })
})

test('undo is a command for the page, and the clipboard is the system’s', async () => {
  const { page, menuItem, seen } = await running(temporaryFolder())
  const { documents, click, window } = await page()
  const run = vi.fn()
  documents.attach({ run, menuState: () => ({ checked: [], disabled: [] }) })
  click('Edit', 'Undo')
  expect(run.mock.calls).toEqual([['undo']])
  expect(menuItem('Edit').submenu.flatMap(({ role }) => role ?? [])).toEqual(['cut', 'copy', 'paste'])
  window.webContents.emit('context-menu', {}, { isEditable: true })
  expect(seen.popup).toContainEqual({ role: 'paste' })
})

test('the menus are rebuilt only when they change', async () => {
  const { page, seen, menuItem } = await running(temporaryFolder())
  const { window, edit, documents, host } = await page()
  await until(() => menuItem('View', 'Theme', 'System').checked)
  const before = seen.menuBuilds
  window.focus()
  await edit('a c')
  await documents.run('themeDark')
  await host.show(documents.windowState)
  await until(() => menuItem('View', 'Theme', 'Dark').checked)
  expect(seen.menuBuilds).toBe(before + 1)
})

describe('closing', () => {
  test('asks first, and the bounds and the theme come back', async () => {
    actAs('linux')
    const folder = temporaryFolder()
    const { page, dialogs, seen } = await running(folder)
    const { window, edit, documents } = await page()
    await documents.run('themeDark')
    await edit('a c')
    window.bounds = { x: 10, y: 20, width: 1100, height: 700 }
    dialogs.push('Cancel', 'Don’t Save')
    window.close()
    await until(() => seen.dialogs.length === 1)
    expect([window.isDestroyed(), documents.text]).toEqual([false, 'a c'])
    window.close()
    await until(() => seen.status === 0)

    const next = await running(folder)
    const reopened = await next.page()
    expect(reopened.window.options).toMatchObject(window.bounds)
    expect([next.electron.nativeTheme.themeSource, reopened.documents.text]).toEqual(['dark', ''])
  })

  test('a quit waits for every window, and one refusal stops it', async () => {
    actAs('darwin')
    const [folder, a, b] = folderWith('a.depict', 'b.depict')
    const { page, dialogs, seen, electron } = await running(folder, { args: [a, b] })
    for (const index of [0, 1]) await (await page(index)).edit('a c')
    dialogs.push('Save', 'Cancel')
    electron.app.quit()
    await until(() => seen.windows.length === 1 && seen.dialogs.length === 2)
    expect([seen.status, fs.readFileSync(a, 'utf8'), fs.readFileSync(b, 'utf8')]).toEqual([undefined, 'a c', 'a b\n'])
    dialogs.push('Save')
    electron.app.quit()
    await until(() => seen.status === 0)
    expect(fs.readFileSync(b, 'utf8')).toBe('a c')
  })

  test('a page that hangs does not hold its window open, and its text comes back', async () => {
    const folder = temporaryFolder()
    const { window, edit } = await (await running(folder)).page()
    await edit('a c')
    window.webContents.emit('unresponsive')
    window.close()
    expect(window.isDestroyed()).toBe(true)
    expect((await (await running(folder)).page()).documents.text).toBe('a c')
  })
})

describe('recovery', () => {
  test('a page that crashes is reloaded with its text', async () => {
    const { page } = await running(temporaryFolder())
    const { window, edit } = await page()
    await edit('a c')
    window.webContents.emit('render-process-gone', {}, { reason: 'oom' })
    await until(() => window.webContents.reloads === 1)
    expect((await page()).documents).toMatchObject({ text: 'a c', isModified: true })
  })

  test('a page that crashes again at once is reported, and its text comes back at the next start', async () => {
    const folder = temporaryFolder()
    const { page, seen } = await running(folder)
    const { window, edit } = await page()
    await edit('a c')
    for (const reason of ['oom', 'oom']) window.webContents.emit('render-process-gone', {}, { reason })
    await until(() => window.isDestroyed() && seen.errorBoxes.length > 0)
    expect(seen.errorBoxes).toEqual([expect.stringContaining('oom')])
    expect((await (await running(folder)).page()).documents.text).toBe('a c')
  })

  test('every window comes back after a kill, and can save to its file', async () => {
    const [folder, a, b] = folderWith('a.depict', 'b.depict')
    const killed = await running(folder, { args: [a, b] })
    await (await killed.page(0)).documents.run('newWindow')
    for (const index of [0, 1, 2]) await (await killed.page(index)).edit(`text ${index}`)

    const { page, seen } = await running(folder)
    const recovered = [await page(0), await page(1), await page(2)].map(({ documents }) => documents)
    expect(recovered.map(({ text }) => text).sort()).toEqual(['text 0', 'text 1', 'text 2'])
    expect(seen.windows).toHaveLength(3)
    await recovered.find(({ shownName }) => shownName === 'a.depict').run('save')
    expect(fs.readFileSync(a, 'utf8')).toBe('text 0')
  })
})

describe('on a Mac', () => {
  test('a file named before the app is ready opens alone, and the window shows its state', async () => {
    actAs('darwin')
    const [folder, a] = folderWith('a.depict')
    const { page, seen } = await running(folder, {
      beforeReady: ({ electron }) => goesAhead(electron.app, 'open-file', a),
    })
    const { window, edit } = await page()
    await edit('a c')
    expect([seen.windows.length, window.represented, window.isEdited]).toEqual([1, a, true])
    expect(seen.menus[0]).toEqual({ role: 'appMenu' })
  })

  test('undo, redo and select all go to a native dialog while it is open', async () => {
    actAs('darwin')
    const { page, seen, dialogs, menuItem } = await running(temporaryFolder())
    const { documents, click, host } = await page()
    const run = vi.fn()
    documents.attach({ run, menuState: () => ({ checked: ['present'], disabled: ['redo'] }) })
    await host.show(documents.windowState)
    await until(() => menuItem('View', 'Present').checked)
    let cancel
    dialogs.push(new Promise((resolve) => (cancel = resolve)))
    const saving = documents.run('saveAs')
    await until(() => seen.dialogs.length === 1)
    for (const label of ['Undo', 'Redo', 'Select All']) if (menuItem('Edit', label).enabled) click('Edit', label)
    cancel()
    await saving
    click('Edit', 'Select All')
    expect([seen.firstResponder, run.mock.calls]).toEqual([['undo:', 'redo:', 'selectAll:'], [['selectAll']]])
  })

  test('the menus work with no window', async () => {
    actAs('darwin')
    const { page, seen, menuItem } = await running(temporaryFolder())
    ;(await page()).window.close()
    await until(() => !menuItem('File', 'Save').enabled)
    menuItem('File', 'Open Example', 'Thermostat').click({}, undefined)
    const { documents } = await page()
    await until(() => documents.shownName === 'thermostat')
    expect(seen.status).toBeUndefined()
  })
})

test('a window is placed on a screen that is still there', () => {
  const [main, side] = [0, 1920].map((x) => ({ x, y: 0, width: 1920, height: 1080 }))
  const onSide = { x: 2000, y: 100, width: 1200, height: 800 }
  expect(placeWindow(onSide, [main, side], 0)).toEqual(onSide)
  expect(placeWindow(onSide, [main], 0)).toEqual({ ...onSide, x: 720 })
  expect(placeWindow(onSide, [main, side], 1)).toMatchObject({ x: 2028, y: 128 })
  const small = { x: 0, y: 24, width: 1024, height: 640 }
  expect(placeWindow(null, [small], 0)).toEqual(small)
})
