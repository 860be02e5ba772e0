// `css { }`, .cssts files, and `<script lang="cssts">`.
import {
  enclosed,
  type Grammar,
  groups,
  NAME,
  NOT_IN_TYPES,
  own,
  QUOTED,
  re,
  type Rule,
  typescript,
  WORD_START,
} from './rule.ts'

const VARIANTS: Rule = {
  patterns: [
    {
      match: re`(\$\$)([[:alnum:]]*)`,
      captures: groups('punctuation.separator.variant.cssts', 'entity.other.attribute-name.pseudo-class.cssts'),
    },
  ],
}

/** An injection of its own, as an editor ignores those of a grammar that another embeds. */
export const csstsBlock: Grammar = {
  scopeName: 'cssts.block',
  injectionSelector: `L:source.cssts ${NOT_IN_TYPES}, L:source.ovs ${NOT_IN_TYPES}`,
  patterns: [own('block')],
  repository: {
    block: {
      name: 'meta.block.cssts',
      begin: re`${WORD_START}(?<!class |extends |enum |namespace )(css)[ \t]*(\{)`,
      beginCaptures: groups('keyword.other.css.cssts', 'punctuation.definition.block.cssts'),
      end: re`(\})`,
      endCaptures: groups('punctuation.definition.block.cssts'),
      patterns: [own('key'), own('value')],
    },
    nested: {
      name: 'meta.block.nested.cssts',
      begin: re`\s*(?:${WORD_START}((?:\$\$[[:alnum:]]*+)++)|(${QUOTED})|${WORD_START}(from|to))\s*(\{)`,
      beginCaptures: groups(
        VARIANTS,
        'entity.name.tag.selector.cssts',
        'entity.other.keyframe-offset.cssts',
        'punctuation.definition.block.cssts',
      ),
      end: re`(\})`,
      endCaptures: groups('punctuation.definition.block.cssts'),
      patterns: [own('key'), own('value')],
    },
    key: {
      match: re`(?<=^|[{,])\s*(?:([[:alpha:]][[:alnum:]]*+)((?:\$\$[[:alnum:]]*+)*)|(${QUOTED}))\s*(:)`,
      captures: groups(
        'support.type.property-name.cssts',
        VARIANTS,
        'support.type.property-name.cssts',
        'punctuation.separator.key-value.cssts',
      ),
    },
    value: {
      patterns: [
        own('nested'),
        // An atom has a value after its property. A variable that looks like one is corrected by the server's tokens.
        {
          match: re`${WORD_START}([a-z]++[A-Z0-9][[:alnum:]]*+|[a-z]++(?=\$\$))((?:\$\$[[:alnum:]]*+)*)(?=\s*(?:[,:)}]|/[/*]|$))`,
          captures: groups('support.constant.property-value.cssts', VARIANTS),
        },
        // TypeScript's rules for these would take the atoms inside them.
        { match: re`\?(?![.?])|:`, name: 'keyword.operator.ternary.ts' },
        {
          match: re`${WORD_START}(?!(?:true|false|null|undefined)\b)${NAME}(?=\s*(?:\?(?!\.)|&&|\|\|))`,
          name: 'variable.other.readwrite.ts',
        },
        enclosed(re`\s*\(`, re`\)`, 'meta.brace.round.ts', { patterns: [own('value')] }),
        typescript('expression'),
      ],
    },
  },
}

export const cssts: Grammar = { scopeName: 'source.cssts', patterns: [{ include: 'source.ts' }] }

const CLOSING = re`</script[\s>]`
const SCRIPT: Rule = { name: 'source.cssts', patterns: cssts.patterns }
const TAG = ['punctuation.definition.tag.begin.html.vue', 'entity.name.tag.script.html.vue']

export const csstsInVue: Grammar = {
  scopeName: 'cssts.vue',
  injectionSelector:
    'L:text.html.vue -comment -string -source -meta.tag, L:source.vue -comment -string -source.cssts -meta.tag',
  patterns: [
    {
      begin: re`(<)(script)(?=\s(?:[^>"']|${QUOTED})*?\blang\s*=\s*["']?cssts\b)`,
      beginCaptures: groups(...TAG),
      end: re`(</)(script)\s*(>)`,
      endCaptures: groups(...TAG, 'punctuation.definition.tag.end.html.vue'),
      patterns: [
        {
          name: 'meta.tag.script.html.vue',
          begin: re`\G`,
          end: '(>)',
          endCaptures: groups('punctuation.definition.tag.end.html.vue'),
          patterns: [
            { match: QUOTED, name: 'string.quoted.html' },
            { match: re`[\w:-]+`, name: 'entity.other.attribute-name.html' },
          ],
        },
        { match: `(?<=>)(.+?)(?=${CLOSING})`, captures: groups(SCRIPT) },
        // `while` ends the script even if a bracket in it is still open.
        { ...SCRIPT, begin: '(?<=>)', while: re`^(?!\s*${CLOSING})` },
      ],
    },
  ],
}
