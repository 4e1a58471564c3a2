import { app, dialog } from 'electron'
import { CANNOT_START } from './cannot-start.ts'

/** Says why there is no window, and exits, so that the launcher can use the browser. An installed app has no launcher. */
export function giveUp(reason: string): void {
  console.error(CANNOT_START.prefix + reason)
  if (app.isPackaged) dialog.showErrorBox('Limner could not start', reason)
  app.exit(CANNOT_START.status)
}
