// A document is measured as boxes, which are dealt on to pages and only then drawn. So the
// contents and the footers know the numbers of pages that come after them.
import { sumFloatsOf } from '@domain/basics/floats';

/** What is less than this many points high moves to the next page rather than break. */
export const TALLEST_UNBROKEN = 238;

/** Something that no page break divides. It is drawn from its top left corner. */
export interface Box {
  height: number;
  draw(x: number, y: number): void;
}

/** Boxes that run down the page, and on to the next. */
export interface Passage {
  /** Never left alone at the foot of a page. */
  heading: Box[];
  body: Box[];
  /** Dropped at the top of a page. */
  spaceAbove?: number;
  startsPage?: boolean;
  /** Moves whole to the next page rather than break, unless no page could hold it. */
  staysWhole?: boolean;
  repeatsHeading?: boolean;
  /** The name that links to it use. */
  destination?: string;
}

export interface Page {
  boxes: Box[];
  destinations: { name: string; top: number }[];
}

export function heightOf(boxes: Box[]): number {
  return sumFloatsOf(boxes, (box) => box.height);
}

export function space(height: number): Box {
  return { height, draw: () => undefined };
}

export function stack(boxes: Box[]): Box {
  function draw(x: number, y: number): void {
    let top = y;
    for (const box of boxes) {
      box.draw(x, top);
      top += box.height;
    }
  }
  return { height: heightOf(boxes), draw };
}

/** The same boxes, with space that stays with the first and with the last. */
export function padded(boxes: Box[], above: number, below: number): Box[] {
  return boxes.map((box, index) => {
    const top = index === 0 ? above : 0;
    const bottom = index === boxes.length - 1 ? below : 0;
    return { height: top + box.height + bottom, draw: (x, y) => box.draw(x, y + top) };
  });
}

/** Boxes one under another, `left` points in from the edge. */
export interface Stack {
  left: number;
  boxes: Box[];
}

export function sideBySide(stacks: Stack[]): Box {
  return {
    height: Math.max(0, ...stacks.map(({ boxes }) => heightOf(boxes))),
    draw(x, y) {
      for (const { left, boxes } of stacks) stack(boxes).draw(x + left, y);
    },
  };
}

/** Side by side as one box or, if that would be too tall, line by line so that it can break. */
export function breakableRow(stacks: Stack[], tallest = TALLEST_UNBROKEN): Box[] {
  const whole = sideBySide(stacks);
  if (whole.height < tallest) return [whole];
  const length = Math.max(...stacks.map(({ boxes }) => boxes.length));
  return Array.from({ length }, (_, line) =>
    sideBySide(stacks.map(({ left, boxes }) => ({ left, boxes: boxes.slice(line, line + 1) }))),
  );
}

/** Deals passages on to pages that each have `room` points between their margins. */
export function paginate(passages: Passage[], room: number): Page[] {
  const pages: Page[] = [];
  let page: Page;
  let used = 0;

  function turnPage(): void {
    page = { boxes: [], destinations: [] };
    pages.push(page);
    used = 0;
  }

  function add(box: Box, onNewPage: Box[] = []): void {
    if (used > 0 && used + box.height > room) {
      turnPage();
      for (const repeated of onNewPage) add(repeated);
    }
    page.boxes.push(box);
    used += box.height;
  }

  function addPassage(passage: Passage): void {
    const { heading, body, spaceAbove = 0, destination } = passage;
    const whole = heightOf(heading) + heightOf(body);
    const start = heightOf(heading) + heightOf(body.slice(0, 1));
    const needed = passage.staysWhole && whole <= room ? whole : start;
    if (used > 0) {
      if (passage.startsPage || used + spaceAbove + needed > room) turnPage();
      else add(space(spaceAbove));
    }
    if (destination) page.destinations.push({ name: destination, top: used });
    for (const box of heading) add(box);
    // A heading that filled most of each page would leave no room for what it heads.
    const repeated = passage.repeatsHeading && heightOf(heading) < room / 2 ? heading : [];
    for (const box of body) add(box, repeated);
  }

  turnPage();
  passages.forEach(addPassage);
  return pages;
}
