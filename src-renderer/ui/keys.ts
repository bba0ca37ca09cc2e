/** A key with a modifier may be a shortcut, so a field or a list must not also handle it. */
export function isChord({ altKey, ctrlKey, metaKey }: Pick<KeyboardEvent, 'altKey' | 'ctrlKey' | 'metaKey'>): boolean {
  return altKey || ctrlKey || metaKey
}
