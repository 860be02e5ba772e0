// The pages of the manual: their code blocks, headings and links.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { repository } from './typed-project.js'

const inFolder = (folder, path) =>
  readdirSync(join(repository, folder))
    .map(name => path(name))
    .filter(page => page.endsWith('.md') && existsSync(join(repository, page)))

export const pages = [
  'README.md',
  'ARCHITECTURE.md',
  'CONTRIBUTING.md',
  ...inFolder('docs', name => `docs/${name}`),
  ...inFolder('npm', name => `npm/${name}/README.md`),
]

const FENCE = /^( *)```\w*\n([^]*?)^\1```$/

/** `blocks` has the code under each heading, by `page#anchor`. */
export function readPage(page) {
  const text = readFileSync(join(repository, page), 'utf8')
  const [anchors, blocks] = [[], {}]
  for (const [whole, indent, code, heading] of text.matchAll(new RegExp(`${FENCE.source}|^#+ (.*)`, 'gm'))) {
    // A block of plain text is a drawing, which cannot be run.
    if (whole.startsWith('```text')) continue
    if (!heading) {
      ;(blocks[`${page}#${anchors.at(-1)}`] ??= []).push(code.replace(new RegExp(`^${indent}`, 'gm'), ''))
      continue
    }
    const anchor = heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-')
    anchors.push(anchors.includes(anchor) ? `${anchor}-1` : anchor)
  }
  const links = [...text.replace(new RegExp(FENCE, 'gm'), '').matchAll(/\]\(([^)\s]+)\)/g)].map(match => match[1])
  return { anchors, blocks, links: links.filter(link => !link.startsWith('https:')) }
}
