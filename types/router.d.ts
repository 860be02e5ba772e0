// @ts-ignore: only a project that uses this entry point has vue-router 5.
import type { Options } from 'vue-router/unplugin'
import type { Plugin } from '../index.js'

/** The options of `vue-router/vite`. `extensions` is `['.vue', '.ovs']` unless given. */
export type RouterOptions = Options

/** Takes the place of `vue-router/vite`, and also reads `definePage()` in `.ovs` pages. */
export default function router(options?: RouterOptions): Plugin[]
