import { cssts, csstsBlock, csstsInVue } from './cssts.ts'
import { ovs } from './ovs.ts'
import type { Grammar } from './rule.ts'

/** `tags` are the names of the native elements. */
export const createGrammars = (tags: readonly string[]): Grammar[] => [ovs(tags), cssts, csstsBlock, csstsInVue]
