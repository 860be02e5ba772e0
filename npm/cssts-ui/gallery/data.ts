import type { Column, Option, Tone } from 'cssts-ui'

export const tones: Tone[] = ['primary', 'success', 'warning', 'danger', 'info']

export const capitalised = (word: string) => word[0].toUpperCase() + word.slice(1)

export const optionsOf = <T extends string>(...values: T[]): Option<T>[] =>
  values.map(value => ({ value, label: capitalised(value) }))

export const regions: Option<string>[] = [
  { value: 'fra', label: 'Frankfurt' },
  { value: 'gru', label: 'São Paulo' },
  { value: 'sin', label: 'Singapore' },
  { value: 'syd', label: 'Sydney', disabled: true },
]

export interface Deploy {
  branch: string
  status: 'live' | 'building' | 'queued' | 'failed'
  seconds?: number
}

export const deploys: Deploy[] = [
  { branch: 'main', status: 'live', seconds: 12 },
  { branch: 'themes', status: 'building', seconds: 7 },
  { branch: 'checkout', status: 'failed', seconds: 31 },
  { branch: 'hotfix', status: 'live', seconds: 9 },
  { branch: 'search', status: 'queued' },
]

export const statusTones = { live: 'success', building: 'primary', queued: 'info', failed: 'danger' } satisfies Record<
  Deploy['status'],
  Tone
>

export const deployColumns: Column<Deploy>[] = [
  { key: 'branch', label: 'Branch', sortable: true },
  { key: 'status', label: 'Status' },
  { key: 'seconds', label: 'Time', align: 'end', sortable: true },
]
