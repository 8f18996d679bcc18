// The page brings the cards with it, since right after the installation no page has loaded them yet.
import { define } from "../register";
import { Battery } from "./battery";
import { Costs } from "./costs";
import { Notify } from "./notify";
import { SolarPage } from "./page";
import { Protection } from "./protection";
import { Review } from "./review";
import { SwitchTest } from "./switch-test";
import { PanelTable } from "./table";
import { Trouble } from "./trouble";

define({
  "pv-pfd-trouble": Trouble,
  "pv-pfd-protection": Protection,
  "pv-pfd-battery": Battery,
  "pv-pfd-notify": Notify,
  "pv-pfd-switch-test": SwitchTest,
  "pv-pfd-review": Review,
  "pv-pfd-costs": Costs,
  "pv-pfd-table": PanelTable,
  "pv-pfd-page": SolarPage,
});
