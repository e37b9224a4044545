// These types describe the messages of explore/messages.cpp, and what the scripts of `simc explore`
// pass among themselves. Only the type checker reads them.

interface SliderEnds {
  low: number;
  high: number;
  step: number;
  logarithmic: boolean;
}
/** A global. Its values are spelt as for --set, and are empty where there is none. */
interface Control {
  name: string;
  kind: 'whole'|'real'|'bool'|'enum';
  /** The initialiser, unless that is a plain value. */
  formula: string;
  own: string;
  chosen: string;
  enumerands?: string[];
  slider?: SliderEnds;
}
interface SessionState {
  version: number;
  title: string;
  iterations: number;
  seed: string;
  controls: Control[];
  command: string;
  phase: 'compiling'|'running'|'stalled'|'idle';
  percent: number;
  problem: string;
  warnings: string;
  /** The number of the latest plots, or 0. */
  plots: number;
}
interface RunPlots {
  number: number;
  build: number;
  seed: string;
  settings: [string, string][];
  cards: Plot[];
}

/** Null stands for the model's own value. A drag is `underway` until the slider is let go. */
type ValueChooser = (value: string|null, underway?: boolean) => void;
/** The part of a control that takes input. */
interface Widget {
  /** It stands beside the name. */
  field: HTMLElement;
  below?: HTMLElement;
  show(value: string, control: Control): void;
}
interface SliderScale {
  min: number;
  max: number;
  valueAt(position: number): number;
  positionOf(value: number): number;
}
type GlobalChooser = (name: string, value: string|null, underway?: boolean) => void;
