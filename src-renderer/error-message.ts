/** How Chromium, Firefox and Safari each say that `import()` could not fetch its file. */
const FAILED_IMPORT = /dynamically imported module|Importing a module script failed/

/** What to tell the user of anything that was thrown. Some code is fetched only on first use, from a server that may be gone. */
export function messageOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error)
  return FAILED_IMPORT.test(message)
    ? 'A part of Limner could not be loaded. If the limner command has stopped, copy any unsaved text and start it again.'
    : message
}
