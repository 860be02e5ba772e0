import { writeFileSync } from 'node:fs'
import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { showAll } from './scenes.js'

// A component that lacks its surroundings may fail outside its render too.
process.on('unhandledRejection', () => {})

showAll(createSSRApp, async app => {
  const context = {}
  return (await renderToString(app, context)) + Object.values(context.teleports ?? {}).join('')
}).then(results => {
  writeFileSync(process.argv[2], JSON.stringify(results))
  process.exit()
})
