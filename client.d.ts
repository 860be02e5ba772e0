// For `"types": ["vite-plugin-ovs/client"]` in a tsconfig.json.

declare module 'virtual:cssts.css' {}

declare module 'virtual:cssts.css?inline' {
  const css: string
  export default css
}

declare module 'virtual:csstsAtom' {
  /** Every atom in use, by name. Each value is fit for `class`. */
  export const csstsAtom: Readonly<Record<string, Readonly<Record<string, unknown>>>>
  export default csstsAtom
}

declare module 'ovsjs' {
  export * from 'vite-plugin-ovs/runtime'
}

// Plain tsc cannot read these files, so it takes whatever they export as `any`.
declare module '*.ovs'
declare module '*.cssts'
