const FILES = import.meta.glob<string>('../../examples/*.{depict,mmd,dot}', {
  query: '?raw',
  import: 'default',
  eager: true,
})

/** The bundled texts, by the names of their files. */
export const EXAMPLES: ReadonlyMap<string, string> = new Map(
  Object.entries(FILES).map(([path, text]) => [path.replace(/^.*\//, ''), text.replaceAll('\r\n', '\n')]),
)

export const FIRST_EXAMPLE = 'pump-station.depict'
