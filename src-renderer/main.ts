import { mount } from 'svelte'
import App from './App.svelte'
import { openDocuments } from './documents/index.ts'
import { messageOf } from './error-message.ts'
import CannotStart from './frame/CannotStart.svelte'
import './theme/index.css'

// Not a top-level await: the hosts load lazily, and would wait for this module to finish.
openDocuments().then(
  (documents) => mount(App, { target: document.body, props: { documents } }),
  (error) => mount(CannotStart, { target: document.body, props: { reason: messageOf(error) } }),
)
