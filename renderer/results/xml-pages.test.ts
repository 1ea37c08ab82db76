import { expect, test } from 'vitest';
import { OVERLAP_BYTES, PAGE_BYTES, pageText, withLineBreaks } from './xml-pages';

function pagesOf(text) {
  const bytes = new TextEncoder().encode(text);
  return Array.from({ length: Math.ceil(bytes.length / PAGE_BYTES) }, (_, page) =>
    pageText(bytes.subarray(page * PAGE_BYTES, (page + 1) * PAGE_BYTES + OVERLAP_BYTES), page),
  );
}

test('pages begin with a row and join up to the whole reply', () => {
  const xml = '<rsp>TRAN(SKS1) NOTE(é€)</rsp>'.repeat(70_000);
  const pages = pagesOf(xml);
  expect(pages.map((page) => page.slice(0, 5))).toEqual(['<rsp>', '<rsp>', '<rsp>']);
  expect(pages.join('') === xml).toBe(true);
});

test('text without tags is cut between characters', () => {
  const text = '€'.repeat(700_000);
  expect(pagesOf(text).join('') === text).toBe(true);
});

test('each element gets a line', () => {
  expect(withLineBreaks('<ctl><rc>0</rc><rsn></rsn></ctl>')).toBe('<ctl>\n<rc>0</rc>\n<rsn></rsn>\n</ctl>');
});
