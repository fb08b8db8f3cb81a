// What an explorer shows, and what the reader has picked of it.

/**
 * @typedef {object} Sight An array has an entry for each vertex unless it says otherwise. Lengths
 *   are in tenths of the picture's pixels.
 * @property {string} title
 * @property {string} remark What was left out.
 * @property {boolean} fillsPage
 * @property {"network" | "matrix" | "map" | "discs" | "board"} form The script paints a network, and
 *   the names on a map. In a matrix, a vertex lies on the diagonal.
 * @property {string} svg The picture, which for a network is blank.
 * @property {number[]} x
 * @property {number[]} y
 * @property {number[]} [radii]
 * @property {string[]} names
 * @property {string[]} labels Empty where the name will do.
 * @property {string[]} notes
 * @property {[string, string[]][]} attributes Each key, with its values.
 * @property {number[]} degrees In the whole graph, of which this may be a part.
 * @property {number[][]} gaps The steps from a vertex through its later neighbors.
 * @property {number[]} colors A place in the classes, or -1.
 * @property {string[][]} classes Each one's name, short name, fill, and ink on that fill.
 * @property {number[]} looks A place in the paints.
 * @property {[string, string, number][]} paints Each one's fill, outline and outline's width.
 * @property {number[]} order The vertices, as their names get a turn.
 * @property {number} marked How many at the head of that order the user has singled out.
 * @property {number[]} faded The vertices that stay in the background.
 * @property {number[]} [clique] Its members.
 * @property {number} ringed A vertex, or -1.
 * @property {boolean} showsNames Whether names are worth showing before any zoom.
 * @property {boolean} showsNumbers Whether there are too many colors to tell apart.
 * @property {number} [edgeOpacity]
 * @property {number} [edgeWidth]
 * @property {string} alarm The color of a conflict.
 */

/**
 * @typedef {object} Focus
 * @property {number} vertex The one whose neighbors are shown, or -1.
 * @property {Set<number> | null} lit The vertices that stand out; null leaves the picture as it is.
 */

/** @type {(sight: Sight, v: number) => string} */
export const labelOf = (sight, v) => sight.labels[v] || sight.names[v];

/** @param {Sight} sight */
export function neighborsOf(sight) {
  /** @type {number[][]} */
  const neighbors = sight.names.map(() => []);
  sight.gaps.forEach((gaps, v) => {
    let u = v;
    for (const gap of gaps) {
      u += gap;
      neighbors[v].push(u);
      neighbors[u].push(v);
    }
  });
  return neighbors;
}

/** @param {string} text */
const folded = (text) => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase().trim();

/**
 * Returns a search of labels and names that ignores case and accents. Whole matches come first,
 * then those at the start.
 * @param {Sight} sight
 */
export function searchIn(sight) {
  const texts = sight.names.map((name, v) => [folded(labelOf(sight, v)), folded(name)]);
  return (/** @type {string} */ typed) => {
    const query = folded(typed);
    /** @type {((text: string) => boolean)[]} */
    const tests = [
      (text) => text === query,
      (text) => text.startsWith(query),
      (text) => text.includes(query),
    ];
    const found = tests.flatMap((test) => sight.order.filter((v) => texts[v].some(test)));
    return query ? [...new Set(found)] : [];
  };
}
