/** `746` and `0746` are one broker. */
export function parseBroker(text: string): string | null {
  if (!/^[A-Za-z0-9][\w.-]{0,15}$/.test(text)) return null
  return /^\d+$/.test(text) ? text.padStart(4, '0') : text
}
