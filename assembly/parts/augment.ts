/** What the wrapper may call to find the links to add. */
export { absorbSteinerNodes } from "../augment/steiner";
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
export { fixForcedLinks, fixTaken, keepMarked, markLinks, mergeNodes, narrow, newProblem } from "../augment/problem";
export { balanceDuals, dualBound } from "../augment/duals";
export { solveRelaxation } from "../augment/relaxation";
export { markCheapest } from "../augment/restricted-columns";
export { newSide } from "../augment/side";
export { priceOtherColumns } from "../augment/pricing";
