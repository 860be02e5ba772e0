// What a server build calls to write elements as strings. Each gives the HTML that Vue would make of the vnodes
// that a browser's build has in the same place.
//
//   ul { li { 'a' }; Row { } }      rootHtml(output, 'ul', …, '<li>a</li>' + embed(output, component(Row)))
import { type ComponentInternalInstance, createElementVNode, getCurrentInstance, Static, unref, type VNode } from 'vue'
import { child, content, slotChild, when } from './children.js'
import { UNTRACKED } from './flags.js'
import { isOnServer } from './on-server.js'
import type { Props } from './vnodes.js'

const fragmentOf = (html: string) => `<!--[-->${html}<!--]-->`

/** What Vue's server renderer writes: text, a list of more, or a promise of more. */
type Chunk = string | (Chunk[] & { hasAsync?: boolean }) | Promise<unknown>
type RenderVNode = (push: (chunk: Chunk) => void, vnode: VNode, parent: ComponentInternalInstance) => void

/** One render of one component to a string. */
interface Output {
  instance: ComponentInternalInstance
  renderVNode: RenderVNode
  /** What is not finished yet. The HTML has a placeholder for each. */
  pending: Chunk[]
  /** Vue has nothing to add to its root, so that can be a string too. */
  isBare: boolean
}

/** The vnode that `embed` is rendering. It is no other component's root, and no `:slotted` rule reaches it. */
let embedded: VNode | undefined

function isBare({ vnode, attrs }: ComponentInternalInstance): boolean {
  return vnode === embedded && !vnode.scopeId && !vnode.dirs && Object.keys(attrs).length === 0
}

/** `undefined` where a test mounts a server's build. `renderVNode` is Vue's `ssrRenderVNode`. */
export function stringOutput(renderVNode: RenderVNode): Output | undefined {
  const instance = getCurrentInstance()!
  return isOnServer(instance) ? { instance, renderVNode, pending: [], isBare: isBare(instance) } : undefined
}

const SPECIAL = /["&'<>]/
const ENTITIES: Record<string, string> = { '"': '&quot;', '&': '&amp;', "'": '&#39;', '<': '&lt;', '>': '&gt;' }

export function escape(value: string | number | boolean): string {
  const text = `${value}`
  return SPECIAL.test(text) ? text.replace(/["&'<>]/g, special => ENTITIES[special]) : text
}

function isAttributeValue(value: unknown): value is string | number | boolean {
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean'
}

/** `name` has a space before it. */
export function attribute(name: string, value: unknown): string {
  if (!isAttributeValue(value)) return ''
  return value === '' ? name : `${name}="${escape(value)}"`
}

export function booleanAttribute(name: string, value: unknown): string {
  return isAttributeValue(value) && (value || value === '') ? name : ''
}

/** Random, so that no `innerHTML` can pass for it. A placeholder has this on each side of its number. */
const PENDING = /* @__PURE__ */ (() => `<!${Math.random()}>`)()

function chunkHtml(output: Output, chunk: Chunk): string {
  if (typeof chunk === 'string') return chunk
  if (!Array.isArray(chunk) || chunk.hasAsync) return `${PENDING}${output.pending.push(chunk) - 1}${PENDING}`
  let html = ''
  for (const part of chunk) html += chunkHtml(output, part)
  return html
}

/** Has Vue render a vnode among the strings. It does so at once, so that a long list keeps no instances alive. */
export function embed(output: Output, vnode: VNode): string {
  let html = ''
  embedded = vnode
  output.renderVNode(chunk => (html += chunkHtml(output, chunk)), vnode, output.instance)
  embedded = undefined
  return html
}

/** A vnode for HTML. A server passes on the content of a static vnode as it is, whatever kind of chunk that is. */
export function markup({ pending }: Output, html: string): VNode {
  let chunk: Chunk = html
  if (pending.length > 0) {
    const parts = html.split(PENDING).map((part, index) => (index % 2 ? pending[Number(part)] : part))
    chunk = Object.assign(parts, { hasAsync: true })
  }
  return createElementVNode(Static, null, chunk, 0, null, 0, UNTRACKED)
}

/** A render's single root. `props` is its attributes as HTML if the output is bare, and else the props of its vnode. */
export function rootHtml(output: Output, tag: string, props: string | Props | null, children: string): VNode {
  if (typeof props === 'string') return markup(output, `<${tag}${props}>${children}</${tag}>`)
  return createElementVNode(tag, props, [markup(output, children)])
}

/** For any value that is one child among others. */
export function valueHtml(output: Output, value: unknown): string {
  if (typeof value === 'object') value = unref(value)
  return (typeof value === 'string' && value) || typeof value === 'number' ? escape(value) : embed(output, child(value))
}

/** For such a value at the top of a slot, where the empty string is content. */
export function slotValueHtml(output: Output, value: unknown): string {
  value = unref(value)
  return value === '' ? embed(output, slotChild(value)) : valueHtml(output, value)
}

/** For the result of `content` or `contents`. */
export function childrenHtml(output: Output, children: string | VNode[]): string {
  return typeof children === 'string' ? escape(children) : children.map(vnode => embed(output, vnode)).join('')
}

/** For the one value that an element shows. */
export function contentHtml(output: Output, value: unknown): string {
  if (typeof value === 'string') return escape(value)
  return typeof value === 'number' ? `${value}` : childrenHtml(output, content(value))
}

/** For `test && element`. */
export function whenHtml(output: Output, test: unknown, write: () => string): string {
  return test ? write() : embed(output, when(test))
}

/** What the callback of a `.map` returns. The method may be anyone's, so its result must be told from text. */
class MappedItem {
  constructor(readonly html: string) {}
}

export function mappedItem(html: string): MappedItem {
  return new MappedItem(html)
}

export function mappedHtml(output: Output, result: unknown): string {
  function itemHtml(item: unknown): string {
    if (item instanceof MappedItem) return item.html
    const isList = typeof item === 'object' && item !== null && Symbol.iterator in item
    return isList ? fragmentOf(Array.from(item as Iterable<unknown>, itemHtml).join('')) : valueHtml(output, item)
  }
  const isPlainList =
    Array.isArray(result) && !result.includes(undefined) && result.every(it => it instanceof MappedItem)
  return isPlainList ? itemHtml(result) : fragmentOf(itemHtml(result))
}

type SlotWithHtml = ((...slotProps: unknown[]) => VNode[]) & { html?: (output: Output) => string }

/** Gives a slot its second form. Whoever calls the slot itself still gets vnodes. */
export function withHtml(slot: SlotWithHtml, html: SlotWithHtml['html']): SlotWithHtml {
  slot.html = html
  return slot
}

/** For `props.children`, if the default slot has that form. */
export function slotHtml(output: Output, { slots }: ComponentInternalInstance): string | undefined {
  const write = (slots.default as SlotWithHtml | undefined)?.html
  return write && fragmentOf(write(output))
}
