// The worker's end: it draws a text once, and answers any number of questions about it.
import { Original } from '../../src-shared/advice/index.ts'
import { messageOf } from '../error-message.ts'
import { Answers, type Pause } from './answers.ts'
import type { Call, Reply, Source } from './protocol.ts'

/** It gives the function that takes each call. A withdrawn call gets no reply. */
export function serve(reply: (reply: Reply) => void): (call: Call) => Promise<void> {
  const wanted = new Set<number>()
  let last: { key: string; original: Promise<Original> } | undefined

  function originalOf(source: Source): Promise<Original> {
    const key = JSON.stringify(source)
    const { text, ...options } = source
    if (last?.key !== key) last = { key, original: Original.of(text, options) }
    return last.original
  }

  return async (call) => {
    if ('withdrawn' in call) return void wanted.delete(call.withdrawn)
    const { id, source, question, args } = call
    const pause: Pause = () => new Promise((resolve) => setTimeout(() => resolve(wanted.has(id))))
    wanted.add(id)
    try {
      if (!(await pause())) return
      const answers = new Answers(await originalOf(source), pause)
      const value: unknown = await Reflect.apply(answers[question], answers, args)
      if (wanted.delete(id)) reply({ id, value })
    } catch (error) {
      if (wanted.delete(id)) reply({ id, error: messageOf(error) })
    }
  }
}
