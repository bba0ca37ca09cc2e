import { COLLECTION_STYLE, CORE_SCHEMA, dump, type Node, visit } from 'js-yaml'

function putItemsOnOneLine(node: Node, lists: readonly string[]): void {
  for (const { key, value } of node.kind === 'mapping' ? node.items : []) {
    if (key.kind !== 'scalar' || value.kind !== 'sequence' || !lists.includes(key.value)) continue
    for (const item of value.items) if (item.kind === 'mapping') item.style = COLLECTION_STYLE.FLOW
  }
}

/** Leaves out undefined fields. In the lists that `oneLineLists` names, each item takes one line. */
export function yamlText(value: object, oneLineLists: readonly string[] = []): string {
  return dump(value, {
    schema: CORE_SCHEMA,
    skipInvalid: true,
    noRefs: true,
    lineWidth: -1,
    quoteStyle: 'double',
    flowBracketPadding: true,
    transform: (documents) => visit(documents, (node) => putItemsOnOneLine(node, oneLineLists)),
  })
}
