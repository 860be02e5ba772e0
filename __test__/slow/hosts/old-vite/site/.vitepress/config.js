import ovs from 'vite-plugin-ovs'

export default {
  vite: { plugins: [ovs()] },
  outDir: 'dist',
  head: [['link', { rel: 'icon', href: 'data:,' }]],
}
