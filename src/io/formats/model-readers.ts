/** The readers of models of power grids and water networks, each under the name of its format. */
export { readEpanet as epanet } from "./epanet/read";
export { readMatpower as matpower } from "./matpower/read";
export { readPandapower as pandapower } from "./pandapower/read";
export { readPsse as psse } from "./psse/read";
