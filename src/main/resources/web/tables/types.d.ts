export type Cell = string | number | boolean | null;
export type Row = Record<string, Cell>;

export interface Column {
  name: string;
  type: "text" | "boolean" | "integer" | "decimal" | "significant";
  unit: string;
  /** Decimals, or significant digits. */
  digits: number;
}

export interface Table {
  name: string;
  columns: Column[];
  rows: Row[];
}
