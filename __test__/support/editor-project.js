// The project that the editor tests work in.
export const files = {
  'src/store.ts': `import { ref } from 'vue'

export interface Song { id: number, name: string, liked: boolean }
export const songs = ref<Song[]>([])
/** Minutes and seconds. */
export function duration(seconds: number, padded = false) { return String(seconds).padStart(padded ? 5 : 0) }
`,
  'src/Card.ovs': `export view Card(props: {
  /** The heading. */
  title: string
  tone?: 'calm' | 'loud'
  itemCount?: number
  onClose?: (reason: string) => void
}) {
  const slots = defineSlots<{ default?(): unknown, footer?(props: { year: number }): unknown }>()
  section(class = props.tone) {
    h2 { props.title }
    props.children
    slots.footer?.({ year: 2000 })
  }
}
`,
  'src/Panel.ovs': `defineProps<{ heading: string }>()

aside { props.heading }
`,
  'src/theme.cssts': `export const raised = css { positionRelative, zIndex10 }
`,
  'src/App.ovs': `import { Card } from './Card.ovs'
import Panel from './Panel.ovs'
import { duration, songs } from './store'
import { raised } from './theme.cssts'

const title = 'Songs'

main(class = css { raised, displayFlex }) {
  Panel(heading = title) { }
  Card(title, item-count = 2) {
    for (const song of songs.value) p(key = song.id) { song.name; duration(song.id) }
    footer: ({ year }) => small { year }
  }
}
`,
  'src/main.ts': `import { h } from 'vue'
import { Card } from './Card.ovs'
import Panel from './Panel.ovs'

export const card = h(Card, { title: 'Hello' })
export const panel = h(Panel, { heading: 'Hello' })
`,
  'src/Draft.ovs': '',
}
