import { SIGNATURE_BYTES } from './file-kinds'
import type { ForeignFormat } from './problem'

const ZIP: string = 'PK\x03\x04'
/** The signature of Office's format before zip. Password-protected files still use it. */
const COMPOUND: string = '\xd0\xcf\x11\xe0'

/** By a file's first bytes, read as Latin-1. */
const SIGNATURES: readonly (readonly [ForeignFormat, RegExp])[] = [
  ['pdf', /^\s*%PDF-/],
  ['picture', /^(\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*|RIFF.{4}WEBP|BM.{4}\0{4}|\0{3}.ftyp(hei|mif|avif))/s],
  ['word', /^\{\\rtf/],
  ['archive', /^(Rar!|7z\xbc\xaf)/],
  // Some gateways wrap a FIX log in XML.
  ['web-page', /^(?!.*8=FIX)(\xef\xbb\xbf)?\s*<(!doctype html|html|table|meta|\?xml)/is],
]
/** Identifies a zip file by the names of its parts, which are not compressed. Null means xlsx. */
const ZIP_PARTS: readonly (readonly [ForeignFormat | null, string])[] = [
  ['word', 'word/document'],
  ['slides', 'ppt/presentation'],
  ['other-workbook', 'xl/workbook.bin'],
  [null, 'xl/workbook'],
  ['word', 'opendocument.text'],
  ['other-workbook', 'opendocument.spreadsheet'],
  ['other-workbook', 'Index/Document.iwa'],
  [null, '[Content_Types]'],
  [null, '_rels/'],
]
const COMPOUND_PARTS: readonly (readonly [ForeignFormat, string])[] = [
  ['locked', 'EncryptedPackage'],
  ['word', 'WordDocument'],
  ['slides', 'PowerPoint Document'],
  ['mail', '__substg1.0_'],
]

function hasAt(bytes: Uint8Array, text: string, start: number): boolean {
  for (let index = 0; index < text.length; index++) if (bytes[start + index] !== text.charCodeAt(index)) return false
  return true
}

function contains(bytes: Uint8Array, text: string): boolean {
  const first = text.charCodeAt(0)
  for (let at = bytes.indexOf(first); at >= 0; at = bytes.indexOf(first, at + 1))
    if (hasAt(bytes, text, at)) return true
  return false
}

export function isZip(bytes: Uint8Array): boolean {
  return hasAt(bytes, ZIP, 0)
}

/** Identifying a container needs the whole file. Other formats need only the first bytes. */
export function isContainer(bytes: Uint8Array): boolean {
  return isZip(bytes) || hasAt(bytes, COMPOUND, 0)
}

/** Identifies an unsupported format from the file's contents. Null for text and for xlsx, even if it is damaged. */
export function foreignFormatOf({
  name,
  bytes,
}: {
  readonly name: string
  readonly bytes: Uint8Array
}): ForeignFormat | null {
  if (isZip(bytes)) {
    const found = ZIP_PARTS.find(([, part]) => contains(bytes, part))
    return found ? found[0] : /\.xls[xm]?$/i.test(name) ? null : 'archive'
  }
  if (isContainer(bytes))
    return COMPOUND_PARTS.find(([, part]) => contains(bytes, [...part].join('\0')))?.[0] ?? 'old-excel'
  const start = String.fromCharCode(...bytes.subarray(0, SIGNATURE_BYTES))
  return SIGNATURES.find(([, signature]) => signature.test(start))?.[0] ?? null
}
