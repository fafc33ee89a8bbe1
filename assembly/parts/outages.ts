/** What `outages` and `blocks` need beyond the main kernel. */
export { countBlocksAt, findBlockTops, labelBlocks } from "../forest/blocks";
export { joinColours, keepOthers, layCycle, markLargest, markTouching } from "../outages/stand-in";
export { findSites } from "../outages/sites";
export { weighForest } from "../outages/weights";
