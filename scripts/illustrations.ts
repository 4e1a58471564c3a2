import { readdirSync, readFileSync } from 'node:fs'

export interface Illustration {
  text: string
  file: string
  title: string
  /** What to highlight: the query in the picture's Markdown title, if it has one. */
  query: string
}

const DESCRIPTION_AND_PICTURE = /```depict\n([^`]*)```\s+!\[(.*)\]\((images\/\S+\.svg)(?: ['"](.*)['"])?\)/g

/** Each description in docs/ that is followed by its picture. */
export function illustrations(): Illustration[] {
  return readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .flatMap((name) => [...readFileSync(`docs/${name}`, 'utf8').matchAll(DESCRIPTION_AND_PICTURE)])
    .map(([, text, title, path, query = '']) => ({ text, file: `docs/${path}`, title, query }))
}
