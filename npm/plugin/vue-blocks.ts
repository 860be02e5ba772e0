// Finds `<script lang="cssts">` in a `.vue` file.

export interface Script {
  content: string
  /** Where `content` starts in the file. */
  start: number
  setup: boolean
  cssts: boolean
}

export const CSSTS_LANG = /(?<=\slang\s*=\s*["']?)cssts(?=["'\s>])/g

/** The file's scripts in source order, or none if no script is CssTs. */
export async function scriptsOf(source: string): Promise<Script[]> {
  if (!source.includes('cssts') || source.search(CSSTS_LANG) < 0) return []
  // Vue's parser tells a real block from one in a comment or in the template's text.
  const { parse } = await import('vue/compiler-sfc')
  const { script, scriptSetup } = parse(source, { sourceMap: false }).descriptor
  const scripts = [script, scriptSetup]
    .filter(block => block !== null)
    .map(block => ({
      content: block.content,
      start: block.loc.start.offset,
      setup: block === scriptSetup,
      cssts: block.lang === 'cssts' && !block.src,
    }))
  return scripts.some(({ cssts }) => cssts) ? scripts.sort((a, b) => a.start - b.start) : []
}
