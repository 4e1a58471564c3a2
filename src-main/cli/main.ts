#!/usr/bin/env node
import { program } from 'commander'
import { version } from '../../package.json'

await program.name('limner').version(version).parseAsync()
