import { ovsLanguage } from 'ovs-language-tools/dts'
import ovs from 'vite-plugin-ovs'

export default {
  platform: 'neutral',
  plugins: [ovs({ cssts: { classPrefix: 'kit-' } })],
  dts: { customLanguages: [ovsLanguage] },
}
