// Answers straight from the definitions, by removing edges. It shares nothing with the product.

/** Labels by first vertex of the connected components that are left without the `removed` edges. */
export function componentsWithout({ vertexCount, edges }, removed = []) {
  const leader = [];
  for (let vertex = 0; vertex < vertexCount; vertex++) leader.push(vertex);
  const find = (vertex) => (leader[vertex] === vertex ? vertex : (leader[vertex] = find(leader[vertex])));
  for (let edge = 0; edge < edges.length / 2; edge++) {
    if (!removed.includes(edge)) leader[find(edges[2 * edge])] = find(edges[2 * edge + 1]);
  }
  return numberByFirst(leader.map((_, vertex) => find(vertex)));
}

export function numberByFirst(keys) {
  const numbers = [];
  let count = 0;
  return keys.map((key) => (numbers[key] ??= count++));
}

export function* subsets(count, size, first = 0) {
  if (size === 0) return yield [];
  for (let item = first; item < count; item++) {
    for (const rest of subsets(count, size - 1, item + 1)) yield [item, ...rest];
  }
}

/** Every minimal cut of `size` edges, in ascending order, with its smaller side. */
export function minimalCuts(graph, size) {
  const { edges } = graph;
  const before = new Set(componentsWithout(graph)).size;
  const cuts = [];
  for (const cut of subsets(edges.length / 2, size)) {
    const labels = componentsWithout(graph, cut);
    if (cut.some((edge) => labels[edges[2 * edge]] === labels[edges[2 * edge + 1]])) continue;
    if (new Set(labels).size !== before + 1) continue;
    const [first, second] = [labels[edges[2 * cut[0]]], labels[edges[2 * cut[0] + 1]]]
      .sort((a, b) => a - b)
      .map((label) => labels.flatMap((own, vertex) => (own === label ? [vertex] : [])));
    cuts.push({ edges: cut, side: first.length < second.length ? first : second });
  }
  return cuts;
}

/** The labels for k = 1 to 4, from the minimal cuts of sizes 1 to 3. */
export function labelsFromCuts(graph, cutsBySize) {
  const levels = [componentsWithout(graph)];
  for (const cuts of cutsBySize) {
    const split = (labels, { side }) => numberByFirst(labels.map((label, v) => 2 * label + Number(side.includes(v))));
    levels.push(cuts.reduce(split, levels.at(-1)));
  }
  return levels;
}

/** The k-edge-connected components by Menger's theorem, for graphs with too many edges to remove in threes. */
export function labelsByFlow({ vertexCount, edges }, k) {
  const arcsAt = Array.from({ length: vertexCount }, () => []);
  Array.from(edges).forEach((vertex, arc) => arcsAt[vertex].push(arc));

  const [flow, reachedBy] = [new Int8Array(edges.length), new Int32Array(vertexCount)];
  const [UNREACHED, SOURCE] = [-2, -1];

  /** A test for the source's side of a cut of fewer than k edges, or null. */
  function smallCut(source, sink) {
    flow.fill(0);
    for (let paths = 0; paths < k; paths++) {
      reachedBy.fill(UNREACHED)[source] = SOURCE;
      const queue = [source];
      for (let next = 0; next < queue.length && reachedBy[sink] === UNREACHED; next++) {
        for (const arc of arcsAt[queue[next]]) {
          if (flow[arc] === 1 || reachedBy[edges[arc ^ 1]] !== UNREACHED) continue;
          reachedBy[edges[arc ^ 1]] = arc;
          queue.push(edges[arc ^ 1]);
        }
      }
      if (reachedBy[sink] === UNREACHED) return (vertex) => reachedBy[vertex] !== UNREACHED;
      for (let arc = reachedBy[sink]; arc !== SOURCE; arc = reachedBy[edges[arc]]) {
        flow[arc]++;
        flow[arc ^ 1]--;
      }
    }
    return null;
  }

  const leader = [];
  const groups = vertexCount > 0 ? [arcsAt.map((_, vertex) => vertex)] : [];
  for (let undecided of groups) {
    const source = undecided.pop();
    leader[source] = source;
    while (undecided.length > 0) {
      const isOnSide = smallCut(source, undecided.at(-1));
      if (isOnSide) {
        groups.push(undecided.filter((vertex) => !isOnSide(vertex)));
        undecided = undecided.filter(isOnSide);
      } else {
        leader[undecided.pop()] = source;
      }
    }
  }
  return numberByFirst(leader);
}
