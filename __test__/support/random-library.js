// What a test needs to run the programs of random-program.js.
import { compile, h } from 'vue'

/** The components that they import from './lib'. */
export const lib = {
  Frame: { render: compile(`<nav><slot name="top">none</slot><hr><slot /></nav>`) },
  Swap: {
    props: ['first'],
    setup:
      (props, { slots }) =>
      () =>
        h('aside', props.first ? slots.one() : slots.two()),
  },
}

/** Their log, without the marks of mounting and unmounting. */
export const listenerCalls = log => log.filter(entry => entry !== '+' && entry !== '-')
