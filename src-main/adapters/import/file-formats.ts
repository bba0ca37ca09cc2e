import { type ForeignFormat, InputError } from '#shared/protocol/problem'
import type { UserFile } from '../../files/decode'

/** By a file's first bytes, read as Latin-1. */
const SIGNATURES: readonly (readonly [ForeignFormat, RegExp])[] = [
  ['pdf', /^\s*%PDF-/],
  ['picture', /^(\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*|RIFF.{4}WEBP|BM.{4}\0{4}|.{4}ftyp(hei|mif|avif))/s],
  ['word', /^\{\\rtf/],
  ['archive', /^(Rar!|7z\xbc\xaf)/],
  ['web-page', /^(\xef\xbb\xbf)?\s*<(!doctype html|html|table|meta|\?xml)/i],
]
/** By the names of its parts, which a zip file and Office's older container both keep as they are. */
const ZIP_PARTS: readonly (readonly [ForeignFormat | null, string])[] = [
  ['word', 'word/document'],
  ['slides', 'ppt/presentation'],
  ['other-workbook', 'xl/workbook.bin'],
  [null, 'xl/'],
  ['word', 'opendocument.text'],
  ['other-workbook', 'opendocument.spreadsheet'],
  ['other-workbook', 'Index/Document.iwa'],
  [null, '[Content_Types]'],
]
const OFFICE_PARTS: readonly (readonly [ForeignFormat, string])[] = [
  ['locked', 'EncryptedPackage'],
  ['word', 'WordDocument'],
  ['slides', 'PowerPoint Document'],
]

export function isZip({ bytes }: UserFile): boolean {
  return Buffer.from(bytes.subarray(0, 4)).toString('hex') === '504b0304'
}

/** Null for text and for xlsx, sound or not. */
function foreignFormatOf(file: UserFile): ForeignFormat | null {
  const bytes = Buffer.from(file.bytes.buffer, file.bytes.byteOffset, file.bytes.length)
  const start = bytes.toString('latin1', 0, 512)
  if (isZip(file)) {
    const found = ZIP_PARTS.find(([, part]) => bytes.includes(part))
    return found ? found[0] : /\.xls[xm]?$/i.test(file.name) ? null : 'archive'
  }
  if (start.startsWith('\xd0\xcf\x11\xe0'))
    return OFFICE_PARTS.find(([, part]) => bytes.includes(part, 0, 'utf16le'))?.[0] ?? 'old-excel'
  return SIGNATURES.find(([, signature]) => signature.test(start))?.[0] ?? null
}

/** Calls a file that no reader takes what it is, whatever its name. */
export function checkFormat(file: UserFile): void {
  const format = foreignFormatOf(file)
  if (format) throw new InputError({ file: file.name, line: null, problem: { cause: 'foreign-format', format } })
}
