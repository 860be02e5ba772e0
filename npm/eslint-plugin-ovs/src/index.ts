import { createRequire } from 'node:module'
import type { ESLint, Linter, Rule } from 'eslint'
import { parseForESLint } from './parser/index.js'
import { compilerRule, warningRules } from './rules/compiler.js'
import { noAsyncInComputed, noSideEffectsInComputed, returnInComputed } from './rules/computed.js'
import { noChildContent, requireToggleInsideTransition, useExactModifier } from './rules/elements.js'
import { requireLoopKey } from './rules/loop-key.js'
import { noMutatingProps, validPropOptions } from './rules/props.js'
import { noRefAsOperand } from './rules/refs.js'
import { noExposeAfterAwait, preferImportFromVue, validNextTick } from './rules/setup.js'

const { name, version } = createRequire(import.meta.url)('../package.json')

const errorRules = {
  compiler: compilerRule,
  'no-async-in-computed': noAsyncInComputed,
  'no-child-content': noChildContent,
  'no-expose-after-await': noExposeAfterAwait,
  'no-mutating-props': noMutatingProps,
  'no-ref-as-operand': noRefAsOperand,
  'no-side-effects-in-computed': noSideEffectsInComputed,
  'prefer-import-from-vue': preferImportFromVue,
  'require-loop-key': requireLoopKey,
  'require-toggle-inside-transition': requireToggleInsideTransition,
  'return-in-computed': returnInComputed,
  'use-exact-modifier': useExactModifier,
  'valid-next-tick': validNextTick,
  'valid-prop-options': validPropOptions,
}

export const meta: { name: string; version: string } = { name, version }
export const parser = { meta, parseForESLint } as unknown as Linter.Parser
export const rules: Record<string, Rule.RuleModule> = { ...errorRules, ...warningRules }
export const configs = {} as Record<'base' | 'recommended', Linter.Config[]>

const plugin = { meta, parser, rules, configs } satisfies ESLint.Plugin & { parser: Linter.Parser }
export default plugin

const files = ['**/*.ovs', '**/*.cssts']
const at = (severity: Linter.StringSeverity, group: object) =>
  Object.fromEntries(Object.keys(group).map(rule => [`ovs/${rule}`, severity]))

configs.base = [
  { name: 'ovs/plugin', plugins: { ovs: plugin } },
  { name: 'ovs/base', files, languageOptions: { parser, sourceType: 'module' } },
]
configs.recommended = [
  ...configs.base,
  { name: 'ovs/recommended', files, rules: { ...at('error', errorRules), ...at('warn', warningRules) } },
]
