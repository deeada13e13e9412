/**
 * Finding the sections of the manual that hold every word of a query.
 *
 * @typedef {{location: string, title: string, text: string}} Entry as MkDocs's index has it
 * @typedef {Entry & {page: string}} Section
 * @typedef {Section & {excerpt: [before: string, match: string, after: string]}} Hit
 */

const [BEFORE, AFTER] = [40, 110];

/**
 * The index has each page whole, and again by sections. Only the sections are kept.
 * @param {Entry[]} entries
 * @returns {Section[]}
 */
export function sectionsOf(entries) {
  const titles = new Map(entries.map(({ location, title }) => [location, title]));
  return entries
    .filter(({ location }) => location.includes("#"))
    .map(({ location, title, text }) => ({
      location,
      title,
      // MkDocs puts a space wherever a tag was.
      text: text.replace(/ (?=[,.;:)])/g, ""),
      page: titles.get(location.split("#")[0]) ?? "",
    }));
}

/**
 * @param {Section[]} sections
 * @param {string} query
 * @returns {Hit[]} the best first
 */
export function search(sections, query) {
  const words = query.match(/[\p{L}\p{N}]+/gu) ?? [];
  if (!words.length) return [];
  const patterns = words.map((word) => startOfWord(word.replace(/(?<=...)s$/i, "")));
  const phrase = startOfWord(words.join("[^\\p{L}\\p{N}]+"));
  return sections
    .map((section) => ({ section, score: scoreOf(section, patterns, phrase) }))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score)
    .map(({ section }) => ({
      ...section,
      excerpt: excerptOf(section.text, [phrase, ...patterns]),
    }));
}

/** @param {string} source */
const startOfWord = (source) => new RegExp(`(?<![\\p{L}\\p{N}])${source}[\\p{L}\\p{N}]*`, "giu");

/**
 * A heading counts for most, and a word for ever less as it is repeated. 0 if a word is missing.
 * @param {Section} section
 * @param {RegExp[]} patterns
 * @param {RegExp} phrase
 */
function scoreOf({ page, title, text }, patterns, phrase) {
  /** @param {RegExp} pattern */
  const weight = (pattern) =>
    (8 * (title.match(pattern)?.[0].length ?? 0)) / title.length +
    (title.match(pattern) ? 3 : 0) +
    (page.match(pattern) ? 1 : 0) +
    Math.log2(1 + (text.match(pattern)?.length ?? 0));
  const weights = patterns.map(weight);
  return weights.includes(0) ? 0 : weights.reduce((a, b) => a + b, 2 * weight(phrase));
}

/**
 * @param {string} text
 * @param {RegExp[]} patterns
 * @returns {Hit["excerpt"]}
 */
function excerptOf(text, patterns) {
  const [first] = patterns.flatMap((pattern) => [...text.matchAll(pattern)]);
  const [start, match] = first ? [first.index, first[0]] : [0, ""];
  const end = start + match.length;
  const before = text.slice(Math.max(0, start - BEFORE), start);
  const after = text.slice(end, end + AFTER);
  return [
    start > BEFORE ? before.replace(/^\S*/, "…") : before,
    match,
    end + AFTER < text.length ? after.replace(/\S*$/, "…") : after,
  ];
}
