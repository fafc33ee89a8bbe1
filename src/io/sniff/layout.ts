import type { Row } from "./records";
import type { TableLayout } from "./table-layout";

export type Layout = TableLayout & { data: Row[] };
