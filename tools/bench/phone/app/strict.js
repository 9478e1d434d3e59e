import { html } from 'react-strict-dom';
import { createBoth } from './elements';

const [withClasses, withStyles] = createBoth(html);

export const scenes = { ...withStyles, classList: withClasses.list };
