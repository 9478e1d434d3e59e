// On the web a browser does all that the element layer does on native.
export { html } from 'react-strict-dom';
export { compat } from './compat.js';
