// Debian's QuickFIX has no dictionaries. These define the part of FIX that Uncross uses. They are independent of the
// product's tables, so that QuickFIX checks each message's tags, types and required fields.
const TYPES = {
  STRING:
    '1 8 11 17 19 35 37 41 48 49 55 56 58 112 150 207 372 379 448 529 553 554 574 880 1115 1128 1137 1328 1402 10 22',
  CHAR: '39 40 54 59 434 447 528',
  INT: '9 98 102 103 108 371 373 378 380 452 1090 1400 1409 1813 1814',
  SEQNUM: '7 16 34 36 45 789',
  NUMINGROUP: '453 1812',
  BOOLEAN: '43 97 114 123 141 464',
  UTCTIMESTAMP: '52 60 122',
  PRICE: '6 31 44',
  QTY: '14 32 38 151',
}

const GROUPS = { 453: '448 447 452', 1812: '1813 1814' }
const HEADER = '8! 9! 35! 49! 56! 34! 43 97 52! 122'
const SESSION = {
  0: '112',
  1: '112!',
  2: '7! 16!',
  3: '45! 371 372 373 58',
  4: '123 36!',
  5: '58',
  A: '98! 108! 141 789 464 553 554',
}
const FIXT_SESSION = { ...SESSION, 5: '58 1409', A: `${SESSION.A} 1137! 1400 1402 1409` }

function business(instrument, ofOrders, ofReports, ofRejects) {
  const order = `11! 453 ${instrument} 54! 60! 38! 40! 44 59 528 529 1090 ${ofOrders}`
  return {
    D: order,
    G: `41! 37 ${order}`,
    F: `11! 41! 37 453 ${instrument} 54! 60! 38`,
    8: `11 41 37! 17! 19 150! 39! 453 ${instrument} 54! 38 40 44 59 529 1090 14! 151! 31 32 60 103 378 58 ${ofReports}`,
    9: `11! 41! 37! 39! 434! 60 102 58 ${ofRejects}`,
    j: '45 372! 379 380! 58',
  }
}

function members(list) {
  const each = (written) => {
    const [tag, required] = [Number.parseInt(written, 10), written.endsWith('!') ? 'Y' : 'N']
    const attributes = `name="T${tag}" required="${required}"`
    return GROUPS[tag] ? `<group ${attributes}>${members(GROUPS[tag])}</group>` : `<field ${attributes}/>`
  }
  return list.split(' ').filter(Boolean).map(each).join('')
}

function dictionary(version, header, messages) {
  const fields = Object.entries(TYPES).flatMap(([type, tags]) =>
    tags.split(' ').map((tag) => `<field number="${tag}" name="T${tag}" type="${type}"/>`),
  )
  const bodies = Object.entries(messages).map(
    ([type, list]) => `<message name="M${type}" msgtype="${type}">${members(list)}</message>`,
  )
  const frame = `<header>${members(header)}</header><trailer>${members(header && '10!')}</trailer>`
  return `<fix ${version}>${frame}<messages>${bodies.join('')}</messages><fields>${fields.join('')}</fields></fix>`
}

export const DICTIONARIES = {
  'FIX.4.4': {
    DataDictionary: dictionary('type="FIX" major="4" minor="4"', HEADER, {
      ...SESSION,
      ...business('55! 207', '1 114', '1 6! 114', ''),
    }),
  },
  'FIXT.1.1': {
    TransportDataDictionary: dictionary('type="FIXT" major="1" minor="1"', `${HEADER} 1128`, FIXT_SESSION),
    AppDataDictionary: dictionary(
      'type="FIX" major="5" minor="0" servicepack="2"',
      '',
      business('48! 22! 207!', '1812', '574 880 1115 1328', '1328'),
    ),
  },
}
