// `<style>` blocks as calls of `defineStyle`.
//
//   <style scoped lang="scss">p { top: v-bind(y) }</style>       defineStyle.scss(`p { top: ${y.value} }`)
import type { SFCStyleBlock } from '@vue/compiler-sfc'
import { escapeTemplate, isVariableName, quote, wordsIn } from './code.js'
import type { Setup } from './setup.js'
import type { Context } from './template/context.js'
import { convertExpression } from './template/expressions.js'
import type { VueFile } from './vue-file.js'

const MACROS: Record<string, string | undefined> = {
  css: 'defineStyle',
  postcss: 'defineStyle.postcss',
  pcss: 'defineStyle.postcss',
  scss: 'defineStyle.scss',
  sass: 'defineStyle.sass',
  less: 'defineStyle.less',
  stylus: 'defineStyle.stylus',
  styl: 'defineStyle.stylus',
}

const moduleName = ({ module }: SFCStyleBlock) => (module === true ? '$style' : module || undefined)

/** The variable for each CSS module, by the name that the template has for it. */
export function nameStyleModules(file: VueFile, setup: Setup): Map<string, string> {
  const variables = new Map<string, string>()
  for (const style of file.descriptor.styles) {
    const name = moduleName(style)
    if (!name) continue
    const { offset } = style.loc.start
    if (variables.has(name)) file.refuse(offset, `Two CSS modules are called \`${name}\`. Join them.`)
    if (wordsIn(file.source).includes('useCssModule'))
      file.refuse(offset, '`useCssModule()` finds no module in OVS. Use the result of `defineStyle` in its place.')
    variables.set(name, setup.freshName(name !== '$style' && isVariableName(name) ? name : 'classes'))
  }
  return variables
}

/** The text as a template literal. Only a `v-bind()` that Vue found counts: one in a comment does not. */
function styleLiteral({ content, loc }: SFCStyleBlock, context: Context): string {
  let code = ''
  let copied = 0
  for (const { index, 0: opening } of content.matchAll(/v-bind\s*\(\s*(['"]?)/g)) {
    const start = index + opening.length
    const closing = /^\s*['"]?\s*\)/
    const text = context.file.descriptor.cssVars
      .filter(it => content.startsWith(it, start) && closing.test(content.slice(start + it.length)))
      .sort((a, b) => b.length - a.length)[0]
    if (text === undefined || index < copied) continue
    const value = convertExpression({ text: text.trim(), offset: loc.start.offset + index }, context).code
    code += `${escapeTemplate(content.slice(copied, index))}\${${value}}`
    copied = content.indexOf(')', start + text.length) + 1
  }
  return `\`${code}${escapeTemplate(content.slice(copied))}\``
}

export interface Styles {
  /** Global sheets from other files. They come after the script's imports. */
  imports: string[]
  /** The declarations of CSS modules, which the body reads. */
  modules: string[]
  others: string[]
}

export function convertStyles(context: Context): Styles {
  const { file, styleModules } = context
  const styles: Styles = { imports: [], modules: [], others: [] }
  for (const style of file.descriptor.styles) {
    const extension = /\.(\w+)$/.exec(style.src ?? '')?.[1]
    const lang = style.lang ?? extension ?? 'css'
    const macro = MACROS[lang] ?? file.refuse(style.loc.start.offset, `<style lang="${lang}"> has no translation.`)
    // An import comes before all of the file's blocks, so it keeps the order only if none has come yet.
    const isFirst = styles.modules.length + styles.others.length === 0
    if (isFirst && lang === extension && !style.scoped && !style.module) {
      styles.imports.push(`import ${quote(style.src!)};`)
      continue
    }
    // Not Sass's `@use`, which must come before a project's `additionalData`, and hides that from the file.
    const text = style.src
      ? `\`${escapeTemplate(`@import ${quote(style.src)}${lang === 'sass' ? '' : ';'}`)}\``
      : styleLiteral(style, context)
    const name = moduleName(style)
    if (name)
      styles.modules.push(
        `const ${styleModules.get(name)} = ${macro}(${text}${style.scoped ? ', { scoped: true }' : ''});`,
      )
    else styles.others.push(`${macro}(${text}${style.scoped ? '' : ', { scoped: false }'});`)
  }
  return styles
}
