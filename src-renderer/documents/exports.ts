// Pictures and traces that leave the window.
import type { Drawing } from '../../src-shared/drawing.ts'
import type { Host, Picture, PictureFormat } from '../../src-shared/desktop/host.ts'
import type { SvgOptions } from '../../src-shared/svg/index.ts'
import type { TraceFormat } from '../../src-shared/trace/sniff.ts'
import type { Messages } from './messages.svelte.ts'

export interface Shown {
  drawing: Drawing
  options: SvgOptions
}

const TRACE_EXTENSIONS: Record<TraceFormat, string> = { json: 'trace.jsonl', cbor: 'trace.cbor' }

export class Exports {
  readonly #host: Host
  readonly #messages: Messages

  constructor(host: Host, messages: Messages) {
    this.#host = host
    this.#messages = messages
  }

  async picture(stem: string, format: PictureFormat, { drawing, options }: Shown): Promise<void> {
    if (this.#refusesEmpty(drawing)) return
    await this.#save(`${stem}.${format}`, () => this.#host.render(drawing, format, options))
  }

  async trace(stem: string, format: TraceFormat, write: () => Promise<Uint8Array>): Promise<void> {
    await this.#save(`${stem}.${TRACE_EXTENSIONS[format]}`, async () => ({
      bytes: await write(),
      warnings: [],
    }))
  }

  async copy({ drawing, options }: Shown): Promise<void> {
    if (this.#refusesEmpty(drawing)) return
    try {
      this.#report('Copied the diagram as an image', await this.#host.copyImage(drawing, options))
    } catch (error) {
      this.#messages.fail('The diagram was not copied.', error, { topic: 'export' })
    }
  }

  async #save(name: string, make: () => Promise<Picture>): Promise<void> {
    const file = await this.#host.pickToExport(name)
    if (!file) return
    try {
      const { bytes, warnings } = await make()
      await this.#host.write(file, bytes)
      this.#report(`Exported ${file.name}`, warnings)
    } catch (error) {
      this.#messages.fail(`${file.name} was not exported.`, error, { topic: 'export' })
    }
  }

  #refusesEmpty({ boxes }: Drawing): boolean {
    if (boxes.length === 0) this.#messages.tell({ text: 'There is no diagram yet.', severity: 'info', topic: 'export' })
    return boxes.length === 0
  }

  #report(done: string, warnings: string[]): void {
    const text = warnings.length === 0 ? `${done}.` : `${done}, but ${warnings.join(', and ')}.`
    this.#messages.tell({ text, severity: warnings.length === 0 ? 'info' : 'warning', topic: 'export' })
  }
}
