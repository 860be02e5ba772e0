// `vite` serves the gallery, `vite build` makes the library, and `vite build --mode gallery` the gallery.
import { join } from 'node:path'
import { defineConfig } from 'vite'
import ovs from 'vite-plugin-ovs'

const here = import.meta.dirname

const library = {
  root: here,
  build: {
    lib: { entry: 'src/index.ts', formats: ['es'], fileName: 'index', cssFileName: 'style' },
    rolldownOptions: { external: ['vue'] },
    minify: false,
    cssMinify: true,
  },
}

const gallery = {
  root: join(here, 'gallery'),
  base: './',
  resolve: { alias: { 'cssts-ui': join(here, 'src/index.ts') } },
}

export default defineConfig(({ command, mode }) => ({
  // An app's sheet has its own order of rules, so it must share no class with this one.
  plugins: [ovs({ cssts: { classPrefix: 'ui-' } })],
  ...(command === 'build' && mode !== 'gallery' ? library : gallery),
}))
