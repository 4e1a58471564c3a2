import { messageOf } from '../error-message.ts'
import type { Call, Reply } from '../layout/protocol.ts'
import { Service } from './service.ts'

/** The worker's end of a connection. It gives the function that takes each call, and answers them in turn. */
export function serve(reply: (reply: Reply) => void): (call: Call) => Promise<void> {
  const service = new Service((stage) => reply({ stage }))
  const answer = async ({ id, method, args }: Call): Promise<void> => {
    try {
      reply({ id, value: await Reflect.apply(service[method], service, args) })
    } catch (error) {
      reply({ id, error: messageOf(error) })
    }
  }
  let turn = Promise.resolve()
  return (call) => (turn = turn.then(() => answer(call)))
}
