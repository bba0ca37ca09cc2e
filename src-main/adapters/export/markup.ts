/** HTML that is known to be safe. Any plain string is text. */
export interface Markup {
  readonly html: string
}

function escaped(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`)
}

function htmlOf(children: readonly (Markup | string)[]): string {
  return children.map((child) => (typeof child === 'string' ? escaped(child) : child.html)).join('')
}

/** `name` is a tag, perhaps with a class after a dot. */
export function element(name: string, ...children: readonly (Markup | string)[]): Markup {
  const [tag, className] = name.split('.')
  return { html: `<${tag}${className ? ` class="${className}"` : ''}>${htmlOf(children)}</${tag}>` }
}

/** An SVG element with attributes and no children. */
export function shape(
  tag: string,
  attributes: Readonly<Record<string, string | number>>,
  ...children: readonly (Markup | string)[]
): Markup {
  const written = Object.entries(attributes).map(
    ([name, value]) => ` ${name}="${typeof value === 'number' ? Number(value.toFixed(1)) : escaped(value)}"`,
  )
  return { html: `<${tag}${written.join('')}>${htmlOf(children)}</${tag}>` }
}

export function page(head: { language: string; title: string; style: string }, ...body: readonly Markup[]): string {
  return [
    '<!doctype html>',
    `<html lang="${head.language}">`,
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">`,
    element('title', head.title).html,
    `<style>\n${head.style}</style>`,
    ...body.map(({ html }) => html),
    '</html>\n',
  ].join('\n')
}
