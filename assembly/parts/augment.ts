/** What the wrapper may call to find the links to add. */
export { absorbCarriers } from "../augment/absorb";
export { branchAndBound } from "../augment/branch";
export { sortDearestFirst, takeSpanningLinks } from "../augment/by-cost";
export { chooseGreedily } from "../augment/choice";
export { addComponentRows } from "../augment/component-rows";
export { markChoice, newCover } from "../augment/cover";
export { addCutRows } from "../augment/cut-rows";
export { exchangeLinks } from "../augment/exchange";
export { findNeeds, joinExtremeSets } from "../augment/extreme-sets";
export { joinLeaves } from "../augment/leaves";
export { addLevel, countEdges, newNesting } from "../augment/nesting";
export { fixForcedLinks, fixTaken, keepMarked, markLinks, mergeNodes, narrow, newNetwork } from "../augment/network";
export { balancePrices, priceBound } from "../augment/prices";
export { relaxPrices } from "../augment/shares";
export { listCheapest } from "../augment/shortlist";
export { newSide } from "../augment/side";
export { capPrices } from "../augment/unlisted";
