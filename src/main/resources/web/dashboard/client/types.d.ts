// What the server sends; docs/server.md describes each field.
import type { Figure } from "../../figures/types.js";
import type { Column, Row } from "../../tables/types.js";

export type State = "queued" | "running" | "paused" | "done" | "failed" | "cancelled";

export interface Option {
  name: string;
  flag: string;
  help: string;
  type: "switch" | "text" | "whole" | "real" | "choice" | "file";
  default: string[];
  required: boolean;
  many: boolean;
  advanced: boolean;
  min?: number;
  max?: number;
  choices?: string[];
  file_kind?: "hrtf" | "trials" | "table" | "audio";
  words?: string[];
  or_count?: boolean;
}

export interface Command {
  name: string;
  summary: string;
  question: string;
  topic: string;
  topic_place: number;
  options: Option[];
}

export interface StoredFile {
  id: string;
  name: string;
  kind: string;
  bytes: number;
  summary: Record<string, unknown>;
  warnings: string[];
  used_by: string[];
  damaged: boolean;
}

/** An experiment's has only the work. */
export interface Preview {
  work: string;
  overview?: Row[];
  warnings?: string[];
  variants?: string[];
  options?: Record<string, string[]>;
}

export interface KeyColumn {
  name: string;
  heading: string;
  explanation: string;
  digits: number;
  names: boolean;
}

export interface Highlights {
  finding: string;
  figure: Figure | null;
  columns: KeyColumn[];
}

export interface RunSummary {
  id: string;
  kind: string;
  title: string;
  state: State;
  stage: string | null;
  progress: number;
  seconds_left: number | null;
  samples: number;
  priority: string;
  waiting: string | null;
  error: string | null;
  fitters: Record<State, number>;
  created: string;
  finished: string | null;
  paused_participants: string[];
  cancelled_participants: string[];
  settings: Record<string, string> | null;
  seconds_spent: number | null;
  failure_count: number;
  earlier_results: string | null;
}

export interface Run extends RunSummary {
  version: string;
  request: Record<string, unknown>;
  options: Record<string, string[]>;
  inputs: { option: string; id: string; name: string; sha256: string }[];
  warnings: string[];
  failures: string[];
}

export interface Fitter {
  key: string;
  participant: string;
  variant: string;
  state: State;
  stage: string | null;
  progress: number;
  values: Record<string, number | null>;
  error: string | null;
  points?: Row[];
}

export interface Load {
  threads: number;
  busy: number;
  backlog: number;
}

export type RunEvent =
  | { type: "snapshot"; run: Run; fitters: Fitter[] }
  | { type: "layout"; run: Run }
  | { type: "state"; run: RunSummary }
  | { type: "progress"; run: RunSummary; load: Load }
  | { type: "fitter" | "fitter_progress"; fitter: Fitter }
  | { type: "deleted" };

export interface TableSummary {
  name: string;
  rows: number;
  columns: Column[];
}

export interface Worker {
  id: string;
  host: string;
  cores: number;
  threads: number;
  kernel: string;
  draining: boolean;
  fits: number;
  tasks_running: number;
  tasks_done: number;
  samples_per_second: number;
  utilisation: number;
}
