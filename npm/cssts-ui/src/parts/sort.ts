import type { Column, Sort } from '../types'

export const fieldOf = <Row>(row: Row, { key }: Column<Row>): unknown => row[key as keyof Row]

// A fixed locale, so that a server and a browser agree on the order.
const collator = /* @__PURE__ */ new Intl.Collator('en', { numeric: true })

function compare(a: unknown, b: unknown): number {
  return typeof a === 'string' || typeof b === 'string' ? collator.compare(String(a), String(b)) : Number(a) - Number(b)
}

/** A sorted copy. Rows that lack the field come last in either order. */
export function sortRows<Row>(rows: readonly Row[], columns: readonly Column<Row>[], sort?: Sort): readonly Row[] {
  const column = columns.find(({ key }) => key === sort?.key)
  if (!column) return rows
  const sign = sort?.order === 'descending' ? -1 : 1
  return rows.toSorted((first, second) => {
    if (typeof column.sortable === 'function') return sign * column.sortable(first, second)
    const [a, b] = [fieldOf(first, column), fieldOf(second, column)]
    return a == null || b == null ? Number(a == null) - Number(b == null) : sign * compare(a, b)
  })
}
