// `for await` in setup. Vue forgets the current instance at each pause, and a hook that is called later needs it.
//
//   for await (const row of rows) body
//
//   { const loop = asyncLoop(withAsyncContext)
//     try { for await (const row of loop.over(rows)) { loop.resume(); body } } finally { loop.resume() } }

type AnyIterable = Partial<Iterable<unknown> & AsyncIterable<unknown>>

interface AsyncLoop {
  /** The same items, from an iterator that lets go of the instance whenever the loop is about to wait. */
  over(source: AnyIterable): AnyIterable
  /** Makes the instance current again. */
  resume(): void
}

/** Takes Vue's `withAsyncContext`, which is for compiled code and has no published type. */
export function asyncLoop(withAsyncContext: (start: () => void) => [unknown, () => void]): AsyncLoop {
  let restore: (() => void) | undefined

  function pausing<Result>(step: () => Result): () => Result {
    return () => {
      const result = step()
      restore ??= withAsyncContext(() => {})[1]
      return result
    }
  }

  return {
    over(source) {
      // The loop awaits the items of a plain iterable, and not those of an async one, so the kind must stay.
      const kind = source[Symbol.asyncIterator] ? Symbol.asyncIterator : Symbol.iterator
      const iterator = source[kind]!()
      const next = pausing(() => iterator.next())
      const close = pausing(() => iterator.return?.() ?? { done: true })
      return { [kind]: () => ({ next, return: close }) }
    },
    resume() {
      restore?.()
      restore = undefined
    },
  }
}
