// VS Code's tokenizer, with its grammars for TypeScript, CSS and Vue.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import oniguruma from 'vscode-oniguruma'
import textmate from 'vscode-textmate'

const require = createRequire(import.meta.url)

await oniguruma.loadWASM(readFileSync(require.resolve('vscode-oniguruma/release/onig.wasm')))

/** `contributions` is the list of an extension's manifest, which says what is injected where. */
export function createHighlighter(grammars, contributions) {
  const all = [
    ...grammars,
    ...['typescript', 'css', 'scss', 'less', 'html', 'html-derivative', 'vue'].map(name =>
      require(`tm-grammars/grammars/${name}.json`),
    ),
  ]
  const registry = new textmate.Registry({
    onigLib: Promise.resolve(oniguruma),
    loadGrammar: async scope => structuredClone(all.find(({ scopeName }) => scopeName === scope)),
    getInjections: scope =>
      contributions.filter(({ injectTo }) => injectTo?.includes(scope)).map(({ scopeName }) => scopeName),
  })
  /** Gives the tokens that are not blank, and how many rules are still open at the end. */
  return async (scope, source) => {
    const grammar = await registry.loadGrammar(scope)
    const tokens = []
    let state = textmate.INITIAL
    for (const line of source.split('\n')) {
      const result = grammar.tokenizeLine(line, state)
      state = result.ruleStack
      tokens.push(
        ...result.tokens.map(({ startIndex, endIndex, scopes }) => ({
          text: line.slice(startIndex, endIndex).trim(),
          scopes,
        })),
      )
    }
    return { tokens: tokens.filter(({ text }) => text), open: state.depth - 1 }
  }
}
