export { Icon } from '@iconify/vue/offline'
export const iconLoaded = () => false
