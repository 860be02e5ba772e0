/** The order of attributes, and whether an emptied one remains, depend on what an element showed before. */
export function describeDom(node) {
  if (node.nodeType === Node.TEXT_NODE) return node.data
  if (node.nodeType !== Node.ELEMENT_NODE) return ''
  const attributes = [...node.attributes]
    .filter(({ value }) => value)
    .map(({ name, value }) => ` ${name}=${value.split(/; ?/).sort()}`)
    .sort()
  return `<${node.localName}${attributes.join('')}>${[...node.childNodes].map(describeDom).join('')}</>`
}
