/** The kernel as the wrapper sees it, whichever back end runs it. */
import type * as source from "../../assembly/index";

export { NONE, numberInOrder } from "../../assembly/base/arrays";
export { Algorithm } from "../../assembly/cuts/search";

declare const held: unique symbol;

/** Something in the kernel's memory: an address in WebAssembly, the thing itself in plain TypeScript. */
export type Handle<T> = { readonly [held]: T };

type Opaque<T> = T extends object ? Handle<T> : T;
type OpaqueAll<T> = { [I in keyof T]: Opaque<T[I]> };
type Source = typeof source;

export type Kernel = {
  [Name in keyof Source]: (...args: OpaqueAll<Parameters<Source[Name]>>) => Opaque<ReturnType<Source[Name]>>;
} & {
  /** The array itself, without a copy. It is valid until its memory is released. */
  view(array: IntsHandle): Int32Array;
};

export type IntsHandle = Handle<Int32Array>;
export type CoreHandle = ReturnType<Kernel["newCore"]>;
export type EdgeListHandle = ReturnType<Kernel["newEdgeList"]>;
export type ForestHandle = ReturnType<Kernel["depthFirstForest"]>;
export type CutsHandle = ReturnType<Kernel["listCuts"]>;
export type CertificateHandle = ReturnType<Kernel["newCertificate"]>;
