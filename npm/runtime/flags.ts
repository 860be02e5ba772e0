// Vue's patch flags and shape flags. They are part of what its compiler writes, but `vue` does not export them.

/** Patch flag: diff this vnode in full, even inside a block. */
export const BAIL = -2
/** Patch flag: this vnode is made once for each instance, and never changes. */
export const CACHED = -1
/** Patch flag: this element has listeners to attach while hydrating. By itself it needs no patch. */
export const NEED_HYDRATION = 32
/** Patch flag: Vue pairs the children of this fragment by their places. */
export const UNKEYED_FRAGMENT = 256
/** Patch flag: this element has a directive, a vnode hook or a ref. */
export const NEED_PATCH = 512

/** Shape flag: a native element. */
export const ELEMENT = 1
/** Shape flag: a component with an instance. */
export const STATEFUL_COMPONENT = 4
/** Shape flag: the children are an object of slots. */
export const SLOTS_CHILDREN = 32

/** For the `isBlockNode` argument of Vue's vnode builders, which keeps a vnode out of any block that is open. */
export const UNTRACKED = true
