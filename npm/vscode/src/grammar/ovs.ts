// An .ovs file: TypeScript's grammar, with the forms of OVS injected wherever that grammar has got to.
import { elementRules, props } from './elements.ts'
import {
  enclosed,
  type Grammar,
  groups,
  NAME,
  NOT_IN_TYPES,
  own,
  re,
  type Rule,
  typescript,
  WORD_END,
  WORD_START,
} from './rule.ts'

const VIEW = re`view\s+(?!(?:in|of|as|instanceof|satisfies)\b)${NAME}\s*[<(]`
const STATEMENT_KEYWORD =
  'abstract|async|break|case|class|const|continue|declare|do|enum|export|for|function|if|import|interface|let|module|namespace|return|switch|throw|try|type|var|while'

const view: Rule = {
  name: 'meta.view.ovs',
  begin: re`${WORD_START}(?:(export)\s+(?:(default)\s+)?)?(?=${VIEW})(view)\s+(${NAME})`,
  beginCaptures: groups(
    'keyword.control.export.ts',
    'keyword.control.default.ts',
    'storage.type.view.ovs',
    'entity.name.function.view.ovs',
  ),
  end: re`(?<=\})|(?=;)`,
  patterns: [
    typescript('comment'),
    typescript('type-parameters'),
    typescript('function-parameters'),
    typescript('return-type'),
    own('body'),
  ],
}

/** TypeScript's own rule runs on to the next keyword, and so through a view or an element on the next line. */
const typeAlias = (elementStart: string): Rule => ({
  name: 'meta.type.declaration.ts',
  begin: re`${WORD_START}(?:(export)\s+)?(?:(declare)\s+)?(type)\s+(${NAME})(?=\s*[<=])`,
  beginCaptures: groups(
    'keyword.control.export.ts',
    'storage.modifier.ts',
    'storage.type.type.ts',
    'entity.name.type.alias.ts',
  ),
  end: re`(?=[;}])|^(?=\s*(?:$|(?:${STATEMENT_KEYWORD})${WORD_END}|${VIEW}|${elementStart}))`,
  patterns: [
    typescript('comment'),
    { begin: re`\G(?=\s*<)`, end: '(?<=>)', patterns: [typescript('type-parameters')] },
    { match: '=(?!>)', name: 'keyword.operator.assignment.ts' },
    typescript('type'),
  ],
})

const style = (language: string, member: string): Rule => ({
  begin: re`${WORD_START}(defineStyle)${member}(\()\s*(\x60)`,
  beginCaptures: groups(
    'entity.name.function.ts',
    'entity.name.function.ts',
    'meta.brace.round.ts',
    'string.template.ts',
  ),
  end: re`(\))`,
  endCaptures: groups('meta.brace.round.ts'),
  patterns: [
    {
      contentName: `meta.embedded.block.${language}`,
      begin: re`\G`,
      end: re`(\x60)`,
      endCaptures: groups('string.template.ts'),
      patterns: [{ include: language === 'css' ? 'source.css' : `source.css.${language}` }],
    },
    typescript('expression'),
  ],
})

/** `tags` are the names of the native elements. */
export function ovs(tags: readonly string[]): Grammar {
  const elements = elementRules(tags)
  // In `css { }`, what stands before a brace is the head of a block.
  const anywhere = `L:source.ovs ${NOT_IN_TYPES} -meta.block.cssts`
  return {
    scopeName: 'source.ovs',
    patterns: [...elements.child, { include: 'source.ts' }],
    injections: {
      [anywhere]: { patterns: [view, typeAlias(elements.lookAhead), own('silent'), own('style'), ...elements.operand] },
      // Here `A {` may end the list after `implements`.
      [`${anywhere} -meta.class`]: { patterns: elements.bare },
      // Here `label(row) {` may be a method.
      [`${anywhere} -meta.class -meta.objectliteral`]: { patterns: elements.call },
      'L:source.ovs meta.embedded.block -meta.template.expression': {
        patterns: [typescript('template-substitution-element')],
      },
    },
    repository: {
      props,
      body: enclosed(re`\{`, re`\}`, 'punctuation.definition.block.ts', {
        name: 'meta.block.ovs',
        patterns: [own('children')],
      }),
      silent: enclosed(re`#\{`, re`\}`, 'keyword.operator.silent.ovs', {
        name: 'meta.block.ovs',
        patterns: [own('children')],
      }),
      style: { patterns: [style('css', re`(\.postcss)?`), style('scss', re`(\.scss)`), style('less', re`(\.less)`)] },
      children: {
        patterns: [
          ...elements.child,
          // TypeScript's rules for these would take the children inside them.
          { match: re`${WORD_START}(?:if|else)${WORD_END}`, name: 'keyword.control.conditional.ts' },
          typescript('after-operator-block-as-object-literal'),
          own('body'),
          typescript('statements'),
        ],
      },
    },
  }
}
