// Decorators and `accessor`. What they mean depends on the project's tsconfig, so Vite compiles them.
import type { ResolvedConfig } from 'vite'
import type { SourceMapV3 } from '../../index.js'

export interface Module {
  code: string
  map: SourceMapV3 | null
}

export async function compileClassSyntax({ code, map }: Module, file: string, config: ResolvedConfig): Promise<Module> {
  const vite = await import('vite')
  // The name decides which tsconfig applies, and a tsconfig's `include` may well list only `.ts` files.
  const name = `${file}.ts`
  const [sourcemap, inputMap] = [map !== null, map ? { ...map, sources: [name] } : undefined]
  // Vite 7 has only esbuild, which compiles standard decorators too if it is told that the target lacks them.
  const result = vite.transformWithOxc
    ? await vite.transformWithOxc(code, name, { ...oxcOptions(config), sourcemap }, inputMap, config)
    : await vite.transformWithEsbuild(code, name, { ...esbuildOptions(config), sourcemap }, inputMap, config)
  return { code: result.code, map: map && { ...map, mappings: result.map!.mappings, names: result.map!.names } }
}

function oxcOptions({ oxc }: ResolvedConfig) {
  const { decorator, target, assumptions, typescript } = oxc || {}
  return { decorator, target, assumptions, typescript }
}

function esbuildOptions({ esbuild }: ResolvedConfig) {
  const { tsconfigRaw } = esbuild || {}
  return { tsconfigRaw, target: 'esnext', charset: 'utf8' as const, supported: { decorators: false } }
}
