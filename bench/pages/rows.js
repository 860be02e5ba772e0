// The rows are plain objects, unless a page brings its own version of this file.
export { shallowRef as holdRows } from 'vue'
