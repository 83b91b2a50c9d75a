import type { Row } from "../../tables/types.js";

/** As docs/experiments.md describes them. */
export interface ExperimentSummary {
  id: string;
  participant: string;
  design: string;
  simulated: boolean;
  state: "preparing" | "running" | "paused" | "done" | "failed";
  reason: "trials" | "precision" | "stopped" | null;
  error: string | null;
  progress: number;
  counted: number;
  trials: number;
  created: string;
  warnings: string[];
}

export interface Experiment extends ExperimentSummary {
  coordinates: string;
  stimuli: string[];
  options: Record<string, string[]>;
  request: Record<string, unknown>;
  lapse: number;
  next: Next | null;
  estimates: Interval[];
  updating: boolean;
  waiting: string | null;
  metrics: Record<string, number | null>;
  alerts: string[];
  truth: Record<string, number> | null;
}

export type Next =
  | { finished: true }
  | { finished: false; trial: number; azi_target: number; ele_target: number; stimulus: string; practice: boolean };

export interface Interval {
  parameter: string;
  median: number;
  lower: number;
  upper: number;
  lower_from_prior: boolean;
  upper_from_prior: boolean;
}

export interface Estimate {
  trial: number;
  counted: number;
  intervals: Interval[];
}

export interface Control {
  time: string;
  action: string;
  trial?: number;
  azi_target?: number;
  ele_target?: number;
  reason?: string;
}

/** All that an experiment's socket has told. */
export interface Live {
  experiment: Experiment;
  trials: Row[];
  history: Estimate[];
  controls: Control[];
  deleted: boolean;
}
