import type { Parser, Printer, SupportLanguage } from 'prettier'
import { AST_FORMAT, createParser } from './parser.js'
import { printer } from './printer.js'

export const languages: SupportLanguage[] = [
  { name: 'OVS', parsers: ['ovs'], extensions: ['.ovs'], vscodeLanguageIds: ['ovs'] },
  { name: 'CssTs', parsers: ['cssts'], extensions: ['.cssts'], vscodeLanguageIds: ['cssts'] },
]

export const parsers: Record<'ovs' | 'cssts', Parser> = { ovs: createParser('ovs'), cssts: createParser('cssts') }

export const printers: Record<string, Printer> = { [AST_FORMAT]: printer }
