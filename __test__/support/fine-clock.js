// Vue ignores an event that bubbles to a listener in the millisecond in which that was attached. A test can mount and
// click that fast, so it gets a finer clock.
if (globalThis.document) Date.now = () => performance.timeOrigin + performance.now()
