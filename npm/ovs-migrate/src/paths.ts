/** TypeScript and globs give paths in this form, on Windows too. */
export const withSlashes = (path: string): string => path.replaceAll('\\', '/')

export const ovsName = (filename: string): string => `${filename.replace(/\.vue$/, '')}.ovs`
