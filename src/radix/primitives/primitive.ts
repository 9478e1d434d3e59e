import { DOM_TAGS } from '../../shared/tags.js';
import { createPart } from '../shared/part.js';

export const Primitive = Object.fromEntries([...DOM_TAGS].map((tag) => [tag, createPart(tag)]));

export { Primitive as Root };
