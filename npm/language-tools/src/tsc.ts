#!/usr/bin/env node
// ovs-tsc: TypeScript's own command, patched by Volar to create its programs through tsc-program.ts.
import { readFileSync } from 'node:fs'
import Module, { createRequire } from 'node:module'
import { dirname } from 'node:path'
import { compileFunction } from 'node:vm'
import { transformTscContent } from '@volar/typescript/lib/quickstart/runTsc'
import { LANGUAGES } from './language'
import { findVue } from './vue'

const tsc = require.resolve('typescript/lib/_tsc.js')
const hooks = require.resolve('./tsc-program')
const extensions = [...LANGUAGES, ...(findVue(process.cwd()) ? ['vue'] : [])].map(name => `.${name}`)
const code = transformTscContent(readFileSync(tsc, 'utf8'), hooks, extensions, [], hooks)

compileFunction(code, ['require', 'module', '__filename', '__dirname'], { filename: tsc })(
  createRequire(tsc),
  new Module(tsc),
  tsc,
  dirname(tsc),
)
