// How a document's pictures were left, so that they come back the same.
import type { Drawing } from '../../src-shared/drawing.ts'

/** For each diagram of the document, the drawing that its layout starts from. None means that it is laid out afresh. */
export type Arrangement = readonly (Drawing | undefined)[]

export function writeArrangement(arrangement: Arrangement): string | undefined {
  return arrangement.some(Boolean) ? JSON.stringify(arrangement) : undefined
}

/** What cannot be understood is left out, which costs only the places of some boxes. */
export async function readArrangement(json: string | null | undefined): Promise<Arrangement> {
  if (!json) return []
  try {
    const { drawing: schema } = (await import('../../src-shared/trace/schema.ts')).subject.shape
    return (JSON.parse(json) as Drawing[]).map((drawing) => (schema.safeParse(drawing).success ? drawing : undefined))
  } catch {
    return []
  }
}
