/** What `availability` and `reinforce` need beyond the part for outages. */
export { sumCuts } from "../risk/cut-sums";
export { findExposure, findOrders } from "../risk/exposure";
export { boundGains } from "../risk/gains";
export { findHeavyCuts } from "../risk/heavy-cuts";
