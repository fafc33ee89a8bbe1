/** Everything that is derived from an analysis, each part built in linear time on first use. */
import type { Backend } from "../backend";
import type { AnalysisData } from "../pipeline";
import { ConnectivityIndex } from "./connectivity";
import { CycleIndex } from "./cycles";
import { lazy } from "../graph/lazy";
import { findBridges, findTops, keysByVertex } from "./levels";
import { measure } from "./measures";
import { Sides } from "./sides";
import { ThreeCutIndex } from "./three-cuts";

export class Indexes {
  constructor(
    readonly data: AnalysisData,
    private readonly backend?: Backend,
  ) {}

  readonly isBridge = lazy(() => findBridges(this.data));
  readonly cycles = lazy(() => new CycleIndex(this.data));
  readonly measures = lazy(() => measure(this.data, this.backend));
  readonly sides = lazy(() => new Sides(this.data, this.measures()));
  readonly threeCuts = lazy(() => new ThreeCutIndex(this.data, this.cycles()));

  /**
   * At k - 1, by vertex: the first vertex of its k-edge-connected component, or for k = 4 its node in the cut trees.
   */
  readonly keys: (() => Int32Array)[] = [
    lazy(() => keysByVertex(this.data.preorder, findTops(this.data.parent))),
    lazy(() => keysByVertex(this.data.preorder, findTops(this.data.parent, this.isBridge()))),
    lazy(() => keysByVertex(this.data.preorder, this.data.top)),
    () => this.data.nodeOfVertex,
  ];

  readonly connectivity = lazy(() => {
    const keys = this.keys.map((keysOfLevel) => keysOfLevel());
    return new ConnectivityIndex(keys, this.data.nodeParent.length);
  });
}
