import type { Cell, Column } from "../tables/types.js";

/** As `org.earshot.report.Figure` declares it. */
export interface Figure {
  name: string;
  kind: "plot" | "sphere" | "corner";
  title: string;
  caption: string;
  layers: Layer[];
  choose: string[];
  frame: Frame;
}

export interface Layer {
  mark: string;
  table: string;
  roles: Record<string, string>;
  where: Record<string, string>;
  settings: Record<string, string>;
}

export interface Frame {
  x: Axis;
  y: Axis;
  guides: { kind: "identity" | "horizontal" | "vertical"; value: number; label?: string | null }[];
  sameScales: boolean;
}

export interface Axis {
  label: string;
  logarithmic: boolean;
  range: number[];
  reversed: boolean;
}

/** One row's cells by role, with its line in the legend and its panel. */
export type Datum = Record<string, Cell> & { key: string; panel: string; unit: string };

/** A layer with its rows picked and its columns looked up by role. */
export interface Bound {
  mark: string;
  settings: Record<string, string>;
  columns: Record<string, Column>;
  data: Datum[];
}

/** An axis with a length. */
export interface Scale {
  /** Pixels from the panel's top left; NaN for a value that has no place. */
  at(cell: Cell): number;
  /** The width of a category, or 0 on a numeric axis. */
  band: number;
  length: number;
  ticks: { value: Cell; text: string }[];
}

export interface Style {
  colour: string;
  symbol: d3.SymbolType;
}

export type Styles = (layer: Bound, key: string) => Style;

/** Colours for numbers, and what its bar shows. */
export interface Ramp {
  title: string;
  /** From a value to 0…1. */
  share(value: number): number;
  colour(share: number): string;
  ticks: number[];
  /** How many flat steps the bar has. */
  steps: number;
}

export type Group = d3.Selection<SVGGElement, undefined, null, undefined>;

/** A part of a figure, with its origin at its top left. */
export interface Block {
  group: Group;
  width: number;
  height: number;
}
