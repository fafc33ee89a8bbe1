/** Whether each link of an EPANET model is open: when the simulation starts, and as its controls act later. */
import { show } from "../../../errors";
import { Fault } from "../../errors";

interface LinkState {
  /** "pipe", "pump", or a valve's type such as "PRV". */
  equipment: string;
  startsOpen: boolean;
  mayOpen: boolean;
  mayClose: boolean;
}

/** For these valves a setting of 0 lets nothing through. For the others it is a pressure or a loss like any other. */
const SHUT_BY_ZERO = new Set(["pipe", "pump", "FCV", "PCV"]);

export class LinkStates {
  private readonly states: LinkState[] = [];

  add(equipment: string): void {
    this.states.push({ equipment, startsOpen: true, mayOpen: false, mayClose: false });
  }

  /** Whether the link is open at some time. */
  isEverOpen(link: number): boolean {
    return this.states[link].startsOpen || this.states[link].mayOpen;
  }

  /** The links that are open at some times and closed at others. */
  get switched(): number[] {
    return this.states.flatMap(({ startsOpen, mayOpen, mayClose }, link) =>
      (startsOpen ? mayClose : mayOpen) ? link : [],
    );
  }

  /** A status or a setting from the link's own row, or from [STATUS]. */
  setInitial(link: number, value: string): void {
    const state = this.states[link];
    const isNumber = !Number.isNaN(Number(value));
    // EPANET ignores a number for a pipe here, and a flow-control valve at 0 still lets water flow backwards.
    if (isNumber && state.equipment === "pipe") state.mayClose ||= Number(value) === 0;
    else if (isNumber && state.equipment === "FCV") [state.startsOpen, state.mayClose] = [true, Number(value) === 0];
    else state.startsOpen = opens(state, value) ?? true;
  }

  /** A control or a pump's pattern that acts before the first flows are found. */
  setAtStart(link: number, value: string): void {
    const state = this.states[link];
    state.startsOpen = opens(state, value) ?? state.startsOpen;
  }

  /** A control, an action of a rule or a step of a pump's pattern, which may or may not come to pass. */
  setLater(link: number, value: string): void {
    const state = this.states[link];
    const isOpen = opens(state, value);
    state.mayOpen ||= isOpen === true;
    state.mayClose ||= isOpen === false;
  }
}

/** ACTIVE neither opens a link nor closes it. */
function opens({ equipment }: LinkState, value: string): boolean | undefined {
  if (/^(?:open|close)/i.test(value)) return /^open/i.test(value);
  if (/^active/i.test(value)) return undefined;
  if (Number.isNaN(Number(value))) throw new Fault(`expected OPEN, CLOSED or a setting, got ${show(value)}`);
  return Number(value) > 0 || !SHUT_BY_ZERO.has(equipment);
}

/** Whether a control's condition, such as `AT TIME 0` or `AT CLOCKTIME 12 AM`, is the start of the simulation. */
export function actsAtStart([, subject = "", ...time]: string[], clockAtStart: number): boolean {
  if (/^clock/i.test(subject)) return hoursOf(time) % 24 === clockAtStart % 24;
  return /^time/i.test(subject) && hoursOf(time) === 0;
}

/** A time such as `6.5` or `6:30 PM`. With another unit it is only told whether it is 0. */
export function hoursOf([time, unit = ""]: string[]): number {
  const hours = (time ?? "NaN").split(":").reduce((sum, part, at) => sum + Number(part) / 60 ** at, 0);
  if (/^[ap]m/i.test(unit)) return (hours % 12) + (/^p/i.test(unit) ? 12 : 0);
  return hours === 0 || /^(?:hou|$)/i.test(unit) ? hours : NaN;
}
