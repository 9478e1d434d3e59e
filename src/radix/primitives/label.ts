import { createPart } from '../shared/part.js';

export const Root = createPart('label');
