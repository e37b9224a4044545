// This draws a watched array as a board of coloured cells, with a slider for the iteration.

import {colourScale} from './colours.js';
import {element} from './dom.js';
import {addSlider, rangeOf} from './film.js';
import {formatted} from './numbers.js';

/** @type {(className: string, labels: string[]) => HTMLElement} */
function boardLabels(className, labels) {
  const MOST_LABELS = 12;
  const all = labels.length <= MOST_LABELS;
  return element(
      'div', {className: all ? className : `${className} ends`},
      ...(all ? labels : [labels[0], labels.at(-1)]).map(text => element('span', {}, text)));
}

/** @type {(section: HTMLElement, plot: BoardPlot, pose: Pose) => void} */
export function drawBoard(section, plot, pose) {
  const {title, rows, columns, frames} = plot;
  const [width, height] = [columns.length, Math.max(rows.length, 1)];
  const scale = colourScale(plot.enumerands, rangeOf(frames));
  const canvas = element('canvas', {width, height, role: 'img', ariaLabel: `${title} as a board`});
  const board = element(
      'div', {className: 'board'}, element('div', {}), boardLabels('columns', columns),
      boardLabels('rows', rows), canvas);
  const readout = element('p', {className: 'note readout'});

  // Cells are square, unless that would make the board a thread.
  const aspect = Math.min(Math.max(width / height, 1 / 4), 12);
  canvas.style.aspectRatio = String(aspect);
  board.style.maxWidth = `${Math.round(400 * aspect) + 30}px`;
  section.append(board, element('div', {className: 'legend'}, ...scale.legend), readout);

  /** @type {Cells} */
  let shown;
  addSlider(section, frames, pose, ({cells}) => {
    shown = cells;
    const image = new ImageData(width, height);
    cells.forEach((cell, i) => {
      if (cell !== null) image.data.set([...scale.rgb(cell), 255], 4 * i);
    });
    canvas.getContext('2d').putImageData(image, 0, 0);
  });

  canvas.onpointermove = ({offsetX, offsetY}) => {
    /** @type {(share: number, size: number) => number} */
    const indexAt = (share, size) => Math.min(Math.max(Math.floor(share * size), 0), size - 1);
    const row = indexAt(offsetY / canvas.clientHeight, height);
    const column = indexAt(offsetX / canvas.clientWidth, width);
    const cell = shown[row * width + column];
    readout.textContent = `${rows.length > 0 ? `[${rows[row]}]` : ''}[${columns[column]}] = ` +
        (cell === null ? formatted(cell) : scale.name(cell, shown));
  };
  canvas.onpointerleave = () => readout.replaceChildren();
}
