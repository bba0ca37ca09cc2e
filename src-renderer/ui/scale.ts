/** The theme's sizes: a rem in pixels, and a table row in rem. */
export function themeScale(): { readonly rem: number; readonly row: number } {
  const style = getComputedStyle(document.documentElement)
  return { rem: Number.parseFloat(style.fontSize), row: Number.parseFloat(style.getPropertyValue('--row')) }
}
