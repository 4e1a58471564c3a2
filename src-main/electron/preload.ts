// The one bridge between the sandboxed page and the main process.
import { contextBridge, ipcRenderer, webUtils } from 'electron'
import type { Bridge } from '../../src-shared/desktop/host.ts'
import { CHANNELS } from './channels.ts'

const bridge: Bridge = {
  call: (method, args) => ipcRenderer.invoke(CHANNELS.call, method, args),
  // A page cannot make up a File that has a path, so one that does was chosen by the user.
  dropped: (file) => ipcRenderer.invoke(CHANNELS.dropped, webUtils.getPathForFile(file)),
  onCommand: (listener) => void ipcRenderer.on(CHANNELS.command, (_event, command) => listener(command)),
}

contextBridge.exposeInMainWorld('limner', bridge)
