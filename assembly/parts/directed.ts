/** What the wrapper may call for a network with one-way links. */
export { findDominators } from "../directed/dominators";
