import './base.css'

export { default as Chip } from './Chip.ovs'
export { default as Dot } from './Dot.ce.ovs'
export { roomy } from './look.cssts'
