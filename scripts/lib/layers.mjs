/**
 * In each part of the project, a layer imports only from the layers before it.
 * @type {Readonly<Record<string, readonly string[]>>}
 */
export const LAYERS = {
  shared: ['market', 'rules', 'risk', 'protocol', 'text'],
  'src-main': [
    'platform',
    'engine',
    'history',
    'simulation',
    'market-data',
    'oms',
    'analysis',
    'adapters',
    'host',
    'apps',
  ],
  'src-renderer': ['ui', 'state', 'widgets', 'features', 'app'],
}

/** @typedef {{ readonly from: string, readonly to: string }} Import Both are paths from the project's root. */

/** @type {(dependency: Import) => string | null} */
function layerViolation({ from, to }) {
  const [part = '', layer = '', feature] = from.split('/')
  const [toPart = '', toLayer = '', toFeature] = to.split('/')
  const layers = LAYERS[part] ?? []
  if (toPart !== part) return toPart in LAYERS && toPart !== 'shared' ? `${part} may not import ${toPart}` : null
  // A file directly in a part is its entry point, which may import any layer.
  if (feature === undefined) return null
  const unknown = [layer, toLayer].find((name) => !layers.includes(name))
  if (unknown !== undefined) return `${part}/${unknown} is not a layer`
  if (layers.indexOf(layer) < layers.indexOf(toLayer)) return `${layer} may not import ${toLayer}`
  const isAcrossFeatures = layer === 'features' && toLayer === layer && feature !== toFeature
  return isAcrossFeatures ? 'one feature may not import another' : null
}

/**
 * The two folders that an import joins, just below the deepest folder that holds both files.
 * The files directly in that folder count as one more folder, written `folder/*`.
 * @type {(dependency: Import) => [string, string]}
 */
function foldersJoinedBy({ from, to }) {
  const [source, target] = [from.split('/'), to.split('/')]
  const depth = source.findIndex((name, index) => name !== target[index])
  /** @type {(path: string[]) => string} */
  const folder = (path) => [...path.slice(0, depth), depth === path.length - 1 ? '*' : path[depth]].join('/')
  return [folder(source), folder(target)]
}

/** @type {(graph: Map<string, Set<string>>, start: string, goal: string) => boolean} */
function reaches(graph, start, goal) {
  const seen = new Set([start])
  for (const node of seen) for (const next of graph.get(node) ?? []) seen.add(next)
  return seen.has(goal)
}

/**
 * A line for each import that goes against the layers, or is part of a cycle of files or of folders at any depth.
 * @type {(imports: readonly Import[]) => string[]}
 */
export function importViolations(imports) {
  /** @type {Map<string, Set<string>>} */
  const graph = new Map()
  /** @type {(dependency: Import) => [string, string][]} */
  const edgesOf = (dependency) => [foldersJoinedBy(dependency), [dependency.from, dependency.to]]
  for (const [from, to] of imports.filter((each) => !layerViolation(each)).flatMap(edgesOf))
    graph.set(from, (graph.get(from) ?? new Set()).add(to))
  return imports.flatMap((dependency) => {
    const cycle = edgesOf(dependency).find(([from, to]) => from !== to && reaches(graph, to, from))
    const violation = layerViolation(dependency) ?? (cycle && `${cycle[0]} and ${cycle[1]} are in a cycle`)
    return violation ? [`${dependency.from} imports ${dependency.to}: ${violation}`] : []
  })
}
