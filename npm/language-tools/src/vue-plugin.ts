// `ovs-language-tools/vue`: a plugin for Vue's language tools, by which they read `<script lang="cssts">` as TypeScript.
import { resolve } from 'node:path'
import { compilerFor } from './compiler'

/** The parts of @vue/language-core that are used here. */
interface Script {
  lang?: string
  content: string
}
interface Parsed {
  descriptor: { script: Script | null; scriptSetup: Script | null }
}
interface Context {
  modules: { '@vue/language-core': { parse(source: string): Parsed } }
}

const VERSION = 2.2
/** What crates/ovs_projection/src/mask.rs turns a block into a call of. */
const BLOCK =
  '\ndeclare function $cs(...entries: (object | string | number | boolean | null | undefined)[]): Record<string, boolean>\n'

export = ({ modules }: Context): object[] => {
  const masked = new Set<string>()
  return [
    {
      name: 'cssts-mask',
      version: VERSION,
      // Before Vue's own parser.
      order: -1,
      parseSFC2(fileName: string, languageId: string, content: string) {
        masked.delete(fileName)
        if (languageId !== 'vue' || !content.includes('cssts')) return undefined
        const parsed = modules['@vue/language-core'].parse(content)
        const scripts = [parsed.descriptor.script, parsed.descriptor.scriptSetup].filter(
          (script): script is Script => script?.lang === 'cssts',
        )
        const compiler = scripts.length > 0 && compilerFor(resolve(fileName)).compiler
        if (!compiler) return undefined
        for (const script of scripts) Object.assign(script, { lang: 'ts', content: compiler.maskCss(script.content) })
        masked.add(fileName)
        return parsed
      },
    },
    {
      name: 'cssts-declare',
      version: VERSION,
      resolveEmbeddedCode(fileName: string, _blocks: unknown, code: { id: string; content: unknown[] }) {
        if (code.id === 'script_ts' && masked.has(fileName)) code.content.push(BLOCK)
      },
    },
  ]
}
