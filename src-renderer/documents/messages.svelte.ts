import type { DocumentCommand } from '../../src-shared/desktop/commands.ts'
import type { Host, Question } from '../../src-shared/desktop/host.ts'
import { messageOf } from '../error-message.ts'

export type Severity = 'info' | 'warning' | 'error'

export interface Notice {
  text: string
  severity: Severity
  /** A notice replaces the last one on its topic, and can be withdrawn by it. The text, unless given. */
  topic?: string
  /** Offered as a button. */
  command?: DocumentCommand
}

const MOST_NOTICES = 4

/** What the window has to tell the user, and to ask. */
export class Messages {
  notices = $state.raw<Notice[]>([])
  question = $state.raw<(Question & { answer(index: number): void }) | null>(null)
  readonly #askNatively: Host['ask']

  constructor(askNatively?: Host['ask']) {
    this.#askNatively = askNatively
  }

  tell(notice: Notice): void {
    this.withdraw(topicOf(notice))
    this.notices = [...this.notices, notice].slice(-MOST_NOTICES)
  }

  /** `what` went wrong, and the error says why. */
  fail(what: string, error: unknown, more?: Partial<Notice>): void {
    this.tell({ text: `${what} ${messageOf(error)}`, severity: 'error', ...more })
  }

  withdraw(topic: string): void {
    this.notices = this.notices.filter((notice) => topicOf(notice) !== topic)
  }

  /** An error tells of one attempt, which is past once another document is open. A warning may still hold. */
  withdrawErrors(): void {
    this.notices = this.notices.filter(({ severity }) => severity !== 'error')
  }

  dismiss(notice: Notice): void {
    this.notices = this.notices.filter((other) => other !== notice)
  }

  /** Gives the key of the chosen answer. The first is the default, and Escape gives `cancel`. */
  async ask<Key extends string>(
    title: string,
    detail: string,
    choices: Record<Key | 'cancel', string>,
  ): Promise<Key | 'cancel'> {
    const keys = Object.keys(choices) as (Key | 'cancel')[]
    const question = { title, detail, answers: Object.values<string>(choices), cancel: keys.indexOf('cancel') }
    if (this.#askNatively) return keys[await this.#askNatively(question)]
    const index = await new Promise<number>((answer) => (this.question = { ...question, answer }))
    this.question = null
    return keys[index]
  }
}

function topicOf({ topic, text }: Notice): string {
  return topic ?? text
}
