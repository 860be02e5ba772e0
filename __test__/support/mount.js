// Compiles OVS, runs it with the real Vue, and mounts it in the test's DOM.
import { moduleRunnerTransform } from 'vite'
import { transform } from 'vite-plugin-ovs'
import * as runtime from 'vite-plugin-ovs/runtime'
import { describe, expect, onTestFinished } from 'vitest'
import * as vue from 'vue'
import * as serverRenderer from 'vue/server-renderer'
import { configuration } from '../../dist/plugin/atom-set.js'
import { addon, Flag } from '../../dist/plugin/native.js'

export const isProduction = process.env.NODE_ENV === 'production'
// Vue picks its build by export conditions before NODE_ENV, and only the development one warns.
expect(vue.warn.length === 0, 'Vue is its production build').toBe(isProduction)

expect(vue.version).toContain(process.env.OVS_EXPECTED_VUE ?? '3.')

const AsyncFunction = (async () => {}).constructor
const PACKAGES = {
  vue,
  'vue/server-renderer': serverRenderer,
  'vite-plugin-ovs/runtime': runtime,
  'virtual:cssts.css': {},
}
let hotFiles = 0

function asInDevServer(source, filename) {
  const outcome = addon.compile(
    source,
    filename,
    Flag.DEV | Flag.OPTIMIZE | Flag.HMR,
    configuration(),
    `${hotFiles++}/${filename}`,
  )
  expect(outcome.errors, outcome.errors?.[0].message).toBeUndefined()
  return outcome.code
}

/** The three kinds of output, which must all mean the same. */
export const compilers = {
  optimised: (source, filename) => transform(source, { filename, dev: !isProduction }).code,
  plain: (source, filename) => transform(source, { filename, dev: !isProduction, optimize: false }).code,
  ...(!isProduction && { hot: asInDevServer }),
}

/** Runs an ES module. `globals` become variables that it can use without an import. */
export async function evaluate(code, modules = {}, globals = {}) {
  const exports = { [Symbol.toStringTag]: 'Module' }
  const load = async id => PACKAGES[id] ?? modules[id]()
  const scope = {
    __vite_ssr_import__: load,
    __vite_ssr_dynamic_import__: load,
    __vite_ssr_import_meta__: { hot: { data: {}, accept() {} } },
    __vite_ssr_exportName__: (name, get) => Object.defineProperty(exports, name, { get, enumerable: true }),
    ...globals,
  }
  const runnable = await moduleRunnerTransform(code, null, 'module.js', code)
  await new AsyncFunction(...Object.keys(scope), `'use strict';${runnable.code}`)(...Object.values(scope))
  return exports
}

export const withoutComments = html => html.replace(/<!--.*?-->/gs, '')

/**
 * Mounts the default export of `source`. The program can use `log`, and `s`: the reactive `state`.
 * `files` are sources or ready modules by name. Vue's warnings and errors fail the test, unless taken.
 */
export async function mountWith(compile, source, state = {}, { files = {}, globals, setup, mount = true } = {}) {
  const [log, s, problems] = [[], vue.reactive(state), []]
  const run = (text, filename) => evaluate(compile(text, filename), modules, { log, s, ...globals })
  const modules = Object.fromEntries(
    Object.entries(files).map(([name, file]) => [
      `./${name}`,
      () => (typeof file === 'string' || Array.isArray(file) ? run(file, name) : file),
    ]),
  )
  const module = await run(source, 'App.ovs')
  const host = document.body.appendChild(document.createElement('div'))
  const app = mount && vue.createApp(module.default)
  let mounted = false
  if (app) {
    app.config.warnHandler = app.config.errorHandler = problem => problems.push(String(problem))
    setup?.(app, module)
    app.mount(host)
    mounted = true
  }
  const $ = selector =>
    host.querySelector(selector) ?? expect.unreachable(`no ${selector} in ${host.innerHTML} ${problems}`)
  const page = {
    log,
    s,
    module,
    host,
    $,
    get html() {
      return withoutComments(host.innerHTML)
    },
    get text() {
      return host.textContent
    },
    set: changes => (Object.assign(s, changes), vue.nextTick()),
    click: selector => ($(selector).click(), vue.nextTick()),
    fire: (selector, event) => ($(selector).dispatchEvent(event), vue.nextTick()),
    type: (selector, value) => (
      Object.assign($(selector), { value }).dispatchEvent(new Event('input')),
      vue.nextTick()
    ),
    unmount() {
      if (mounted) app.unmount()
      mounted = false
    },
    /** Expects a warning, which production may leave out. */
    warned(pattern) {
      if (!isProduction || problems.length > 0) expect(problems.splice(0).join('\n')).toMatch(pattern)
    },
  }
  onTestFinished(() => {
    page.unmount()
    host.remove()
    expect(problems, problems[0]).toEqual([])
  })
  return page
}

/** Declares the tests once for each kind of output. */
export function inEachMode(declare) {
  describe.each(Object.keys(compilers))('%s', mode => declare((...args) => mountWith(compilers[mode], ...args), mode))
}
