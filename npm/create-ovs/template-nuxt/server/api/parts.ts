export default defineEventHandler(() => [
  { name: 'OVS', role: 'elements in braces, among ordinary TypeScript' },
  { name: 'CssTs', role: 'atomic CSS that the compiler checks' },
  { name: 'Nuxt', role: 'pages, data and the server' },
])
