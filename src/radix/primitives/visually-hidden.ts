import { createPart, UNSEEN } from '../shared/part.js';

export const Root = createPart('span', () => ({ style: UNSEEN }));
