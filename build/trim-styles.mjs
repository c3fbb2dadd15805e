// Writes Tabler's style sheet without what Mila's sources cannot use: a browser reads the whole sheet again for each page.
// Usage: node trim-styles.mjs SHEET SOURCE_LIST OUTPUT
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import postcss from "postcss";
import selectorParser from "postcss-selector-parser";

const [sheetPath, sourceListPath, outputPath] = process.argv.slice(2);
const sourcePaths = readFileSync(sourceListPath, "utf8").split(/\r?\n/).filter(Boolean);
const sources = sourcePaths.map(path => readFileSync(path, "utf8")).join("\n");

/** @param {string} text */
const wordsIn = text => text.match(/[\w-]+/g) ?? [];

const words = new Set(wordsIn(sources));

// A name that is completed at run time keeps every class that begins like it: col-@width, $"col-{width}", `col-${width}`, "col-" + width.
const beginnings = [...new Set(sources.match(/(?<![\w-])[a-z][\w-]*-(?=[@{"'`]|\$\{)/g))];

/** @param {string} name */
const isNamed = name => words.has(name) || beginnings.some(beginning => name.startsWith(beginning));

/**
 * Whether an element with only the named classes can match. What stands in :not(), :has() and the like is taken to match.
 * @param {selectorParser.Node} node
 * @returns {boolean}
 */
function canMatch(node) {
  switch (node.type) {
    case "selector":
      return node.nodes.every(canMatch);
    case "class":
      return isNamed(node.value);
    case "pseudo":
      return ![":is", ":where"].includes(node.value) || node.nodes.some(canMatch);
    default:
      return true;
  }
}

/** @param {postcss.Root} sheet */
function removeUnusedSelectors(sheet) {
  sheet.walkRules(rule => {
    if (rule.parent instanceof postcss.AtRule && rule.parent.name.endsWith("keyframes")) return;
    const used = selectorParser().astSync(rule.selector).nodes.filter(canMatch);
    if (used.length === 0) rule.remove();
    else rule.selector = used.join(",");
  });
}

/**
 * A variable stays if the sources or a declaration that stays name it.
 * @param {postcss.Root} sheet
 */
function removeUnusedVariables(sheet) {
  /** @type {Set<postcss.Declaration>} */
  const unused = new Set();
  sheet.walkDecls(declaration => void unused.add(declaration));
  const read = new Set();
  for (let before = -1; before !== unused.size; ) {
    before = unused.size;
    for (const declaration of unused) {
      if (!declaration.variable || read.has(declaration.prop) || words.has(declaration.prop)) {
        unused.delete(declaration);
        wordsIn(declaration.value).forEach(word => read.add(word));
      }
    }
  }
  unused.forEach(declaration => declaration.remove());
}

/** @param {postcss.Container} container */
function removeEmptyBlocks(container) {
  container.each(node => {
    if ((node.type !== "rule" && node.type !== "atrule") || node.nodes === undefined) return;
    removeEmptyBlocks(node);
    if (node.nodes.length === 0) node.remove();
  });
}

const sheet = postcss.parse(readFileSync(sheetPath, "utf8"), { map: false });
removeUnusedSelectors(sheet);
removeUnusedVariables(sheet);
removeEmptyBlocks(sheet);
sheet.walkComments(comment => void (comment.text.startsWith("# sourceMappingURL") && comment.remove()));

const trimmed = sheet.toString();
if (!existsSync(outputPath) || readFileSync(outputPath, "utf8") !== trimmed) writeFileSync(outputPath, trimmed);
