// Elements and their props. A grammar sees one line at a time, so a call counts as an element by its shape.
import { enclosed, groups, NAME, own, QUOTED, re, type Rule, typescript, WORD_END, WORD_START } from './rule.ts'

const KEYWORDS =
  'as|async|await|case|catch|class|const|css|default|delete|do|else|export|finally|for|function|global|if|import|in|instanceof|' +
  'let|new|of|return|satisfies|static|super|switch|throw|try|type|typeof|var|void|while|with|yield'

const ATTRIBUTE = 'entity.other.attribute-name.ovs'
const PROP_NAME = re`${NAME}(?:[-:][$_[:alnum:]]++)*+`
const MODIFIERS = re`(?:\.[\w-]++)*+`
const EQUALS = '=(?![=>])'

const STRING = re`${QUOTED}|\x60[^\x60]*+\x60`
/** Brackets that close on this line. */
const GROUP = re`\g<group>`
/** Defines `GROUP`. It comes last, so that the other groups keep their numbers. */
const DEFINITIONS = re`(?<group>[(\[{](?:[^()\[\]{}'"\x60]++|${STRING}|${GROUP})*+[)\]}]){0}`
const withProp = (prop: string) => re`\((?:(?:[^,()\[\]{}'"\x60]++|${STRING}|${GROUP})*+,)*?\s*+(?:${prop})`

// What follows a tag.
const BODY = re`[ \t]*\{`
const PROPS_AND_BODY = re`(?=\()${GROUP}${BODY}`
const OVS_PROP = withProp(
  re`::|(?:class|for|${NAME}-[\w:.-]++)\s*${EQUALS}|(?:async\s+)?on[A-Z]\w*+${MODIFIERS}${PROPS_AND_BODY}`,
)
const ANY_PROP = withProp(re`(?:${PROP_NAME}${MODIFIERS}|${QUOTED})\s*${EQUALS}`)
const OPEN_LIST = re`\(\s*(?://.*)?$`

/** Matches from the end of one of `tokens`, or from the blank after it, which another rule may have taken. */
const after = (...tokens: string[]) => re`(?<=${tokens.flatMap(token => [token, `${token} `]).join('|')})[ \t]*+`
const words = (...names: string[]) => names.flatMap(name => [`^${name}`, `[^$._[:alnum:]]${name}`])

const AFTER_OPERATOR = after(
  re`[=\[?:&|)]`,
  '=>',
  re`\.\.\.`,
  ...words('return', 'else', 'default', 'yield', 'await', 'void'),
)
const AFTER_SEPARATOR = after('^', '[{};,]')

export function elementRules(tags: readonly string[]) {
  const known = `(?:${tags.join('|')})${WORD_END}`
  const variable = re`(?!(?:${KEYWORDS}|on[A-Z]\w*)${WORD_END})${NAME}(?:\.${NAME})*+`
  const tag = `(?:${variable}|${QUOTED})`
  const likelyTag = re`(?:${known}|${QUOTED}|(?:${NAME}\.)*[[:upper:]][$_[:alnum:]]*+)`

  const bare = tag + BODY
  const likelyCall = `${tag}${OVS_PROP}|${likelyTag}(?:${PROPS_AND_BODY}|${ANY_PROP}|${OPEN_LIST})`
  const any = `${bare}|${likelyCall}|${tag}${PROPS_AND_BODY}`

  const element = (before: string, shape: string): Rule => ({
    name: 'meta.element.ovs',
    begin: re`${before}${WORD_START}(?=${tag}(?:\(|${BODY}))(?=${shape})(?:(${known}(?!\.)|${QUOTED})|(${variable}))${DEFINITIONS}`,
    beginCaptures: groups('entity.name.tag.ovs', 'support.class.component.ovs'),
    end: re`(?<=\})|(?<=\))(?!${BODY})`,
    patterns: [own('props'), own('body')],
  })

  return {
    /** Where only an expression can stand. After `(`, a method may be a prop. */
    operand: [element(AFTER_OPERATOR, any), element(after(re`\(`), `${bare}|${likelyCall}`)],
    /** Where a member of a class or of an object can stand too. */
    bare: [element(AFTER_SEPARATOR, bare)],
    call: [element(AFTER_SEPARATOR, likelyCall)],
    /** Among the statements of a body, where `br()` is an element as well. */
    child: [element(after('^', '[{};)]', ...words('else')), re`${any}|${known}\(`)],
    lookAhead: `(?=${any})${DEFINITIONS}`,
  }
}

const PROP_START = re`(?<=^|[(,]|\*/)\s*+`
const PROP_END = re`(?=\s*(?:[,)]|/[/*]|$))`
const MODIFIER_SCOPES: Rule = {
  patterns: [{ match: re`(\.)([\w-]+)`, captures: groups('punctuation.accessor.ovs', 'storage.modifier.ovs') }],
}

export const props: Rule = enclosed(re`\(`, re`\)`, 'meta.brace.round.ts', {
  name: 'meta.props.ovs',
  patterns: [
    {
      begin: re`${PROP_START}(?:(async)\s+)?(?!(?:async|function)\b)(${NAME})(${MODIFIERS})(?=(?=\()${GROUP}\s*(?::[^{]+)?\{)${DEFINITIONS}`,
      beginCaptures: groups('storage.modifier.async.ts', ATTRIBUTE, MODIFIER_SCOPES),
      end: re`(?<=\})|(?=[,)])`,
      patterns: [typescript('function-body')],
    },
    {
      begin: re`${PROP_START}(?:(::)(${PROP_NAME})?|(${PROP_NAME}|${QUOTED})|(\[[^\]]*\]))(${MODIFIERS})\s*(${EQUALS})`,
      beginCaptures: groups(
        'keyword.operator.model.ovs',
        ATTRIBUTE,
        ATTRIBUTE,
        { patterns: [typescript('expression')] },
        MODIFIER_SCOPES,
        'keyword.operator.assignment.ts',
      ),
      end: '(?=[,)])',
      patterns: [typescript('expression')],
    },
    {
      match: re`${PROP_START}(?:(::)|([+-]))?(${PROP_NAME})(${MODIFIERS})${PROP_END}`,
      captures: groups('keyword.operator.model.ovs', 'keyword.operator.flag.ovs', ATTRIBUTE, MODIFIER_SCOPES),
    },
    typescript('expression'),
  ],
})
