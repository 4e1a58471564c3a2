import { mount } from 'svelte'
import App from './App.svelte'
import { openDocuments } from './documents/index.ts'
import './theme/index.css'

mount(App, { target: document.body, props: { documents: await openDocuments() } })
