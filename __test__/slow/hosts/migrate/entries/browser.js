import { createApp, nextTick } from 'vue'
import { showAll } from './scenes.js'

// What a timer changes would depend on the machine's speed.
window.requestAnimationFrame = window.setTimeout = window.setInterval = () => 0

window.results = showAll(createApp, async app => {
  document.body.replaceChildren(document.createElement('div'))
  app.mount(document.body.firstChild)
  // Components find their parts once they are mounted, and then render again.
  for (let turn = 0; turn < 5; turn++) await nextTick()
  const html = document.body.innerHTML
  app.unmount()
  return html
})
