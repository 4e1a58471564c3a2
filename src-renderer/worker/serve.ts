import { type BirpcReturn, createBirpc } from 'birpc'

interface Port {
  postMessage(message: unknown): void
  addEventListener(type: 'message', listener: (event: MessageEvent) => void): void
}

/** The worker's end of a `Connection`: the page may call the service's methods. It gives the page's listeners. */
export function serve<Listeners extends object>(service: object, port: Port = self): BirpcReturn<Listeners, object> {
  return createBirpc<Listeners, object>(service, {
    post: (message) => port.postMessage(message),
    // Not `onmessage`, which elkjs overwrites.
    on: (receive) => port.addEventListener('message', ({ data }) => receive(data)),
    bind: 'functions',
  })
}
