// What a tag that is a value stands for.
//
//   props.as { }      'button' is the element, 'RouterLink' the registered component, and undefined nothing
import { Comment, getCurrentInstance, resolveDynamicComponent, unref, type VNodeTypes } from 'vue'

/** The names that the compiler takes for elements. A test keeps the two lists the same. */
const NATIVE_TAGS = `
  a abbr address animate animateMotion animateTransform annotation area article aside audio b base bdi bdo blockquote
  body br button canvas caption circle cite clipPath code col colgroup data datalist dd defs del desc details dfn
  dialog discard div dl dt ellipse em embed feBlend feColorMatrix feComponentTransfer feComposite feConvolveMatrix
  feDiffuseLighting feDisplacementMap feDistantLight feDropShadow feFlood feFuncA feFuncB feFuncG feFuncR
  feGaussianBlur feImage feMerge feMergeNode feMorphology feOffset fePointLight feSpecularLighting feSpotLight feTile
  feTurbulence fieldset figcaption figure filter footer foreignObject form g h1 h2 h3 h4 h5 h6 hatch hatchpath head
  header hgroup hr html i iframe image img input ins kbd label legend li line linearGradient link maction main
  maligngroup malignmark map mark marker mask math menclose menu merror mesh meshgradient meshpatch meshrow meta
  metadata meter mfenced mfrac mfraction mglyph mi mlabeledtr mlongdiv mmultiscripts mn mo mover mpadded mpath
  mphantom mprescripts mroot mrow ms mscarries mscarry msgroup msline mspace msqrt msrow mstack mstyle msub msubsup
  msup mtable mtd mtext mtr munder munderover nav none noscript object ol optgroup option output p param path pattern
  picture polygon polyline pre progress q radialGradient rect rp rt ruby s samp script search section select
  selectedcontent semantics set slot small solidcolor source span stop strong style sub summary sup svg symbol table
  tbody td template text textPath textarea tfoot th thead time title tr track tspan u ul use video view wbr`

const TAG_NAME = /^[a-z][\w.:\u00b7-\uffff-]*$/i

let nativeTags: Set<string> | undefined

export function isNativeTag(name: string): boolean {
  nativeTags ??= new Set(NATIVE_TAGS.trim().split(/\s+/))
  return nativeTags.has(name)
}

/**
 * As `<component :is>`, except that the name of a native element always means that element. Vue would take
 * `'button'` for a component called `Button`, even for the one that is rendering.
 */
export function resolveTag(tag: unknown): VNodeTypes {
  const value = unref(tag)
  if (!value) return Comment
  // Only a component that is rendering has registered components to look in.
  const mayBeRegistered = typeof value === 'string' && !isNativeTag(value) && getCurrentInstance()
  const type = mayBeRegistered ? resolveDynamicComponent(value) : value
  // A browser refuses such a name, but a server would write it into its HTML.
  if (typeof type === 'string' && !TAG_NAME.test(type))
    throw new Error(`${JSON.stringify(type)} is not the name of an element.`)
  return type as VNodeTypes
}
