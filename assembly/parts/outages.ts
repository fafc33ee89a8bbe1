/** What `outages` and `blocks` need beyond the main kernel. */
export { countBlocksAt, findBlockTops, labelBlocks } from "../forest/blocks";
export { centreAt, weightedCentres } from "../outages/centres";
export { indexCuts, newCuts } from "../outages/cuts";
export { findSites } from "../outages/sites";
export { outerBridges, outerPairs, outerTriples } from "../outages/spots";
export { joinColours, keepJoining, keepOthers, layRing, markLargest, markTouching } from "../outages/block-certificate";
export { countForest, weighForest } from "../outages/weights";
export { listFamilies, weighOutermost } from "../outages/families";
