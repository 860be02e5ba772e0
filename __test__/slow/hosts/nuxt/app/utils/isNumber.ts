export const isNumber = (value: unknown) => /^\d+$/.test(String(value))
