/** The kernel as the wrapper sees it, whichever back end runs it. */
import type * as main from "../../assembly/index";

export { countBelow, countFarSide } from "../../assembly/analysis/counted";
export { preorderOfMark } from "../../assembly/analysis/marks";
export { holds, sideOf, signOf } from "../../assembly/analysis/sides";
export { NONE, numberInOrder } from "../../assembly/base/arrays";
export { Algorithm } from "../../assembly/cuts/search";
export { PARALLEL, RIGID, SERIES } from "../../assembly/spqr/components";

declare const held: unique symbol;

/** Something in the kernel's memory: an address in WebAssembly, the thing itself in plain TypeScript. */
export type Handle<T> = { readonly [held]: T };

type AnyFunction = (...args: never[]) => unknown;

/** An array needs a view to be read. An object shows its public fields, but not its methods. */
export type Opaque<T> = T extends Int32Array | Float64Array
  ? Handle<T>
  : T extends object
    ? Handle<T> & { [Field in keyof T as T[Field] extends AnyFunction ? never : Field]: Opaque<T[Field]> }
    : T;
type OpaqueAll<T> = { [I in keyof T]: Opaque<T[I]> };

/** The functions that an entry file of the kernel exports. */
export type Functions<Source> = {
  [Name in keyof Source]: Source[Name] extends (...args: infer Args) => infer Result
    ? (...args: OpaqueAll<Args>) => Opaque<Result>
    : never;
};

/** By class, each public field's offset and, unless it is one word, "float" or its class. By function, its class. */
export interface Layouts {
  classes: Record<string, Record<string, [offset: number, kind?: string]>>;
  returns: Record<string, string>;
}

/** One entry file, for both back ends. A bundle takes only the parts that its imports need. */
export interface Part<Source = object> {
  source: Source;
  /** The WebAssembly module, in base 64. */
  binary: string;
  layouts: Layouts;
}

export type Kernel = Functions<typeof main> & {
  /** The array itself, without a copy. It is valid until its memory is released. */
  view(array: IntsHandle): Int32Array;
  viewFloats(array: FloatsHandle): Float64Array;
  /** A further part's functions, which work on the same memory and take the same handles. */
  load<Source>(part: Part<Source>): Functions<Source>;
};

export type IntsHandle = Handle<Int32Array>;
export type FloatsHandle = Handle<Float64Array>;
export type CoreHandle = ReturnType<Kernel["newCore"]>;
export type EdgeListHandle = ReturnType<Kernel["newEdgeList"]>;
export type ForestHandle = ReturnType<Kernel["depthFirstForest"]>;
export type CutsHandle = ReturnType<Kernel["newCutList"]>;
export type WeakEdgesHandle = ReturnType<Kernel["findWeakEdges"]>;
export type CertificateHandle = ReturnType<Kernel["newCertificate"]>;
