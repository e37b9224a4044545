// These types describe as much of Chart.js 3 as the scripts use, with what they add to its points
// and datasets. Only the type checker reads them.

interface Point {
  x: number;
  y: number|null;
  low?: number;
  high?: number;
  name?: string;
}

interface Dataset {
  label: string;
  data: Point[];
  borderColor: string;
  backgroundColor: string;
  borderWidth: number;
  borderJoinStyle: string;
  pointRadius: number|((context: {dataIndex: number}) => number);
  type?: string;
  order?: number;
  stack?: string;
  hidden?: boolean;
  borderDash?: number[];
  showLine?: boolean;
  fill?: string;
  clip?: false;
  barPercentage?: number;
  categoryPercentage?: number;
  /** Its intervals are drawn as bars. */
  bars?: boolean;
  /** The legend leaves it out. */
  unlisted?: boolean;
  /** The label of the dataset with which it is hidden and shown. */
  follows?: string;
}

interface Axis {
  type: string;
  title: {display: boolean, text: string};
  grid: object;
  ticks: {
    callback?(value: number, index: number, ticks: {value: number}[]): string,
    [option: string]: unknown
  };
  min?: number;
  max?: number;
  suggestedMin?: number;
  suggestedMax?: number;
  grace?: string;
  stacked?: boolean;
  afterDataLimits?(scale: Scale): void;
  afterBuildTicks?(scale: Scale): void;
}

interface Scale {
  id: string;
  min: number;
  max: number;
  options: Axis;
  ticks: {value: number}[];
  getMinMax(canStack: boolean): {min: number, max: number};
  getPixelForValue(value: number): number;
}

interface TooltipItem {
  chart: Chart;
  dataset: Dataset;
  label: string;
  raw: Point;
  parsed: Point;
}
interface Tooltip {
  title?(items: TooltipItem[]): string;
  label?(item: TooltipItem): string;
}

interface ChartPlugin {
  id: string;
  afterDataLimits(chart: Chart, what: {scale: Scale}): void;
  beforeDatasetDraw(chart: Chart, what: {index: number}): void;
}

/** What `draw` in charts.js takes. */
interface Drawing {
  type?: string;
  datasets: Dataset[];
  labels?: string[];
  x: Axis;
  y: Axis;
  tooltip?: Tooltip;
  plugins?: ChartPlugin[];
  /** The pointer picks the nearest point in both directions, and not by its x alone. */
  scattered?: boolean;
  /** The labels of the datasets that the reader has hidden. The legend keeps it up to date. */
  hidden?: Set<string>;
}

interface LegendItem {
  datasetIndex: number;
  text: string;
}
type LegendClick = (event: unknown, item: LegendItem, legend: {chart: Chart}) => void;
interface ChartOptions {
  [option: string]: unknown;
  plugins: {
    tooltip: {callbacks: Tooltip},
    legend: {
      [option: string]: unknown,
      labels: {
        boxWidth: number,
        filter(item: LegendItem): boolean,
        sort(a: LegendItem, b: LegendItem): number,
      },
    },
  };
}

interface ChartColour {
  rgb: {r: number, g: number, b: number};
  alpha(opacity: number): ChartColour;
  hexString(): string;
  rgbString(): string;
}

declare class Chart {
  static defaults: {color: string, font: {family: string}};
  static helpers: {color(css: string): ChartColour};
  static instances: Record<string, Chart>;
  static getChart(canvas: HTMLCanvasElement): Chart|undefined;

  constructor(
      canvas: HTMLCanvasElement,
      settings: {type: string, data: Chart['data'], plugins: ChartPlugin[], options: ChartOptions});
  ctx: CanvasRenderingContext2D;
  data: {datasets: Dataset[], labels?: string[]};
  scales: {x: Scale, y: Scale};
  isDatasetVisible(index: number): boolean;
  update(): void;
  destroy(): void;
}
