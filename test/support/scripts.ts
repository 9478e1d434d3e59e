/** Lines in which text stands beside a box, in several scripts. */
import { div, el } from './trees.js';

const key = (text = 'Esc') => el('kbd', 'border px-1', text);
const badge = (text) => el('span', 'bg-sky-200 px-1', text);
const icon = el('svg', 'inline size-4', { viewBox: '0 0 24 24' });
const rtl = (classes, ...children) => el('p', classes, { dir: 'rtl' }, ...children);
const auto = (...children) => el('p', '', { dir: 'auto' }, ...children);

/** At each of these widths, lines end elsewhere. */
const atWidths = (paragraph) =>
  div('', ...['w-36', 'w-44', 'w-52', 'w-60', 'w-72'].map((width) => div(width, paragraph)));

const LONG = 'nnnnn nnn nnnnnnn nn nnnnnn nnnn nnnnnnnn nnn nnnnn nn nnnnnn';

export const SCRIPTS = {
  Japanese: atWidths(
    el(
      'p',
      '',
      '設定を変えるには、',
      badge('保存'),
      'を押します。「ちょっと待って」と出たら（念のため）もう一度どうぞ。',
    ),
  ),
  Chinese: atWidths(
    el('p', '', '要更改设置，请按', badge('保存'), '。然后用Wi-Fi再试一次！一共100元。'),
  ),
  Korean: atWidths(el('p', '', '설정을 바꾸려면 ', badge('저장'), ' 버튼을 누르세요.')),
  'ideographs let a row shrink': div(
    'flex w-40',
    div('bg-sky-200', '設定を変えるには保存を押します'),
    div('bg-amber-200', 'nnnn'),
  ),
  'hyphens, and punctuation that stays with its box': atWidths(
    el('p', '', 'nnn well-meant up-to-date (', key(), '), nnnn ', key('Tab'), '. nnnnn -12 nn'),
  ),
  'English words in Hebrew': atWidths(
    rtl('', 'כדי לצאת לחצו על Save my work ואז ', key(), ' פעמיים, 12 שניות.'),
  ),
  'a box among English words in Hebrew': atWidths(
    rtl('', 'ההודעה (press the ', key(), ' key twice) תופיע שוב.'),
  ),
  'Hebrew words in English': atWidths(
    el('p', '', 'The sign said שלום לכל 25 הבאים ', badge('היום'), ' and more.'),
  ),
  Arabic: atWidths(rtl('', 'للخروج اضغط على Save my work ثم ', key(), ' مرتين خلال ١٢ ثانية.')),
  'isolated names': atWidths(
    rtl(
      '',
      'שלום ',
      el('bdi', '', 'Ann'),
      ' ',
      el('bdi', '', 'Bo'),
      ' ',
      badge('חדש'),
      ' \u2068Cy Dee\u2069 7 הודעות',
    ),
  ),
  'a direction from the text': div(
    '',
    auto('12 שלום עולם!'),
    auto('Hello עולם!'),
    auto(el('b', '', { dir: 'ltr' }, 'Ann'), ' ', el('i', '', 'שלום')),
    div('flex gap-2', { dir: 'auto' }, badge('שלום'), div('size-4 rtl:bg-black')),
    div('', { dir: 'rtl' }, auto('Hello'), auto('12')),
  ),
  'a table in Arabic': el(
    'table',
    '',
    { dir: 'rtl' },
    el(
      'tbody',
      '',
      el(
        'tr',
        '',
        ...['السلام عليكم', 'مكتبة', 'لا شيء'].map((text) => el('td', 'border p-1', text)),
      ),
    ),
  ),
  'a line with an icon is truncated': div(
    'w-40',
    el('p', 'truncate', icon, ' ', LONG),
    el('p', 'truncate', LONG, ' ', icon),
    el('p', 'truncate', icon, ' ', el('b', '', LONG)),
    el('p', 'whitespace-nowrap', icon, ' ', LONG),
  ),
};
