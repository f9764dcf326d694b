import postcss from 'postcss';
import selectorParser from 'postcss-selector-parser';

/**
 * Splits a style sheet into rules, in their order, for the server to pick a page's own from. Each rule
 * lists, for each of its selectors, the classes without which that cannot match.
 */
export function styleRulesOf(css) {
  return postcss.parse(css).nodes.flatMap(rulesIn);
}

function rulesIn(node) {
  if (node.type === 'rule') return [{ css: String(node), needs: classesNeededBy(node.selector) }];
  if (!['media', 'supports', 'container'].includes(node.name))
    return [{ css: String(node), needs: [[]] }];
  // Nothing is printed before the whole sheet has come.
  if (node.params === 'print') return [];
  return node.nodes
    .flatMap(rulesIn)
    .map(({ css, needs }) => ({ css: `@${node.name} ${node.params}{${css}}`, needs }));
}

/** A class within `:not()` or `:is()` need not be in the page, so only the outer ones count. */
function classesNeededBy(selectors) {
  return selectorParser()
    .astSync(selectors)
    .nodes.map(({ nodes }) =>
      nodes.filter(({ type }) => type === 'class').map(({ value }) => value),
    );
}
