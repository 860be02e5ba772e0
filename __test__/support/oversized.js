// Inputs past each limit, as expressions, since a process of its own has to make them.
export const REFUSED = [
  ['18 MB of elements', `'p { }\\n'.repeat(3e6)`, 'file-too-large'],
  ['a million nested elements', `'p { '.repeat(1e6)`, 'nested-too-deep'],
  ['a million nested parentheses', `'('.repeat(1e6)`, 'nested-too-deep'],
  ['a million nested templates', `'\`\${'.repeat(1e6)`, 'nested-too-deep'],
  ['a million operands', `'a + '.repeat(1e6) + 'a'`, 'chain-too-long'],
  ['a million `else if` branches', `'if (a) b; else '.repeat(1e6) + 'c'`, 'chain-too-long'],
  ['a million negations', `'!'.repeat(1e6) + 'a'`, 'chain-too-long'],
  ['a million arrows', `'a => '.repeat(1e6) + 'a'`, 'chain-too-long'],
  ['a million labels', `'a: '.repeat(1e6) + 'a'`, 'chain-too-long'],
  ['a million type operators', `'type T = ' + 'keyof '.repeat(1e6) + 'U'`, 'chain-too-long'],
  ['a million `<`', `'a<'.repeat(1e6)`, 'too-ambiguous'],
  ['a hundred `f<(a =`', `'f<(a = '.repeat(100)`, 'too-ambiguous'],
]

/** A module that prints the code from each call, the time of the first, and its own peak memory. */
export const refusalScript = source => `import { existsSync, readFileSync } from 'node:fs'
  import { transform, transformAsync, transformMany } from 'vite-plugin-ovs'
  const code = Buffer.from(${source}).toString(), good = { filename: 'good.ovs', code: 'p { }' }
  const start = performance.now()
  const first = await (async () => transform(code))().catch(error => error)
  const milliseconds = performance.now() - start
  const second = await transformAsync(code).catch(error => error)
  const [before, third, after] = await transformMany([good, { filename: 'bad.ovs', code }, good])
  // On Linux, maxRSS starts from the parent's.
  const kilobytes = existsSync('/proc/self/status') ? /VmHWM:\\s*(\\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1] : process.resourceUsage().maxRSS
  console.log(JSON.stringify({
    codes: [first, second, third.reason].map(error => error?.diagnostics?.[0].code),
    neighbours: [before.status, after.status],
    milliseconds,
    megabytes: kilobytes / 1024,
  }))`
