import ovs from 'vite-plugin-ovs'

export default { plugins: [ovs()] }
