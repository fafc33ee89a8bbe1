export { selectVertex as findVertex } from "../network/select";
