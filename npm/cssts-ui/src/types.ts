export type Tone = 'primary' | 'success' | 'warning' | 'danger' | 'info'

export type Size = 'small' | 'medium' | 'large'

export type Value = string | number

/** One choice of a radio group, a select or a set of tabs. */
export interface Option<T extends Value = Value> {
  value: T
  label: string
  disabled?: boolean
}

export interface Column<Row> {
  /** The field to show. A column that a slot shows may have any key. */
  key: (keyof Row & string) | (string & {})
  label: string
  align?: 'start' | 'center' | 'end'
  /** `true` sorts by the field; a function gives the ascending order. */
  sortable?: boolean | ((a: Row, b: Row) => number)
}

export interface Sort {
  key: string
  order: 'ascending' | 'descending'
}
