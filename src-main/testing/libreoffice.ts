import { execFileSync, spawnSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'

export const WHY_NO_LIBREOFFICE =
  spawnSync('soffice', ['--version']).status === 0
    ? null
    : 'LibreOffice is absent. On Debian: sudo apt install libreoffice-calc-nogui'

const ENTITIES = { '&lt;': '<', '&gt;': '>', '&quot;': '"', '&apos;': "'", '&amp;': '&' }
const unescaped = (xml: string) => xml.replace(/&\w+;/g, (entity) => ENTITIES[entity])
const attribute = (xml: string, name: string) => new RegExp(` ${name}="(.*?)"`, 's').exec(xml)?.[1]

/** A plain number as a number, text as text, and anything else as its type. */
function cellValue(cell: string) {
  const type = attribute(cell, 'office:value-type')
  if (type !== 'string') return type === 'float' ? Number(attribute(cell, 'office:value')) : { type }
  const lines = Array.from(cell.matchAll(/<text:p>(.*?)<\/text:p>/gs), ([, line]) => line)
  return unescaped(lines.join('\n').replaceAll('<text:s/>', ' ').replaceAll('<text:tab/>', '\t').replace(/<.*?>/g, ''))
}

/**
 * Opens a workbook in Calc, or a CSV file that is split on `separators`, and returns the cells as Calc read them. For
 * CSV, Calc is set to act like Excel: it detects dates and special numbers, and evaluates formulas.
 */
export async function openInCalc(folder: string, bytes: Uint8Array, separators?: string) {
  const given = join(folder, separators ? 'given.csv' : 'given.xlsx')
  writeFileSync(given, bytes)
  const codes = Array.from(separators ?? '', (each) => each.charCodeAt(0)).join('/')
  execFileSync(
    'soffice',
    [
      // Its own profile, so that it neither joins nor changes a LibreOffice that is in use.
      `-env:UserInstallation=${pathToFileURL(join(folder, 'profile'))}`,
      '--headless',
      ...(separators ? [`--infilter=CSV:${codes},34,76,1,,1033,false,true,false,false,false,0,true`] : []),
      ...['--convert-to', 'fods', '--outdir', join(folder, 'saved'), given],
    ],
    { stdio: 'pipe' },
  )
  // Calc's own format is used, because Calc does not escape all text correctly in xlsx.
  const xml = readFileSync(join(folder, 'saved/given.fods'), 'utf8')
  const data = xml
    .split('<table:table-row')
    .map((row) => (row.match(/<table:table-cell[^>]*value-type.*?<\/table:table-cell>/gs) ?? []).map(cellValue))
    .filter((cells) => cells.length > 0)
  const formulas = Array.from(xml.matchAll(/table:formula="(?:of:)?=?(.*?)"/gs), ([, formula]) => unescaped(formula))
  return { sheet: attribute(xml, 'table:name'), data, formulas }
}
