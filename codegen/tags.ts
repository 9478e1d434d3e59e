import { ADDED_TAGS } from '../src/shared/tags.js';

/** React Strict DOM's own, whose module cannot be loaded without its compiler. */
const STRICT_TAGS =
  'a article aside b bdi bdo blockquote br button code del div em fieldset footer form h1 h2 h3 h4 h5 h6 header hr i img input ins kbd label li main mark nav ol optgroup option p pre s section select span strong sub sup textarea u ul'.split(
    ' ',
  );

export const isStrictTag = (tag: string): boolean => STRICT_TAGS.includes(tag);

/** Whether `html` from `strictwind/react` has the tag. */
export const hasElement = (tag: string): boolean =>
  isStrictTag(tag) || (ADDED_TAGS as readonly string[]).includes(tag);
