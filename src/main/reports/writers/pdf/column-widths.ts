// How a table's columns share the width of a page, and the size of type that lets them.
import { remembered } from '@domain/basics/collections';
import { sumFloats } from '@domain/basics/floats';
import { type Column, isFigure } from '@domain/basics/table';

/** The smaller is used where it spares text from wrapping. */
const FONT_SIZE = { usual: 8, small: 7 };
const PADDING = 4;
/** The least that a column of long text is given, in ems. */
const NARROWEST_TEXT = 9;
/** The most that it asks for, so that one long cell does not starve the other columns. */
const WIDEST_TEXT = 60;
/** What any column is given if there is room, so that blank ones line up with their neighbours. */
const USUAL_NARROWEST = 4.5;

export interface Fit {
  /** Where each column's text starts, and how wide it may be. */
  places: { left: number; width: number }[];
  fontSize: number;
}

/** Figures and dates never wrap. Text wraps if it must, and past that the type is made smaller. */
export function fitColumns(columns: Column[], lines: string[][], width: number): Fit {
  const needs = columns.map(({ label, format, ems = USUAL_NARROWEST }, index) => {
    const longestWord = Math.max(...label.split(/\s/).map(emsOf));
    const content = lines.reduce((most, line) => Math.max(most, emsOf(line[index])), longestWord);
    const wraps = !format || format.type === 'text';
    const least = wraps ? Math.max(longestWord, Math.min(content, NARROWEST_TEXT)) : content;
    return { least, wanted: Math.max(least, Math.min(content, WIDEST_TEXT), emsOf(label), ems) };
  });

  const least = sumFloats(needs.map((need) => need.least));
  const wanted = sumFloats(needs.map((need) => need.wanted));
  const paddings = columns.map((_, index) => paddingBefore(columns, index));
  const room = width - sumFloats(paddings) - PADDING * (columns.length - 1);
  const fontSize = Math.min(
    FONT_SIZE.usual,
    Math.max(FONT_SIZE.small, room / wanted),
    room / least,
  );

  const ems = room / fontSize;
  const widths = needs.map((need) => {
    if (ems >= wanted) return (need.wanted * ems) / wanted;
    return need.least + ((need.wanted - need.least) * (ems - least)) / (wanted - least || 1);
  });
  let reached = 0;
  const places = widths.map((em, index) => {
    const place = { left: reached + paddings[index], width: em * fontSize };
    reached = place.left + place.width + PADDING;
    return place;
  });
  return { places, fontSize };
}

/** Text that follows figures needs more, as the two are aligned towards each other. */
function paddingBefore(columns: Column[], index: number): number {
  if (index === 0) return 0;
  const followsFigures = isFigure(columns[index - 1].format) && !isFigure(columns[index].format);
  return followsFigures ? 3 * PADDING : PADDING;
}

/** A little more than the width of `text` in semibold Inter or Noto Sans JP. */
function emsOf(text: string): number {
  let ems = 0.3;
  for (const character of text) {
    ems += remembered(emsByCharacter, character, () => emsOfCharacter(character));
  }
  return ems;
}

const emsByCharacter = new Map<string, number>();

function emsOfCharacter(character: string): number {
  if (/[ ,.:;'()ijlI]/.test(character)) return 0.31;
  if (/[a-ln-vx-z]/.test(character)) return 0.58;
  if (/[mwMW%@\u2e80-\u{10ffff}]/u.test(character)) return 1;
  return /[A-Z]/.test(character) ? 0.72 : 0.66;
}
