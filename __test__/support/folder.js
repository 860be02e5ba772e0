// The files of a throwaway project.
import assert from 'node:assert/strict'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

/** Writes `files` under `root`, and gives the means to reach them. What is neither text nor bytes is written as JSON. */
export function fillFolder(root, files) {
  const path = name => join(root, name)
  function write(name, content, options) {
    mkdirSync(dirname(path(name)), { recursive: true })
    writeFileSync(
      path(name),
      typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content),
      options,
    )
  }
  const read = name => readFileSync(path(name), 'utf8')
  function edit(name, from, to) {
    const text = read(name)
    assert.ok(text.includes(from), `${name} does not contain ${from}`)
    write(
      name,
      text.replace(from, () => to),
    )
  }
  for (const [name, content] of Object.entries(files)) write(name, content)
  return { root, path, write, read, edit }
}
