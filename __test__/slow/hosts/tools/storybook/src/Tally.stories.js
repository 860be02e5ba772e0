import Tally from './Tally.ovs'

export default { component: Tally }

export const ByTwo = { args: { label: 'Votes', step: 2 } }
