// This plays a watched grid, plane or network as a film, with each object coloured by its type or
// by a watched variable.

import {colour, colourScale} from './colours.js';
import {element, offer} from './dom.js';
import {addSlider, rangeOf} from './film.js';
import {layOut, scattered} from './network_layout.js';

const WITHOUT_A_VALUE = '#c5cbd3';

/** @type {(frame: SpaceFrame) => Pair[]} */
function linksOf({links = []}) {
  return Array.from({length: links.length / 2}, (_, i) => [links[2 * i], links[2 * i + 1]]);
}

// Gives a function that lists the places of a frame's objects, as shares of the two sides.
/** @type {(plot: SpacePlot) => (frame: SpaceFrame) => Pair[]} */
function placesIn({shape, width, height, frames}) {
  if (shape !== 'network') {
    /** @type {(place: number, side: number) => number} */
    const share = (place, side) => shape === 'grid' ? (place + 0.5) / side : place;
    return ({groups}) => groups.flatMap(
               ({x, y}) => x.map((_, i) => /** @type {Pair} */ (
                                     [share(x[i], width), share(y[i], height)])));
  }
  /** @type {(frame: SpaceFrame) => string[]} */
  const namesIn = ({groups}) => groups.flatMap(({type, ids}) => ids.map(id => `${type} ${id}`));
  const names = namesIn(frames.at(-1));
  const laidOut = layOut(names.length, linksOf(frames.at(-1)));
  const known = new Map(names.map((name, i) => [name, laidOut[i]]));
  return frame => namesIn(frame).map(name => {
    if (!known.has(name)) known.set(name, scattered(known.size));
    return known.get(name);
  });
}

// Lists the ways to colour the objects that the film has. Types that share a name share its scale.
/** @type {(plot: SpacePlot) => Colouring[]} */
function colouringsOf({types, frames}) {
  const present = [...new Set(frames.flatMap(({groups}) => groups.map(({type}) => type)))].sort();
  /** @type {(group: Group) => number} */
  const sizeOf = group => (group.x ?? group.ids).length;
  /** @type {Colouring} */
  const byType = {
    name: 'type of object',
    labels: present.map(type => types[type].name),
    cells: group => Array(sizeOf(group)).fill(present.indexOf(group.type)),
  };
  /** @type {Map<string, Colouring>} */
  const byVariable = new Map();
  for (const {name, labels = []} of present.flatMap(type => types[type].variables)) {
    const key = String([name, labels]);
    /** @type {Colouring['cells']} */
    const cells = group => {
      const keys = types[group.type].variables.map(it => String([it.name, it.labels ?? []]));
      return group.values[keys.indexOf(key)] ?? Array(sizeOf(group)).fill(null);
    };
    byVariable.set(key, {name, labels, cells});
  }
  const ways = [...byVariable.values()];
  return present.length === 1 && ways.length > 0 ? ways : [byType, ...ways];
}

/** @type {(section: HTMLElement, plot: SpacePlot, pose: Pose) => void} */
export function drawSpace(section, plot, pose) {
  const PIXELS = 800;
  const {title, shape, frames} = plot;
  const aspect = Math.min(Math.max(plot.width / plot.height, 1 / 4), 12);
  const width = Math.round(PIXELS * Math.min(aspect, 1.5));
  const height = Math.round(width / aspect);
  const canvas = element(
      'canvas', {width, height, className: 'space', role: 'img', ariaLabel: `${title} as a film`});
  canvas.style.maxWidth = `${Math.round(400 * aspect)}px`;
  const legend = element('div', {className: 'legend'});
  const pen = canvas.getContext('2d');
  const placesOf = placesIn(plot);
  const ways = colouringsOf(plot);
  let shown = frames.at(-1);
  /** @type {(frame: SpaceFrame) => string[]} */
  let coloursOf;

  /** @param {SpaceFrame} frame */
  function paint(frame) {
    shown = frame;
    const places = placesOf(frame).map(([x, y]) => [x * width, y * height]);
    pen.clearRect(0, 0, width, height);
    pen.strokeStyle = '#d3d8df';
    pen.beginPath();
    for (const [a, b] of linksOf(frame)) {
      pen.moveTo(places[a][0], places[a][1]);
      pen.lineTo(places[b][0], places[b][1]);
    }
    pen.stroke();
    const dot = Math.min(12, Math.max(2, 140 / Math.sqrt(places.length)));
    const [across, down] = [Math.max(width / plot.width, 4), Math.max(height / plot.height, 4)];
    coloursOf(frame).forEach((fill, i) => {
      const [x, y] = places[i];
      pen.fillStyle = fill;
      pen.beginPath();
      if (shape === 'grid') {
        pen.rect(x - across / 2, y - down / 2, across, down);
      } else {
        pen.arc(x, y, dot, 0, 2 * Math.PI);
      }
      pen.fill();
    });
  }

  /** @type {Chooser} */
  function choose(index) {
    const {labels, cells} = ways[index];
    const all = frames.map(({iteration, groups}) => ({iteration, cells: groups.flatMap(cells)}));
    const scale = colourScale(labels, rangeOf(all), colour);
    coloursOf = ({groups}) =>
        groups.flatMap(cells).map(it => it === null ? WITHOUT_A_VALUE : `rgb(${scale.rgb(it)})`);
    legend.replaceChildren(...scale.legend);
    paint(shown);
  }

  section.append(canvas, legend);
  offer(section, 'Colour', ways.map(({name}) => name), pose, choose);
  addSlider(section, frames, pose, paint);
}
