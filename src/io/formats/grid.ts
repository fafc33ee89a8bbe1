/** What the formats of power grids share: buses with loads and generators, and branches that may be out of service. */
import { show } from "../../errors";
import { option, say, type Wording } from "../../wording";
import { counted, listed } from "../../words";
import { Fault } from "../errors";
import { Interner } from "../store/interner";
import type { Sink } from "../store/sink";

/** As PSS/E and MATPOWER number them. PSS/E calls the reference bus the swing bus. */
export const enum BusType {
  Reference = 3,
  Isolated = 4,
}

/** Where a branch ends, and whether it is switched in there. */
export interface Terminal {
  bus: number;
  isClosed: boolean;
}

/** How a format says these things, for the notices. */
interface GridTerms {
  /** A sentence that says what the supply is. */
  supply: string;
  /** What a bus weighs. */
  load: string;
  /** The selector of the buses that are out of service. */
  deadBuses: string;
}

interface Bus {
  inService: boolean;
  load: number;
  generation: number;
  hasGenerator: boolean;
  isSupply: boolean;
}

/** Buses come first, so that each branch can be handed on at once. Powers are in MW. */
export class Grid {
  private readonly names = new Interner();
  private readonly buses: Bus[] = [];
  private readonly idleReferences: string[] = [];
  private readonly leftOut = new Set<string>();
  private starPoints = 0;

  constructor(private readonly sink: Sink) {
    sink.declare({ names: this.names, listing: "distinct", unit: "MW", vertexNoun: "bus" });
  }

  addBus(name: string, inService = true): number {
    if (this.names.add(name) < this.buses.length) throw new Fault(`bus ${name} is listed twice`);
    return this.buses.push({ inService, load: 0, generation: 0, hasGenerator: false, isSupply: false }) - 1;
  }

  hasBus(name: string): boolean {
    return this.names.vertexOf(name) >= 0;
  }

  busCalled(name: string): number {
    const bus = this.names.vertexOf(name);
    if (bus < 0) throw new Fault(`there is no bus ${show(name)}`);
    return bus;
  }

  /** A negative load is generation that is not modelled as such, and makes no other load weigh less. */
  addLoad(bus: number, power: number): void {
    this.buses[bus].load += Math.max(0, power);
  }

  /** A running generator. A synchronous condenser or a solar park cannot supply an island by itself. */
  addGenerator(bus: number, output: number, canSupply: boolean): void {
    if (!this.buses[bus].inService) return;
    this.buses[bus].generation += Math.max(0, output);
    this.buses[bus].hasGenerator ||= canSupply;
  }

  /** A reference bus, which supplies the grid only if a generator runs there. */
  addReference(bus: number, isRunning: boolean): void {
    if (isRunning && this.buses[bus].inService) this.buses[bus].isSupply = true;
    else this.idleReferences.push(this.names.nameOf(bus));
  }

  /** Returns the link's number. A branch at a bus that is out of service is out of service too. */
  addBranch(id: string, from: number, to: number, inService: boolean): number {
    const { sink, buses } = this;
    const link = sink.addLink(from, to);
    sink.setId(link, id);
    sink.links.column("status")?.setNumber(link, +(inService && buses[from].inService && buses[to].inService));
    return link;
  }

  /**
   * A three-winding transformer is a star: a vertex of its own, with a link for each winding. Any cut then holds at
   * most one of its links, so it counts as the one piece of equipment that it is, where a triangle would count twice.
   * With a winding open it is a plain branch between the other two. Returns the links' numbers.
   */
  addThreeWinding(id: string, windings: Terminal[]): number[] {
    const { sink, buses } = this;
    const live = windings.filter(({ bus, isClosed }) => isClosed && buses[bus].inService);
    if (live.length < 3 && !sink.options.allRows) {
      const [from, to] = live.length === 2 ? live : windings;
      return [this.addBranch(id, from.bus, to.bus, live.length === 2)];
    }
    this.starPoints++;
    const star = this.addBus(`star:${id}`);
    return windings.map((winding, at) => this.addBranch(`${id}:${at + 1}`, winding.bus, star, live.includes(winding)));
  }

  /** Notes equipment that joins buses but is no part of the AC network, such as "DC lines". */
  leaveOut(kind: string): void {
    this.leftOut.add(kind);
  }

  hasInjection(bus: number): boolean {
    return this.buses[bus].load > 0 || this.buses[bus].hasGenerator;
  }

  finish(terms: GridTerms): void {
    const { sink, buses, names } = this;
    if (buses.length === 0) throw new Fault("the case has no buses", "none");
    const generator = sink.nodes.column("generator");
    buses.forEach(({ hasGenerator }, bus) => generator?.set(bus, String(hasGenerator)));
    const supply = buses.flatMap(({ isSupply }, bus) => (isSupply ? names.nameOf(bus) : []));
    const hasOthers = buses.some(({ hasGenerator, isSupply }) => hasGenerator && !isSupply);
    const others: Wording = hasOthers
      ? say`Pass ${option("supply", "generator=true")} to take every running generator as the supply. `
      : "";
    sink.declare({
      supply: supply.length > 0 ? supply : undefined,
      weights: Float64Array.from(buses, ({ load }) => load),
      generation: Float64Array.from(buses, ({ generation }) => generation),
      supplyNotice: say`${supply.length > 0 ? `${terms.supply} ` : ""}${others}A bus weighs ${terms.load}.`,
    });
    this.#report(terms);
  }

  #report({ deadBuses }: GridTerms): void {
    const { sink, idleReferences, starPoints } = this;
    const dead = this.buses.filter(({ inService }) => !inService).length;
    if (dead > 0) {
      const fact = `${counted(dead, "bus is", "buses are")} out of service, and so is every branch that ends at one.`;
      sink.notice(
        "dead-buses",
        say`${fact} Such a bus stays, isolated, unless you pass ${option("vertex", deadBuses)}.`,
      );
    }
    if (idleReferences.length > 0) {
      const text = `A reference bus at which no generator runs supplies nothing: ${listed(idleReferences, 5)}.`;
      sink.notice("idle-reference", text, { data: { buses: idleReferences } });
    }
    if (starPoints > 0) {
      const some = counted(starPoints, "three-winding transformer is", "three-winding transformers are each");
      sink.notice("star-points", `${some} read as a vertex "star:ID" with a link for each winding.`);
    }
    for (const kind of this.leftOut) sink.notice("other-links", `${kind} are left out: only the AC network counts.`);
  }
}
