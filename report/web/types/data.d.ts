// These types describe the data that report/page.cpp and report/decision_reports.cpp put into a
// page, and the few shapes that the scripts pass among themselves. Only the type checker reads them.

/** Null stands for a number that is unknown or not finite. */
type Cells = (number|null)[];
/** An estimate, and then its bounds if it has them. */
type Interval = Cells;
/** An iteration, and then an interval. */
type Curve = Cells[];

interface Heading {
  title: string;
  facts: [string, string][];
  warnings: string[];
}

// The report of a run.

interface Dated {
  iteration: number;
}
interface Frame extends Dated {
  cells: Cells;
}
interface Titled {
  title: string;
  notes: string[];
}
interface LinePlot extends Titled {
  kind: 'lines';
  statistics: string[];
  lines: string[];
  curves: Curve[][];
}
interface SharePlot extends Titled {
  kind: 'shares';
  enumerands: string[];
  frames: Frame[];
}
interface BarPlot extends Titled {
  kind: 'bars';
  columns: string[];
  frames: Frame[];
}
interface BoardPlot extends Titled {
  kind: 'board';
  rows: string[];
  columns: string[];
  enumerands: string[];
  frames: Frame[];
}
/** The objects of one type. A network's have ids, and the others' have places. */
interface Group {
  type: number;
  ids?: number[];
  /** On a plane, these are shares of the sides. */
  x?: number[];
  y?: number[];
  values: Cells[];
}
interface SpaceFrame extends Dated {
  groups: Group[];
  /** The two ends of each, as positions among the objects of all the groups. */
  links?: number[];
}
interface SpacePlot extends Titled {
  kind: 'space';
  shape: 'grid'|'plane'|'network';
  width: number;
  height: number;
  types: {name: string, variables: {name: string, labels?: string[]}[]}[];
  frames: SpaceFrame[];
}
type Plot = LinePlot|SharePlot|BarPlot|BoardPlot|SpacePlot;

// The report of a sweep.

interface Compared<Figure> {
  value: Figure;
  difference: Figure;
}
interface Result extends Record<Span['key'], Compared<Interval>> {
  curves: Compared<Curve>;
  thinned: boolean;
}
interface SweepOutcome {
  type: string;
  variable: string;
  /** Whether it is a running total. */
  running: boolean;
  means: Result[];
  sums: Result[];
}
interface Sweep {
  varied: {name: string, values: string[]}[];
  replications: number;
  every: number;
  outcomes: SweepOutcome[];
  decision: Decision|null;
}

/** Such as a cost and an effect. */
type Pair = [number, number];
interface Strategy {
  name: string;
  /** Its place in the order of the sweep. */
  number: number;
  status: 'frontier'|'dominated'|'extended';
  mean: Pair;
  extra: Pair|null;
  cloud: Pair[];
  probabilities: number[];
}
interface Decision {
  cost: string;
  effect: string;
  compared: number;
  willing: number[];
  evpi: number[];
  /** By rising cost. */
  strategies: Strategy[];
}

// The reports of a sensitivity analysis and of a calibration.

interface Indices {
  name: string;
  first: Interval;
  total: Interval;
}
interface FittedInput {
  name: string;
  whole: boolean;
  mean: number;
  sd: number;
  middle: Interval;
  sample: number[];
}
interface FittedOutcome {
  name: string;
  band: Curve;
  targets: {iteration: number, value: number, sd: number, missed: boolean}[];
}

// What the scripts pass among themselves.

type Phrase = (Node|string)[];
type Chooser = (index: number) => void;
type Shower<Item> = (item: Item) => void;
/** How the reader has left a card. It is drawn like that again for a later run. */
interface Pose {
  /** In the card's menu. */
  choice?: string;
  hidden?: Set<string>;
  /** Of its film; nothing for the last. */
  iteration?: number;
  playing?: boolean;
}
type Painter<Kind> = (section: HTMLElement, plot: Kind, pose: Pose, earlier?: Kind) => void;
type CardFiller = (section: HTMLElement, plot: Plot) => void;
interface Choice {
  index: number;
  controls: Node[];
}
interface Extent {
  low: number;
  high: number;
  whole: boolean;
}
interface ColourScale {
  rgb(cell: number): number[];
  name(cell: number, cells: Cells): string;
  legend: Node[];
}
interface Colouring {
  name: string;
  labels: string[];
  cells(group: Group): Cells;
}
interface Span {
  key: 'final'|'total'|'peak';
  title: string;
  phrase: string;
}
interface View extends Pick<Sweep, 'varied'|'replications'> {
  combinations: number[][];
  describe(combination: number, except?: number): string;
  controls: Node[];
  results: Result[];
  name: string;
  qualifier?: string;
  /** The one that leads comes first. */
  spans: Span[];
  figure: keyof Compared<Interval>;
  axisTitle: string;
  /** Gives the combinations that the menus let through, those of one setting aside. */
  selected(except?: number): number[];
}
