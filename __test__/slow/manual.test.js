import { test } from 'vitest'
import { readPage } from '../support/manual.js'
import { slowRunners } from './manual-runners.js'

test.each(Object.keys(slowRunners))('%s', key => slowRunners[key](...readPage(key.split('#')[0]).blocks[key]), 300_000)
