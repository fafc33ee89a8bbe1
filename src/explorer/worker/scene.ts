import type { Selection } from "../protocol";
import type { Spotlight } from "./map/spotlight";
import type { FoundPlan } from "./planner";
import type { Scenario } from "./scenario";

/** What the last answer was about. The map and the downloads follow it. */
export interface Scene {
  scenario: Scenario;
  selection: Selection;
  spotlight: Spotlight;
  plan?: FoundPlan;
}
