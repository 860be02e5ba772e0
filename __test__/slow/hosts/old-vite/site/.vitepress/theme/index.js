import { Content } from 'vitepress'

// The default theme would triple the time of the build.
export default { Layout: Content }
