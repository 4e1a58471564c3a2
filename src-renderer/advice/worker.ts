import { serve } from './serve.ts'

const take = serve((reply) => self.postMessage(reply))

// Not `onmessage`, which elkjs overwrites.
self.addEventListener('message', (event) => void take(event.data))
