// The list in localStorage, as JSON: [{ "title": "Tea", "done": false }]
export interface Entry {
  title: string
  done: boolean
}

// Every app that you serve on this port shares the storage, so the key is not just "todos".
const KEY = 'ovs-example-todos'

function isEntry(value: unknown): value is Entry {
  const { title, done }: Partial<Entry> = value ?? {}
  return typeof title === 'string' && typeof done === 'boolean'
}

/** The entries that can be read, if there are any, and whether that is all of the text. */
function parse(text: string): { entries?: Entry[]; isWhole: boolean } {
  try {
    const items: unknown = JSON.parse(text)
    if (!Array.isArray(items)) return { isWhole: false }
    const entries = items.filter(isEntry)
    const isWhole = entries.length === items.length
    return { entries: isWhole || entries.length > 0 ? entries : undefined, isWhole }
  } catch {
    return { isWhole: false }
  }
}

/** The saved list, or `undefined` if there is none or the browser blocks storage. */
export function load(): Entry[] | undefined {
  try {
    return parse(localStorage.getItem(KEY) ?? '').entries
  } catch {
    return undefined
  }
}

/** Gives `false` if the storage is full or blocked. Text that could not be read is set aside, not overwritten. */
export function save(entries: Entry[]): boolean {
  try {
    const before = localStorage.getItem(KEY)
    if (before && !parse(before).isWhole) localStorage.setItem(`${KEY}-damaged`, before)
    localStorage.setItem(KEY, JSON.stringify(entries, ['title', 'done']))
    return true
  } catch {
    return false
  }
}

/** Calls `listener` with each list that another tab saves. */
export function onSavedElsewhere(listener: (entries: Entry[]) => void): void {
  addEventListener('storage', ({ key }) => {
    const entries = key === KEY && load()
    if (entries) listener(entries)
  })
}
