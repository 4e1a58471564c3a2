import type { Bridge, ElectronCalls, FileRef, Host } from '../../../src-shared/desktop/host.ts'
import { DESK_METHODS, remote, valueOf } from './remote.ts'

const METHODS: readonly (keyof ElectronCalls)[] = [
  ...DESK_METHODS,
  'pickToOpen',
  'pickToSave',
  'pickToExport',
  'recent',
  'changeRecent',
  'copyImage',
  'show',
  'openWindow',
  'answerClose',
  'ask',
]

export function electronHost(bridge: Bridge): Host {
  return {
    ...remote<ElectronCalls>(METHODS, bridge.call),
    kind: 'electron',
    dropped: async (file) => valueOf(await bridge.dropped(file)) as FileRef,
    onCommand: bridge.onCommand,
  }
}
